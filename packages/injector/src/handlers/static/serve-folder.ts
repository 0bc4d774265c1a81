import type { IncomingMessage, ServerResponse } from 'node:http'
import { isForServiceWorker, isFromScript, isNavigation, pathOf } from '../../core/serve/request.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { acceptedEncodings, type Encoding } from '../../http/encoding.ts'
import { replyText } from '../../http/reply.ts'
import { createAssets, diskResponse } from './asset-response.ts'
import { createCache } from './cache.ts'
import { FileChanged } from './disk.ts'
import type { FileInfo } from './file-info.ts'
import { filledResponse } from './filled-response.ts'
import type { Folder } from './locate.ts'
import { pageResponse } from './page-response.ts'
import { createQueue } from './queue.ts'
import type { PreparedResponse } from './response.ts'
import { createRoutes, type Route, type RouteOptions } from './routes.ts'
import { shareWhileSending } from './sending.ts'

export type ServeFolder = (req: IncomingMessage, res: ServerResponse, snapshot: Snapshot) => void

/** A connection's own buffer takes a smaller response at once. */
const MAX_UNSHARED = 64 * 1024
/** Filling a file takes several copies of it. */
const inTurn = createQueue()

/**
 * A request takes three steps, in the order written: its path gives a route, the route a file, and
 * the file a prepared response. A hot request is two map lookups and a write, with no promise.
 */
export function serveFolder(
  folder: Folder,
  options: RouteOptions & { cacheSize?: number },
  fail: (res: ServerResponse, error: unknown) => void,
): ServeFolder {
  const routes = createRoutes(folder, options)
  const cache = createCache(options.cacheSize ?? 8 * 1024 * 1024)
  const assets = createAssets(cache)
  const share = shareWhileSending<PreparedResponse | Promise<PreparedResponse>>()

  function serve(req: IncomingMessage, res: ServerResponse, snapshot: Snapshot, tries = 3): void {
    if (req.method !== 'GET' && req.method !== 'HEAD')
      return replyText(res, 405, 'Method not allowed', { Allow: 'GET, HEAD' })
    try {
      followRoute(req, res, snapshot, routes.get(pathOf(req.url)))?.catch((error) =>
        recover(req, res, snapshot, tries, error),
      )
    } catch (error) {
      recover(req, res, snapshot, tries, error)
    }
  }

  /** A route is up to a second old, so its file may have been replaced or deleted. */
  function recover(
    req: IncomingMessage,
    res: ServerResponse,
    snapshot: Snapshot,
    tries: number,
    error: unknown,
  ): void {
    if (!(error instanceof FileChanged) || tries === 1) return fail(res, error)
    routes.forget(pathOf(req.url))
    serve(req, res, snapshot, tries - 1)
  }

  function followRoute(
    req: IncomingMessage,
    res: ServerResponse,
    snapshot: Snapshot,
    route: Route,
  ): Promise<void> | void {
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
  ): Promise<void> | void {
    const isWorker = !file.isPage && isForServiceWorker(req)
    const isFilled =
      file.isPage || isWorker || snapshot.prerendered?.forFile(file.name) !== undefined
    if (!isFilled && req.headers.range !== undefined)
      return diskResponse(file).send(req, res, status)
    const accepted = acceptedEncodings(req.headers['accept-encoding'])
    const response = isFilled
      ? filledOf(res, file, snapshot, accepted, isWorker)
      : assets(file, accepted)
    return response instanceof Promise
      ? response.then((loaded) => loaded.send(req, res, status))
      : response.send(req, res, status)
  }

  function filledOf(
    res: ServerResponse,
    file: FileInfo,
    snapshot: Snapshot,
    accepted: Encoding[],
    isWorker: boolean,
  ): PreparedResponse | Promise<PreparedResponse> {
    const key = (isWorker ? 'worker ' : '') + pageKey(file, snapshot, accepted)
    const respond = () =>
      file.isPage
        ? pageResponse(file, snapshot, accepted)
        : filledResponse(file, snapshot, accepted, isWorker ? snapshot.renewal : '')
    const cached = () => cache.get(key) ?? cache.load(key, () => inTurn(respond))
    return file.size > MAX_UNSHARED ? share(res, key, cached) : cached()
  }

  return (req, res, snapshot) => serve(req, res, snapshot)
}

// Building a key and hashing it is a twentieth of a hot request, so each page's last key is kept.
const lastKeys = new WeakMap<FileInfo, { snapshot: Snapshot; accepted: Encoding[]; key: string }>()
function pageKey(file: FileInfo, snapshot: Snapshot, accepted: Encoding[]): string {
  const last = lastKeys.get(file)
  if (last?.snapshot === snapshot && last.accepted === accepted) return last.key
  const key = `${accepted} ${snapshot.integrity} ${file.keys.identity}`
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
