import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'

export type Next = (error?: unknown) => void
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void

export function replyJson(
  res: ServerResponse,
  status: number,
  body: unknown,
  headers?: OutgoingHttpHeaders,
): void {
  reply(res, status, JSON.stringify(body), { 'Content-Type': 'application/json', ...headers })
}

export function replyText(
  res: ServerResponse,
  status: number,
  text: string,
  headers?: OutgoingHttpHeaders,
): void {
  reply(res, status, `${text}\n`, { 'Content-Type': 'text/plain; charset=utf-8', ...headers })
}

function reply(
  res: ServerResponse,
  status: number,
  body: string,
  headers: OutgoingHttpHeaders,
): void {
  res.writeHead(status, {
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'Content-Length': Buffer.byteLength(body),
    ...headers,
  })
  res.end(body)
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
