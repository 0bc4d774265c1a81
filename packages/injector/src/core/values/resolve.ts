import type { Host } from '../base/host.ts'
import { envNames, namesToSet, parseRepName, repName, type Tier } from '../base/names.ts'
import { checkValue } from '../manifest/check-value.ts'
import { byName, isInUse, type Manifest, type Variable } from '../manifest/model.ts'
import type { Source } from '../sources/source.ts'
import { checkDefaults } from './defaults.ts'
import { createValueFinder } from './derived.ts'
import { checkFrozen, type FrozenOptions } from './frozen.ts'
import { certainSecretIn, checkGuardrails } from './guardrails.ts'
import { MAX_PAYLOAD_BYTES, payloadSize } from './payload-size.ts'
import type { Findings, Notice, Problem } from './report.ts'
import {
  describeUndeclared,
  findMisspelt,
  findUndeclared,
  type UndeclaredName,
} from './undeclared.ts'

export interface Resolved {
  name: string
  tier: Tier
  value: string
  /** The source's label, or `default`. */
  source: string
  envName?: string
  /** Marks a public variable that no browser reads, and that is therefore not published. */
  isServerOnly?: true
}

export interface Resolution extends Findings {
  /** Sorted by name. */
  variables: ReadonlyMap<string, Resolved>
  /** Public variables that are declared and have no value. */
  unset: readonly string[]
  /** The build's list of prerendered files. */
  placesPath?: string
}

export interface ResolveInput extends FrozenOptions {
  /** Weakest first. */
  sources: readonly Source[]
  manifest?: Manifest
  manifestLabel?: string
  strict?: boolean
  skipValidation?: boolean
  refuseDefaults?: boolean
  matches: Host['matches']
}

/** Decides each variable's value and checks it. No message holds a value. */
export function resolveConfig(input: ResolveInput): Resolution {
  const { sources, manifest, manifestLabel = 'the manifest' } = input
  const listed = manifest?.variables ?? new Map<string, Variable>()
  const declared = new Map([...listed].filter(([, variable]) => isInUse(variable)))
  const values = createValueFinder(sources, manifest)
  const prefixes = manifest?.prefixes ?? []
  const problems = [...values.shared]
  const notices = sources
    .flatMap(({ warnings = [] }) => warnings)
    .map((message): Notice => ({ level: 'warn', event: 'rep.config.skipped', message }))
  const variables = new Map<string, Resolved>()
  const unset: string[] = []
  const undeclared = findUndeclared(sources, listed, prefixes).filter(
    ({ name, envName }) =>
      !listed.has(name) ||
      declared.has(name) ||
      !envNames(name, 'public', prefixes).includes(envName),
  )

  for (const [name, tiers] of [...tiersByName(sources, declared)].sort(byName)) {
    const variable = declared.get(name)
    const [tier = 'server', ...others] = tiers
    if (others.length > 0) {
      const given = others.map((other) => repName(name, other)).join(' and ')
      const message = variable
        ? `is declared ${tier}, but ${given} is set. Rename it to ${repName(name, tier)}.`
        : `is set in two tiers, as ${repName(name, tier)} and ${given}. Keep one.`
      problems.push({ name, kind: 'tier', message })
      continue
    }

    const names = variable ? values.namesOf(name) : [repName(name, tier)]
    const found = lookUp(sources, names, name, variable, { problems, notices })
    const value = found?.value ?? (variable && values.byDefault(name))
    if (value === undefined) {
      if (tier === 'public') unset.push(name)
      if (variable?.required)
        problems.push(missing(name, namesToSet(name, tier, prefixes, variable), undeclared))
      continue
    }
    const isServerOnly = variable?.in_page === false && found?.envName !== repName(name, 'public')
    variables.set(name, {
      name,
      tier,
      value,
      source: 'default',
      ...found,
      ...(isServerOnly && { isServerOnly }),
    })

    const complaint = variable && checkValue(variable, value, input.matches)
    const origin = found ? `${found.envName} in ${found.source}` : 'its default'
    const hint = found && hintAbout(found, sources, variable)
    if (complaint) {
      const message = `${complaint} Check ${origin}.${hint ? `\nIt ${hint}` : ''}`
      problems.push({ name, kind: 'invalid', message })
    } else if (hint)
      notices.push({
        level: 'warn',
        event: 'rep.config.as_typed',
        name,
        message: `${origin} ${hint}`,
      })
    if (found && variable?.deprecated) {
      const message = `${name} is deprecated. ${variable.deprecated_message ?? ''}`.trim()
      notices.push({ level: 'warn', event: 'rep.config.deprecated', name, message })
    }
  }

  const resolution = { variables, unset, problems, notices }
  if (manifest) {
    // A missing variable's own message names the typo.
    const reported = new Set(problems.map(({ name }) => name))
    problems.push(
      ...findMisspelt(sources, manifest, values).filter(({ name }) => !reported.has(name)),
    )
    checkFrozen(manifest, values, input, resolution)
  }
  checkPayload(resolution, declared, input.strict ?? manifest?.settings.strict_guardrails ?? false)
  checkDefaults(declared, values, input.refuseDefaults, resolution)
  notices.push(...describeUndeclared(undeclared, variables, manifestLabel))
  return input.skipValidation ? skipValidation(resolution) : resolution
}

