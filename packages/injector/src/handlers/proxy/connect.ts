// http-proxy-middleware opens, pipes and upgrades every connection to an upstream.
import http, { type ClientRequest, IncomingMessage, type ServerResponse } from 'node:http'
import https from 'node:https'
import { isIP, type Socket } from 'node:net'
import { Stream } from 'node:stream'
import {
  createProxyMiddleware,
  type Options,
  type Plugin,
  proxyEventsPlugin,
} from 'http-proxy-middleware'
import { addressOf } from '../../core/base/address.ts'
import { hasBody, MAX_HEADER_SIZE } from '../../core/serve/request.ts'
import { byName } from './headers.ts'
import type { Target } from './target.ts'

/** What to ask of an upstream, and who hears of the outcome. */
export interface Call {
  target: Target
  /** The library looks for `connection`, `content-length` and `transfer-encoding` in lower case. */
  headers: string[]
  onOpen(outgoing: ClientRequest): void
  /** Returns whether it wrote the head only, which leaves the body for the library to pipe. */
  onReply?(response: IncomingMessage): boolean
  onError(error: NodeJS.ErrnoException): void
}

/**
 * What the library is given in place of the client's request. From that one it would send the
 * headers joined and in lower case, and refuse a path such as `//`, which is no valid URL.
 */
class Outbound extends IncomingMessage {
  readonly original: IncomingMessage
  readonly call: Call
  /** The library's options for this request alone. */
  options: Pick<Options, 'selfHandleResponse'> = {}

  constructor(original: IncomingMessage, call: Call) {
    super(original.socket)
    this.original = original
    this.call = call
    this.method = original.method
    this.headers = byName(call.headers)
  }
}

// Under the five seconds for which a Node server keeps an idle connection.
const POOLING = { keepAlive: true, timeout: 4000 }
const agents = { http: new http.Agent(POOLING), https: new https.Agent(POOLING) }

/** Costs far less to pipe than a request with no body does. */
const NO_BODY = new Stream()
NO_BODY.pipe = (outgoing) => outgoing.end()

/** Set for each request. V8 is slow to add a key to a copied object, so each copy starts with all. */
const PER_REQUEST: Options<Outbound> = {
  ...{ target: undefined, forward: undefined, agent: undefined, buffer: undefined, ssl: undefined },
  ...{ prependPath: true, selfHandleResponse: true },
}

const proxy = createProxyMiddleware<Outbound>({
  ...PER_REQUEST,
  // The default filter would parse the URL, which an `Outbound` does not have.
  pathFilter: () => true,
  // The default plugins log each target, which may be a server value.
  ejectPlugins: true,
  plugins: [proxyEventsPlugin as unknown as Plugin<Outbound>],
  // The target's `pathname` is then sent as it is.
  ignorePath: true,
  secure: process.env.NODE_TLS_REJECT_UNAUTHORIZED !== '0',
  router({ original, call }, res, options) {
    const { url, path } = call.target
    const { host, port } = addressOf(url)
    // A WebSocket has no `res`, and gets a connection of its own.
    options.agent = res ? agents[url.protocol === 'https:' ? 'https' : 'http'] : false
    options.buffer = hasBody(original) ? original : NO_BODY
    // These reach `request` under either protocol. Without a `servername`, Node would check the
    // certificate against the client's `Host`.
    options.ssl = { maxHeaderSize: MAX_HEADER_SIZE, servername: isIP(host) ? '' : host }
    return { protocol: url.protocol, hostname: host, port, pathname: path }
  },
  on: {
    proxyReq(outgoing, outbound, _, options) {
      outbound.options = options
      outbound.call.onOpen(outgoing)
    },
    proxyReqWs: (outgoing, { call }) => call.onOpen(outgoing),
    proxyRes(response, { call, options }) {
      options.selfHandleResponse = !call.onReply?.(response)
    },
    error: (error, { call }) => call.onError(error),
  },
})

export function sendRequest(req: IncomingMessage, res: ServerResponse, call: Call): void {
  // The library adds listeners for each attempt, and a whole pool may be stale.
  res.setMaxListeners(0)
  void proxy(new Outbound(req, call), res)
}

export function sendUpgrade(req: IncomingMessage, socket: Socket, head: Buffer, call: Call): void {
  proxy.upgrade(new Outbound(req, call), socket, head)
}
