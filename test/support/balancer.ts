import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { pipeline } from 'node:stream'
import { onTestFinished } from 'vitest'

/**
 * A load balancer for one test. `route` names the origin that answers a path, or a status to
 * answer with. `requests` lists every path asked for and `streams` the event streams now open.
 */
export async function startBalancer(
  route: (path: string) => string | number,
  onEnd = onTestFinished,
) {
  const requests: string[] = []
  const streams = new Set<{ destroy(): void }>()
  const server = createServer((req, res) => {
    const path = req.url as string
    requests.push(path)
    const target = route(path)
    if (typeof target === 'number') return res.writeHead(target).end()
    const forwarded = request(target + path, { headers: req.headers }, (answer) => {
      res.writeHead(answer.statusCode as number, answer.headers).flushHeaders()
      if (answer.headers['content-type']?.startsWith('text/event-stream')) streams.add(res)
      pipeline(answer, res, () => streams.delete(res))
    })
    forwarded.on('error', () => (res.headersSent ? res.destroy() : res.writeHead(502).end())).end()
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onEnd(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, streams }
}
