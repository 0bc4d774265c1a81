import { listProblems, nearest } from '../base/config-error.ts'
import { TIERS } from '../base/names.ts'
import * as scalar from '../base/scalars.ts'
import { compilePattern } from './check-value.ts'
import {
  FORMATS,
  type Frozen,
  type Manifest,
  RELOAD_MODES,
  type Settings,
  TYPES,
  type Variable,
} from './model.ts'

export type Report = (path: string[], message: string) => void
type Field<T> = (input: unknown, path: string[], report: Report) => T | undefined
type Fields<T> = { [K in keyof T]-?: Field<T[K]> }

function one<T>({ read, expected }: scalar.Scalar<T>): Field<T> {
  return (input, path, report) => {
    const nested = typeof input === 'object'
    const value = nested ? undefined : read(String(input))
    const hint = nested && expected === 'text' ? ' Put quotes round it.' : ''
    if (value === undefined) report(path, `must be ${expected}.${hint}`)
    return value
  }
}

function many<T>(item: scalar.Scalar<T>): Field<T[]> {
  return (input, path, report) => {
    if (!Array.isArray(input)) return void report(path, 'must be a list, such as [a, b].')
    return input.flatMap((entry) => one(item)(String(entry), path, report) ?? [])
  }
}

/** Checks text as `inner` does, and keeps it as written. */
function asWritten(inner: scalar.Scalar<unknown>): Field<string> {
  return one({ ...inner, read: (value) => (inner.read(value) === undefined ? undefined : value) })
}

function entriesOf(input: unknown, path: string[], report: Report): [string, unknown][] {
  if (input instanceof Map) return [...input].map(([key, value]) => [String(key), value])
  if (typeof input === 'object' && !Array.isArray(input)) return Object.entries(input ?? {})
  report(path, 'must be a set of `key: value` lines, indented under it.')
  return []
}

function record<T>(fields: Fields<T>) {
  const keys = Object.keys(fields)
  return (input: unknown, path: string[], report: Report): Partial<T> => {
    const result: Partial<T> = {}
    for (const [key, value] of entriesOf(input, path, report)) {
      if (!keys.includes(key)) {
        const meant = nearest(key, keys)
        const advice = meant ? `Did you mean ${meant}?` : `The keys here are ${keys.join(', ')}.`
        report([...path, key], `is not a known key. ${advice}`)
      } else if (value !== null && value !== undefined) {
        result[key as keyof T] = fields[key as keyof T](value, [...path, key], report)
      }
    }
    return result
  }
}

const text = one(scalar.text)
const flag = one(scalar.boolean)
/** A `REP_` name belongs to one variable and one tier, or is a setting of the injector's. */
const otherName: scalar.Scalar<string> = {
  expected: 'a name such as SHOP_BACKEND, with no space, "=" or "$", and no REP_ at its start',
  read: (value) => (/^(?!REP_)[\w.-]+$/i.test(value) ? value : undefined),
}

const frozenRecord = record<Omit<Frozen, 'known'>>({
  places: many(scalar.filled),
  more: one(scalar.integer(0)),
  digest: text,
  unset: flag,
  when: many(scalar.text),
})

function frozen(input: unknown, path: string[], report: Report): Frozen {
  const { places = [], ...rest } = frozenRecord(input, path, report)
  if (places.length === 0) report(path, 'needs its places. The build writes this key: build again.')
  return { places, ...rest }
}

/** In the order that they are written. */
export const VARIABLE_FIELDS: Fields<Variable> = {
  tier: one(scalar.oneOf(TIERS)),
  type: one(scalar.oneOf(TYPES)),
  format: one(scalar.oneOf(FORMATS)),
  required: flag,
  default: text,
  description: text,
  example: text,
  pattern: asWritten({ expected: 'a valid regular expression', read: compilePattern }),
  values: many(scalar.text),
  min: one(scalar.number),
  max: one(scalar.number),
  guardrails: flag,
  from: many(otherName),
  unprefixed: flag,
  deprecated: flag,
  deprecated_message: text,
  default_from: text,
  read_as: one(otherName),
  in_page: flag,
  on_server: flag,
  computed: flag,
  frozen,
}
const variableRecord = record(VARIABLE_FIELDS)

function variables(input: unknown, path: string[], report: Report): Map<string, Variable> {
  const result = new Map<string, Variable>()
  for (const [name, entry] of entriesOf(input, path, report)) {
    const here = [...path, name]
    if (!/^[\w$.-]+$/.test(name))
      report(here, 'must be named with letters, digits and underscores.')
    const variable = variableRecord(entry, here, report)
    if (!('tier' in variable)) report(here, 'needs a tier: public, sensitive or server.')
    if (variable.values ? variable.values.length === 0 : variable.type === 'enum') {
      report(here, 'needs its choices, such as `values: [a, b]`.')
    }
    if ((variable.min ?? -Infinity) > (variable.max ?? Infinity))
      report(here, 'has a min above its max.')
    result.set(name, variable as Variable)
  }
  return result
}

const manifestRecord = record({
  version: one({
    expected: '"0.1.0", the format that this release reads. A later one needs a newer rep-injector',
    read: (value) => (/^0\.1(\.\d+)?$/.test(value) ? value : undefined),
  }),
  variables,
  settings: record<Settings & { prefixes: string[] }>({
    strict_guardrails: flag,
    hot_reload: flag,
    hot_reload_mode: one(scalar.oneOf(RELOAD_MODES)),
    hot_reload_poll_interval: asWritten(scalar.duration()),
    session_key_ttl: asWritten(scalar.duration()),
    session_key_max_rate: one(scalar.integer(1)),
    allowed_origins: many(scalar.origin),
    prefixes: many(scalar.filled),
  }),
})

/** Turns plain data into a manifest, reporting each thing that is wrong by its path. */
export function toManifest(data: unknown, report: Report): Manifest {
  const parsed = manifestRecord(data, [], report)
  const { prefixes = [], ...settings } = parsed.settings ?? {}
  return { variables: parsed.variables ?? new Map(), settings, prefixes }
}

/** Reads declarations given as an object, by the rules of the manifest's `variables`. */
export function parseVariables(input: unknown, label: string): Map<string, Variable> {
  const problems: string[] = []
  const result = variables(input, [], (path, message) => {
    problems.push(`${path.join('.') || 'It'} ${message}`)
  })
  if (problems.length > 0) throw listProblems(label, problems)
  return result
}
