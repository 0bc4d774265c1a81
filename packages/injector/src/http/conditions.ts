// Conditional and range requests for GET and HEAD, as RFC 9110 sections 13 and 14 have them.
import type { IncomingHttpHeaders } from 'node:http'

/** A response's own headers. */
export interface Validators {
  etag?: string
  'last-modified'?: string
}

export interface Range {
  start: number
  length: number
}

/** The status that a request's preconditions call for, if they stop it. */
export function failedCondition(
  request: IncomingHttpHeaders,
  { etag, 'last-modified': modified }: Validators,
): 304 | 412 | undefined {
  const { 'if-match': match, 'if-none-match': noneMatch } = request
  const changed =
    match === undefined
      ? timeAfter(modified, request['if-unmodified-since']) > 0
      : !hasTag(match, etag, 'strong')
  if (changed) return 412
  const held =
    noneMatch === undefined
      ? timeAfter(modified, request['if-modified-since']) <= 0
      : hasTag(noneMatch, etag, 'weak')
  return held ? 304 : undefined
}

function hasTag(list: string, etag: string | undefined, comparison: 'strong' | 'weak'): boolean {
  if (list === '*') return true
  if (etag === undefined) return false
  const tags: string[] = list.match(/(?:W\/)?"[^"]*"/g) ?? []
  if (comparison === 'strong') return etag.startsWith('"') && tags.includes(etag)
  return tags.some((tag) => tag.replace('W/', '') === etag.replace('W/', ''))
}

/** NaN, which fails every comparison, unless both are HTTP dates. */
function timeAfter(modified: string | undefined, given: string | undefined): number {
  // `Date.parse` takes almost anything for a date, and the form with no zone for local time.
  if (!modified || !given || !/^\w+,? [\w -]+ \d\d:\d\d:\d\d (GMT|\d{4})$/.test(given)) return NaN
  return Date.parse(modified) - Date.parse(given.endsWith('GMT') ? given : `${given} GMT`)
}

/** The part to send. Undefined means the whole, which also answers several parts that lie apart. */
export function requestedRange(
  { range, 'if-range': ifRange }: IncomingHttpHeaders,
  { etag, 'last-modified': modified }: Validators,
  size: number,
): Range | 'unsatisfiable' | undefined {
  if (range === undefined || !/^bytes=/i.test(range) || size === 0) return undefined
  if (ifRange !== undefined && ifRange !== etag && timeAfter(modified, String(ifRange)) !== 0)
    return undefined

  const parts: [start: number, end: number][] = []
  for (const part of range.slice('bytes='.length).split(',')) {
    if (part.trim() === '') continue
    const [, first, last] = /^(\d*)-(\d*)$/.exec(part.trim()) ?? []
    if (!first && !last) return 'unsatisfiable'
    const start = first ? Number(first) : Math.max(0, size - Number(last))
    const end = first && last ? Math.min(size, Number(last) + 1) : size
    if (start < end) parts.push([start, end])
  }
  const [earliest, ...others] = parts.sort(([a], [b]) => a - b)
  if (!earliest) return 'unsatisfiable'
  let [start, end] = earliest
  for (const [from, to] of others) {
    if (from > end) return undefined
    end = Math.max(end, to)
  }
  return { start, length: end - start }
}
