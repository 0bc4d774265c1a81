import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import proxyAddress from 'proxy-addr'
import { isApp, type Target } from './target.ts'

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
  /** The nearest address of the chain that is no trusted proxy's. */
  address: string
  chain: string
  scheme: string
  host: string
}

/** What an untrusted peer says of the client is replaced. */
export function clientOf(req: IncomingMessage, isTrusted: IsTrusted): Client {
  const { headers, socket } = req
  const peer = unmapped(socket.remoteAddress ?? '')
  const {
    'x-forwarded-for': chain,
    'x-forwarded-proto': scheme,
    'x-forwarded-host': host,
  } = headers as Record<string, string | undefined>
  const relayed = (chain ?? scheme ?? host) !== undefined && isTrusted(peer, 0)
  return {
    address: relayed && chain ? unmapped(proxyAddress(req, isTrusted)) : peer,
    chain: relayed && chain ? `${chain}, ${peer}` : peer,
    scheme: (relayed && firstOf(scheme)) || ((socket as TLSSocket).encrypted ? 'https' : 'http'),
    host: (relayed && firstOf(host)) || headers.host || '',
  }
}

/** A socket that listens on both families writes an IPv4 peer as IPv6. */
function unmapped(address: string): string {
  return address.startsWith('::ffff:') && address.includes('.') ? address.slice(7) : address
}

/** Each proxy of a chain may add to these lists. The first entry is the client's. */
function firstOf(list = ''): string | undefined {
  return listOf(list)[0]
}

export function originOf({ scheme, host }: Client): string {
  return `${scheme}://${host}`
}

/** `Content-Length` is always among them: whoever sends the body writes it, last of all. */
export function droppedHeaders(...more: Iterable<string>[]): ReadonlySet<string> {
  return new Set([...HOP_BY_HOP, 'content-length', ...more.flatMap((names) => [...names])])
}

export const PLAIN = droppedHeaders()

/** The headers that `requestHeaders` writes itself. Node has already answered `Expect`. */
export const REWRITTEN = droppedHeaders([
  ...['host', 'expect'],
  ...['x-forwarded-for', 'x-forwarded-proto', 'x-forwarded-host', 'x-rep-client'],
])

export function requestHeaders(
  req: IncomingMessage,
  { address, chain, scheme, host: asked }: Client,
  target: Target,
  dropped: ReadonlySet<string>,
): string[] {
  const host = target.host ?? (req.headers.host || target.url.host)
  const headers = copyHeaders(req, dropped, ['Host', host])
  headers.push('X-Forwarded-For', chain, 'X-Forwarded-Proto', scheme)
  if (asked) headers.push('X-Forwarded-Host', asked)
  if (isApp(target)) headers.push('X-Rep-Client', address)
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

/** The list as an object. A name keeps its first spelling, and a repeated one gets a list. */
export function byName(headers: string[]): IncomingHttpHeaders {
  const spellings = new Map<string, string>()
  const named: Record<string, string | string[]> = {}
  for (let i = 0; i < headers.length; i += 2) {
    const name = headers[i] as string
    const value = headers[i + 1] as string
    const key = name.toLowerCase()
    const first = spellings.get(key)
    if (first === undefined) {
      spellings.set(key, name)
      named[name] = value
    } else if (Array.isArray(named[first])) named[first].push(value)
    else named[first] = [named[first] as string, value]
  }
  return named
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
