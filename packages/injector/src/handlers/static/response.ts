import type { IncomingMessage, ServerResponse } from 'node:http'
import { failedCondition } from '../../http/conditions.ts'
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
const MAX_STRING_BODY = 8 * 1024

/** A response that is the same for every request. */
export function fixedResponse(bytes: Uint8Array, headers: Headers): PreparedResponse {
  const full = [...Object.entries(headers).flat(), 'content-length', String(bytes.length)]
  const body = bytes.length > MAX_STRING_BODY ? bytes : Buffer.from(bytes).toString('latin1')
  return {
    bytes: body.length,
    send(req, res, status) {
      if (status === 200 && stopOnCondition(req, res, headers)) return
      res.writeHead(status, full).end(body, 'latin1')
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
