import { repName, type Variable } from 'rep-injector/internal'

const TYPES = {
  string: 'text',
  url: 'URL',
  number: 'number',
  boolean: 'true or false',
  csv: 'comma-separated list',
  json: 'JSON',
  enum: 'one of its declared values',
}
const FORMATS = { email: 'email address', port: 'port', integer: 'whole number' }

/** The operator's own name for a variable, if it has one. */
export const nameToShow = (name: string, { tier, from, read_as }: Variable): string =>
  read_as ?? from?.[0] ?? repName(name, tier)

/** The variable without anything that gives away, or narrows down, a value that is not public. */
export function redact(variable: Variable): Variable {
  if (variable.tier === 'public') return variable
  const { default: fallback, example: _, values: __, pattern: ___, ...rest } = variable
  return { ...rest, required: rest.required && !fallback }
}

/** What a value must be, such as "number, at least 1". `literal` marks up the manifest's own text. */
export function describeType(variable: Variable, literal: (text: string) => string): string {
  const { type = 'string', format, values, pattern, min, max } = variable
  const isNumber = type === 'number' || format === 'port' || format === 'integer'
  const unit = isNumber ? '' : type === 'csv' ? ' items' : ' characters'
  const kind = format ? FORMATS[format] : TYPES[type]
  return [
    values ? `one of ${values.map(literal).join(', ')}` : kind,
    min !== undefined && `at least ${min}${unit}`,
    max !== undefined && `at most ${max}${unit}`,
    pattern !== undefined && `matching ${literal(pattern)}`,
  ]
    .filter(Boolean)
    .join(', ')
}

export function describePurpose(variable: Variable): string[] {
  const { description, deprecated, deprecated_message: advice = '' } = variable
  return [description ?? [], deprecated ? `Deprecated. ${advice}`.trim() : []].flat()
}

const asTyped = (text: string): string => (/^[!-~]+$/.test(text) ? text : JSON.stringify(text))

/** The comments above a variable that is written with `value`. */
export function notesOn(variable: Variable, value: string | undefined): string[] {
  const { required, example } = variable
  const facts = [
    `${required ? 'Required' : 'Optional'}: ${describeType(variable, asTyped)}.`,
    ...(example === undefined || example === value ? [] : [`Example: ${asTyped(example)}`]),
  ]
  return [...describePurpose(variable), facts.join(' ')]
}
