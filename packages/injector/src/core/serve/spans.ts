import type { Bytes, Hash } from '../base/host.ts'
import { placeholderPattern } from '../base/names.ts'
import { codeUnitsOf } from '../html/code-units.ts'
import { MARK } from '../html/mark.ts'
import { ownTextOf } from '../html/own-text.ts'
import { PositionTracker } from '../html/position.ts'
import type { Span } from '../places/list.ts'

// A reply is the author's for as long as it is a built page, byte for byte, from its start.

const PERCENT = '%'.charCodeAt(0)
const NOTHING = new Uint8Array(0)

const digestOf = (hash: Hash): string => hash.digest('base64url').slice(0, 16)

/**
 * How much of a page tells it from one that only begins alike: up to the build's mark, or else as
 * much of its head as a server that renders into it would leave alone.
 */
function lengthThatTells(text: string): number {
  const markAt = text.indexOf(MARK)
  if (markAt !== -1) return markAt + MARK.length
  return text.lastIndexOf('>', text.search(/<!--|<\/head/i)) + 1
}

/**
 * Where a built page has placeholders. Each span runs on to the end of the markup that follows its
 * placeholder, which a user's escaped text cannot imitate.
 */
export function spansOf(bytes: Bytes, page: Uint8Array, prefixes: readonly string[]): Span[] {
  const units = codeUnitsOf(bytes, page)
  const text = units.read(page)
  const placeholders = [...text.matchAll(placeholderPattern(prefixes))]
  if (placeholders.length === 0) return []
  const isOwn = ownTextOf(text)
  const leastEnd = lengthThatTells(text)
  const tracker = new PositionTracker()
  const hash = bytes.createSha256()
  const spans: Span[] = []
  let end = 0

  function readTo(offset: number): void {
    tracker.feed(text.slice(end, offset))
    hash.update(page.subarray(end * units.width, offset * units.width))
    end = offset
  }
  const readPast = (char: string): void => readTo(text.indexOf(char, end) + 1 || text.length)

  for (const { index } of placeholders) {
    if (index < end || !isOwn(index, index + 1)) continue
    readTo(index)
    if (tracker.inText) readPast('<')
    do readPast('>')
    while (end < text.length && (!tracker.inText || end < leastEnd))
    const at = page.indexOf(PERCENT, index * units.width)
    spans.push([at, end * units.width, digestOf(hash.copy())])
  }
  return spans
}

/** The digests of spans, by where they begin and then by where they end, nearest first. */
export interface SpanIndex {
  byStart: ReadonlyMap<number, ReadonlyMap<number, ReadonlySet<string>>>
  lastStart: number
}

export function indexSpans(spans: readonly Span[]): SpanIndex {
  const byStart = new Map<number, Map<number, Set<string>>>()
  let lastStart = -1
  for (const [at, end, digest] of spans.toSorted((a, b) => a[1] - b[1])) {
    const byEnd = byStart.get(at) ?? new Map<number, Set<string>>()
    byStart.set(at, byEnd.set(end, (byEnd.get(end) ?? new Set<string>()).add(digest)))
    lastStart = Math.max(lastStart, at)
  }
  return { byStart, lastStart }
}

/** Finds how far a reply is a built page, as it streams by. */
export class SpanMatcher {
  /** How many of the reply's first bytes are known to be a built page's. */
  matched = 0

  readonly #bytes: Bytes
  readonly #index: SpanIndex
  #hash: Hash | undefined
  #passed = 0
  #held: Uint8Array = NOTHING

  constructor(bytes: Bytes, index: SpanIndex) {
    this.#bytes = bytes
    this.#index = index
  }

  /** Gives the bytes that may go on. What may be a span is held until its end has come. */
  take(chunk: Uint8Array, last: boolean): Uint8Array {
    const { byStart, lastStart } = this.#index
    const offset = this.#passed
    if (offset > lastStart) return chunk
    const bytes = this.#held.length > 0 ? this.#bytes.concat([this.#held, chunk]) : chunk
    let hashed = 0
    const hashTo = (to: number): Hash => {
      this.#hash ??= this.#bytes.createSha256()
      this.#hash.update(bytes.subarray(hashed, to))
      hashed = to
      return this.#hash
    }
    const passTo = (to: number): Uint8Array => {
      this.#passed += to
      if (!last && this.#passed <= lastStart) hashTo(to)
      // A caller may use its buffer again.
      this.#held = to < bytes.length ? this.#bytes.concat([bytes.subarray(to)]) : NOTHING
      return bytes.subarray(0, to)
    }

    const searched = bytes.subarray(0, lastStart - offset + 1)
    for (let at = searched.indexOf(PERCENT); at !== -1; at = searched.indexOf(PERCENT, at + 1)) {
      for (const [end, digests] of byStart.get(offset + at) ?? []) {
        if (offset + at < this.matched) break
        if (end - offset > bytes.length && !last) return passTo(at)
        const span = bytes.subarray(at, end - offset)
        if (digests.has(digestOf(hashTo(at).copy().update(span)))) this.matched = end
      }
    }
    return passTo(bytes.length)
  }
}
