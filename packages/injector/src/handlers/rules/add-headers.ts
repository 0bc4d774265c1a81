import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { letsCacheKeep } from '../../core/rules/caching.ts'
import { pageCacheControl } from '../../core/serve/pages.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { relayedData } from '../../http/reply.ts'

/** A header that the operator adds. */
export interface Added {
  name: string
  /** The name in lower case. */
  key: string
  /** One for each line. */
  values: string[]
  /** Whether it takes the place of the reply's own, as one from `_headers` does. */
  replaces: boolean
  /** Whether it could let a cache keep the reply. */
  caches: boolean
}

export function toAdded(name: string, values: string[], replaces: boolean): Added {
  const key = name.toLowerCase()
  return { name, key, values, replaces, caches: letsCacheKeep(key, values) }
}

type Own = (key: string) => OutgoingHttpHeader | undefined

/** What a header becomes, given the reply's own headers. Undefined leaves the reply as it is. */
function decide(
  { key, values, replaces, caches }: Added,
  status: number,
  own: Own,
  snapshot: () => Snapshot,
): string | string[] | undefined {
  const present = own(key)
  if (caches || key === 'content-type') {
    const caching = String(own('cache-control'))
    // A 304 has no type, but the validator of whatever holds values has their digest in it.
    const holdsValues =
      /^text\/html\b/i.test(String(own('content-type'))) ||
      String(own('etag')).includes(snapshot().digest)
    if (holdsValues) {
      return key === 'cache-control'
        ? pageCacheControl(snapshot(), `${caching}, ${values}`)
        : undefined
    }
    // A rule for `/assets/*` must not make a missing file's 404 last a year.
    if (replaces && (status >= 400 || caching === 'no-store')) return undefined
  }
  if (present === undefined) return values
  if (key === 'set-cookie') return [...values, ...[present].flat().map(String)]
  if (key !== 'vary') return replaces ? values : undefined
  const names = `${values},${present}`.split(',').map((name) => name.trim())
  const once = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]))
  return once.has('*') ? '*' : [...once.values()].join(', ')
}

type Given = OutgoingHttpHeaders | OutgoingHttpHeader[] | undefined

/**
 * Adds headers when the reply's head is written, which is when its own are known. Setting them
 * ahead would also take Node off its fast path for a head given in one piece.
 * A second call takes the place of the first. `status` replaces a 200, for a rule such as `/old/* /gone.html 410`.
 */
export function addHeaders(
  res: ServerResponse,
  added: readonly Added[],
  snapshot: () => Snapshot,
  status: number,
): void {
  const { writeHead } = Object.getPrototypeOf(res) as {
    writeHead(status: number, message?: string, headers?: Given): ServerResponse
  }
  // V8 puts a function that is written straight into an assignment to a property in its old
  // generation. There it would keep each response alive until a full collection: 30 MB on Node 24.
  res.writeHead = writeHeadWithAdded

  function writeHeadWithAdded(code: number, second?: string | Given, third?: Given) {
    const [message, given = []] =
      typeof second === 'string' ? [second, third] : [undefined, third ?? second]
    const sent = code === 200 ? status : code
    const flat = Array.isArray(given)
      ? [...given]
      : (Object.entries(given).flat() as OutgoingHttpHeader[])
    const keys: string[] = []
    for (let i = 0; i < flat.length; i += 2) keys.push((flat[i] as string).toLowerCase())
    const own: Own = (key) => flat[keys.indexOf(key) * 2 + 1] ?? res.getHeader(key)

    for (const header of added) {
      if (header.caches && relayedData.has(res)) continue
      const value = decide(header, sent, own, snapshot)
      if (value === undefined) continue
      const at = keys.indexOf(header.key)
      if (at === -1) flat.push(header.name, value)
      else flat[at * 2 + 1] = value
      if (at === -1 || header.key === 'set-cookie' || header.key === 'vary') continue
      // Node writes no line for an empty list.
      for (let i = at + 1; i < keys.length; i++) if (keys[i] === header.key) flat[i * 2 + 1] = []
    }
    return writeHead.call(res, sent, message, flat)
  }
}
