import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server as HttpsServer } from 'node:https'
import type { Socket } from 'node:net'
import type { Log } from '../core/base/log.ts'
import type { Options } from '../core/options/options.ts'
import type { Revision } from '../core/payload/revision.ts'
import type { Rules } from '../core/rules/model.ts'
import type { Status } from '../core/serve/endpoints.ts'
import type { KeyLimiter } from '../core/serve/key-limiter.ts'
import { createWithheld } from '../core/values/withheld.ts'
import { createEndpoints } from '../handlers/endpoints/endpoints.ts'
import { declaresTooMuch, limitBody } from '../handlers/rules/limit-body.ts'
import { createRouter, type RouterInput } from '../handlers/rules/router.ts'
import { createMount } from '../http/mount.ts'
import { abortResponse, replyText } from '../http/reply.ts'
import { createHttpServer, type Tls } from './connections.ts'
import { createFolderHandler } from './folder-handler.ts'
import { followHealthPath } from './health-path.ts'
import { listen } from './listen.ts'
import { nodeHost } from './node-host.ts'
import type { AcceptedFolder } from './served-folder.ts'
import { onWebSocket } from './upgrades.ts'
import { limitYoungGeneration } from './young-generation.ts'

/** What is being served. It is swapped whole, so no request sees half of a reload. */
export interface State {
  revision: Revision
  rules: Rules
  /** Configuration files, which are never served. */
  secrets: string[]
  folder?: AcceptedFolder
  status: Status
  upstream?: string
  tls?: Tls
}

export interface ServerInput {
  options: Options
  state: State
}

/** What the first process does for every process that serves. */
export interface Shared {
  keyLimiter?: KeyLimiter
  /** Checks the served folder again, and resolves once every process has the outcome. */
  checkFolder(): Promise<void>
}

export type Stats = Record<
  'requests' | 'errors' | 'streams' | 'keysIssued' | 'keysRejected' | 'keysRateLimited',
  number
>

/** One process, or a pool of them. */
export interface Server {
  port: number
  /** Takes effect at once, and resolves when no request to the last upstream is left. */
  update(state: State): Promise<void>
  stats(): Promise<Stats>
  close(): Promise<void>
}

/** A rule's rewrite changes `url`. */
type Request = IncomingMessage & { originalUrl?: string }

/** How long a request waits for a supervised command to come up. */
const START_WAIT = 5000

