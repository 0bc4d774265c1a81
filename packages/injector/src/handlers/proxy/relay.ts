import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import { acceptedEncodings, isDecodable, MIN_COMPRESSED } from '../../http/encoding.ts'
import { isPage, pageCacheControl, pageStreams, STALE_PAGE_HEADERS } from '../../http/pages.ts'
import { isNavigation } from '../../http/request.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import {
  copyHeaders,
  droppedHeaders,
  isPrerenderedData,
  SHARED_CACHE_HEADERS,
  writeHead,
} from './headers.ts'

/** One request on its way through the proxy. */
export interface Exchange {
  req: IncomingMessage
  res: ServerResponse
  /** The values when it arrived, which go with the upstream that it was sent to. */
  snapshot: Snapshot
  /** The client's own `Accept-Encoding`. */
  accepts: string | string[] | undefined
  fail(error: Error): void
}

export type Relay = (response: IncomingMessage, exchange: Exchange) => void

/** `replaced` names the headers that the operator sets in place of the upstream's. */
export function createRelay(replaced: string[]): Relay {
  const plain = droppedHeaders(replaced)
  const data = droppedHeaders(replaced, SHARED_CACHE_HEADERS)
  const page = droppedHeaders(replaced, STALE_PAGE_HEADERS, ['content-encoding'])

  return (response, exchange) => {
    const { res, fail } = exchange
    const { statusCode = 502, headers } = response
    response.on('error', fail)
    if (isPage(statusCode, (name) => headers[name]))
      return relayPage(response, exchange, copyHeaders(response, page))

    const kept = isPrerenderedData(response)
      ? [...copyHeaders(response, data), 'Cache-Control', 'no-cache']
      : copyHeaders(response, plain)
    writeHead(res, statusCode, kept)
    if (headers['content-length'] === undefined) res.flushHeaders()
    response.pipe(res)
  }
}

function relayPage(
  response: IncomingMessage,
  { req, res, snapshot, accepts, fail }: Exchange,
  headers: string[],
): void {
  const { statusCode = 502 } = response
  const {
    'content-encoding': given = 'identity',
    'content-length': length,
    'cache-control': caching,
    vary,
  } = response.headers
  const from = given === 'identity' ? undefined : given
  if (from && !isDecodable(from)) {
    return fail(new Error(`it sent HTML as ${from}, which was not asked for and cannot be decoded`))
  }
  const tag = snapshot.tag()
  const small = !from && Number(length) + tag.length < MIN_COMPRESSED
  const to = small ? undefined : acceptedEncodings(accepts)[0]
  headers.push('Cache-Control', pageCacheControl(snapshot, caching))
  if (!vary || !/accept-encoding/i.test(vary)) headers.push('Vary', 'Accept-Encoding')
  if (to) headers.push('Content-Encoding', to)
  if (req.method === 'HEAD') {
    response.resume()
    return void writeHead(res, statusCode, headers).end()
  }

  const rewriter = snapshot.rewriter({ tag, skipFragments: !isNavigation(req) })
  if (from || to) {
    const streams = pageStreams(rewriter, from, to)
    pipeline([response, ...streams], (error) => error && fail(error))
    writeHead(res, statusCode, headers)
    return void streams.at(-1)?.pipe(res)
  }

  // With nothing to decode or encode, a stream in between would cost more than the work it does.
  let remaining = Number(length)
  response.on('data', (chunk: Buffer) => {
    remaining -= chunk.length
    pass(chunk, remaining === 0)
  })
  response.on('end', () => res.writableEnded || pass(Buffer.alloc(0), true))

  function pass(chunk: Buffer, last: boolean): void {
    if (res.writableEnded) return
    const [start, rest] = rewriter.writeParts(chunk, last)
    if (!res.headersSent) {
      if (last) headers.push('Content-Length', String(start.length + rest.length))
      writeHead(res, statusCode, headers)
    }
    if (start.length > 0) res.write(start)
    if (last) res.end(rest)
    else if (!res.write(rest)) {
      response.pause()
      res.once('drain', () => response.resume())
    }
  }
}
