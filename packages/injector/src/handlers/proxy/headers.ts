import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import { acceptedEncodings } from '../../http/encoding.ts'
import { CDN_HEADERS } from '../../http/pages.ts'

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

/** Tells the upstream who asked. What an untrusted client says of itself is replaced. */
export function addForwarded({ headers, socket }: IncomingMessage, isTrusted: IsTrusted): void {
  const peer = socket.remoteAddress ?? ''
  const {
    'x-forwarded-for': chain,
    'x-forwarded-proto': scheme,
    'x-forwarded-host': host,
  } = headers
  const relayed = (chain ?? scheme ?? host) !== undefined && isTrusted(peer, 0)
  headers['x-forwarded-for'] = relayed && chain ? `${chain}, ${peer}` : peer
  headers['x-forwarded-proto'] =
    (relayed && scheme) || ((socket as TLSSocket).encrypted ? 'https' : 'http')
  headers['x-forwarded-host'] = (relayed && host) || headers.host || ''
}

/** Readies an ordinary request's headers for the next hop. */
export function prepareRequest({ headers }: IncomingMessage): void {
  headers.connection = 'keep-alive'
  // Node has already answered `Expect`.
  for (const name of ['keep-alive', 'proxy-connection', 'upgrade', 'te', 'expect']) {
    if (name in headers) delete headers[name]
  }
  // Any response may turn out to be HTML, so ask for nothing that cannot be decoded.
  const asked = headers['accept-encoding']
  headers['accept-encoding'] = acceptedEncodings(asked).join(', ') || 'identity'
}

export function droppedHeaders(...more: Iterable<string>[]): ReadonlySet<string> {
  return new Set([...HOP_BY_HOP, ...more.flatMap((names) => [...names])])
}

/** The upstream's headers as it sent them, repeats included, less those in `dropped`. */
export function copyHeaders(
  { rawHeaders }: IncomingMessage,
  dropped: ReadonlySet<string>,
): string[] {
  const kept: string[] = []
  for (let i = 0; i < rawHeaders.length; i += 2) {
    const name = rawHeaders[i] as string
    if (!dropped.has(name.toLowerCase())) kept.push(name, rawHeaders[i + 1] as string)
  }
  return kept
}

/**
 * Once any header has been set, Node 20's own `writeHead` keeps only the last of a repeated name.
 * https://github.com/nodejs/node/issues/50387
 */
export function writeHead(res: ServerResponse, status: number, headers: string[]): ServerResponse {
  if (res.getHeaderNames().length === 0) return res.writeHead(status, headers)
  for (let i = 0; i < headers.length; i += 2)
    res.appendHeader(headers[i] as string, headers[i + 1] as string)
  return res.writeHead(status)
}

export const SHARED_CACHE_HEADERS = ['cache-control', ...CDN_HEADERS]

/** Next offers its prerendered data to CDNs for a year, and that data holds the values too. */
export function isPrerenderedData({ headers }: IncomingMessage): boolean {
  const prerendered = headers['x-nextjs-cache'] ?? headers['x-nextjs-prerender']
  return prerendered !== undefined && headers['cache-control']?.includes('s-maxage') === true
}
