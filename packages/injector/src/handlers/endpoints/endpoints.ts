import proxyAddress from 'proxy-addr'
import type { ServingHost } from '../../core/base/host.ts'
import type { Revision } from '../../core/payload/revision.ts'
import { createAnswerer, endpointAt } from '../../core/serve/endpoints.ts'
import { CORS, isRead } from '../../core/serve/request.ts'
import { createSnapshot } from '../../core/serve/snapshot.ts'
import { type Middleware, reply } from '../../http/reply.ts'
import { createChanges } from './changes.ts'
import type { EndpointContext } from './context.ts'

/** Holds the present snapshot, and answers `/rep/*` from it. */
export interface Endpoints extends EndpointContext {
  routes: Middleware
  /** Swaps the snapshot, and tells open pages. */
  swap(revision: Revision): void
}

export function createEndpoints(
  host: ServingHost,
  revision: Revision,
  {
    options,
    log,
    keyLimiter,
    status,
  }: Pick<EndpointContext, 'options' | 'log'> & Partial<EndpointContext>,
): Endpoints {
  let current = createSnapshot(host, revision, options, log)
  const context: EndpointContext = {
    host,
    options,
    log,
    keyLimiter,
    changes: createChanges(current, options.maxStreams),
    counters: { keysIssued: 0, keysRejected: 0, keysRateLimited: 0 },
    snapshot: () => current,
    status: status ?? (() => 'healthy'),
  }
  const isTrusted = proxyAddress.compile(options.trustProxy)
  const answer = createAnswerer({ ...context, uptime: process.uptime })

  return {
    ...context,
    routes(req, res, next) {
      const url = (req as { originalUrl?: string }).originalUrl ?? req.url
      const endpoint = endpointAt(url, options.basePath)
      if (!endpoint) return next()
      if (endpoint === 'changes' && options.hotReload && isRead(req))
        return context.changes.open(req, res)
      const asker = {
        address: String(proxyAddress(req, isTrusted)),
        isBehindProxy: isTrusted(req.socket.remoteAddress ?? '', 0),
      }
      answer(endpoint, req, asker, !options.sameOriginValues && !res.hasHeader(CORS))
        .then((given) => res.destroyed || reply(res, given))
        .catch(next)
    },
    swap(next) {
      current = createSnapshot(host, next, options, log)
      context.changes.publish(current)
    },
  }
}
