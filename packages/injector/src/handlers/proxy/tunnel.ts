import type { ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { pipeline } from 'node:stream'
import { rawHead, refuseSocket } from '../../http/raw-head.ts'
import { copyHeaders } from './headers.ts'
import { PLAIN } from './relay.ts'

/**
 * Joins a client to the upstream once that has accepted `outgoing`, a WebSocket's handshake.
 * Until then nothing more of the client's passes, or it could be read as a second request.
 */
export function tunnel(
  outgoing: ClientRequest,
  socket: Socket,
  head: Buffer,
  onError: (error: Error) => void,
): void {
  let answered = false
  function answer(response: IncomingMessage, more: string[]): void {
    answered = true
    const statusLine = `HTTP/1.1 ${response.statusCode} ${response.statusMessage}`
    socket.write(rawHead(statusLine, [...copyHeaders(response, PLAIN), ...more]))
  }
  function fail(error: Error, status: number): void {
    if (answered || socket.destroyed) return void socket.destroy()
    answered = true
    onError(error)
    refuseSocket(socket, status)
  }

  socket.once('close', () => outgoing.destroy())
  outgoing.on('error', (error) => socket.writableEnded || fail(error, 502))
  outgoing.on('timeout', () => fail(new Error('nothing moved within --idle-timeout'), 504))
  outgoing.on('response', (response) => {
    const length = response.headers['content-length']
    answer(response, ['Connection', 'close', ...(length ? ['Content-Length', length] : [])])
    pipeline(response, socket, () => socket.destroy())
  })
  outgoing.on('upgrade', (response, peer: Socket, peerHead: Buffer) => {
    answer(response, ['Connection', 'Upgrade', 'Upgrade', response.headers.upgrade ?? 'websocket'])
    peer.setTimeout(0).setNoDelay()
    join(socket, head, peer)
    join(peer, peerHead, socket)
  })
  outgoing.end()
}

function join(from: Socket, unread: Buffer, to: Socket): void {
  to.write(unread)
  from.on('error', () => from.destroy())
  from.on('close', () => (from.readableEnded ? to.destroySoon() : to.destroy()))
  from.pipe(to)
}
