import type { Bytes } from '../core/base/host.ts'
import { encodingOf } from '../core/base/web-globals.ts'
import { MARK } from '../core/html/mark.ts'
import type { Rewriter } from '../core/serve/reply-rewriter.ts'

type Body = ReadableStream<Uint8Array>
type Reader = ReadableStreamDefaultReader<Uint8Array>
type Step = (chunk: Uint8Array, last: boolean) => Uint8Array

const NOTHING = new Uint8Array(0)
/** A reply that declares at most this length is read in one step, which costs far less than a stream. */
const MAX_WHOLE = 128 * 1024
/** Compressed data of this length is all but sure to hold a control character. */
const SAMPLE = 256
const FORMATS: Record<string, string> = { br: 'brotli', 'x-gzip': 'gzip' }

async function read(reader: Reader): Promise<Uint8Array | undefined> {
  const { value } = await reader.read()
  // Bun lets a response's stream give text.
  return typeof value === 'string' ? new TextEncoder().encode(value) : value
}

/** `first` and then the rest of `reader`, through `step`. It reads no faster than it is read. */
function streamOf(first: Uint8Array, reader: Reader, step: Step = (chunk) => chunk): Body {
  let waiting: Uint8Array | undefined = first
  return new ReadableStream({
    async pull(controller) {
      for (;;) {
        const chunk = waiting ?? (await read(reader))
        waiting = undefined
        const output = step(chunk ?? NOTHING, !chunk)
        if (output.length > 0) controller.enqueue(output)
        if (!chunk) return controller.close()
        if (output.length > 0) return
      }
    },
    cancel: (reason) => reader.cancel(reason),
  })
}

const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32)

/** `fetch` decodes a body and keeps its `Content-Encoding`, so only the bytes tell whether that still holds. */
async function decoded(bytes: Bytes, body: Body, encoding: string): Promise<Body> {
  const reader = body.getReader()
  let start: Uint8Array = NOTHING
  for (let chunk = await read(reader); chunk; chunk = await read(reader)) {
    start = bytes.concat([start, chunk])
    if (start.length >= SAMPLE) break
  }
  const whole = streamOf(start, reader)
  if (encodingOf(start) !== 'utf-8' || !start.subarray(0, SAMPLE).some(isControl)) return whole
  try {
    return whole.pipeThrough(new DecompressionStream((FORMATS[encoding] ?? encoding) as 'gzip'))
  } catch {
    await whole.cancel()
    throw new Error(
      `createHandler cannot decode a reply in ${encoding} on this runtime. Have "next" use the request that it is given, which asks for no such encoding.`,
    )
  }
}

/** A response's body as a rewriter gives it. `open` is told the size of the file that the body may be. */
export async function rewriteBody(
  bytes: Bytes,
  response: Response,
  open: (length?: number | 'any') => Rewriter,
): Promise<Uint8Array | Body | null> {
  const stepFor = (length?: number | 'any'): Step => {
    const rewrite = open(length)
    return (chunk, last) => bytes.concat(rewrite(chunk, last))
  }
  const { headers } = response
  const encoding = headers.get('content-encoding')?.toLowerCase() ?? 'identity'
  if (encoding === 'identity' && Number(headers.get('content-length') ?? Infinity) <= MAX_WHOLE)
    return stepFor()(new Uint8Array(await response.arrayBuffer()), true)

  const { body } = response
  if (!body) return null
  const reader = (encoding === 'identity' ? body : await decoded(bytes, body, encoding)).getReader()
  const first = (await read(reader)) ?? NOTHING
  // A Response that was made from a file has no length until it is sent. A built page has its mark.
  return streamOf(first, reader, stepFor(bytes.searchIn(first)(MARK) ? 'any' : first.length))
}
