import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import proxyAddress from 'proxy-addr'
import type { Options } from '../../core/options/options.ts'
import {
  hasBody,
  isNavigation,
  mayBeForPage,
  PARTIAL_REQUEST_HEADERS,
  pathOf,
} from '../../core/serve/request.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import type { Withheld } from '../../core/values/withheld.ts'
import { acceptedEncodings } from '../../http/encoding.ts'
import { refuseSocket } from '../../http/raw-head.ts'
import { abortResponse, replyText } from '../../http/reply.ts'
import { type Call, sendRequest, sendUpgrade } from './connect.ts'
import type { Exchange } from './exchange.ts'
import { clientOf, droppedHeaders, pairsOf, REWRITTEN, requestHeaders } from './headers.ts'
import { relay, relayInterim } from './relay.ts'
import { mayEscape, type Target } from './target.ts'
import { watchTunnel } from './tunnel.ts'

export interface ReverseProxy {
  /** Pages are injected only when there is a `snapshot`. */
  forward(req: IncomingMessage, res: ServerResponse, target: Target, snapshot?: Snapshot): void
  upgrade(req: IncomingMessage, socket: Socket, head: Buffer, target: Target): void
  /** Closes what a client opens again by itself, and waits for other requests to finish. */
  drain(timeout: number): Promise<void>
}

/** With this many requests open, decoders are spared. One for brotli holds up to 4 MB. */
const BUSY = 4
const IDEMPOTENT = /^(GET|HEAD|OPTIONS|TRACE|PUT|DELETE)$/
// To any other method with no length, Node would give a chunked body.
const BODILESS = /^(GET|HEAD|OPTIONS|TRACE|DELETE)$/
const INJECTED = droppedHeaders(REWRITTEN, ['accept-encoding'])
const WHOLE_PAGE = droppedHeaders(INJECTED, PARTIAL_REQUEST_HEADERS)

