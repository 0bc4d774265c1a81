import { PROTOCOL_VERSION } from '../manifest/model.ts'
import { countsOf, type Revision } from '../payload/revision.ts'
import { type Answer, jsonAnswer } from './answer.ts'
import { CORS, isFresh, isRead, pathOf, type RequestHead } from './request.ts'
import { type Asker, type KeyContext, sessionKeyRoute } from './session-key.ts'
import type { Snapshot } from './snapshot.ts'

export type Status = 'starting' | 'healthy' | 'unresponsive' | 'unready' | 'refused' | 'stopping'

const ENDPOINTS = ['health', 'session-key', 'changes'] as const
export type Endpoint = (typeof ENDPOINTS)[number] | 'env.js'

/** Which of `/rep/*` a URL asks for, if any. */
export function endpointAt(url: string | undefined, basePath: string): Endpoint | undefined {
  if (!url?.includes('/rep/')) return undefined
  const path = pathOf(url)
  // A web worker loads `rep/env.js` relative to its own URL, so any folder may come before it.
  if (path.endsWith('/rep/env.js')) return 'env.js'
  return ENDPOINTS.find((name) => path === `${basePath}/rep/${name}`)
}

/** `uptime` is in seconds. */
export function healthAnswer(status: Status, revision: Revision, uptime: number): Answer {
  return jsonAnswer(status === 'healthy' ? 200 : 503, {
    status,
    version: PROTOCOL_VERSION,
    variables: countsOf(revision),
    // A blocked value refuses the start or the reload, so none is ever being served.
    guardrails: { warnings: revision.warningCount, blocked: 0 },
    uptime_seconds: Math.floor(uptime),
  })
}

function scriptAnswer(req: RequestHead, { script, digest }: Snapshot, isShared: boolean): Answer {
  const headers = {
    // A federated remote fetches this from its host's page. It holds public values only, which a
    // <script> on any site could read already.
    ...(isShared && { [CORS]: '*' }),
    etag: `"${digest}"`,
    'cache-control': 'no-cache',
  }
  if (isFresh(req, headers)) return { status: 304, headers }
  return { status: 200, headers: { ...headers, 'content-type': 'text/javascript' }, body: script }
}

interface Context extends KeyContext {
  status(): Status | Promise<Status>
  uptime(): number
}

/** Answers `/rep/*`. A server that has hot reload opens the event stream itself. */
export function createAnswerer(context: Context) {
  const { snapshot, status, uptime } = context
  const sessionKey = sessionKeyRoute(context)
  return async (
    endpoint: Endpoint,
    req: RequestHead,
    asker: Asker,
    sharesScript = true,
  ): Promise<Answer> => {
    if (!isRead(req)) return jsonAnswer(405, { error: 'Use GET.' }, { Allow: 'GET, HEAD' })
    if (endpoint === 'health') return healthAnswer(await status(), snapshot().revision, uptime())
    if (endpoint === 'session-key') return sessionKey(req, asker)
    if (endpoint === 'env.js') return scriptAnswer(req, snapshot(), sharesScript)
    return jsonAnswer(404, { error: 'Hot reload is off. See --hot-reload.' })
  }
}
