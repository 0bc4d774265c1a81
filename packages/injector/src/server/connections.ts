import { once } from 'node:events'
import { createServer as createHttp, type RequestListener, type Server } from 'node:http'
import { Server as NetServer, type Socket } from 'node:net'
import type { Options } from '../core/options/options.ts'
import { MAX_HEADER_SIZE } from '../core/serve/request.ts'
import { refuseSocket } from '../http/raw-head.ts'
import { replyText } from '../http/reply.ts'
import { acceptRequest } from './accept-request.ts'

export interface Tls {
  cert: string
  key: string
}

// Time for a client to send what it was about to, and be told `Connection: close`.
const IDLE_GRACE = 200

/** An HTTP or HTTPS server with our timeouts, and a `close` that lets requests finish. */
export async function createHttpServer(
  options: Options,
  tls: Tls | undefined,
  listener: RequestListener,
): Promise<{ server: Server; close(): Promise<void> }> {
  const limits = {
    maxHeaderSize: MAX_HEADER_SIZE,
    headersTimeout: options.headerTimeout,
    // `server.timeout` covers idle connections too. A keep-alive timeout would add a timer to each request.
    keepAliveTimeout: 0,
    // A large upload may take any time, as long as it moves.
    requestTimeout: 0,
    connectionsCheckingInterval: Math.min(1000, options.headerTimeout),
  }
  const onRequest: RequestListener = (req, res) =>
    acceptRequest(req)
      ? listener(req, res)
      : replyText(res, 400, 'Bad request', { Connection: 'close' })
  const server: Server = tls
    ? (await import('node:https')).createServer(
        { ...limits, ...tls, handshakeTimeout: options.headerTimeout },
        onRequest,
      )
    : createHttp(limits, onRequest)
  server.timeout = options.idleTimeout
  // Node would drop the headers past a count in silence. Their size is limit enough.
  server.maxHeadersCount = 0
  server.on('connect', (_, socket: Socket) => {
    socket.on('error', () => socket.destroy())
    refuseSocket(socket, 405)
  })

  const sockets = new Set<Socket>()
  server.on(tls ? 'secureConnection' : 'connection', (socket: Socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })

  async function close(): Promise<void> {
    server.prependListener('request', (_, res) => {
      res.shouldKeepAlive = false
    })
    const deadline = Date.now() + options.shutdownTimeout
    const sweep = setInterval(() => {
      server.closeIdleConnections()
      // Browsers open connections ahead of need, and Node does not count those as idle.
      for (const socket of sockets)
        if (socket.bytesRead === 0 || Date.now() > deadline) socket.destroy()
    }, IDLE_GRACE)
    // The HTTP server's own `close` would cut idle connections at once.
    await once(NetServer.prototype.close.call(server), 'close')
    clearInterval(sweep)
  }
  return { server, close }
}
