import type { IncomingMessage, Server } from 'node:http'
import type { Socket } from 'node:net'
import { hasBody } from '../core/serve/request.ts'
import { rawHead, refuseSocket } from '../http/raw-head.ts'
import { acceptRequest } from './accept-request.ts'

/**
 * Hands over WebSocket requests. One that `handle` gives false for, and any other upgrade, such as
 * `h2c`, is declined and served as usual.
 */
export function onWebSocket(
  server: Server,
  handle: (req: IncomingMessage, socket: Socket, head: Buffer) => boolean,
): void {
  server.on('upgrade', (req: IncomingMessage, socket: Socket, head: Buffer) => {
    // Node removes its error listener on an upgrade, and a reset with no listener ends the process.
    socket.on('error', () => socket.destroy())
    if (isHandshake(req)) {
      if (!acceptRequest(req)) return refuseSocket(socket, 400)
      if (handle(req, socket, head)) return
    }

    const { rawHeaders } = req
    const headers = rawHeaders.filter((_, i) => !/^upgrade$/i.test(rawHeaders[i - (i % 2)] ?? ''))
    const request = rawHead(`${req.method} ${req.url} HTTP/${req.httpVersion}`, headers)
    socket.unshift(Buffer.concat([request, head]))
    server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket)
  })
}

function isHandshake(req: IncomingMessage): boolean {
  const isWebSocket = req.headers.upgrade?.toLowerCase() === 'websocket'
  return isWebSocket && req.method === 'GET' && req.httpVersion === '1.1' && !hasBody(req)
}
