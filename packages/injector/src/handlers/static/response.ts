import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { failedCondition } from '../../core/serve/conditions.ts'
import { abortResponse, replyText } from '../../http/reply.ts'

/** Names are in lower case. */
export type Headers = Record<string, string>

/** One file in one encoding, ready to send. */
export interface PreparedResponse {
  /** How many bytes of memory it holds. */
  bytes: number
  /** May throw `FileChanged`, before it has written anything. */
  send(req: IncomingMessage, res: ServerResponse, status: number): void
}

/** Answers with 304 or 412 if the request's preconditions call for it, and says whether it did. */
export function stopOnCondition(
  req: IncomingMessage,
  res: ServerResponse,
  headers: Headers,
): boolean {
  const status = failedCondition(req.headers, headers)
  if (status === 412) replyText(res, 412, 'Precondition Failed')
  if (status === 304) {
    const { 'content-type': _type, 'content-encoding': _encoding, ...validators } = headers
    res.writeHead(304, validators).end()
  }
  return status !== undefined
}

/** Node sends a string in one write with the headers, which beats two buffers up to about this size. */
export const MAX_STRING_BODY = 8 * 1024

const TLS_PIECE = 32 * 1024

/** Sends bytes that many responses share, with no copy of them for a slow client to hold. */
export function sendParts(res: ServerResponse, parts: Uint8Array[]): void {
  // TLS encrypts all that it is given at once.
  if ('encrypted' in res.req.socket && parts.some(({ length }) => length > TLS_PIECE))
    return void Readable.from(piecesOf(parts), { highWaterMark: 1 }).pipe(res)
  for (const part of parts.slice(0, -1)) res.write(part)
  res.end(parts.at(-1))
}

function* piecesOf(parts: Uint8Array[]): Generator<Uint8Array> {
  for (const part of parts)
    for (let at = 0; at < part.length; at += TLS_PIECE) yield part.subarray(at, at + TLS_PIECE)
}

/** A response that is the same for every request. */
export function fixedResponse(bytes: Uint8Array, headers: Headers): PreparedResponse {
  const full = [...Object.entries(headers).flat(), 'content-length', String(bytes.length)]
  const body = bytes.length > MAX_STRING_BODY ? bytes : Buffer.from(bytes).toString('latin1')
  return {
    bytes: body.length,
    send(req, res, status) {
      if (status === 200 && stopOnCondition(req, res, headers)) return
      res.writeHead(status, full)
      if (typeof body === 'string') res.end(body, 'latin1')
      else sendParts(res, [body])
    },
  }
}

/**
 * A response that opens a file. Node never closes a response that waits behind another on a
 * connection that drops, so a pipelined request opens nothing until its turn.
 */
export function streamingResponse(send: PreparedResponse['send']): PreparedResponse {
  return {
    bytes: 0,
    send(req, res, status) {
      if (res.destroyed) return
      if (res.socket) return send(req, res, status)
      res.once('socket', () => {
        setImmediate(() => {
          try {
            if (!res.destroyed) send(req, res, status)
          } catch {
            abortResponse(res)
          }
        })
      })
    },
  }
}
