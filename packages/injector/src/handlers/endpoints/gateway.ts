import type { Options } from '../../core/options/options.ts'
import { createSnapshot, type Snapshot } from '../../core/payload/payload.ts'
import type { Release } from '../../core/payload/revision.ts'
import type { Middleware } from '../../http/reply.ts'
import { pathOf } from '../../http/request.ts'
import type { Log } from '../../server/log.ts'
import { type Changes, createChanges } from './changes.ts'
import type { Status } from './health.ts'
import { createLedger, type Ledger } from './key-limiter.ts'

export type GatewayOptions = Pick<
  Options,
  | 'basePath'
  | 'hotReload'
  | 'allowedOrigins'
  | 'trustProxy'
  | 'sessionKeyTtl'
  | 'sessionKeyMaxRate'
  | 'maxStreams'
>

export interface GatewayContext {
  options: GatewayOptions
  log: Log
  ledger: Ledger
  changes: Changes
  counters: { keysIssued: number; keysRejected: number; keysRateLimited: number }
  snapshot(): Snapshot
  status(): Status
}

/** Holds the present snapshot, and answers `/rep/*` from it. */
export interface GatewayCore extends GatewayContext {
  routes: Middleware
  /** Swaps the snapshot, and tells open pages. */
  swap(release: Release): void
}

export function createGatewayCore(
  release: Release,
  {
    options,
    log,
    ledger,
    status,
  }: Pick<GatewayContext, 'options' | 'log'> & Partial<GatewayContext>,
): GatewayCore {
  let current = createSnapshot(release, options)
  const context: GatewayContext = {
    options,
    log,
    ledger: ledger ?? createLedger(options.sessionKeyTtl, options.sessionKeyMaxRate),
    changes: createChanges(current, options.maxStreams),
    counters: { keysIssued: 0, keysRejected: 0, keysRateLimited: 0 },
    snapshot: () => current,
    status: status ?? (() => 'healthy'),
  }
  const paths = ['health', 'session-key', 'changes'].map(
    (name) => `${options.basePath}/rep/${name}`,
  )
  // Loading Express takes as long as the rest of the start, and no page needs it.
  let router: Promise<Middleware> | undefined

  return {
    ...context,
    routes(req, res, next) {
      const url = (req as { originalUrl?: string }).originalUrl ?? req.url
      if (!url?.includes('/rep/')) return next()
      // A worker finds the script beside itself, without knowing the base path.
      const path = pathOf(url)
      if (!paths.includes(path) && !path.endsWith('/rep/env.js')) return next()
      router ??= import('./router.ts').then(({ createRouter }) => createRouter(context))
      router.then((route) => res.destroyed || route(req, res, next)).catch(next)
    },
    swap(next) {
      current = createSnapshot(next, options)
      context.changes.publish(current)
    },
  }
}
