import type { Host } from '../core/base/host.ts'
import type { Log } from '../core/base/log.ts'
import type { PageRewriter } from '../core/html/rewrite-page.ts'
import type { Revision } from '../core/payload/revision.ts'
import { createFiller, describeChanged, type Filler } from '../core/places/fill.ts'
import { type Entry, readPlaces } from '../core/places/list.ts'

/** What a response's bytes pass through. */
export type Rewriter = Pick<PageRewriter, 'write' | 'writeParts' | 'end'>

/** Fills the files that the build prerendered, with one snapshot's values. */
export interface Prerendered extends Pick<Filler, 'forFile'> {
  /** Whether a static host would answer this path with a listed file. */
  lists(urlPath: string): boolean
  /** The file with the values, or as it is if it is not a listed one. */
  fillFile(source: Uint8Array, name: string): Uint8Array
  /**
   * `next`, behind a step that fills another server's response if it proves to be a listed file.
   * A fallback page comes under any path, so a page is also known by its `length`.
   */
  before(next: Rewriter, path: string, length: number): Rewriter
}

const NOTHING = Buffer.alloc(0)
const MAX_REPORTED = 10

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

const UNCHANGED: Rewriter = {
  write: (chunk) => chunk,
  writeParts: (chunk) => [NOTHING, chunk],
  end: (chunk = NOTHING) => chunk,
}

export function openPrerendered(
  host: Host,
  revision: Revision,
  log?: Log,
): Prerendered | undefined {
  if (revision.placesPath === undefined) return undefined
  const filler = createFiller(host, readPlaces(host, revision.placesPath), new Map(revision.public))
  const reported = new Set<string>()

  function report(expected: readonly Entry[], name: string): void {
    if (expected.length === 0 || reported.has(name) || reported.size >= MAX_REPORTED) return
    reported.add(name)
    log?.warn({ event: 'rep.prerendered.changed', file: name }, describeChanged(name))
  }

  function fill(source: Uint8Array, expected: readonly Entry[], name: string): Uint8Array {
    const filled = filler.fill(host.bytes.toText(source, 'latin1'), expected)
    if (filled) return host.bytes.fromText(filled.text, 'latin1')
    report(expected, name)
    return source
  }

  function before(next: Rewriter, path: string, length: number): Rewriter {
    const expected = filler.forPath(path)
    const sizes = [...expected.map(({ size }) => size), filler.list.hasSize(length) ? length : 0]
    const limit = Math.max(...sizes)
    if (limit === 0) return next
    let held: Uint8Array[] | undefined = []
    let size = 0

    /** The bytes that may go on now. */
    function take(chunk: Uint8Array, last = false): Uint8Array {
      if (!held) return chunk
      // A caller may use its buffer again once `write` has returned.
      held.push(last ? chunk : Buffer.from(chunk))
      size += chunk.length
      if (size <= limit && !last) return NOTHING
      const whole = Buffer.concat(held)
      held = undefined
      if (last) return fill(whole, expected, path)
      report(expected, path)
      return whole
    }

    return {
      write: (chunk, last) => next.write(take(chunk, last), last),
      writeParts: (chunk, last) => next.writeParts(asBuffer(take(chunk, last)), last),
      end: (chunk = NOTHING) => next.end(take(chunk, true)),
    }
  }

  const { forFile, forPath } = filler
  const fillFile = (source: Uint8Array, name: string): Uint8Array =>
    fill(source, [forFile(name) ?? []].flat(), name)
  return { forFile, lists: (path) => forPath(path).length > 0, fillFile, before }
}

/** The rewriter of another server's response to `path`. Without a `page`, it only fills the file. */
export function responseRewriter(
  prerendered: Prerendered | undefined,
  page: Rewriter | undefined,
  path: string,
  length: unknown,
): Rewriter {
  const next = page ?? UNCHANGED
  return prerendered?.before(next, path, Number(length)) ?? next
}
