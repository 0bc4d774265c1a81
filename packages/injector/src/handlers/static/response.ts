import type { IncomingMessage, ServerResponse } from 'node:http'
import { isFresh } from '../../http/request.ts'

/** One file in one encoding, ready to send. */
export interface PreparedResponse {
  /** How many bytes of memory it holds. */
  bytes: number
  send(req: IncomingMessage, res: ServerResponse, status: number): void
}

/** A response that is the same for every request. Header names are in lower case. */
export function fixedResponse(body: Uint8Array, headers: Record<string, string>): PreparedResponse {
  const full = [...Object.entries(headers).flat(), 'content-length', String(body.length)]
  return {
    bytes: body.length,
    send(req, res, status) {
      if (status !== 200 || !isFresh(req, headers))
        return void res.writeHead(status, full).end(body)
      const { 'content-type': _type, 'content-encoding': _encoding, ...validators } = headers
      res.writeHead(304, validators).end()
    },
  }
}
