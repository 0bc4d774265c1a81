import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import { CDN_HEADERS } from '../../core/rules/caching.ts'

// Header lists here are flat, as Node's `rawHeaders` are: a name, its value, the next name.

const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
  'te',
  'trailer',
]

export type IsTrusted = (address: string, hop: number) => boolean

/** Who asked, and at which address. */
export interface Client {
  chain: string
  scheme: string
  host: string
}

/** What an untrusted peer says of the client is replaced. */
export function clientOf({ headers, socket }: IncomingMessage, isTrusted: IsTrusted): Client {
  const address = socket.remoteAddress ?? ''
  // A socket that listens on both families writes an IPv4 peer as IPv6.
  const peer = address.startsWith('::ffff:') && address.includes('.') ? address.slice(7) : address
  const {
    'x-forwarded-for': chain,
    'x-forwarded-proto': scheme,
    'x-forwarded-host': host,
  } = headers as Record<string, string | undefined>
  const relayed = (chain ?? scheme ?? host) !== undefined && isTrusted(peer, 0)
  return {
    chain: relayed && chain ? `${chain}, ${peer}` : peer,
    scheme: (relayed && scheme) || ((socket as TLSSocket).encrypted ? 'https' : 'http'),
    host: (relayed && host) || headers.host || '',
  }
}

/** Each proxy of a chain may add to these lists. The first entry is the client's. */
export function originOf({ scheme, host }: Client): string {
  return `${scheme.split(',')[0]?.trim()}://${host.split(',')[0]?.trim()}`
}

/** `Content-Length` is always among them: whoever sends the body writes it, last of all. */
export function droppedHeaders(...more: Iterable<string>[]): ReadonlySet<string> {
  return new Set([...HOP_BY_HOP, 'content-length', ...more.flatMap((names) => [...names])])
}

/** The headers that `requestHeaders` writes itself. Node has already answered `Expect`. */
export const REWRITTEN = droppedHeaders([
  ...['host', 'expect'],
  ...['x-forwarded-for', 'x-forwarded-proto', 'x-forwarded-host'],
])

export function requestHeaders(
  req: IncomingMessage,
  { chain, scheme, host: asked }: Client,
  host: string,
  dropped: ReadonlySet<string>,
): string[] {
  const headers = copyHeaders(req, dropped, ['Host', host])
  headers.push('X-Forwarded-For', chain, 'X-Forwarded-Proto', scheme)
  if (asked) headers.push('X-Forwarded-Host', asked)
  return headers
}

/** Adds to `kept` the headers as they came, less `dropped` and those that `Connection` names. */
export function copyHeaders(
  { rawHeaders, headers }: Pick<IncomingMessage, 'rawHeaders' | 'headers'>,
  dropped: ReadonlySet<string>,
  kept: string[] = [],
): string[] {
  const { connection = 'keep-alive' } = headers
  const named = connection === 'keep-alive' ? undefined : listOf(connection.toLowerCase())
  for (let i = 0; i < rawHeaders.length; i += 2) {
    const name = rawHeaders[i] as string
    const key = name.toLowerCase()
    if (!dropped.has(key) && !named?.includes(key)) kept.push(name, rawHeaders[i + 1] as string)
  }
  return kept
}

function listOf(value: string): string[] {
  return value.split(',').map((item) => item.trim())
}

export function pairsOf(headers: string[]): [name: string, value: string][] {
  return headers.flatMap((name, i) => (i % 2 === 0 ? [[name, headers[i + 1] as string]] : []))
}

/** Sends the upstream's status with `headers`. */
export function writeHead(
  res: ServerResponse,
  { statusCode = 502, statusMessage }: Pick<IncomingMessage, 'statusCode' | 'statusMessage'>,
  headers: string[],
  length?: string,
): ServerResponse {
  // Node garbles a `Content-Disposition` outside ASCII that comes after `Content-Length`.
  // https://github.com/nodejs/node/issues/58240
  if (length !== undefined) headers.push('Content-Length', length)
  return res.writeHead(statusCode, statusMessage, headers)
}

export const SHARED_CACHE_HEADERS = ['cache-control', ...CDN_HEADERS]

/** Next offers its prerendered data to CDNs for a year, and that data holds the values too. */
export function isPrerenderedData({ headers }: IncomingMessage): boolean {
  const prerendered = headers['x-nextjs-cache'] ?? headers['x-nextjs-prerender']
  return prerendered !== undefined && headers['cache-control']?.includes('s-maxage') === true
}
