// Conditional and range requests for GET and HEAD, as RFC 9110 sections 13 and 14 have them.
// `send` would also read the file, and can serve neither a body from memory nor a compressed one.
import fresh from 'fresh'
import parseRange from 'range-parser'

/** A response's own headers. */
export interface Validators {
  etag?: string
  'last-modified'?: string
}

/** A request's own headers. */
export type Conditions = Partial<
  Record<`if-${'match' | 'none-match' | 'modified-since' | 'unmodified-since'}` | 'range', string>
> & { 'if-range'?: string | string[] }

export interface Range {
  start: number
  length: number
}

/** The status that a request's preconditions call for, if they stop it. */
export function failedCondition(request: Conditions, response: Validators): 304 | 412 | undefined {
  if (hasChanged(request, response)) return 412
  // `fresh` would also obey `Cache-Control: no-cache`, which `fetch` adds to any validator.
  const conditions = {
    'if-none-match': request['if-none-match'],
    'if-modified-since': httpDate(request['if-modified-since']),
  }
  return fresh(conditions, { ...response }) ? 304 : undefined
}

/** The two preconditions that `fresh` leaves out. */
function hasChanged(request: Conditions, response: Validators): boolean {
  const { 'if-match': tags, 'if-unmodified-since': since } = request
  if (tags === undefined) return since !== undefined && timeAfter(response, since) > 0
  const isStrongMatch = (tag: string): boolean => tag.startsWith('"') && tag === response.etag
  return tags !== '*' && !tags.split(/ *, */).some(isStrongMatch)
}

/** `Date.parse` takes almost anything for a date, and the form with no zone for local time. */
function httpDate(text: string | undefined): string | undefined {
  if (!text || !/^\w+,? [\w -]+ \d\d:\d\d:\d\d (GMT|\d{4})$/.test(text)) return undefined
  return text.endsWith('GMT') ? text : `${text} GMT`
}

/** NaN, which fails every comparison, unless both are HTTP dates. */
function timeAfter({ 'last-modified': modified = '' }: Validators, given: string): number {
  return Date.parse(modified) - Date.parse(httpDate(given) ?? '')
}

/** The part to send. Undefined means the whole, which also answers several parts that lie apart. */
export function requestedRange(
  { range, 'if-range': ifRange }: Conditions,
  response: Validators,
  size: number,
): Range | 'unsatisfiable' | undefined {
  if (range === undefined || !/^bytes=/i.test(range) || size === 0) return undefined
  if (ifRange && ifRange !== response.etag && timeAfter(response, String(ifRange)) !== 0)
    return undefined
  // A suffix longer than the file means all of it, where range-parser would refuse it.
  const within = range.replace(/=-(\d+)/, (_, length) => `=-${Math.min(length, size)}`)
  const parts = parseRange(size, within, { combine: true })
  if (typeof parts === 'number') return 'unsatisfiable'
  const [part, another] = parts
  return part && !another ? { start: part.start, length: part.end + 1 - part.start } : undefined
}
