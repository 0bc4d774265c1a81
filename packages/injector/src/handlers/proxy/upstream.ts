import {
  type ClientRequest,
  Agent as HttpAgent,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import { Agent as HttpsAgent } from 'node:https'
import { isIP, type Socket } from 'node:net'
import { unescape as percentDecode } from 'node:querystring'
import { setTimeout as sleep } from 'node:timers/promises'
import { createProxyMiddleware } from 'http-proxy-middleware'
import proxyAddress from 'proxy-addr'
import type { Options } from '../../core/options/options.ts'
import { fromUrlHost } from '../../http/address.ts'
import { abortResponse, replyText } from '../../http/reply.ts'
import { askForWholePage, pathOf } from '../../http/request.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import { addForwarded, prepareRequest } from './headers.ts'
import { createRelay, type Exchange } from './relay.ts'

export interface Upstream {
  forward(req: IncomingMessage, res: ServerResponse, snapshot: Snapshot): void
  upgrade(req: IncomingMessage, socket: Socket, head: Buffer): void
  /** Closes event streams and WebSockets, and waits for other requests to finish. */
  drain(timeout: number): Promise<void>
}

interface Attempt extends Exchange {
  url: string | undefined
  chunked: boolean
  outgoing?: ClientRequest
}

const ATTEMPT = Symbol('attempt')
type ProxiedRequest = IncomingMessage & { [ATTEMPT]: Attempt }

// Under the five seconds for which a Node server keeps an idle connection.
const KEEP_IDLE = 4000

export function createUpstream(
  url: string,
  options: Options,
  onError: (reason: string) => void,
): Upstream {
  const { protocol, hostname, port, pathname } = new URL(url)
  const host = fromUrlHost(hostname)
  const prefix = pathname.replace(/\/$/, '')
  // `Host` passes unchanged, and Node would otherwise check the certificate against it.
  const pooling = { keepAlive: true, timeout: KEEP_IDLE, servername: isIP(host) ? '' : host }
  const agent = protocol === 'https:' ? new HttpsAgent(pooling) : new HttpAgent(pooling)
  const isTrusted = proxyAddress.compile(options.trustProxy)
  const relay = createRelay(
    options.header.map(([name]) => name.toLowerCase()).filter((name) => name !== 'set-cookie'),
  )
  const longLived = new Set<{ destroy(): void }>()
  let inFlight = 0

  const proxy = createProxyMiddleware<ProxiedRequest>({
    target: { protocol, hostname: host, host, port: Number(port), path: prefix } as never,
    agent,
    toProxy: true,
    selfHandleResponse: true,
    pathFilter: () => true,
    ejectPlugins: true,
    plugins: [
      (server) => {
        server.on('start', ({ headers, [ATTEMPT]: { chunked } }) => {
          // http-proxy declares a DELETE empty and then sends its body anyway.
          // https://github.com/http-party/node-http-proxy/issues/960
          if (!chunked) return
          delete headers['content-length']
          headers['transfer-encoding'] = 'chunked'
        })
        server.on('proxyReq', (outgoing, { [ATTEMPT]: attempt }) => {
          attempt.outgoing = outgoing
          // http-proxy folds `//` in a path into one slash, so put the client's path back.
          // https://github.com/http-party/node-http-proxy/issues/959
          if (attempt.url?.startsWith('/')) outgoing.path = prefix + attempt.url
          if (attempt.res.destroyed) outgoing.destroy()
        })
        server.on('proxyRes', (response, { [ATTEMPT]: attempt }) => receive(response, attempt))
        server.on('error', (error, req, socket) => {
          const attempt: Attempt | undefined = req[ATTEMPT]
          if (attempt) return canRetry(attempt, error) ? send(attempt) : attempt.fail(error)
          onError(reasonOf(error))
          if ((socket as Socket).bytesWritten === 0)
            socket.end('HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\n')
        })
      },
    ],
  })

  function send({ req, res, fail }: Attempt): void {
    void proxy(req as ProxiedRequest, res, fail)
  }

  function receive(response: IncomingMessage, attempt: Attempt): void {
    const { res } = attempt
    if (response.headers['content-type']?.startsWith('text/event-stream')) trackLongLived(res)
    try {
      relay(response, attempt)
    } catch (error) {
      attempt.fail(error as Error)
    }
  }

  function trackLongLived(connection: ServerResponse | Socket): void {
    longLived.add(connection)
    connection.on('close', () => longLived.delete(connection))
  }

  return {
    forward(req, res, snapshot) {
      // An upstream such as nginx would serve the manifest like any other built file.
      if (asksForManifest(req)) return replyText(res, 404, 'Not found')
      function fail(error: Error, status = 502): void {
        if (res.destroyed || res.writableEnded) return
        onError(reasonOf(error))
        if (res.headersSent) abortResponse(res)
        else replyText(res, status, 'The app behind this server did not answer.')
        attempt.outgoing?.destroy()
      }
      const { 'accept-encoding': accepts, 'transfer-encoding': framing } = req.headers
      const attempt: Attempt = {
        req,
        res,
        snapshot,
        accepts,
        fail,
        url: req.url,
        chunked: framing !== undefined,
      }
      ;(req as ProxiedRequest)[ATTEMPT] = attempt
      addForwarded(req, isTrusted)
      prepareRequest(req)
      askForWholePage(req)
      inFlight++
      res.on('timeout', () => fail(new Error('nothing moved within --idle-timeout'), 504))
      res.on('close', () => {
        inFlight--
        if (!res.writableEnded) attempt.outgoing?.destroy()
      })
      send(attempt)
    },

    upgrade(req, socket, head) {
      addForwarded(req, isTrusted)
      trackLongLived(socket)
      // http-proxy passes on an orderly end only, and would leave the upstream's side open.
      // https://github.com/http-party/node-http-proxy/issues/1510
      socket.once('pipe', (other: Socket) => socket.once('close', () => other.destroy()))
      proxy.upgrade(req, socket, head)
    },

    async drain(timeout) {
      const deadline = Date.now() + timeout
      do {
        for (const connection of longLived) connection.destroy()
        await sleep(20)
      } while (inFlight > 0 && Date.now() < deadline)
    },
  }
}

/** Whether a request can be sent again: it has no effect or body, and a pooled connection was closed under it. */
function canRetry({ req, res, outgoing, chunked }: Attempt, error: NodeJS.ErrnoException): boolean {
  const safe =
    (req.method === 'GET' || req.method === 'HEAD') &&
    !chunked &&
    !Number(req.headers['content-length'])
  const waiting = !res.headersSent && !res.destroyed
  return (
    safe &&
    waiting &&
    outgoing?.reusedSocket === true &&
    (error.code === 'ECONNRESET' || error.code === 'EPIPE')
  )
}

function asksForManifest({ url }: IncomingMessage): boolean {
  const path = pathOf(url)
  return /\/\.rep\.yaml(?![\w.-])/i.test(path.includes('%') ? percentDecode(path) : path)
}

function reasonOf(error: NodeJS.ErrnoException): string {
  return error.code ?? error.message
}