/** The tiers that each name is declared or given in, the declared one first. */
function tiersByName(
  sources: readonly Source[],
  declared: Manifest['variables'],
): Map<string, Set<Tier>> {
  const tiers = new Map([...declared].map(([name, { tier }]) => [name, new Set([tier])]))
  for (const envName of sources.flatMap(({ values }) => [...values.keys()])) {
    const found = parseRepName(envName)
    if (found) tiers.set(found.name, (tiers.get(found.name) ?? new Set()).add(found.tier))
  }
  return tiers
}

function lookUp(
  sources: readonly Source[],
  names: string[],
  name: string,
  variable: Variable | undefined,
  { problems, notices }: Findings,
): { value: string; source: string; envName: string } | undefined {
  const [winner, ...rest] = sources.toReversed().flatMap(({ label, values }) =>
    names.flatMap((envName) => {
      const value = values.get(envName)
      return value === undefined ? [] : { value, source: label, envName }
    }),
  )
  const loser = rest.find(({ value }) => value !== winner?.value)
  if (!winner || !loser) return winner
  // Only the prefixes have no order among themselves.
  const isRanked = [names[0], name, ...(variable?.from ?? [])].includes(winner.envName)
  if (loser.source === winner.source && !isRanked) {
    const message = `has different values as ${winner.envName} and ${loser.envName}. Keep one, or set ${names[0]}.`
    problems.push({ name, kind: 'invalid', message })
  } else {
    const message = `${winner.envName} in ${winner.source} overrides ${loser.envName} in ${loser.source}.`
    notices.push({ level: 'info', event: 'rep.config.overridden', name, message })
  }
  return winner
}

function hintAbout(
  { source, envName, value }: { source: string; envName: string; value: string },
  sources: readonly Source[],
  variable?: Variable,
): string | undefined {
  // A string in JSON needs its quotes.
  if (variable?.type === 'json' && /^"[^"$]*"$/.test(value)) return undefined
  return sources.find(({ label }) => label === source)?.hints?.get(envName)
}

function missing(name: string, names: string[], undeclared: UndeclaredName[]): Problem {
  const choices = `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`
  const typos = undeclared.filter(({ meant }) => meant?.name === name)
  const hints = typos.map(({ envName }) => `\n${envName} is set: a typo?`).join('')
  return { name, kind: 'missing', message: `is required but not set. Set ${choices}.${hints}` }
}

/** Checks what pages will carry: its size, and that no public value looks like a secret. */
function checkPayload(
  { variables, problems, notices }: Resolution,
  declared: Manifest['variables'],
  strict: boolean,
): void {
  const all = [...variables.values()].filter(({ isServerOnly }) => !isServerOnly)
  if (payloadSize(all) > MAX_PAYLOAD_BYTES) {
    const sent = all.filter(({ tier }) => tier !== 'server')
    const { name } = sent.reduce((a, b) => (b.value.length > a.value.length ? b : a))
    const message =
      'is the largest value in a payload over the limit of 256 KB. Every page carries the payload: serve large data from a URL.'
    problems.push({ name, kind: 'limit', message })
    return
  }
  for (const { name, tier, value, envName } of all) {
    const reason =
      tier === 'public' && declared.get(name)?.guardrails !== false && checkGuardrails(value)
    if (!reason) continue
    const message = `is public and ${reason}. Move ${envName ?? 'its default'} to the sensitive or server tier, or accept it with \`guardrails: false\` in the manifest.`
    if (strict || certainSecretIn(value)) problems.push({ name, kind: 'guardrail', message })
    else
      notices.push({
        level: 'warn',
        event: 'rep.guardrail.warning',
        name,
        message: `${name} ${message}`,
      })
  }
}

function skipValidation(resolution: Resolution): Resolution {
  const skippable = ({ kind }: Problem): boolean => ['missing', 'invalid', 'typo'].includes(kind)
  const lines = resolution.problems
    .filter(skippable)
    .map(({ name, message }) => `${name} ${message}`)
  const warnings = ['The app may run on missing or ill-typed values.', ...lines].map(
    (line): Notice => ({
      level: 'warn',
      event: 'rep.validation.skipped',
      message: `VALIDATION SKIPPED (--skip-validation). ${line}`,
    }),
  )
  return {
    ...resolution,
    problems: resolution.problems.filter((problem) => !skippable(problem)),
    notices: [...resolution.notices, ...warnings],
  }
}