export async function startServer(
  input: ServerInput,
  log: Log,
  { keyLimiter, checkFolder }: Shared,
): Promise<Server> {
  const { options } = input
  let { state } = input
  const counts = { requests: 0, errors: 0 }
  const waiting = new Set<() => void>()
  const endpoints = createEndpoints(nodeHost, state.revision, {
    options,
    log,
    keyLimiter,
    status: followHealthPath(options, log, { status: () => state.status, port: () => port }),
  })

  function fail(res: ServerResponse, error: unknown): void {
    counts.errors++
    log.error({ event: 'rep.request.failed' }, `A request failed: ${(error as Error).message}`)
    if (res.headersSent) abortResponse(res)
    else replyText(res, 500, 'Internal server error')
  }

  const withheld = createWithheld(nodeHost, state.secrets)
  function reportUpstream(name: string, reason: string): void {
    counts.errors++
    log.error({ event: 'rep.upstream.failed', reason }, `The upstream ${name} failed: ${reason}.`)
  }

  const proxy = state.upstream ? await import('../handlers/proxy/upstream.ts') : undefined
  const connect = (url?: string) =>
    url === undefined
      ? undefined
      : proxy?.createUpstream(url, options, withheld, (reason) => reportUpstream(url, reason))
  // A reload may turn a rewrite into a proxy rule, by giving its placeholder a URL.
  const backends =
    options.rules || options.proxy.length > 0
      ? (await import('../handlers/proxy/proxy.ts')).createProxy(
          options,
          withheld,
          (reason, { label }) => reportUpstream(`of ${label}`, reason),
        )
      : undefined
  let upstream = connect(state.upstream)
  const folder = options.staticDir
    ? createFolderHandler({
        dir: options.staticDir,
        options,
        accepted: () => state.folder as AcceptedFolder,
        withheld: () => createWithheld(nodeHost, state.secrets),
        checkFolder,
        route(req: Request, res) {
          req.url = req.originalUrl
          router.route(req, res)
        },
        fail,
      })
    : undefined

  function serve(req: IncomingMessage, res: ServerResponse): void {
    if (folder) {
      mount(req, res, true)
      folder.serve(req, res, endpoints.snapshot())
    } else if (state.status !== 'starting') upstream?.forward(req, res, endpoints.snapshot())
    else replyText(res, 503, 'The app is starting.', { 'Retry-After': 1 })
  }

  function serveOnceStarted(req: IncomingMessage, res: ServerResponse): void {
    const timer = setTimeout(resume, START_WAIT)
    waiting.add(resume)
    function resume(): void {
      clearTimeout(timer)
      waiting.delete(resume)
      if (!res.destroyed) serve(req, res)
    }
  }

  const routing: RouterInput = {
    basePath: options.basePath,
    folder,
    serve: (req, res) =>
      state.status === 'starting' ? serveOnceStarted(req, res) : serve(req, res),
    forward: (req, res, target) => backends?.forward(req, res, target),
    fail: folder?.fail ?? fail,
    snapshot: endpoints.snapshot,
  }
  let router = createRouter(state.rules, routing)
  const { maxBodySize } = options
  const mount = createMount(nodeHost, options)
  const accessLog = options.accessLog
    ? (await import('./access-log.ts')).createAccessLog(log, options.trustProxy)
    : undefined

  function onRequest(req: Request, res: ServerResponse): void {
    mount(req, res)
    req.originalUrl = req.url
    counts.requests++
    router.addFlagHeaders(res)
    if (maxBodySize && !limitBody(req, res, maxBodySize)) return
    endpoints.routes(req, res, (error) => (error ? fail(res, error) : router.route(req, res)))
  }

  function onUpgrade(req: IncomingMessage, socket: Socket, head: Buffer): boolean {
    mount(req)
    const target = router.targetOf(req)
    if (target === 'refuse' || !(target || upstream)) return false
    accessLog?.webSocket(req)
    if (target) backends?.upgrade(req, socket, head, target)
    else upstream?.upgrade(req, socket, head)
    return true
  }

  const { server, close } = await createHttpServer(options, state.tls, onRequest)
  if (proxy || backends) onWebSocket(server, onUpgrade)
  if (accessLog) server.prependListener('request', accessLog.request)
  if (maxBodySize) {
    // Node would ask for the body before anyone has seen its length.
    server.on('checkContinue', (req, res) => {
      if (!declaresTooMuch(req, maxBodySize)) res.writeContinue()
      server.emit('request', req, res)
    })
  }

  limitYoungGeneration()
  const port = await listen(server, options.port, options.host, '--port')
  return {
    port,
    async update(next) {
      const retired = next.upstream === state.upstream ? undefined : upstream
      if (retired) upstream = connect(next.upstream)
      if (next.revision.secret !== state.revision.secret) {
        endpoints.swap(next.revision)
        router = createRouter(next.rules, routing)
      }
      if (next.tls && next.tls.cert !== state.tls?.cert)
        (server as HttpsServer).setSecureContext(next.tls)
      state = next
      folder?.refresh()
      if (state.status !== 'starting') for (const resume of waiting) resume()
      await retired?.drain(options.shutdownTimeout)
    },
    stats: async () => ({ ...counts, ...endpoints.counters, streams: endpoints.changes.count() }),
    async close() {
      endpoints.changes.close()
      const drained = [upstream, backends].map((each) => each?.drain(options.shutdownTimeout))
      await Promise.all([close(), ...drained])
    },
  }
}
