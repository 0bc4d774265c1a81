import { PageRewriter } from '../core/html/rewrite-page.ts'
import { DEFAULTS } from '../core/options/options.ts'
import { createRelease } from '../core/payload/revision.ts'
import type { Resolution } from '../core/values/resolve.ts'
import { createGatewayCore, type GatewayOptions } from '../handlers/endpoints/gateway.ts'
import type { Middleware } from '../http/reply.ts'
import type { Log } from '../server/log.ts'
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

interface GatewayInput extends Partial<GatewayOptions> {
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
  const core = createGatewayCore(createRelease(resolution, prefixes), { options, log })
  return {
    update: (next, nextPrefixes) =>
      core.swap(createRelease(next, nextPrefixes ?? core.snapshot().release.prefixes)),
    routes: core.routes,
    injectResponses(req, res, next) {
      injectResponse(req, res, core.snapshot())
      next()
    },
    injectHtml(html) {
      const { tag, placeholders } = core.snapshot()
      return new PageRewriter({ tag: tag(), placeholders }).end(Buffer.from(html)).toString()
    },
    tag: () => core.snapshot().tag(),
    close: core.changes.close,
  }
}
