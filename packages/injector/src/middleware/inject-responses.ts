import type {
  IncomingMessage,
  OutgoingHttpHeader,
  OutgoingHttpHeaders,
  ServerResponse,
} from 'node:http'
import { pipeline, Transform } from 'node:stream'
import { isPage, pageCacheControl, STALE_PAGE_HEADERS } from '../core/serve/pages.ts'
import { mayBeForPage, PARTIAL_REQUEST_HEADERS, pathOf } from '../core/serve/request.ts'
import type { Snapshot } from '../core/serve/snapshot.ts'
import { acceptedEncodings, createDecoder, type Encoding, isDecodable } from '../http/encoding.ts'
import { openEncoder } from '../http/live-encoder.ts'
import { abortResponse } from '../http/reply.ts'
import { asBuffer } from '../server/node-host.ts'

type Done = () => void
type HeaderList = OutgoingHttpHeaders | OutgoingHttpHeader[]

/** Where a page's bytes go in place of the response's own `write` and `end`. */
interface Sink {
  write(bytes: Buffer, done?: Done): boolean
  end(bytes: Buffer): void
}

/** Arranges for whatever HTML later handlers write to `res` to be injected on its way out. */
export function injectResponse(
  req: IncomingMessage,
  res: ServerResponse,
  snapshot: Snapshot,
): void {
  const path = pathOf(req.url)
  const isListed = snapshot.fillsData(req, path)
  if (isListed || mayBeForPage(req))
    for (const name of PARTIAL_REQUEST_HEADERS) delete req.headers[name]

  const [writeHead, write, end] = [res.writeHead, res.write, res.end].map((method) =>
    method.bind(res),
  ) as [
    (status: number) => ServerResponse,
    (...args: unknown[]) => boolean,
    (...args: unknown[]) => ServerResponse,
  ]
  // A compression middleware mounted after ours replaces `res.on`, and diverts `drain` listeners.
  const on = res.on.bind(res)
  let decided = false
  let sink: Sink | undefined

  function decide(status: number): void {
    if (decided) return
    decided = true
    const isHtml = isPage(status, (name) => res.getHeader(name))
    if (!isHtml && !snapshot.isData(isListed, status, (name) => res.getHeader(name))) return
    const given = res.getHeaders()
    const cacheControl = pageCacheControl(snapshot, res.getHeader('cache-control')?.toString())
    for (const name of STALE_PAGE_HEADERS) res.removeHeader(name)
    res.setHeader('Cache-Control', cacheControl)
    if (req.method === 'HEAD') return
    const tag = isHtml ? snapshot.tag() : undefined
    const header = (name: string) => given[name]
    const rewriter = snapshot.replyRewriter({ req, path, status, header, tag })
    function rewrite(chunk: Buffer, last: boolean): Buffer {
      const [start, rest] = rewriter(chunk, last)
      return start.length > 0 ? Buffer.concat([start, rest]) : asBuffer(rest)
    }
    const encoding = res.getHeader('content-encoding')?.toString() ?? 'identity'
    if (encoding === 'identity') {
      sink = {
        write: (bytes, done) => write(rewrite(bytes, false), done),
        end: (bytes) => end(rewrite(bytes, true)),
      }
    } else if (isDecodable(encoding)) {
      const encoder = openEncoder(res, encodingsAfter(encoding, req), 'live')
      if (encoder) res.setHeader('Content-Encoding', encoder.encoding)
      else res.removeHeader('content-encoding')
      const rewriting = new Transform({
        highWaterMark: 1,
        transform: (chunk: Buffer, _, done) => done(null, rewrite(chunk, false)),
        flush: (done) => done(null, rewrite(Buffer.alloc(0), true)),
      })
      const rest = encoder ? [rewriting, encoder.stream] : [rewriting]
      sink = streamSink(res, [createDecoder(encoding), ...rest], { write, end, on })
    } else abortResponse(res)
  }

  res.writeHead = (status: number, second?: string | HeaderList, third?: HeaderList) => {
    if (typeof second === 'string') res.statusMessage = second
    setHeaders(res, (typeof second === 'string' ? undefined : second) ?? third)
    decide(status)
    return writeHead(status)
  }
  res.write = (...args: unknown[]) => {
    decide(res.statusCode)
    return sink ? sink.write(bytesOf(args), callbackOf(args)) : write(...args)
  }
  res.end = (...args: unknown[]) => {
    decide(res.statusCode)
    if (!sink) return end(...args)
    const done = callbackOf(args)
    if (done) res.once('finish', done)
    // Later handlers ask `headersSent` to learn whether the request has been answered.
    if (!res.headersSent) res.writeHead(res.statusCode)
    sink.end(bytesOf(args))
    sink = { write: () => false, end() {} }
    return res
  }
}

/** What a page that the app compressed may leave as: the same, or gzip in place of brotli. */
function encodingsAfter(given: string, { headers }: IncomingMessage): Encoding[] {
  if (given !== 'br') return given === 'deflate' ? [] : ['gzip']
  return acceptedEncodings(headers['accept-encoding']).includes('gzip') ? ['br', 'gzip'] : ['br']
}

function streamSink(
  res: ServerResponse,
  streams: [Transform, ...Transform[]],
  out: { write(bytes: Buffer): boolean; end(): void; on: ServerResponse['on'] },
): Sink {
  const [first] = streams
  const last = streams.at(-1) ?? first
  pipeline(streams, (error) => error && abortResponse(res))
  last.on('data', (bytes) => out.write(bytes) || last.pause()).on('end', () => out.end())
  first.on('drain', () => res.emit('drain'))
  out.on('drain', () => last.resume())
  out.on('close', () => first.destroy())
  return { write: (bytes, done) => first.write(bytes, done), end: (bytes) => first.end(bytes) }
}

function setHeaders(res: ServerResponse, headers: HeaderList = {}): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers))
      if (value !== undefined) res.setHeader(name, value)
    return
  }
  // Node takes pairs, or names and values in turn, and either may repeat a name.
  const flat = Array.isArray(headers[0]) ? headers.flat() : headers
  for (let i = 0; i < flat.length; i += 2) res.removeHeader(String(flat[i]))
  for (let i = 0; i < flat.length; i += 2) res.appendHeader(String(flat[i]), flat[i + 1] as string)
}

function bytesOf([chunk, encoding]: unknown[]): Buffer {
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
  return chunk instanceof Uint8Array ? asBuffer(chunk) : Buffer.alloc(0)
}

function callbackOf(args: unknown[]): Done | undefined {
  return args.find((arg): arg is Done => typeof arg === 'function')
}
