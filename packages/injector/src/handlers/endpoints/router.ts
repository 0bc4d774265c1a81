import type { IncomingMessage, ServerResponse } from 'node:http'
import express from 'express'
import { type Middleware, replyJson } from '../../http/reply.ts'
import { isFresh } from '../../http/request.ts'
import type { EndpointContext } from './context.ts'
import { replyHealth } from './health.ts'
import { sessionKeyRoute } from './session-key.ts'

const CORS = 'access-control-allow-origin'

/** The `/rep/*` endpoints. `createEndpoints` has already checked what comes before `/rep/`. */
export function createRouter(context: EndpointContext): Middleware {
  const { options, changes, snapshot, status } = context

  function script(req: IncomingMessage, res: ServerResponse): void {
    const { script, digest } = snapshot()
    // A federated remote fetches this from its host's page. It holds public values only, which a
    // <script> on any site could read already.
    if (!options.sameOriginValues && !res.hasHeader(CORS)) res.setHeader(CORS, '*')
    const headers = { etag: `"${digest}"`, 'cache-control': 'no-cache' }
    if (isFresh(req, headers)) return void res.writeHead(304, headers).end()
    res.writeHead(200, {
      ...headers,
      'content-type': 'text/javascript',
      'content-length': script.length,
    })
    res.end(script)
  }

  // A bare router, unlike an app, leaves the prototypes of another server's requests alone.
  const router = express.Router()
  router.get(/\/health$/, async (_, res) => replyHealth(res, await status(), snapshot().revision))
  router.get(/\/session-key$/, sessionKeyRoute(context))
  router.get(/\/env\.js$/, script)
  router.get(/\/changes$/, (req, res) => {
    if (options.hotReload) changes.open(req, res)
    else replyJson(res, 404, { error: 'Hot reload is off. See --hot-reload.' })
  })
  router.use((_, res) => replyJson(res, 405, { error: 'Use GET.' }, { Allow: 'GET, HEAD' }))
  return router as unknown as Middleware
}
