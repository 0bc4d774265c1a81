import {
  ConfigError,
  checkGuardrails,
  findSharedNames,
  formatProblems,
  type Manifest,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import { formatAt } from '../model/places.ts'
import type { FrozenUse, Read, WholeRead } from '../model/reads.ts'
import { tierOf } from '../model/rules.ts'
import { buildValue, defaultProblem, isBare } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { addConfigVariables } from './config-variables.ts'
import { addFollowed, asOperators } from './followed.ts'
import { configUses } from './frozen/config-uses.ts'
import { followDerived } from './frozen/derived.ts'
import { hasLiveUse } from './frozen/live.ts'
import { frozenRecord, groupUses, UNREAD } from './frozen/record.ts'
import { withLibraries } from './libraries.ts'
import { warnOfMarkup } from './markup-values.ts'
import type { Left } from './reads-left.ts'
import { withSettings } from './settings.ts'
import { sensitiveByCall, variablesRead, withHostReads } from './variables-read.ts'

/** What the reads of a whole app add up to. */
export interface Collected {
  manifest: Manifest
  /** The full names that were read and left to the bundler. */
  static: string[]
  /** The names that some use follows at run time, or may. */
  runTime: string[]
  /** The public names that the source reads, and no browser does. */
  unpublished: string[]
  /** The name to set each under: the operator's, or else the app's. */
  spell(name: string): string
  /** By name without prefix. */
  frozen: Map<string, FrozenUse[]>
  warnings: string[]
}

const sorted = (items: Iterable<string>) => [...new Set(items)].sort()

/** Adds a public variable's build-time value as its default, or says why not. */
function withDefault(
  project: Project,
  name: string,
  variable: Variable,
  prefixes: string[],
  warnings: string[],
): Variable {
  const { defaults } = project.host
  const own = prefixes.map((prefix) => prefix + name).find((envName) => defaults?.has(envName))
  const value = own ? defaults?.get(own) : buildValue(project, name, prefixes)
  // A required variable must be set at start, which a default would excuse.
  const wanted = project.options.defaults !== false && !variable.required
  if (value === undefined || !(wanted || project.options.fallback)) return variable
  const problem = defaultProblem(project, name, variable, value)
  if (problem) {
    warnings.push(`The build-time value of ${name} ${problem}, so it is not written to the output.`)
    return variable
  }
  if (variable.guardrails !== false && !variable.on_server && checkGuardrails(value)) {
    warnings.push(
      `The build-time value of ${name} looks like a secret, and is written to the output as its default. Declare it sensitive or server, or accept it with "guardrails: false".`,
    )
  }
  return wanted ? { ...variable, default: value } : variable
}

/** What the reads make of the project, with those of its host and the declarations of its libraries. */
function resolveReads(app: Project, bundled: readonly Read[]) {
  const reads = withHostReads(app, bundled)
  const ofCode = withLibraries(app, reads)
  const sensitive = sensitiveByCall(ofCode, reads)
  const read = variablesRead(ofCode, reads)
  const project = withSettings(ofCode, reads, { read, sensitive })
  const declarationOf = (name: string): Variable =>
    project.declared.variables.get(name) ?? { tier: sensitive.has(name) ? 'sensitive' : 'public' }
  return { project, reads, read, declarationOf }
}

/** The public variables that the app reads at run time, each with the prefixes that it is read under. */
export function publicVariables(app: Project, bundled: readonly Read[]) {
  const { read, declarationOf } = resolveReads(app, bundled)
  const all = [...read].map(
    ([name, prefixes]) => [name, { variable: declarationOf(name), prefixes }] as const,
  )
  return new Map(all.filter(([, { variable }]) => variable.tier === 'public'))
}

/**
 * Joins reads, declarations and build-time values into a manifest. Without `left`, each read counts as
 * one that a browser makes. Throws `ConfigError` on a collision.
 */
export function collect(app: Project, bundled: readonly Read[], left?: Left): Collected {
  const { project, reads, read, declarationOf } = resolveReads(app, bundled)
  const { declared, rules } = project
  const wholes = reads.filter((each): each is WholeRead => each.kind === 'whole')
  const warnings = [...project.warnings, ...warnOfMarkup(project, reads)]
  const variables = new Map<string, Variable>()
  const unpublished: string[] = []
  const settings = new Set(reads.flatMap((each) => (each.kind === 'setting' ? each.name : [])))
  for (const each of wholes.length > 0 ? reads : []) {
    if (each.kind !== 'mention' || tierOf(each.name, rules) !== 'sensitive') continue
    warnings.push(
      formatAt(
        each,
        project.root,
        `${each.envName} is sensitive, so the whole env object never holds it. Read it as \`await ${wholes[0]?.object}.${each.envName}\`.`,
      ),
    )
  }

  for (const name of sorted([...declared.variables.keys(), ...read.keys()])) {
    const variable = declarationOf(name)
    const prefixes = read.get(name)
    if (prefixes && variable.tier === 'public') {
      const isInBrowser = left?.inBrowser.has(name) ?? true
      const isPublished = isInBrowser || app.declared.variables.has(name) || settings.has(name)
      if (!isPublished) unpublished.push(name)
      const entry = isPublished ? variable : { ...variable, in_page: false, on_server: true }
      if (isInBrowser || left?.onServer.has(name))
        variables.set(name, withDefault(project, name, entry, prefixes, warnings))
      else variables.set(name, isPublished || left?.choosing?.includes(name) ? entry : UNREAD)
    } else if (variable.tier !== 'public' && variable.default !== undefined) {
      warnings.push(
        `${name} is ${variable.tier}, so its default is not written to the output. Set it when the container starts.`,
      )
      const { default: _, ...rest } = variable
      variables.set(name, rest)
    } else if (
      prefixes ||
      settings.has(name) ||
      !rules.static.some((each) => splitName(each, rules.prefixes)?.name === name)
    ) {
      variables.set(name, variable)
    }
  }

  const found = [...reads.filter((each) => each.kind === 'frozen'), ...configUses(project)]
  const defaulted = [...read].flatMap(([name, prefixes]) =>
    variables.get(name)?.default === undefined &&
    (rules.fallbacks?.[name] === undefined || unpublished.includes(name))
      ? []
      : prefixes.map((prefix) => ({ name, prefix, envName: prefix + name })),
  )
  const statics = reads.flatMap((each) => (each.kind === 'static' ? each : []))
  const derived = followDerived(project, variables, [...defaulted, ...statics, ...found])
  warnings.push(...derived.warnings)
  const followed = addFollowed(project, variables, reads)
  const inputs = [...derived.inputs, ...followed.inputs]
  const uses = [...found, ...derived.frozen, ...followed.frozen]
  const frozen = groupUses(
    uses.map((use) => asOperators(project, use)),
    project.root,
  )
  for (const [name, own] of frozen) {
    const bare = own.find(isBare)?.envName
    const variable = variables.get(name) ?? { ...UNREAD, ...(bare && { read_as: bare }) }
    variables.set(name, { ...variable, frozen: frozenRecord(project, variable, own) })
  }
  const runTime = sorted(variables.keys()).filter((name) => {
    const own = frozen.get(name)
    if (unpublished.includes(name)) return false
    if (!own || inputs.some((each) => each.name === name)) return true
    return variables.get(name)?.in_page !== false && hasLiveUse(project, reads, own)
  })

  addConfigVariables(project, variables)

  function spell(name: string): string {
    const { tier, unprefixed, from } = declarationOf(name)
    const operators = variables.get(name)?.read_as ?? from?.[0]
    if (operators) return operators
    const named = [...reads.filter((each) => each.kind !== 'whole'), ...inputs]
    const prefixes = read.get(name)
    const own = named.find(
      (each) => each.name === name && (prefixes?.includes(each.prefix) ?? true),
    )
    const usual =
      unprefixed || tier === 'server' ? '' : (rules.listedPrefixes[0] ?? named[0]?.prefix ?? '')
    return (own?.prefix ?? prefixes?.[0] ?? usual) + name
  }

  const used = [
    ...[...read.values()].flat(),
    ...wholes.flatMap((each) => each.prefixes),
    ...[...uses, ...inputs].flatMap(({ prefix }) => prefix || []),
  ]
  const prefixes = sorted([...used, ...rules.listedPrefixes]).filter(Boolean)
  const manifest = { ...declared, variables, prefixes }
  const shared = findSharedNames(manifest, project.sources)
  if (shared.length > 0) throw new ConfigError(formatProblems(shared))
  return {
    manifest,
    static: sorted(statics.map(({ envName }) => envName)),
    runTime,
    unpublished,
    spell,
    frozen,
    warnings,
  }
}
