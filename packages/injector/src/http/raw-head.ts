import { STATUS_CODES } from 'node:http'
import type { Socket } from 'node:net'

/** The head of a message, for a socket that Node has handed over. Names and values alternate. */
export function rawHead(firstLine: string, headers: string[]): Buffer {
  let head = `${firstLine}\r\n`
  for (let i = 0; i < headers.length; i += 2) head += `${headers[i]}: ${headers[i + 1]}\r\n`
  return Buffer.from(`${head}\r\n`, 'latin1')
}

/** Answers with a status alone, and closes the connection. */
export function refuseSocket(socket: Socket, status: number): void {
  const headers = ['Content-Length', '0', 'Connection', 'close']
  socket.end(rawHead(`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, headers), () => socket.destroy())
}
