import type { Log } from '../core/base/log.ts'
import { DEFAULTS } from '../core/options/options.ts'
import { createRevision } from '../core/payload/revision.ts'
import type { Resolution } from '../core/values/resolve.ts'
import type { EndpointOptions } from '../handlers/endpoints/context.ts'
import { createEndpoints } from '../handlers/endpoints/endpoints.ts'
import type { Middleware } from '../http/reply.ts'
import { asBuffer, nodeHost } from '../server/node-host.ts'
import { injectResponse } from './inject-responses.ts'

/** The injector inside someone else's server. */
export interface Gateway {
  /** Swaps the snapshot, and tells open pages. */
  update(resolution: Resolution, prefixes?: readonly string[]): void
  /** Answers `/rep/health`, `/rep/session-key`, `/rep/changes` and `/rep/env.js`. */
  routes: Middleware
  /** Injects into the HTML that later handlers write. */
  injectResponses: Middleware
  injectHtml(html: string): string
  tag(): string
  close(): void
}

interface GatewayInput extends Partial<EndpointOptions> {
  resolution: Resolution
  prefixes?: readonly string[]
  log?: Log
}

const ignore = (): void => {}
const SILENT: Log = { debug: ignore, info: ignore, warn: ignore, error: ignore }

export function createGateway({
  resolution,
  prefixes,
  log = SILENT,
  ...given
}: GatewayInput): Gateway {
  const basePath = (given.basePath ?? '').replace(/\/$/, '')
  // A developer reloads a page far more often than ten times a minute.
  const options = { ...DEFAULTS, sessionKeyMaxRate: Infinity, ...given, basePath }
  const endpoints = createEndpoints(nodeHost, createRevision(nodeHost, resolution, prefixes), {
    options,
    log,
  })
  return {
    update(next, nextPrefixes) {
      const { revision } = endpoints.snapshot()
      endpoints.swap(createRevision(nodeHost, next, nextPrefixes ?? revision.prefixes, revision))
    },
    routes: endpoints.routes,
    injectResponses(req, res, next) {
      injectResponse(req, res, endpoints.snapshot())
      next()
    },
    injectHtml(html) {
      const { tag, rewriter } = endpoints.snapshot()
      return asBuffer(rewriter({ tag: tag() }).end(Buffer.from(html))).toString()
    },
    tag: () => endpoints.snapshot().tag(),
    close: endpoints.changes.close,
  }
}
