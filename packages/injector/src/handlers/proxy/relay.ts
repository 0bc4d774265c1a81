import type { IncomingMessage, InformationEvent } from 'node:http'
import type { Socket } from 'node:net'
import {
  BODY_HEADERS,
  isPage,
  isPrerenderedData,
  SHARED_CACHE_HEADERS,
} from '../../core/serve/pages.ts'
import { isFresh } from '../../core/serve/request.ts'
import { collectAfterRelaying } from '../../http/collect-garbage.ts'
import { rawHead } from '../../http/raw-head.ts'
import { relayedData } from '../../http/reply.ts'
import { type Exchange, replyHeaders } from './exchange.ts'
import { copyHeaders, droppedHeaders, PLAIN, pairsOf, writeHead } from './headers.ts'
import { relayPage } from './relay-page.ts'

const NOTHING = Buffer.alloc(0)
const DATA = droppedHeaders(SHARED_CACHE_HEADERS)
const NOT_MODIFIED = droppedHeaders(BODY_HEADERS)

/** Passes on a reply such as 103 Early Hints. Node's `writeEarlyHints` refuses some valid ones. */
export function relayInterim(interim: InformationEvent, { req, res }: Exchange): void {
  const { statusCode, statusMessage } = interim
  if (statusCode === 100 || req.httpVersion === '1.0' || res.headersSent) return
  res.socket?.write(rawHead(`HTTP/1.1 ${statusCode} ${statusMessage}`, copyHeaders(interim, PLAIN)))
}

/** Returns whether the body is still to be piped, as it is. */
export function relay(response: IncomingMessage, exchange: Exchange): boolean {
  const { req, res, snapshot, fail } = exchange
  const { statusCode = 502, headers } = response
  const { 'content-length': length, 'transfer-encoding': framing, trailer } = headers
  response.on('error', fail)
  if (framing !== undefined && framing.toLowerCase() !== 'chunked')
    throw new Error('it used a transfer coding other than chunked')
  const hasBody = req.method !== 'HEAD' && statusCode !== 204 && statusCode !== 304
  if (hasBody && (length ?? framing) === undefined) onHiddenReset(response.socket, fail)
  const header = (name: string) => headers[name]
  const isHtml = snapshot !== undefined && isPage(statusCode, header)
  if (snapshot && (isHtml || snapshot.isData(exchange.isListed, statusCode, header))) {
    relayPage(response, exchange, snapshot, isHtml)
    return false
  }

  const isData = snapshot !== undefined && isPrerenderedData(header)
  if (!isData && statusCode === 200 && exchange.unconditional && isFresh(req, headers)) {
    const kept = replyHeaders(response, exchange, NOT_MODIFIED)
    writeHead(res, { statusCode: 304 }, kept).end()
    response.resume()
    return false
  }
  const kept = replyHeaders(response, exchange, isData ? DATA : PLAIN)
  if (isData) {
    kept.push('Cache-Control', 'no-cache')
    relayedData.add(res)
  }
  if (trailer && framing && hasBody && req.httpVersion !== '1.0') kept.push('Trailer', trailer)
  writeHead(res, response, kept, statusCode === 204 ? undefined : length)
  response.on('data', (chunk: Buffer) => collectAfterRelaying(chunk.length))
  if (framing) response.on('end', () => res.addTrailers(pairsOf(response.rawTrailers)))
  // A stream's headers must not wait for its first byte. `flushHeaders` would encode them as UTF-8.
  if (length === undefined && hasBody) res.write(NOTHING)
  return true
}

/**
 * A reply with no length ends when its connection does. libuv takes a reset that arrives together
 * with data for an orderly close, but the socket's next write still reports it.
 */
function onHiddenReset(socket: Socket, fail: (error: Error) => void): void {
  socket.prependOnceListener('end', () => {
    socket.write(NOTHING)
    const error: NodeJS.ErrnoException | null = socket.errored
    if (error?.code === 'ECONNRESET') fail(error)
  })
}
