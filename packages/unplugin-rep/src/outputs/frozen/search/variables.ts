import { type Named, repName } from 'rep-injector/internal'
import { isRunTimeRead, type Read } from '../../../model/reads.ts'
import { tierOf } from '../../../model/rules.ts'
import { buildValue, defaultProblem } from '../../../project/build-values.ts'
import { configFilesOf } from '../../../project/config-files.ts'
import { ADDRESS, addressOf } from '../../../project/followed-settings.ts'
import { namesWithValues, type Project } from '../../../project/project.ts'
import { withHostReads } from '../../variables-read.ts'
import { configUses } from '../config-uses.ts'
import { type Literal, literalsIn, rarityOf, type Sought } from './literals.ts'

/** A public variable whose build-time value can be told from other text. */
export interface Candidate extends Named, Sought {
  /** The value as it was set. `value` lacks its final slash, which many tools drop. */
  given: string
}

/** The variables to search for. One with a known frozen use refuses another value already. */
export function candidatesOf(project: Project, reads: readonly Read[]): Candidate[] {
  const { rules, host } = project
  const prefixes = rules.listedPrefixes.length > 0 ? rules.listedPrefixes : rules.prefixes
  const configs = configFilesOf(project)
  const ofConfig = withHostReads(project, reads).filter(({ file }) => configs.includes(file))
  const inConfig = ofConfig.filter(isRunTimeRead)
  // A host may leave a setting to the build, as Nuxt does a module's options. Its value stays on purpose.
  const leftAlone = ofConfig.flatMap((read) => (read.kind === 'static' ? read.name : []))
  const withValues = namesWithValues(project, prefixes).filter(
    ({ name }) => !leftAlone.includes(name),
  )
  const named = [...withValues, ...reads.filter(isRunTimeRead)]
  const uses = [...reads, ...configUses(project)]
  const known = uses.flatMap((use) => (use.kind === 'frozen' && use.known ? use.name : []))
  return [...new Map(named.map((each) => [each.name, each])).values()].flatMap((each) => {
    const { name, prefix } = each
    // The config spells the address as the fallback of the variable that it takes it from.
    const { envName } = (name === ADDRESS && addressOf(project)?.inputs[0]) || each
    const given = buildValue(project, name, [prefix]) ?? ''
    const value = given.trim().replace(/\/+$/, '')
    const isOpen = tierOf(name, rules) === 'public' && !known.includes(name)
    if (!isOpen || value === host.mode || rarityOf(value) === 'common') return []
    const holdsSecret = defaultProblem(project, name, { tier: 'public' }, given)
    const declaredAt = inConfig.filter((read) => read.name === name)
    return holdsSecret ? [] : { name, envName, prefix, given, value, declaredAt }
  })
}

/** What the build's settings spell: a static or any other variable, and options that keep the value in code. */
export function literalsInSettings(
  { sources, options, rules }: Project,
  own: Candidate,
  candidates: readonly Candidate[],
): Literal[] {
  const keys = candidates.flatMap(({ name, envName, prefix }) => [
    envName,
    prefix + name,
    repName(name, 'public'),
  ])
  const inOthers = sources
    .flatMap(({ values }) => [...values])
    .filter(([key, text]) => text.includes(own.value) && !keys.includes(key))
    .flatMap(([, text]) => literalsIn({ file: '.env', text }, own))
  const isKept = rules.fallbacks || options.include || options.exclude
  return isKept ? [...inOthers, { path: '', onlyIn: '.js' }] : inOthers
}
