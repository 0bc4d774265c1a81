import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Log } from '../core/base/log.ts'
import type { Options } from '../core/options/options.ts'
import type { Revision } from '../core/payload/revision.ts'
import { createWithheld } from '../core/values/withheld.ts'
import { createEndpoints } from '../handlers/endpoints/endpoints.ts'
import type { Status } from '../handlers/endpoints/health.ts'
import type { KeyLimiter } from '../handlers/endpoints/key-limiter.ts'
import { openFolder } from '../handlers/static/locate.ts'
import { serveFolder } from '../handlers/static/serve-folder.ts'
import { abortResponse, replyText } from '../http/reply.ts'
import { createHttpServer, type Tls } from './connections.ts'
import { listen } from './listen.ts'
import { nodeHost } from './node-host.ts'
import { onWebSocket } from './upgrades.ts'

/** What is being served. It is swapped whole, so no request sees half of a reload. */
export interface State {
  revision: Revision
  status: Status
  upstream?: string
}

export interface ServerInput {
  options: Options
  state: State
  tls?: Tls
  /** Configuration files, which are never served. */
  secrets: string[]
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

/** How long a request waits for a supervised command to come up. */
const START_WAIT = 5000

export async function startServer(
  input: ServerInput,
  log: Log,
  keyLimiter?: KeyLimiter,
): Promise<Server> {
  const { options } = input
  let { state } = input
  const counts = { requests: 0, errors: 0 }
  const waiting = new Set<() => void>()
  const endpoints = createEndpoints(nodeHost, state.revision, {
    options,
    log,
    keyLimiter,
    status: () => state.status,
  })

  function fail(res: ServerResponse, error: unknown): void {
    counts.errors++
    log.error({ event: 'rep.request.failed' }, `A request failed: ${(error as Error).message}`)
    if (res.headersSent) abortResponse(res)
    else replyText(res, 500, 'Internal server error')
  }

  const withheld = createWithheld(nodeHost, input.secrets)
  const proxy = state.upstream ? await import('../handlers/proxy/upstream.ts') : undefined
  const connect = (url?: string) =>
    url === undefined
      ? undefined
      : proxy?.createUpstream(url, options, withheld, (reason) => {
          counts.errors++
          log.error(
            { event: 'rep.upstream.failed', reason },
            `The upstream ${url} failed: ${reason}.`,
          )
        })
  let upstream = connect(state.upstream)
  const folder =
    options.staticDir &&
    serveFolder(nodeHost, openFolder(options.staticDir, input.secrets), options, fail)

  function serve(req: IncomingMessage, res: ServerResponse): void {
    if (folder) folder(req, res, endpoints.snapshot())
    else if (state.status !== 'starting') upstream?.forward(req, res, endpoints.snapshot())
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

  const { server, close } = await createHttpServer(options, input.tls, (req, res) => {
    counts.requests++
    for (const [name, value] of options.header) res.appendHeader(name, value)
    endpoints.routes(req, res, (error) => {
      if (error) fail(res, error)
      else if (state.status === 'starting') serveOnceStarted(req, res)
      else serve(req, res)
    })
  })
  if (proxy) onWebSocket(server, (req, socket, head) => upstream?.upgrade(req, socket, head))

  return {
    port: await listen(server, options.port, options.host, '--port'),
    async update(next) {
      const retired = next.upstream === state.upstream ? undefined : upstream
      if (retired) upstream = connect(next.upstream)
      if (next.revision.secret !== state.revision.secret) endpoints.swap(next.revision)
      state = next
      if (state.status !== 'starting') for (const resume of waiting) resume()
      await retired?.drain(options.shutdownTimeout)
    },
    stats: async () => ({ ...counts, ...endpoints.counters, streams: endpoints.changes.count() }),
    async close() {
      endpoints.changes.close()
      await Promise.all([close(), upstream?.drain(options.shutdownTimeout)])
    },
  }
}
