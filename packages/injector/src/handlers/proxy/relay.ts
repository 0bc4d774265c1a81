import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import { PageRewriter } from '../../core/html/rewrite-page.ts'
import type { Snapshot } from '../../core/payload/payload.ts'
import { acceptedEncodings, isDecodable } from '../../http/encoding.ts'
import { isPage, pageCacheControl, pageStreams, STALE_PAGE_HEADERS } from '../../http/pages.ts'
import { isNavigation } from '../../http/request.ts'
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

export type Relay = (answer: IncomingMessage, exchange: Exchange) => void

const MIN_COMPRESSED = 1024

/** `replaced` names the headers that the operator sets in place of the upstream's. */
export function createRelay(replaced: string[]): Relay {
  const plain = droppedHeaders(replaced)
  const data = droppedHeaders(replaced, SHARED_CACHE_HEADERS)
  const page = droppedHeaders(replaced, STALE_PAGE_HEADERS, ['content-encoding'])

  return (answer, exchange) => {
    const { res, fail } = exchange
    const { statusCode = 502, headers } = answer
    answer.on('error', fail)
    if (isPage(statusCode, (name) => headers[name]))
      return relayPage(answer, exchange, copyHeaders(answer, page))

    const kept = isPrerenderedData(answer)
      ? [...copyHeaders(answer, data), 'Cache-Control', 'no-cache']
      : copyHeaders(answer, plain)
    writeHead(res, statusCode, kept)
    if (headers['content-length'] === undefined) res.flushHeaders()
    answer.pipe(res)
  }
}

function relayPage(
  answer: IncomingMessage,
  { req, res, snapshot, accepts, fail }: Exchange,
  headers: string[],
): void {
  const { statusCode = 502 } = answer
  const {
    'content-encoding': given = 'identity',
    'content-length': length,
    'cache-control': caching,
    vary,
  } = answer.headers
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
    answer.resume()
    return void writeHead(res, statusCode, headers).end()
  }

  const rewriter = new PageRewriter({
    tag,
    placeholders: snapshot.placeholders,
    spareFragments: !isNavigation(req),
  })
  if (from || to) {
    const streams = pageStreams(rewriter, from, to)
    pipeline([answer, ...streams], (error) => error && fail(error))
    writeHead(res, statusCode, headers)
    return void streams.at(-1)?.pipe(res)
  }

  // With nothing to decode or encode, a stream in between would cost more than the work it does.
  let remaining = Number(length)
  answer.on('data', (chunk: Buffer) => {
    remaining -= chunk.length
    pass(chunk, remaining === 0)
  })
  answer.on('end', () => res.writableEnded || pass(Buffer.alloc(0), true))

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
      answer.pause()
      res.once('drain', () => answer.resume())
    }
  }
}
