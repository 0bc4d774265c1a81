import type { StandardSchemaV1 } from '@standard-schema/spec'

/** One thing that a schema does to a value, in words that belong to no library. */
export type Step =
  | { kind: 'number' | 'integer' | 'boolean' | 'url' | 'email' | 'json' }
  | { kind: 'choices'; values: unknown[] }
  | { kind: 'length' | 'bound'; min?: number; max?: number; exclusive?: boolean }
  | { kind: 'pattern'; pattern: RegExp }
  /** The empty string is accepted, whatever the other steps say. */
  | { kind: 'empty' }
  /** Later steps see another value than the one that was set. */
  | { kind: 'change'; to?: 'number' | 'trimmed' }
  /** A check that the manifest has no word for. */
  | { kind: 'other' }

/** A step, and what its library calls it. */
export type Rule = Step & { label: string }

/** What a library's reader finds in the schema of one variable. */
export interface Field {
  /** In the order that they are applied. */
  rules: Rule[]
  optional?: boolean
  default?: unknown
  description?: unknown
  example?: unknown
  deprecated?: unknown
}

/** What it finds in the schema of an object. */
export interface Shape {
  fields: [key: string, field: Field, schema?: StandardSchemaV1][]
  /** Checks of the object as a whole. */
  lost: string[]
}

/** Knows one library's schemas from the inside, since Standard Schema tells only how to run them. */
export interface Reader {
  field(schema: unknown): Field
  /** Undefined when the schema is not of an object. */
  shape(schema: unknown): Shape | undefined
}

export const other = (label: string): Rule => ({ kind: 'other', label })

export const literalPattern = (label: string, source: string): Rule => ({
  kind: 'pattern',
  label,
  pattern: new RegExp(source),
})

/** A transform. It can refuse a value only through its second parameter. */
export function transformRules(run: unknown, label = 'transform'): Rule[] {
  const change: Rule = { kind: 'change', label, to: run === Number ? 'number' : undefined }
  return typeof run === 'function' && run.length > 1 ? [other(label), change] : [change]
}

/** What holds of a value that may pass any one of `branches`. */
export function union(branches: Field[]): Field {
  const choicesOf = ({ rules: [first, ...rest] }: Field): unknown[] | undefined =>
    first?.kind === 'choices' && rest.length === 0 ? first.values : undefined
  const values = branches.flatMap((branch) => choicesOf(branch) ?? [])
  const [open, ...more] = branches.filter((branch) => !choicesOf(branch))
  const optional = values.includes(undefined) || branches.some((branch) => branch.optional)
  const given = values.filter((value) => value !== undefined && value !== null)
  if (!open) return { optional, rules: [{ kind: 'choices', label: 'union', values: given }] }
  if (more.length > 0 || given.some((value) => value !== '')) {
    return { optional, rules: [other('union'), { kind: 'change', label: 'union' }] }
  }
  const empty: Rule[] = given.length > 0 ? [{ kind: 'empty', label: 'union' }] : []
  return { ...open, optional, rules: [...empty, ...open.rules] }
}

/** `first`, and then `next` on what it gives. */
export function piped(first: Field, next: Field): Field {
  return {
    ...first,
    description: next.description ?? first.description,
    rules: [...first.rules, ...next.rules],
  }
}
