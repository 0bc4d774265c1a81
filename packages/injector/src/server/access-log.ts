import type { IncomingMessage, ServerResponse } from 'node:http'
import proxyAddress from 'proxy-addr'
import type { Log } from '../core/base/log.ts'
import { pathOf } from '../core/serve/request.ts'

/** What nginx logs when the client left before any reply. */
const CLIENT_LEFT = 499

export interface AccessLog {
  /** Logs the request when its reply ends. */
  request(req: IncomingMessage, res: ServerResponse): void
  /** Logs a WebSocket when it is asked for, since it may stay open for days. */
  webSocket(req: IncomingMessage): void
}

export function createAccessLog(log: Log, trustProxy: string[]): AccessLog {
  const isTrusted = proxyAddress.compile(trustProxy)

  function describe(req: IncomingMessage): { line: string; fields: { event: string } } {
    const path = pathOf(req.url)
    // A query of ours holds a ticket for the sensitive values.
    const url = /\/rep\//i.test(path) ? path : req.url
    const client =
      req.socket.remoteAddress && proxyAddress(req, isTrusted).replace(/^::ffff:(?=\d+\.)/, '')
    const { method, headers } = req
    const fields = { event: 'rep.request', client, method, url, user_agent: headers['user-agent'] }
    // A forwarded address is the client's own text, and a terminal obeys some bytes.
    return { fields, line: `${client} ${method} ${url}`.replace(/[^ -~]/g, '?') }
  }

  return {
    request(req, res) {
      const { line, fields } = describe(req)
      const { socket } = req
      const [start, before] = [performance.now(), socket.bytesWritten]
      res.once('close', () => {
        const status = res.headersSent ? res.statusCode : CLIENT_LEFT
        const bytes = socket.bytesWritten - before
        const time = Math.round((performance.now() - start) * 10) / 10
        log.info(
          { ...fields, status, bytes, duration_ms: time },
          `${line} ${status} ${bytes}B ${time}ms`,
        )
      })
    },
    webSocket(req) {
      const { line, fields } = describe(req)
      log.info({ ...fields, upgrade: 'websocket' }, `${line} websocket`)
    },
  }
}
