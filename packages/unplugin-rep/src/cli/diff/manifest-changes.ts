import { isDeepStrictEqual } from 'node:util'
import { type Manifest, STANDARD_PREFIXES, type Variable } from 'rep-injector/internal'
import { nameToShow } from '../example/describe.ts'
import { type Change, fromTo, kindOf, pairs } from './change.ts'

type Tests = { [Key in keyof Variable]?: (before: Variable, after: Variable) => boolean }

const mustBeSet = (variable: Variable): boolean => !!variable.required && !variable.default

/** For each key that changed, whether an environment that was accepted may now be refused. */
const TIGHTENS: Tests = {
  tier: () => true,
  required: (before, after) => mustBeSet(after) && !mustBeSet(before),
  default: (before, after) => mustBeSet(after) && !mustBeSet(before),
  type: (_, { type = 'string' }) => !['string', 'csv'].includes(type),
  format: (_, { format }) => format !== undefined,
  pattern: (_, { pattern }) => pattern !== undefined,
  values: (before, { values }) =>
    !!values && !before.values?.every((each) => values.includes(each)),
  min: (before, after) => (after.min ?? -Infinity) > (before.min ?? -Infinity),
  max: (before, after) => (after.max ?? Infinity) < (before.max ?? Infinity),
  from: (before, after) => !!before.from?.some((each) => !after.from?.includes(each)),
  guardrails: (before) => before.guardrails === false,
}
/** Manifest keys that reveal a value, or part of one. */
const REVEALING = ['default', 'example', 'values', 'pattern', 'default_from']
const PROSE = ['description', 'deprecated_message']
const IMPLIED = {
  type: 'string',
  required: false,
  deprecated: false,
  guardrails: true,
  in_page: true,
  on_server: false,
}

/** Without the lines and columns of frozen uses, which move with every edit. */
function comparable({ frozen, ...rest }: Variable): object {
  return { ...IMPLIED, ...rest, frozen: frozen && (frozen.digest ?? frozen.unset ?? '') }
}

function differences(before: object, after: object) {
  return pairs(new Map(Object.entries(before)), new Map(Object.entries(after))).filter(
    ([, from, to]) => !isDeepStrictEqual(from, to),
  )
}

function variableChange(name: string, before: Variable, after: Variable): Change[] {
  const isPublic = before.tier === 'public' && after.tier === 'public'
  const changed = differences(comparable(before), comparable(after))
  if (changed.length === 0) return []
  const parts = changed.map(([key, from, to]) => {
    const kind = kindOf(from, to)
    if (key === 'required') return to ? 'now required' : 'no longer required'
    if (key === 'in_page') return to ? 'now published' : 'no longer published'
    if (key === 'on_server') return `${to ? 'now' : 'no longer'} read by the server alone`
    if (key === 'frozen') {
      if (!after.frozen) return 'no longer frozen'
      return before.frozen
        ? 'frozen with another value'
        : `now frozen at ${after.frozen.places.join(', ')}`
    }
    if (key === 'deprecated') return to ? 'now deprecated' : 'no longer deprecated'
    if (PROSE.includes(key) || (!isPublic && REVEALING.includes(key))) return `${key} ${kind}`
    return `${key} ${kind === 'changed' ? '' : `${kind} `}${fromTo(from, to)}`
  })
  const breaking = changed.some(([key]) => TIGHTENS[key as keyof Variable]?.(before, after))
  return [{ name, change: 'changed', message: parts.join('; '), breaking }]
}

function addition(name: string, variable: Variable): Change {
  const { tier, default: fallback } = variable
  const breaking = mustBeSet(variable)
  const shown = tier === 'public' ? ` ${fromTo(fallback)}` : ''
  const need = breaking
    ? `required: set ${nameToShow(name, variable)}`
    : fallback === undefined
      ? 'optional'
      : `with a default${shown}`
  const frozen = variable.frozen ? `, frozen at ${variable.frozen.places.join(', ')}` : ''
  return { name, change: 'added', message: `new, ${tier}, ${need}${frozen}`, breaking }
}

/** The differences between two manifests, each marked if it can break a working deployment. */
export function manifestChanges(before: Manifest, after: Manifest): Change[] {
  const variables = pairs(before.variables, after.variables).flatMap(([name, from, to]) => {
    if (from && to) return variableChange(name, from, to)
    if (to) return [addition(name, to)]
    return [{ name, change: 'removed', message: 'no longer declared', breaking: false } as const]
  })
  const settingsOf = ({ settings, prefixes }: Manifest) => ({
    ...settings,
    prefixes: (prefixes.length > 0 ? prefixes : STANDARD_PREFIXES).toSorted(),
  })
  const [was, is] = [settingsOf(before), settingsOf(after)]
  // An app that gives up a prefix no longer finds the values that are set under it.
  const dropsPrefix = before.prefixes.some((prefix) => !is.prefixes.includes(prefix))
  const settings = differences(was, is).map(
    ([key, from, to]): Change => ({
      name: `settings.${key}`,
      change: kindOf(from, to),
      message: fromTo(from, to),
      breaking: key === 'prefixes' ? dropsPrefix : key === 'strict_guardrails' && to === true,
    }),
  )
  return [...variables, ...settings]
}
