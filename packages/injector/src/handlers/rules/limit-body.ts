import type { IncomingMessage, ServerResponse } from 'node:http'

/** How long the rest of a refused body is read and dropped. Closing at once would lose the 413. */
const LINGER = 5000

export function declaresTooMuch({ headers }: IncomingMessage, limit: number): boolean {
  return Number(headers['content-length']) > limit
}

/** False if the request has been refused. A chunked body is refused when it passes the limit. */
export function limitBody(req: IncomingMessage, res: ServerResponse, limit: number): boolean {
  if (declaresTooMuch(req, limit)) {
    refuse(req, res, limit)
    return false
  }
  if (req.headers['transfer-encoding'] === undefined) return true
  let received = 0
  // Paused first, so that this listener does not start the flow before the body has a reader.
  req.pause().on('data', function count(chunk: Buffer) {
    received += chunk.length
    if (received <= limit) return
    req.off('data', count).unpipe()
    if (res.headersSent) return void req.socket.destroy()
    // The proxy then cuts its own request, so that the app never takes a part for the whole.
    req.emit('aborted')
    refuse(req, res, limit)
  })
  return true
}

function refuse(req: IncomingMessage, res: ServerResponse, limit: number): void {
  const body = `The request's body is over the limit of ${limit} bytes.\n`
  res.writeHead(413, {
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Length': body.length,
    'Cache-Control': 'no-store',
    Connection: 'close',
  })
  res.write(body)
  const timer = setTimeout(() => res.end(), LINGER)
  res.once('close', () => clearTimeout(timer))
  req.once('end', () => res.end()).resume()
}