export function createProxy(
  options: Options,
  withheld: Withheld,
  report: (reason: string, target: Target) => void,
): ReverseProxy {
  const isTrusted = proxyAddress.compile(options.trustProxy)
  const longLived = new Set<ServerResponse | Socket>()
  let inFlight = 0

  function trackLongLived(connection: ServerResponse | Socket): void {
    longLived.add(connection)
    connection.on('close', () => longLived.delete(connection))
  }

  /** The status for a request that the upstream must not see. */
  function refusalOf({ url = '' }: IncomingMessage, target: Target): 400 | 404 | undefined {
    // An upstream such as nginx would serve the manifest like any other built file.
    if (withheld.hasUrl(url) || (target.path !== url && withheld.hasUrl(target.path))) return 404
    return mayEscape(target) ? 400 : undefined
  }

  function forward(
    req: IncomingMessage,
    res: ServerResponse,
    target: Target,
    snapshot?: Snapshot,
  ): void {
    const refusal = refusalOf(req, target)
    if (refusal) return replyText(res, refusal, refusal === 404 ? 'Not found' : 'Bad request')
    // A pipelined request waits its turn (RFC 9112, 9.3.2). Until then Node gives its reply no
    // socket, and no `close` event if the client leaves.
    if (!res.socket)
      return void res.once('socket', () => process.nextTick(forward, req, res, target, snapshot))
    const { method = 'GET' } = req
    const hops =
      method === 'OPTIONS' || method === 'TRACE' ? req.headers['max-forwards'] : undefined
    if (hops === '0') return void res.writeHead(method === 'OPTIONS' ? 204 : 405).end()

    const client = clientOf(req, isTrusted)
    const isListed = snapshot?.fillsData(req, pathOf(target.path)) === true
    const unconditional = isListed || (snapshot !== undefined && mayBeForPage(req))
    const exchange: Exchange = { req, res, target, client, snapshot, unconditional, isListed, fail }
    const headers = headersFor(exchange, Number(hops), inFlight >= BUSY)
    const call: Call = { target, headers, onOpen, onReply, onError }
    let outgoing: ClientRequest | undefined
    let reply: IncomingMessage | undefined

    function fail(error: Error, status = 502): void {
      if (res.destroyed || res.writableEnded) return
      report(reasonOf(error), target)
      // A `writeHead` that refused the upstream's reason phrase has kept it.
      res.statusMessage = ''
      if (res.headersSent) abortResponse(res)
      else replyText(res, status, 'The app behind this server did not answer.')
      outgoing?.destroy()
    }

    function onOpen(attempt: ClientRequest): void {
      outgoing = attempt
      attempt.on('information', (interim) => relayInterim(interim, exchange))
      attempt.on('upgrade', (_, socket) => {
        socket.destroy()
        fail(new Error('it switched protocols unasked'))
      })
      if (hasBody(req)) watchUpload(req, attempt)
    }

    function onReply(response: IncomingMessage): boolean {
      reply = response
      if (res.headersSent) {
        response.destroy()
        return false
      }
      // An EventSource reconnects. The stream that answers a POST cannot be asked for again.
      if (method === 'GET' && response.headers['content-type']?.startsWith('text/event-stream'))
        trackLongLived(res)
      try {
        return relay(response, exchange)
      } catch (error) {
        fail(error as Error)
        return false
      }
    }

    function onError(error: NodeJS.ErrnoException): void {
      // A whole reply outlives a refused upload, and `--max-body-size` sends its own.
      if (reply ? reply.complete : res.destroyed || res.headersSent) return
      const wasStale = outgoing?.reusedSocket && /^(ECONNRESET|EPIPE)$/.test(error.code ?? '')
      if (reply || !wasStale || hasBody(req) || !IDEMPOTENT.test(method)) return fail(error)
      outgoing = undefined
      sendRequest(req, res, call)
    }

    inFlight++
    res.on('timeout', () => fail(new Error('nothing moved within --idle-timeout'), 504))
    res.on('close', () => inFlight--)
    sendRequest(req, res, call)
  }

  function upgrade(req: IncomingMessage, socket: Socket, head: Buffer, target: Target): void {
    const refusal = refusalOf(req, target)
    if (refusal) return refuseSocket(socket, refusal)
    const headers = requestHeaders(req, clientOf(req, isTrusted), target, REWRITTEN)
    headers.push('connection', 'Upgrade', 'upgrade', req.headers.upgrade ?? 'websocket')
    const tunnel = watchTunnel(socket, options.idleTimeout, (error) =>
      report(reasonOf(error), target),
    )
    trackLongLived(socket)
    sendUpgrade(req, socket, head, { target, headers, ...tunnel })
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

/** `hops` is the request's `Max-Forwards`, where that applies. */
function headersFor(exchange: Exchange, hops: number, isBusy: boolean): string[] {
  const { req, target, client, snapshot, unconditional } = exchange
  const { 'content-length': length, 'transfer-encoding': framing, te } = req.headers
  let dropped = unconditional ? WHOLE_PAGE : snapshot ? INJECTED : REWRITTEN
  if (hops > 0) dropped = droppedHeaders(dropped, ['max-forwards'])
  const headers = requestHeaders(req, client, target, dropped)
  if (hops > 0) headers.push('Max-Forwards', String(hops - 1))
  if (snapshot) headers.push('Accept-Encoding', offeredEncodings(exchange, isBusy))
  if (te?.includes('trailers')) headers.push('TE', 'trailers', 'connection', 'keep-alive, TE')
  if (framing !== undefined) headers.push('transfer-encoding', framing)
  else if (length !== undefined || !BODILESS.test(req.method ?? ''))
    headers.push('content-length', length ?? '0')
  return headers
}

/** Any reply may turn out to be a page, so ask for nothing that cannot be decoded. */
function offeredEncodings({ req, target, unconditional }: Exchange, isBusy: boolean): string {
  if (unconditional && (isBusy || isNavigation(req))) return 'identity'
  const accepted = acceptedEncodings(req.headers['accept-encoding'])
  const sparesBrotli = isBusy && !/\.\w+$/.test(pathOf(target.path))
  return accepted.filter((each) => each !== 'br' || !sparesBrotli).join(', ') || 'identity'
}

function watchUpload(req: IncomingMessage, outgoing: ClientRequest): void {
  req.on('end', () => req.rawTrailers.length > 0 && outgoing.addTrailers(pairsOf(req.rawTrailers)))
  // `--max-body-size` emits this too, and answers the client itself.
  req.on('aborted', () => outgoing.destroy())
  // What the upstream would not take is read and dropped, so the client gets to see the reply.
  outgoing.on('close', () => req.unpipe(outgoing).resume())
}

function reasonOf(error: NodeJS.ErrnoException): string {
  return error.code ?? error.message
}
