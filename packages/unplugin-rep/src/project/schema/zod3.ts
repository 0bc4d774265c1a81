import type { StandardSchemaV1 } from '@standard-schema/spec'
import { escapeRegExp } from 'rep-injector/internal'
import {
  type Field,
  literalPattern,
  other,
  piped,
  type Reader,
  type Shape,
  type Step,
  transformSteps,
  union,
} from './steps.ts'

interface Check {
  kind: string
  value: number & string
  inclusive?: boolean
  regex: RegExp
}

/** The keys that we read. Each kind of schema has only some of them. */
type Schema = StandardSchemaV1 & {
  _def: {
    typeName: string
    description?: string
    coerce?: boolean
    checks?: Check[]
    values: string[]
    value: unknown
    options: Schema[]
    innerType: Schema
    type: Schema
    schema: Schema
    in: Schema
    out: Schema
    effect: { type: string; transform?: unknown }
    defaultValue(): unknown
    shape(): Record<string, Schema>
  }
}

function checkStep({ kind: label, value, inclusive, regex }: Check, isNumber: boolean): Step {
  const kind = isNumber ? 'bound' : 'length'
  const exclusive = isNumber && !inclusive
  if (label === 'min' || label === 'max') return { kind, label, [label]: value, exclusive }
  if (label === 'length') return { kind, label, min: value, max: value }
  if (label === 'int') return { kind: 'integer', label }
  if (label === 'finite') return { kind: 'number', label }
  if (label === 'url' || label === 'email') return { kind: label, label }
  if (label === 'regex') return { kind: 'pattern', label, pattern: regex }
  if (label === 'startsWith') return literalPattern(label, `^${escapeRegExp(value)}`)
  if (label === 'endsWith') return literalPattern(label, `${escapeRegExp(value)}$`)
  if (label === 'trim') return { kind: 'change', label, to: 'trimmed' }
  return /^to\w+Case$/.test(label) ? { kind: 'change', label } : other(label)
}

function withoutDescription({ _def: def }: Schema): Field {
  const label = def.typeName.replace(/^Zod/, '').toLowerCase()
  const only = (...steps: Step[]): Field => ({ steps })
  const checks = (def.checks ?? []).map((check) => checkStep(check, label === 'number'))
  switch (label) {
    case 'string':
    case 'any':
    case 'unknown':
      return only(...checks)
    case 'number':
      return only({ kind: 'number', label }, { kind: 'change', label, to: 'number' }, ...checks)
    case 'boolean':
      return only({ kind: def.coerce ? 'change' : 'boolean', label })
    case 'enum':
    case 'nativeenum':
      return only({ kind: 'choices', label, values: Object.values(def.values) })
    case 'literal':
    case 'undefined':
      return only({ kind: 'choices', label, values: [def.value] })
    case 'union':
      return union(def.options.map(field))
    case 'optional':
      return { ...field(def.innerType), optional: true }
    case 'default':
      return { ...field(def.innerType), optional: true, default: def.defaultValue() }
    case 'nullable':
    case 'readonly':
      return field(def.innerType)
    case 'branded':
      return field(def.type)
    case 'catch':
      return { ...field(def.innerType), optional: true, steps: transformSteps(undefined) }
    case 'pipeline':
      return piped(field(def.in), field(def.out))
    case 'effects': {
      const { type, transform } = def.effect
      const effect = only(...(transform ? transformSteps(transform, type) : [other('refine')]))
      const inner = field(def.schema)
      return type === 'preprocess' ? piped(effect, inner) : piped(inner, effect)
    }
    default:
      return only(other(label), ...transformSteps(undefined))
  }
}

function field(schema: Schema): Field {
  const inner = withoutDescription(schema)
  return { ...inner, description: schema._def.description ?? inner.description }
}

function shape({ _def: def }: Schema): Shape | undefined {
  if (def.typeName === 'ZodObject') {
    const entries = Object.entries(def.shape())
    return { fields: entries.map(([key, each]) => [key, field(each), each]), unsupported: [] }
  }
  if (def.typeName === 'ZodReadonly') return shape(def.innerType)
  if (def.typeName !== 'ZodEffects' || def.effect.type === 'preprocess') return undefined
  const inner = shape(def.schema)
  return (
    inner && {
      ...inner,
      unsupported: [...inner.unsupported, ...(def.effect.transform ? [] : ['refine'])],
    }
  )
}

/** Zod from 3.24, the first that is a Standard Schema. */
export const zod3: Reader = { field, shape }
