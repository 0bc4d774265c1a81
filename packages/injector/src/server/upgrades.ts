import type { IncomingMessage, Server } from 'node:http'
import type { Socket } from 'node:net'

/** Hands over WebSocket requests. Any other upgrade, such as `h2c`, is declined and served as usual. */
export function onWebSocket(
  server: Server,
  handle: (req: IncomingMessage, socket: Socket, head: Buffer) => void,
): void {
  server.on('upgrade', (req: IncomingMessage, socket: Socket, head: Buffer) => {
    // Node removes its error listener on an upgrade, and a reset with no listener ends the process.
    socket.on('error', () => socket.destroy())
    if (req.headers.upgrade?.toLowerCase() === 'websocket') return handle(req, socket, head)

    const { rawHeaders } = req
    const lines = rawHeaders.flatMap((name, i) =>
      i % 2 === 1 || /^upgrade$/i.test(name) ? [] : `${name}: ${rawHeaders[i + 1]}\r\n`,
    )
    const request = `${req.method} ${req.url} HTTP/${req.httpVersion}\r\n${lines.join('')}\r\n`
    socket.unshift(Buffer.concat([Buffer.from(request, 'latin1'), head]))
    server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket)
  })
}
