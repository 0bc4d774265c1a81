import { nearest } from '../base/config-error.ts'
import { envNames, repName, SETTING_PREFIX, STANDARD_PREFIXES } from '../base/names.ts'
import { isInUse, type Manifest } from '../manifest/model.ts'
import type { Source } from '../sources/source.ts'
import { inputsIn, type ValueFinder } from './derived.ts'
import type { Notice, Problem } from './report.ts'
import { isSystemName } from './system-names.ts'

/** A name that is set and seems meant for the app, but is none that the manifest declares. */
export interface UndeclaredName {
  envName: string
  /** Without its prefix. */
  name: string
  /** Whether it has a bundler's prefix, such as `VITE_`. */
  prefixed: boolean
  /** The declared variable that it may be a typo of. */
  meant?: { name: string; envName: string }
}

// Comparing every undeclared name with every declared one is quadratic.
const MAX_COMPARISONS = 200_000

export function findUndeclared(
  sources: readonly Source[],
  listed: Manifest['variables'],
  prefixes: readonly string[],
): UndeclaredName[] {
  const declared = new Map([...listed].filter(([, variable]) => isInUse(variable)))
  const known = new Set(
    [...listed].flatMap(([name, variable]) =>
      declared.has(name) || variable.read_as
        ? envNames(name, variable.tier, prefixes, variable)
        : [],
    ),
  )
  const names = [...declared.keys()]
  const appPrefixes = [...prefixes, ...STANDARD_PREFIXES]
  const undeclared: UndeclaredName[] = []

  for (const envName of new Set(sources.flatMap(({ values }) => [...values.keys()]))) {
    if (known.has(envName) || envName.startsWith(SETTING_PREFIX)) continue
    const appPrefix = appPrefixes.find((prefix) => envName.toUpperCase().startsWith(prefix))
    const prefix = appPrefix ?? /^REP_[A-Z]+_/i.exec(envName)?.[0]
    const name = envName.slice(prefix?.length ?? 0)
    if (!prefix && (!declared.has(name) || isSystemName(name, sources))) continue

    const affordable = undeclared.length * names.length < MAX_COMPARISONS
    const close = declared.has(name) ? name : affordable ? nearest(name, names) : undefined
    const tier = close && declared.get(close)?.tier
    const meant = tier ? { name: close, envName: repName(close, tier) } : undefined
    undeclared.push({ envName, name, prefixed: appPrefix !== undefined, meant })
  }
  return undeclared
}

const looseForm = (envName: string): string => envName.toUpperCase().replaceAll('_', '')

/** A problem for each variable that is not set, while its name is with only case or underscores wrong. */
export function findMisspelt(
  sources: readonly Source[],
  manifest: Manifest,
  values: ValueFinder,
): Problem[] {
  const { variables, prefixes } = manifest
  const inputs = inputsIn(manifest)
  const spellings = [...variables].flatMap(([name, variable]) =>
    envNames(name, variable.tier, prefixes, variable).map((envName) => ({
      name,
      variable,
      envName,
    })),
  )
  const known = new Set(spellings.map(({ envName }) => envName))
  const strays = new Map(
    sources
      .flatMap((source) => [...source.values.keys()])
      .filter((envName) => !known.has(envName) && !isSystemName(envName, sources))
      .map((envName) => [looseForm(envName), envName]),
  )
  return spellings.flatMap(({ name, variable, envName }): Problem[] => {
    const typed = strays.get(looseForm(envName))
    if (typed === undefined || values.given(name) !== undefined) return []
    if (!isInUse(variable) && !variable.frozen && !inputs.includes(name)) return []
    const message = `is not set, but ${typed} is. Rename that to ${envName}, or set both if both are meant.`
    return [{ name, kind: 'typo', message }]
  })
}

export function describeUndeclared(
  undeclared: readonly UndeclaredName[],
  resolved: ReadonlyMap<string, { envName?: string }>,
  manifestLabel: string,
): Notice[] {
  const notices: Notice[] = []
  for (const { envName, meant } of undeclared) {
    if (!meant || resolved.get(meant.name)?.envName) continue
    const message = `${envName} is set and ${meant.envName} is not: a typo?`
    notices.push({ level: 'warn', event: 'rep.config.typo', name: meant.name, message })
  }
  const unpublished = undeclared.filter(({ prefixed, name }) => prefixed && !resolved.has(name))
  if (unpublished[0]) {
    const list = unpublished.map(({ envName }) => envName).join(', ')
    const message = `Not declared, so not published: ${list}. To publish one, declare it in ${manifestLabel} or name it like ${repName(unpublished[0].name, 'public')}.`
    notices.push({ level: 'warn', event: 'rep.config.undeclared', message })
  }
  return notices
}
