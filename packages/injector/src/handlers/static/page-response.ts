import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { pipeline } from 'node:stream'
import { promisify } from 'node:util'
import { constants, crc32, deflateRaw } from 'node:zlib'
import type { Host } from '../../core/base/host.ts'
import { restorePlaceholders } from '../../core/html/fill-record.ts'
import { type Encoding, MIN_COMPRESSED } from '../../http/encoding.ts'
import { pageCacheControl, pageStreams } from '../../http/pages.ts'
import { abortResponse } from '../../http/reply.ts'
import { isFromScript } from '../../http/request.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import { compress } from './cache.ts'
import { type FileInfo, MAX_HELD_FILE } from './file-info.ts'
import { fixedResponse, type PreparedResponse } from './response.ts'

type Headers = Record<string, string>

/** A page with the tag, in the best of the `accepted` encodings that suits it. */
export async function pageResponse(
  host: Host,
  file: FileInfo,
  snapshot: Snapshot,
  accepted: Encoding[],
): Promise<PreparedResponse> {
  const large = file.size > MAX_HELD_FILE
  const stored = large ? await readStart(file.path) : await readFile(file.path)
  const source = restorePlaceholders(host, stored) ?? stored
  const { sealed } = snapshot
  const rewriter = snapshot.rewriter({ tag: sealed ? '' : snapshot.tag() })
  const page = rewriter.end(source)

  // A charset in this header would override the page's own.
  const declared = rewriter.charset !== undefined && !/^utf-?8$/i.test(rewriter.charset)
  const utf8 = !declared && (isUtf8(source) || rewriter.charset !== undefined)
  const headers: Headers = {
    'content-type': utf8 ? 'text/html; charset=utf-8' : 'text/html',
    'cache-control': pageCacheControl(snapshot),
    vary: 'Accept-Encoding',
  }
  // Weak, since the time and the signature differ from one replica to the next.
  if (!sealed) headers.etag = `W/"${file.etag}-${snapshot.digest}"`

  let response: PreparedResponse
  if (large || (sealed && rewriter.charset?.startsWith('utf-16'))) {
    response = streamedResponse(file, snapshot, headers, accepted[0])
  } else if (sealed) {
    const halves = [page.subarray(0, rewriter.tagAt), page.subarray(rewriter.tagAt)] as const
    const gzip = accepted.includes('gzip') && page.length >= 2 * MIN_COMPRESSED
    response = gzip
      ? await splicedGzipResponse(...halves, snapshot, headers)
      : sealedResponse(...halves, snapshot, headers)
  } else {
    const encoding = page.length >= MIN_COMPRESSED ? accepted[0] : undefined
    const compressed = encoding && (await compress(page, encoding))
    response = compressed
      ? fixedResponse(compressed, { ...headers, 'content-encoding': encoding })
      : fixedResponse(page, headers)
  }
  if (rewriter.isDocument || large || /(^|\/)index\.html$/.test(file.name)) return response

  const { etag: _etag, ...unvalidated } = headers
  const fragment = fixedResponse(source, unvalidated)
  return {
    bytes: response.bytes + fragment.bytes,
    send: (req, res, status) => (isFromScript(req) ? fragment : response).send(req, res, status),
  }
}

/** Enough of a large page to learn its charset, cut where no character can be split. */
async function readStart(path: string): Promise<Buffer> {
  const start = Buffer.concat(await createReadStream(path, { end: 65_535 }).toArray())
  return start.subarray(0, start.lastIndexOf('>') + 1)
}

function sealedResponse(
  before: Uint8Array,
  after: Uint8Array,
  { tag }: Snapshot,
  headers: Headers,
): PreparedResponse {
  const [start, end] = [
    Buffer.from(before).toString('latin1'),
    Buffer.from(after).toString('latin1'),
  ]
  const bytes = start.length + end.length
  const full = [...Object.entries(headers).flat(), 'content-length', String(bytes + tag().length)]
  return {
    bytes,
    send: (_, res, status) => void res.writeHead(status, full).end(start + tag() + end, 'latin1'),
  }
}

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff])
const MAX_STORED_BLOCK = 0xffff

/** Both halves are compressed once. Each request's tag goes between them as stored blocks. */
async function splicedGzipResponse(
  before: Uint8Array,
  after: Uint8Array,
  { tag }: Snapshot,
  headers: Headers,
): Promise<PreparedResponse> {
  const deflate = promisify(deflateRaw)
  const start = await deflate(before, { finishFlush: constants.Z_FULL_FLUSH })
  const end = await deflate(after)
  const startSum = crc32(before)
  const all = { ...headers, 'content-encoding': 'gzip' }
  return {
    bytes: before.length + after.length + start.length + end.length,
    send(_, res, status) {
      const middle = Buffer.from(tag(), 'latin1')
      const parts: Buffer[] = [GZIP_HEADER, start]
      for (let at = 0; at < middle.length; at += MAX_STORED_BLOCK) {
        const block = middle.subarray(at, at + MAX_STORED_BLOCK)
        const lengths = Buffer.alloc(5)
        lengths.writeUInt16LE(block.length, 1)
        lengths.writeUInt16LE(MAX_STORED_BLOCK - block.length, 3)
        parts.push(lengths, block)
      }
      const trailer = Buffer.alloc(8)
      trailer.writeUInt32LE(crc32(after, crc32(middle, startSum)))
      trailer.writeUInt32LE(before.length + middle.length + after.length, 4)
      const body = Buffer.concat([...parts, end, trailer])
      res.writeHead(status, { ...all, 'content-length': body.length }).end(body)
    },
  }
}

function streamedResponse(
  file: FileInfo,
  { tag, rewriter }: Snapshot,
  headers: Headers,
  encoding?: Encoding,
): PreparedResponse {
  const { etag: _etag, ...unvalidated } = headers
  return {
    bytes: 0,
    send(req, res, status) {
      res.writeHead(status, { ...unvalidated, ...(encoding && { 'content-encoding': encoding }) })
      if (req.method === 'HEAD') return void res.end()
      const streams = pageStreams(rewriter({ tag: tag() }), undefined, encoding)
      pipeline(
        [createReadStream(file.path), ...streams, res],
        (error) => error && abortResponse(res),
      )
    },
  }
}
