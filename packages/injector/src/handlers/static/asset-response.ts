import { LRUCache } from 'lru-cache'
import { requestedRange } from '../../core/serve/conditions.ts'
import { collectAfterGarbage } from '../../http/collect-garbage.ts'
import type { Encoding } from '../../http/encoding.ts'
import { openEncoder } from '../../http/live-encoder.ts'
import { abortResponse, replyText } from '../../http/reply.ts'
import { type Cache, createCache } from './cache.ts'
import { compress } from './compress.ts'
import { openFile, pipeFile, readFile } from './disk.ts'
import type { FileInfo } from './file-info.ts'
import type { Found } from './locate.ts'
import {
  fixedResponse,
  type Headers,
  type PreparedResponse,
  stopOnCondition,
  streamingResponse,
} from './response.ts'

/** Holding a larger file as it is saves little: sending it costs more than opening it. */
const MAX_HELD = 128 * 1024
const HELD_BYTES = 1024 * 1024
/** What code and text usually shrink to. */
const TYPICAL_RATIO = 0.3

export type Assets = (
  file: FileInfo,
  accepted: Encoding[],
) => PreparedResponse | Promise<PreparedResponse>

/**
 * Responses for the files that get no tag. `compressed` is only given what took work to make.
 * Files that are sent as they lie on disk have a small cache of their own, so photos evict nothing.
 */
export function createAssets(compressed: Cache): Assets {
  const held = createCache(Math.min(HELD_BYTES, compressed.size))
  /** What each file came to, so that one which did not fit is not compressed hard again. */
  const sizes = new LRUCache<string, number>({ max: 1024 })

  function asStored(file: FileInfo, stored: Found, encoding?: Encoding): PreparedResponse {
    if (stored.size > MAX_HELD) return diskResponse(file, stored, encoding)
    const key = file.keys[encoding ?? 'identity']
    const response = held.get(key)
    if (response) return response
    return held.hasRoom(stored.size)
      ? held.set(key, fixedResponse(readFile(stored), headersOf(file, encoding)))
      : diskResponse(file, stored, encoding)
  }

  async function compressOnce(file: FileInfo, encoding: Encoding): Promise<PreparedResponse> {
    const body = await compress(file, encoding, compressed.maxEntry)
    sizes.set(file.keys[encoding], body?.length ?? Infinity)
    return body ? fixedResponse(body, headersOf(file, encoding)) : liveResponse(file, [encoding])
  }

  return (file, accepted) => {
    for (const encoding of accepted) {
      const sibling = file.siblings[encoding]
      if (sibling) return asStored(file, sibling, encoding)
    }
    const [encoding] = accepted
    if (!encoding || !file.compressible) return asStored(file, file)
    const key = file.keys[encoding]
    const response = compressed.get(key)
    if (response) return response
    const expected = sizes.get(key) ?? Math.min(file.size * TYPICAL_RATIO, compressed.maxEntry)
    return compressed.isLoading(key) || (expected < Infinity && compressed.hasRoom(expected))
      ? compressed.load(key, () => compressOnce(file, encoding), expected)
      : liveResponse(file, accepted)
  }
}

function headersOf(file: FileInfo, encoding?: Encoding): Headers {
  return {
    'content-type': file.type,
    'cache-control': file.cacheControl,
    // Weak when compressed, since another replica's encoder may give other bytes.
    etag: encoding ? `W/"${file.etag}-${encoding}"` : `"${file.etag}"`,
    'last-modified': file.lastModified,
    ...(encoding ? { 'content-encoding': encoding } : { 'accept-ranges': 'bytes' }),
    ...(file.hasEncodings && { vary: 'Accept-Encoding' }),
  }
}

/** Streams the file, or its compressed sibling, from disk. Answers ranges. */
export function diskResponse(
  file: FileInfo,
  stored: Found = file,
  encoding?: Encoding,
): PreparedResponse {
  return streamingResponse((req, res, status) => {
    const headers = headersOf(file, encoding)
    if (stopOnCondition(req, res, headers)) return
    const { size } = stored
    const range = requestedRange(req.headers, headers, size)
    if (range === 'unsatisfiable')
      return replyText(res, 416, 'Range Not Satisfiable', { 'Content-Range': `bytes */${size}` })
    const { start, length } = range ?? { start: 0, length: size }
    if (range) headers['content-range'] = `bytes ${start}-${start + length - 1}/${size}`
    headers['content-length'] = String(length)

    const fd = openFile(stored)
    res.writeHead(range ? 206 : status, headers)
    pipeFile(fd, { start, length: req.method === 'HEAD' ? 0 : length }, res, () =>
      abortResponse(res),
    )
  })
}

/** Compresses lightly for each request, as nginx does, when the result cannot be kept. */
function liveResponse(file: FileInfo, accepted: Encoding[]): PreparedResponse {
  return streamingResponse((req, res, status) => {
    const usual = headersOf(file, accepted[0])
    if (stopOnCondition(req, res, usual)) return
    if (req.method === 'HEAD') return void res.writeHead(status, usual).end()
    const encoder = openEncoder(res, accepted, 'fast')
    if (!encoder) return diskResponse(file).send(req, res, status)
    const fd = openFile(file)
    encoder.stream.pipe(res.writeHead(status, headersOf(file, encoder.encoding)))
    res.once('close', () => collectAfterGarbage(file.size * TYPICAL_RATIO))
    pipeFile(fd, { start: 0, length: file.size }, encoder.stream, () => abortResponse(res))
  })
}
