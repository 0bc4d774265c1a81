import type { Host } from '../base/host.ts'
import type { Log } from '../base/log.ts'
import { MARK } from '../html/mark.ts'
import type { ListedCode } from '../html/policy.ts'
import type { Revision } from '../payload/revision.ts'
import { createFiller, describeChanged, type Filled, type Filler } from '../places/fill.ts'
import { type Entry, readPlaces, type Span } from '../places/list.ts'
import type { Paths } from '../places/paths.ts'
import type { HeaderOf } from './pages.ts'
import { SharedBody } from './shared-body.ts'

/** Takes a reply's bytes as they come, and gives those that may go on. */
type Step = (chunk: Uint8Array, last: boolean) => Uint8Array

/** Fills the files that the build listed, with one snapshot's values. */
export interface Prerendered extends Pick<Filler, 'forFile'> {
  spans: readonly Span[]
  inline: ListedCode | undefined
  /** Whether a static host would answer this path with a listed file. */
  lists(urlPath: string): boolean
  /** Whether a reply may be a listed file that its server's rewrite gave under another path. */
  mayBeRenamed(header: HeaderOf): boolean
  /** Undefined unless it is a listed file. */
  fillFile(source: Uint8Array, name: string): Filled | undefined
  /**
   * The step that fills another server's reply if it proves to be a listed file. A fallback page
   * comes under any path, so a file is also known by its `length`. Undefined if the reply is none.
   */
  stepFor(
    path: string,
    length: number | 'any',
    onFilled: (filled: Filled) => void,
  ): Step | undefined
}

const NOTHING = new Uint8Array(0)
const MAX_REPORTED = 10
const TEXT_TYPE = /^text\/|javascript|json|xml/
/** Next and Express begin a file's ETag with its size, which outlasts their compression. */
const SIZE_IN_ETAG = /^W\/"([\da-f]+)-/

export function openPrerendered(
  host: Host,
  revision: Revision,
  paths: Paths,
  log?: Log,
): Prerendered | undefined {
  if (revision.placesPath === undefined) return undefined
  const list = readPlaces(host, revision.placesPath)
  const filler = createFiller(host, list, [...revision.public, ...revision.unpublished], paths)
  const largest = [...list.sizes].reduce((a, b) => Math.max(a, b), 0)
  const reported = new Set<string>()
  const bodies = new Map<string, WeakRef<SharedBody>>()
  const results = new WeakMap<SharedBody, { size: number; filled: Filled; bytes: Uint8Array }>()

  function report(expected: readonly Entry[], name: string): void {
    if (expected.length === 0 || reported.has(name) || reported.size >= MAX_REPORTED) return
    reported.add(name)
    log?.warn({ event: 'rep.prerendered.changed', file: name }, describeChanged(name))
  }

  function fill(source: Uint8Array, expected: readonly Entry[], name: string): Filled | undefined {
    const filled = filler.fill(host.bytes.toText(source, 'latin1'), expected)
    if (!filled) report(expected, name)
    return filled
  }

  function fillOnce(body: SharedBody, size: number, expected: readonly Entry[], path: string) {
    const known = results.get(body)
    if (known?.size === size) return known
    const filled = fill(body.start(size), expected, path)
    const result = filled && { size, filled, bytes: host.bytes.fromText(filled.text, 'latin1') }
    if (result) results.set(body, result)
    return result
  }

  const stepFor: Prerendered['stepFor'] = (path, length, onFilled) => {
    const expected = filler.forPath(path)
    const byLength =
      length === 'any' ? [largest] : [length, length - MARK.length].filter((n) => list.sizes.has(n))
    const size = Math.max(0, ...byLength, ...expected.map((entry) => entry.size))
    if (size === 0) return undefined
    const key = `${size} ${expected[0]?.digest}`
    let held: SharedBody | undefined = bodies.get(key)?.deref() ?? new SharedBody(host.bytes)
    let received = 0

    return (chunk, last) => {
      if (!held) return chunk
      const body = held.with(chunk, received)
      // A Cloudflare Worker with a compatibility date before May 2025 has no WeakRef.
      if (body !== bodies.get(key)?.deref() && 'WeakRef' in globalThis)
        bodies.set(key, new WeakRef(body))
      received += chunk.length
      held = received <= size + MARK.length && !last ? body : undefined
      if (held) return NOTHING
      if (!last) report(expected, path)
      const result = last ? fillOnce(body, received, expected, path) : undefined
      if (!result) return body.start(received)
      onFilled(result.filled)
      return result.bytes
    }
  }

  function mayBeRenamed(header: HeaderOf): boolean {
    if (list.lines.size === 0 || header('last-modified') === undefined) return false
    const [, size] = SIZE_IN_ETAG.exec(String(header('etag'))) ?? []
    return (
      list.sizes.has(size ? Number.parseInt(size, 16) : Number(header('content-length'))) &&
      TEXT_TYPE.test(String(header('content-type'))) &&
      !String(header('cache-control')).includes('immutable')
    )
  }

  const { forFile, forPath } = filler
  return {
    spans: list.spans ?? [],
    inline: list.inline,
    forFile,
    mayBeRenamed,
    lists: (path) => list.lines.size > 0 && forPath(path).length > 0,
    fillFile: (source, name) => fill(source, [forFile(name) ?? []].flat(), name),
    stepFor: list.lines.size > 0 ? stepFor : () => undefined,
  }
}
