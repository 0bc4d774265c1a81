import { isUtf8 } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { promisify } from 'node:util'
import { constants, crc32, deflateRaw } from 'node:zlib'
import { type Untagged, untaggedIn } from '../../core/html/place-tag.ts'
import { pageCacheControl } from '../../core/serve/pages.ts'
import { isFromScript, isNavigation } from '../../core/serve/request.ts'
import type { Filling, Snapshot } from '../../core/serve/snapshot.ts'
import { collectAfterRelaying } from '../../http/collect-garbage.ts'
import { type Encoding, MIN_COMPRESSED } from '../../http/encoding.ts'
import { GZIP_HEADER, gzipTrailer } from '../../http/gzip-pieces.ts'
import { openEncoder } from '../../http/live-encoder.ts'
import { abortResponse } from '../../http/reply.ts'
import { compressedResponse } from './compress.ts'
import { openFile, pipeFile, readFile } from './disk.ts'
import type { FileInfo } from './file-info.ts'
import {
  fixedResponse,
  type Headers,
  MAX_STRING_BODY,
  type PreparedResponse,
  sendParts,
  streamingResponse,
} from './response.ts'

/** A larger page is rewritten as it streams, for each request. */
const MAX_HELD_PAGE = 1024 * 1024

/** What to rewrite. Of a page that is streamed, `bytes` is only the start. */
interface Source extends ReturnType<Snapshot['openPage']> {
  isStreamed: boolean
}

/** A prerendered page is known by its digest, and one that `inject` wrote by its end, so both are read whole. */
function readSource(file: FileInfo, { prerendered, openPage }: Snapshot): Source {
  const start = file.size > MAX_HELD_PAGE && !prerendered?.forFile(file.name) && readStart(file)
  const isStreamed = start !== false && !start.includes('id="__rep__"')
  return { ...openPage(isStreamed ? start : readFile(file), file.name), isStreamed }
}

/** A page with the tag, in the best of the `accepted` encodings that suits it. */
export async function pageResponse(
  file: FileInfo,
  snapshot: Snapshot,
  accepted: Encoding[],
): Promise<PreparedResponse> {
  const source = readSource(file, snapshot)
  const untagged = untaggedIn(file.name)
  const prepare = (how: Untagged): Promise<Page> =>
    preparePage(file, source, snapshot, accepted, how)
  const shown = await prepare(untagged === 'nothing' ? untagged : 'text')
  if (shown.isDocument || source.isStreamed || untagged === 'nothing') return shown

  const { etag: _etag, ...unvalidated } = shown.headers
  const fragment = fixedResponse(source.bytes, unvalidated)
  const other = await prepare(untagged)
  return {
    bytes: shown.bytes + fragment.bytes + other.bytes,
    send: (req, res, status) =>
      (isFromScript(req) ? fragment : isNavigation(req) ? shown : other).send(req, res, status),
  }
}

interface Page extends PreparedResponse {
  headers: Headers
  isDocument: boolean
}

async function preparePage(
  file: FileInfo,
  { bytes: source, filling, isStreamed }: Source,
  snapshot: Snapshot,
  accepted: Encoding[],
  untagged: Untagged,
): Promise<Page> {
  const { sealed } = snapshot
  const rewriter = snapshot.rewriter({ tag: sealed ? '' : snapshot.tag(), untagged, ...filling })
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
  const variant = rewriter.tagAt === undefined ? '-untagged' : ''
  if (!sealed) headers.etag = `W/"${file.etag}${variant}-${snapshot.digest}"`

  let response: PreparedResponse
  const isSealed = sealed && rewriter.tagAt !== undefined
  if (isStreamed || (isSealed && rewriter.charset?.startsWith('utf-16'))) {
    response = streamedResponse(file, snapshot, headers, { untagged, ...filling }, accepted)
  } else if (isSealed) {
    const halves = [page.subarray(0, rewriter.tagAt), page.subarray(rewriter.tagAt)] as const
    const gzip = accepted.includes('gzip') && page.length >= 2 * MIN_COMPRESSED
    response = gzip
      ? await splicedGzipResponse(...halves, snapshot, headers)
      : sealedResponse(...halves, snapshot, headers)
  } else response = await compressedResponse(page, headers, accepted)
  return { ...response, headers, isDocument: rewriter.isDocument }
}

/** Enough of a large page to learn its charset, cut where no character can be split. */
function readStart(file: FileInfo): Buffer {
  const start = readFile(file, 65_536)
  return start.subarray(0, start.lastIndexOf('>') + 1)
}

function sealedResponse(
  before: Uint8Array,
  after: Uint8Array,
  { tag }: Snapshot,
  headers: Headers,
): PreparedResponse {
  const bytes = before.length + after.length
  const full = [...Object.entries(headers).flat(), 'content-length', String(bytes + tag().length)]
  if (bytes > MAX_STRING_BODY) {
    return {
      bytes,
      send: (_, res, status) =>
        sendParts(res.writeHead(status, full), [before, Buffer.from(tag(), 'latin1'), after]),
    }
  }
  const [start, end] = [before, after].map((half) => Buffer.from(half).toString('latin1'))
  return {
    bytes,
    send: (_, res, status) => void res.writeHead(status, full).end(start + tag() + end, 'latin1'),
  }
}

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
      const sum = crc32(after, crc32(middle, startSum))
      parts.push(end, gzipTrailer(sum, before.length + middle.length + after.length))
      const length = parts.reduce((total, part) => total + part.length, 0)
      res.writeHead(status, { ...all, 'content-length': length })
      sendParts(res, length > MAX_STRING_BODY ? parts : [Buffer.concat(parts)])
    },
  }
}

function streamedResponse(
  file: FileInfo,
  { tag, rewriter }: Snapshot,
  headers: Headers,
  options: Filling & { untagged: Untagged },
  accepted: Encoding[],
): PreparedResponse {
  const { etag: _etag, ...unvalidated } = headers
  return streamingResponse((req, res, status) => {
    const writeHead = (encoding: Encoding | undefined): ServerResponse =>
      res.writeHead(status, { ...unvalidated, ...(encoding && { 'content-encoding': encoding }) })
    if (req.method === 'HEAD') return void writeHead(accepted[0]).end()
    const fd = openFile(file)
    const encoder = openEncoder(res, accepted, 'live')
    writeHead(encoder?.encoding)
    encoder?.stream.pipe(res)
    const page = rewriter({ ...options, tag: tag() })
    const whole = { start: 0, length: file.size }
    function rewrite(piece: Buffer, last: boolean): Uint8Array {
      collectAfterRelaying(piece.length)
      return page.write(piece, last)
    }
    pipeFile(fd, whole, encoder?.stream ?? res, () => abortResponse(res), rewrite)
  })
}
