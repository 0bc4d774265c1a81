import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Host } from '../../core/base/host.ts'
import { acceptedEncodings, type Encoding, NO_ENCODING } from '../../http/encoding.ts'
import { replyText } from '../../http/reply.ts'
import { isFromScript, isNavigation, pathOf } from '../../http/request.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import { assetResponse, diskResponse } from './asset-response.ts'
import { createCache } from './cache.ts'
import type { FileInfo } from './file-info.ts'
import type { Folder } from './locate.ts'
import { pageResponse } from './page-response.ts'
import type { PreparedResponse } from './response.ts'
import { createRoutes, type Route, type RouteOptions } from './routes.ts'

export type ServeFolder = (req: IncomingMessage, res: ServerResponse, snapshot: Snapshot) => void

/**
 * A request takes three steps, in the order written: its path gives a route, the route a file, and
 * the file a prepared response. A hot request is two map lookups and a write, with no promise.
 */
export function serveFolder(
  host: Host,
  folder: Folder,
  options: RouteOptions,
  fail: (res: ServerResponse, error: unknown) => void,
): ServeFolder {
  const routes = createRoutes(folder, options)
  const responses = createCache<PreparedResponse>()

  function serve(req: IncomingMessage, res: ServerResponse, snapshot: Snapshot): void {
    if (req.method !== 'GET' && req.method !== 'HEAD')
      return replyText(res, 405, 'Method not allowed', { Allow: 'GET, HEAD' })
    const path = pathOf(req.url)
    const route = routes.get(path)
    if (route) return followRoute(req, res, snapshot, route)
    routes
      .load(path)
      .then((found) => followRoute(req, res, snapshot, found))
      .catch((error) => fail(res, error))
  }

  function followRoute(
    req: IncomingMessage,
    res: ServerResponse,
    snapshot: Snapshot,
    route: Route,
  ): void {
    const url = req.url ?? '/'
    if (route.kind === 'file') return sendFile(req, res, snapshot, route, 200)
    if (route.kind === 'malformed') return replyText(res, 400, 'Bad request')
    if (route.kind === 'redirect') {
      return replyText(res, 301, 'Moved', {
        Location: options.basePath + route.to + url.slice(pathOf(url).length),
      })
    }
    if ('shell' in route) {
      if (route.shell && wantsShell(req)) return sendFile(req, res, snapshot, route.shell, 200)
      if (route.notFound) return sendFile(req, res, snapshot, route.notFound, 404)
    }
    replyText(res, 404, 'Not found')
  }

  function sendFile(
    req: IncomingMessage,
    res: ServerResponse,
    snapshot: Snapshot,
    file: FileInfo,
    status: number,
  ): void {
    if (!file.isPage && req.headers.range !== undefined)
      return diskResponse(file).send(req, res, status)
    const accepted =
      file.isPage || file.compressible
        ? acceptedEncodings(req.headers['accept-encoding'])
        : NO_ENCODING
    const key = cacheKey(file, snapshot, accepted)
    const response = responses.get(key)
    if (response) return response.send(req, res, status)
    responses
      .load(key, () =>
        file.isPage
          ? pageResponse(host, file, snapshot, accepted)
          : assetResponse(folder, file, accepted[0]),
      )
      .then((loaded) => loaded.send(req, res, status))
      .catch((error) => fail(res, error))
  }

  return serve
}

// Building a key and hashing it is a twentieth of a hot request, so each file's last key is kept.
const lastKeys = new WeakMap<FileInfo, { snapshot: Snapshot; accepted: Encoding[]; key: string }>()
function cacheKey(file: FileInfo, snapshot: Snapshot, accepted: Encoding[]): string {
  const last = lastKeys.get(file)
  if (last?.snapshot === snapshot && last.accepted === accepted) return last.key
  const key = `${file.isPage ? `${accepted} ${snapshot.integrity}` : accepted[0]} ${file.id}`
  lastKeys.set(file, { snapshot, accepted, key })
  return key
}

/** Whether a path with no file is a route of the app. A missing script must not get HTML. */
function wantsShell(req: IncomingMessage): boolean {
  const path = pathOf(req.url)
  const hasExtension = /\.\w+$/.test(path)
  if (isNavigation(req)) return !(hasExtension && /\/(assets|static)\//.test(path))
  const { accept = '*/*', 'sec-fetch-dest': destination } = req.headers
  return !hasExtension && accept === '*/*' && destination === undefined && !isFromScript(req)
}
