import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Answer, jsonAnswer, textAnswer } from '../core/serve/answer.ts'

export type Next = (error?: unknown) => void
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void

/** Relayed responses that hold values and are no page. Nothing in their headers shows that. */
export const relayedData = new WeakSet<ServerResponse>()

export function reply(res: ServerResponse, { status, headers, body }: Answer): void {
  const length = body !== undefined && { 'Content-Length': Buffer.byteLength(body) }
  res.writeHead(status, { ...headers, ...length })
  res.end(body)
}

export function replyJson(res: ServerResponse, ...answer: Parameters<typeof jsonAnswer>): void {
  reply(res, jsonAnswer(...answer))
}

export function replyText(res: ServerResponse, ...answer: Parameters<typeof textAnswer>): void {
  reply(res, textAnswer(...answer))
}

/** Ends a response that cannot be finished, in a way that no client takes for success. */
export function abortResponse(res: ServerResponse): void {
  try {
    // To an HTTP/1.0 client such as nginx, an orderly close is how a body ends.
    if (res.req.httpVersion === '1.0') res.socket?.resetAndDestroy()
  } catch {
    // A TLS socket cannot be reset.
  }
  res.destroy()
}
