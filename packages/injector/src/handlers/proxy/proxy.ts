import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http'
import https from 'node:https'
import { isIP, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import proxyAddress from 'proxy-addr'
import type { Options } from '../../core/options/options.ts'
import type { Withheld } from '../../core/values/withheld.ts'
import { addressOf } from '../../http/address.ts'
import { acceptedEncodings } from '../../http/encoding.ts'
import { refuseSocket } from '../../http/raw-head.ts'
import { abortResponse, replyText } from '../../http/reply.ts'
import {
  hasBody,
  isNavigation,
  isRead,
  MAX_HEADER_SIZE,
  mayBeForPage,
  PARTIAL_REQUEST_HEADERS,
  pathOf,
} from '../../http/request.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import { clientOf, droppedHeaders, pairsOf, REWRITTEN, requestHeaders } from './headers.ts'
import { type Exchange, relay, relayInterim } from './relay.ts'
import type { Target } from './target.ts'
import { tunnel } from './tunnel.ts'

export interface ReverseProxy {
  /** Pages are injected only when there is a `snapshot`. */
  forward(req: IncomingMessage, res: ServerResponse, target: Target, snapshot?: Snapshot): void
  upgrade(req: IncomingMessage, socket: Socket, head: Buffer, target: Target): void
  /** Closes what a client opens again by itself, and waits for other requests to finish. */
  drain(timeout: number): Promise<void>
}

// Under the five seconds for which a Node server keeps an idle connection.
const KEEP_IDLE = 4000
const IDEMPOTENT = /^(GET|HEAD|OPTIONS|TRACE|PUT|DELETE)$/
// To any other method with no length, Node would give a chunked body.
const BODILESS = /^(GET|HEAD|OPTIONS|TRACE|DELETE)$/
const INJECTED = droppedHeaders(REWRITTEN, ['accept-encoding'])
const WHOLE_PAGE = droppedHeaders(INJECTED, PARTIAL_REQUEST_HEADERS)

export function createProxy(
  options: Options,
  withheld: Withheld,
  onError: (reason: string, target: Target) => void,
): ReverseProxy {
  const pooling = { keepAlive: true, timeout: KEEP_IDLE }
  const agents = { http: new http.Agent(pooling), https: new https.Agent(pooling) }
  const isTrusted = proxyAddress.compile(options.trustProxy)
  const longLived = new Set<ServerResponse | Socket>()
  let inFlight = 0

  function open(method: string, target: Target, headers: string[], pooled: boolean): ClientRequest {
    const { host, port } = addressOf(target.url)
    const secure = target.url.protocol === 'https:'
    const agent = pooled && (secure ? agents.https : agents.http)
    const { path } = target
    const request = { host, port, method, path, headers, agent, maxHeaderSize: MAX_HEADER_SIZE }
    // `Host` passes unchanged, and Node would otherwise check the certificate against it.
    return secure
      ? https.request({ ...request, servername: isIP(host) ? '' : host })
      : http.request(request)
  }

  function trackLongLived(connection: ServerResponse | Socket): void {
    longLived.add(connection)
    connection.on('close', () => longLived.delete(connection))
  }

  // An upstream such as nginx would serve the manifest like any other built file.
  const isWithheld = ({ url = '' }: IncomingMessage, { path }: Target): boolean =>
    withheld.hasUrl(url) || (path !== url && withheld.hasUrl(path))

  function forward(
    req: IncomingMessage,
    res: ServerResponse,
    target: Target,
    snapshot?: Snapshot,
  ): void {
    if (isWithheld(req, target)) return replyText(res, 404, 'Not found')
    // A pipelined request waits its turn (RFC 9112, 9.3.2). Until then Node gives its reply no
    // socket, and no `close` event if the client leaves.
    if (!res.socket)
      return void res.once('socket', () => process.nextTick(forward, req, res, target, snapshot))
    const { method = 'GET' } = req
    const hops =
      method === 'OPTIONS' || method === 'TRACE' ? req.headers['max-forwards'] : undefined
    if (hops === '0') return void res.writeHead(method === 'OPTIONS' ? 204 : 405).end()

    const client = clientOf(req, isTrusted)
    const isListed = isRead(req) && snapshot?.prerendered?.lists(pathOf(target.path)) === true
    const unconditional = isListed || (snapshot !== undefined && mayBeForPage(req))
    const exchange: Exchange = { req, res, target, client, snapshot, unconditional, isListed, fail }
    const headers = headersFor(exchange, Number(hops))
    let outgoing: ClientRequest | undefined

    function fail(error: Error, status = 502): void {
      if (res.destroyed || res.writableEnded) return
      onError(reasonOf(error), target)
      // A `writeHead` that refused the upstream's reason phrase has kept it.
      res.statusMessage = ''
      if (res.headersSent) abortResponse(res)
      else replyText(res, status, 'The app behind this server did not answer.')
      outgoing?.destroy()
    }

    function send(): void {
      const attempt = open(method, target, headers, true)
      let answered = false
      outgoing = attempt
      attempt.on('information', (interim) => relayInterim(interim, exchange))
      attempt.on('upgrade', (_, socket) => {
        socket.destroy()
        fail(new Error('it switched protocols unasked'))
      })
      attempt.on('response', (response) => {
        answered = true
        if (res.headersSent) return void attempt.destroy()
        // An EventSource reconnects. The stream that answers a POST cannot be asked for again.
        if (method === 'GET' && response.headers['content-type']?.startsWith('text/event-stream'))
          trackLongLived(res)
        try {
          relay(response, exchange)
        } catch (error) {
          fail(error as Error)
        }
      })
      attempt.on('error', (error: NodeJS.ErrnoException) => {
        // A reply that is cut short reports that itself. A whole one outlives a refused upload.
        if (answered || res.destroyed || res.headersSent) return
        const wasStale = attempt.reusedSocket && /^(ECONNRESET|EPIPE)$/.test(error.code ?? '')
        if (wasStale && !hasBody(req) && IDEMPOTENT.test(method)) send()
        else fail(error)
      })
      if (hasBody(req)) sendBody(req, attempt)
      else attempt.end()
    }

    inFlight++
    res.on('timeout', () => fail(new Error('nothing moved within --idle-timeout'), 504))
    res.on('close', () => {
      inFlight--
      if (!res.writableEnded) outgoing?.destroy()
    })
    try {
      send()
    } catch (error) {
      fail(error as Error)
    }
  }

  function upgrade(req: IncomingMessage, socket: Socket, head: Buffer, target: Target): void {
    if (isWithheld(req, target)) return refuseSocket(socket, 404)
    const headers = requestHeaders(req, clientOf(req, isTrusted), hostFor(req, target), REWRITTEN)
    headers.push('Connection', 'Upgrade', 'Upgrade', req.headers.upgrade ?? 'websocket')
    const report = (error: Error): void => onError(reasonOf(error), target)
    trackLongLived(socket)
    try {
      const outgoing = open('GET', target, headers, false).setTimeout(options.idleTimeout)
      tunnel(outgoing, socket, head, report)
    } catch (error) {
      report(error as Error)
      refuseSocket(socket, 502)
    }
  }

  async function drain(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout
    do {
      for (const connection of longLived) connection.destroy()
      await sleep(20)
    } while (inFlight > 0 && Date.now() < deadline)
  }

  return { forward, upgrade, drain }
}

function hostFor({ headers }: IncomingMessage, { host, url }: Target): string {
  return host ?? (headers.host || url.host)
}

/** `hops` is the request's `Max-Forwards`, where that applies. */
function headersFor(exchange: Exchange, hops: number): string[] {
  const { req, target, client, snapshot, unconditional } = exchange
  const { 'content-length': length, 'transfer-encoding': framing, te } = req.headers
  let dropped = unconditional ? WHOLE_PAGE : snapshot ? INJECTED : REWRITTEN
  if (hops > 0) dropped = droppedHeaders(dropped, ['max-forwards'])
  const headers = requestHeaders(req, client, hostFor(req, target), dropped)
  if (hops > 0) headers.push('Max-Forwards', String(hops - 1))
  if (snapshot) {
    // Any reply may turn out to be HTML, so ask for nothing that cannot be decoded.
    const asked = unconditional && isNavigation(req) ? undefined : req.headers['accept-encoding']
    headers.push('Accept-Encoding', acceptedEncodings(asked).join(', ') || 'identity')
  }
  if (te?.includes('trailers')) headers.push('TE', 'trailers', 'Connection', 'keep-alive, TE')
  else headers.push('Connection', 'keep-alive')
  if (framing !== undefined) headers.push('Transfer-Encoding', framing)
  else if (length !== undefined || !BODILESS.test(req.method ?? ''))
    headers.push('Content-Length', length ?? '0')
  return headers
}

function sendBody(req: IncomingMessage, outgoing: ClientRequest): void {
  req.on('end', () => req.rawTrailers.length > 0 && outgoing.addTrailers(pairsOf(req.rawTrailers)))
  req.on('close', () => req.complete || outgoing.destroy())
  // `--max-body-size` emits this too, and answers the client itself.
  req.on('aborted', () => outgoing.destroy())
  req.pipe(outgoing)
  // What the upstream would not take is read and dropped, so the client gets to see the reply.
  outgoing.on('close', () => req.resume())
}

function reasonOf(error: NodeJS.ErrnoException): string {
  return error.code ?? error.message
}
