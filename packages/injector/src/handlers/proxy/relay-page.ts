import type { IncomingMessage } from 'node:http'
import type { Readable, Writable } from 'node:stream'
import { pageCacheControl, STALE_PAGE_HEADERS } from '../../core/serve/pages.ts'
import { pathOf } from '../../core/serve/request.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { reserve } from '../../http/budget.ts'
import { collectAfterRelaying } from '../../http/collect-garbage.ts'
import {
  acceptedEncodings,
  createDecoder,
  encodeNow,
  isDecodable,
  MIN_COMPRESSED,
} from '../../http/encoding.ts'
import { openEncoder } from '../../http/live-encoder.ts'
import { relayedData } from '../../http/reply.ts'
import { type Exchange, replyHeaders } from './exchange.ts'
import { droppedHeaders, writeHead } from './headers.ts'

const NOTHING = Buffer.alloc(0)
/** A page that declares at most this length is compressed in one step, with no stream of its own. */
const MAX_ENCODED_WHOLE = 128 * 1024
const PAGE = droppedHeaders(STALE_PAGE_HEADERS, ['content-encoding'])

/** Injects a page as it streams. A prerendered data file goes the same way, without the tag. */
export function relayPage(
  response: IncomingMessage,
  exchange: Exchange,
  snapshot: Snapshot,
  isHtml: boolean,
): void {
  const { req, res, target, fail } = exchange
  const { 'content-encoding': from = 'identity', 'cache-control': caching, vary } = response.headers
  const isPlain = from === 'identity'
  if (!isPlain && !isDecodable(from))
    throw new Error(`it sent HTML as ${from}, which was not asked for and cannot be decoded`)
  if (!isHtml) relayedData.add(res)
  const tag = isHtml ? snapshot.tag() : ''
  const length = isPlain ? Number(response.headers['content-length']) : Number.NaN
  const isSmall = length + tag.length < MIN_COMPRESSED
  const accepted = isSmall ? [] : acceptedEncodings(req.headers['accept-encoding'])
  const [best] = accepted
  const headers = replyHeaders(response, exchange, PAGE)
  headers.push('Cache-Control', pageCacheControl(snapshot, caching))
  if (!vary || !/accept-encoding/i.test(vary)) headers.push('Vary', 'Accept-Encoding')
  if (req.method === 'HEAD') {
    if (best) headers.push('Content-Encoding', best)
    response.resume()
    return void writeHead(res, response, headers).end()
  }

  const rewrite = snapshot.replyRewriter({
    req,
    path: pathOf(target.path),
    status: response.statusCode ?? 502,
    header: (name) => response.headers[name],
    tag: isHtml ? tag : undefined,
  })
  const isWhole = best !== undefined && length <= MAX_ENCODED_WHOLE && reserve(res, length)
  const encoder = isWhole ? undefined : openEncoder(res, accepted, 'live')
  const encoding = isWhole ? best : encoder?.encoding
  if (encoding) headers.push('Content-Encoding', encoding)
  encoder?.stream.pipe(writeHead(res, response, headers))

  const source = isPlain ? response : decode(response, from, exchange)
  const sink = encoder?.stream ?? res
  const collected: Uint8Array[] = []
  readBody(source, length, sink, (chunk, last) => {
    let [start, rest] = rewrite(chunk, last)
    if (isWhole) {
      collected.push(start, rest)
      if (!last) return
      start = NOTHING
      rest = encodeNow(Buffer.concat(collected.splice(0)), best)
    }
    try {
      if (!res.headersSent)
        writeHead(res, response, headers, last ? String(start.length + rest.length) : undefined)
    } catch (error) {
      return fail(error as Error)
    }
    if (start.length > 0) sink.write(start)
    if (last) sink.end(rest.length > 0 ? rest : undefined)
    else sink.write(rest)
  })
}

function decode(response: IncomingMessage, encoding: string, { res, fail }: Exchange): Readable {
  const decoder = createDecoder(encoding).on('error', fail)
  res.once('close', () => decoder.destroy())
  return response.pipe(decoder)
}

/**
 * Reads no faster than `sink` takes what `take` writes to it. A stream in between would cost more
 * than the rewriting does, and knowing the last chunk lets a short page leave in one write.
 */
function readBody(
  source: Readable,
  length: number,
  sink: Writable,
  take: (chunk: Buffer, last: boolean) => void,
): void {
  let remaining = length
  source.on('data', (chunk: Buffer) => {
    remaining -= chunk.length
    collectAfterRelaying(chunk.length)
    if (sink.writableEnded) return
    take(chunk, remaining === 0)
    if (!sink.writableNeedDrain) return
    source.pause()
    sink.once('drain', () => source.resume())
  })
  source.on('end', () => sink.writableEnded || take(NOTHING, true))
}
