import type { Log } from '../core/base/log.ts'
import { BASE_URL_NAME, placeholderPattern, prefixesOrStandard } from '../core/base/names.ts'
import { DEFAULTS } from '../core/options/options.ts'
import { createRevision } from '../core/payload/revision.ts'
import { UNFILLED_EVENT } from '../core/serve/reply-rewriter.ts'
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
  /** Fills a page that the app's author wrote, before any user's text joins it. */
  fillHtml(html: string, options?: { withTag: boolean }): string
  /** Has the placeholders of such a page filled later, in whichever reply they come to be. */
  claimPlaceholders(html: string): string
  close(): void
}

interface GatewayInput extends Partial<EndpointOptions> {
  resolution: Resolution
  prefixes?: readonly string[]
  log?: Log
  /** For a server with no log: told of the first placeholder that is left unfilled. */
  onUnfilled?(message: string): void
}

const ignore = (): void => {}
const SILENT: Log = { debug: ignore, info: ignore, warn: ignore, error: ignore }

export function createGateway({
  resolution,
  prefixes,
  onUnfilled,
  log = {
    ...SILENT,
    warn: ({ event }, message) => event === UNFILLED_EVENT && onUnfilled?.(message),
  },
  ...given
}: GatewayInput): Gateway {
  const basePath = (given.basePath ?? '').replace(/\/$/, '')
  const ownKey = `_${nodeHost.random(12, 'hex')}`
  // A developer reloads a page far more often than ten times a minute.
  const options = { ...DEFAULTS, sessionKeyMaxRate: Infinity, ...given, basePath, ownKey }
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
    fillHtml(html, { withTag } = { withTag: false }) {
      const { tag, rewriter } = endpoints.snapshot()
      return asBuffer(rewriter({ tag: withTag ? tag() : '' }).end(Buffer.from(html))).toString()
    },
    claimPlaceholders: (html) =>
      html.replace(
        placeholderPattern(prefixesOrStandard(endpoints.snapshot().revision.prefixes)),
        (_, name) => (name === BASE_URL_NAME ? `${basePath}/` : `%${name}${ownKey}%`),
      ),
    close: endpoints.changes.close,
  }
}
