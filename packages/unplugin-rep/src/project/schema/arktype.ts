import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Field, other, piped, type Reader, type Shape, type Step, union } from './steps.ts'

type Meta = { description?: string; keyword?: string; format?: string }
/** ArkType writes a constraint as a bare value, or as an object when it has flags or metadata. */
type Constraint<T> = T | { rule: T; exclusive?: boolean; flags?: string; meta?: Meta | string }

/** A type as `type.json` writes it: a domain's name, a union's branches, or these keys. */
type Json =
  | string
  | Json[]
  | {
      domain?: string | { domain: string }
      unit?: unknown
      branches?: Json[]
      in?: Json
      morphs?: Json[]
      pattern?: Constraint<string>[]
      predicate?: (string | { predicate: string })[]
      min?: Constraint<number>
      max?: Constraint<number>
      minLength?: Constraint<number>
      maxLength?: Constraint<number>
      exactLength?: Constraint<number>
      divisor?: Constraint<number>
    }

interface Type extends StandardSchemaV1 {
  json: Json
  meta: Meta & { deprecated?: boolean; examples?: unknown[] }
  in: Type
  props: { key: string; kind: 'required' | 'optional'; value: Type; default?: unknown }[]
}

const number: Step[] = [{ kind: 'change', label: 'parse', to: 'number' }]

/** ArkType's own functions, by the names under which it registers them. */
const FUNCTIONS: Record<string, Step[]> = {
  isParsableUrl: [{ kind: 'url', label: 'string.url' }],
  parseUrl: [
    { kind: 'url', label: 'string.url.parse' },
    { kind: 'change', label: 'parse' },
  ],
  isJsonString: [{ kind: 'json', label: 'string.json' }],
  parseJson: [
    { kind: 'json', label: 'string.json.parse' },
    { kind: 'change', label: 'parse' },
  ],
  parsesFinite: [{ kind: 'number', label: 'string.numeric' }],
  parseInteger: number,
  parseNumeric: number,
  Number: number,
  trimString: [{ kind: 'change', label: 'string.trim', to: 'trimmed' }],
}

/** Patterns that the manifest has a type or format for, by ArkType's description of them. */
const PATTERNS: Record<string, 'email' | 'integer' | 'number'> = {
  'an email address': 'email',
  'a well-formed integer string': 'integer',
  'a well-formed numeric string': 'number',
}

const unwrap = <T>(given: Constraint<T>): Exclude<Constraint<T>, T> =>
  (typeof given === 'object' ? given : { rule: given }) as Exclude<Constraint<T>, T>

function functionSteps(reference: string, otherwise: Step): Step[] {
  const name = /^\$ark\.([A-Za-z]+)/.exec(reference)?.[1] ?? ''
  return Object.hasOwn(FUNCTIONS, name) ? (FUNCTIONS[name] ?? []) : [otherwise]
}

function patternStep(given: Constraint<string>): Step {
  const { rule, flags, meta } = unwrap(given)
  const { description = '', keyword } = typeof meta === 'object' ? meta : { description: meta }
  const label = keyword ?? 'pattern'
  const kind = Object.hasOwn(PATTERNS, description) && PATTERNS[description]
  return kind ? { kind, label } : { kind: 'pattern', label, pattern: new RegExp(rule, flags) }
}

function read(json: Json): Field {
  if (Array.isArray(json)) return union(json.map(read))
  if (typeof json === 'string') {
    if (!json.startsWith('$ark.')) return read({ domain: json })
    return { steps: functionSteps(json, { kind: 'change', label: 'pipe' }) }
  }
  if (json.branches) return read(json.branches)
  if (json.morphs) return [...(json.in ? [json.in] : []), ...json.morphs].map(read).reduce(piped)
  if ('unit' in json) {
    const values = [json.unit === 'undefined' ? undefined : json.unit]
    return { steps: [{ kind: 'choices', label: 'literal', values }] }
  }

  const domain = typeof json.domain === 'object' ? json.domain.domain : json.domain
  const steps: Step[] = []
  if (domain === 'number') steps.push({ kind: 'number', label: domain })
  else if (domain !== 'string' && domain !== undefined) return { steps: [other(domain)] }
  if (json.divisor !== undefined) {
    steps.push({ kind: 'integer', label: 'integer' })
    if (unwrap(json.divisor).rule !== 1) steps.push(other('divisor'))
  }
  for (const label of ['min', 'max', 'minLength', 'maxLength', 'exactLength'] as const) {
    const given = json[label]
    if (given === undefined) continue
    const { rule, exclusive } = unwrap(given)
    steps.push({
      kind: label.endsWith('Length') ? 'length' : 'bound',
      label,
      exclusive,
      min: label.startsWith('max') ? undefined : rule,
      max: label.startsWith('min') ? undefined : rule,
    })
  }
  steps.push(...(json.pattern ?? []).map(patternStep))
  for (const each of json.predicate ?? []) {
    steps.push(...functionSteps(typeof each === 'string' ? each : each.predicate, other('narrow')))
  }
  if ('proto' in json) steps.push(other('instanceof'))
  return { steps }
}

function field({ json, meta }: Type): Field {
  // A keyword's description is the text of its error message, and does not describe the variable.
  const description = meta.keyword ? undefined : meta.description
  return { ...read(json), description, deprecated: meta.deprecated, example: meta.examples?.[0] }
}

function shape(type: Type): Shape | undefined {
  const isPiped = typeof type.json === 'object' && 'morphs' in type.json
  const object = isPiped ? type.in : type
  const { json } = object
  if (typeof json !== 'object' || !('required' in json || 'optional' in json)) return undefined
  return {
    fields: object.props.map(({ key, kind, value, default: fallback }) => [
      key,
      {
        ...field(value),
        ...(kind === 'optional' && { optional: true }),
        default: typeof fallback === 'function' ? undefined : fallback,
      },
    ]),
    unsupported: [...('predicate' in json ? ['narrow'] : []), ...(isPiped ? ['pipe'] : [])],
  }
}

export const arktype: Reader = { field, shape }
