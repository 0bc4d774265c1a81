import type { IncomingMessage, ServerResponse } from 'node:http'
import { LRUCache } from 'lru-cache'
import type { Snapshot } from '../../core/payload/payload.ts'
import { acceptedEncodings, type Encoding, NO_ENCODING } from '../../http/encoding.ts'
import { replyText } from '../../http/reply.ts'
import { isFromScript, isNavigation, pathOf } from '../../http/request.ts'
import { assetAnswer, diskAnswer } from './asset-response.ts'
import { createMemory } from './cache.ts'
import { describeFile, type FileInfo, fileId } from './file-info.ts'
import type { Folder, Found, Location } from './locate.ts'
import { pageAnswer } from './page-response.ts'
import type { Answer } from './response.ts'

/** What a path led to when the disk was last asked. */
type Route = (
  | FileInfo
  | { kind: 'missing'; notFound?: FileInfo; shell?: FileInfo }
  | Exclude<Location, Found>
) & {
  until: number
}

interface Options {
  basePath: string
  /** The app shell. Without it: `index.html`, unless the folder has a `404.html`. */
  fallback?: string
  fail(res: ServerResponse, error: unknown): void
}

/** How long a file may go on being served from memory after it has changed on disk. */
const RECHECK = 1000

export type ServeFolder = (req: IncomingMessage, res: ServerResponse, snapshot: Snapshot) => void

/** A hot request is two map lookups and a write. */
export function serveFolder(folder: Folder, { basePath, fallback, fail }: Options): ServeFolder {
  const routes = new LRUCache<string, Route>({
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_, path) => path.length + 1024,
  })
  const files = new LRUCache<string, Promise<FileInfo>>({ max: 2048 })
  const finding = new Map<string, Promise<Route>>()
  const answers = createMemory<Answer>()

  async function describe(found: Found): Promise<FileInfo> {
    const id = fileId(found)
    const file = files.get(id) ?? describeFile(found)
    files.set(id, file)
    file.catch(() => files.delete(id))
    return file
  }

  async function findRoute(path: string): Promise<Route> {
    const until = Date.now() + RECHECK
    if (path === basePath) return { kind: 'redirect', to: '/', until }
    if (!path.startsWith(`${basePath}/`))
      return path === '/' ? { kind: 'redirect', to: '/', until } : { kind: 'hidden', until }
    const location = await folder.locate(path.slice(basePath.length))
    if (location.kind === 'file') return { ...(await describe(location)), until }
    if (location.kind !== 'missing') return { ...location, until }
    const notFound = await folder.find('404.html')
    const shell = fallback || !notFound ? await folder.find(fallback ?? 'index.html') : undefined
    return {
      kind: 'missing',
      notFound: notFound && (await describe(notFound)),
      shell: shell && (await describe(shell)),
      until,
    }
  }

  function refresh(slice: string): Promise<Route> {
    // A slice of the URL would keep its whole query alive in the cache.
    const path = Buffer.from(slice, 'latin1').toString('latin1')
    let pending = finding.get(path)
    if (!pending) {
      pending = findRoute(path).finally(() => finding.delete(path))
      pending.then(
        (route) => routes.set(path, route),
        () => {},
      )
      finding.set(path, pending)
    }
    return pending
  }

  // Building a key and hashing it is a twentieth of a hot request, so each file's last is kept.
  const lastKeys = new WeakMap<
    FileInfo,
    { snapshot: Snapshot; accepted: Encoding[]; key: string }
  >()
  function keyOf(file: FileInfo, snapshot: Snapshot, accepted: Encoding[]): string {
    const last = lastKeys.get(file)
    if (last?.snapshot === snapshot && last.accepted === accepted) return last.key
    const key = `${file.isPage ? `${accepted} ${snapshot.integrity}` : accepted[0]} ${file.id}`
    lastKeys.set(file, { snapshot, accepted, key })
    return key
  }

  function sendFile(
    req: IncomingMessage,
    res: ServerResponse,
    snapshot: Snapshot,
    file: FileInfo,
    status: number,
  ): void {
    if (!file.isPage && req.headers.range !== undefined)
      return diskAnswer(file).send(req, res, status)
    const accepted =
      file.isPage || file.compressible
        ? acceptedEncodings(req.headers['accept-encoding'])
        : NO_ENCODING
    const key = keyOf(file, snapshot, accepted)
    const answer = answers.get(key)
    if (answer) return answer.send(req, res, status)
    answers
      .load(key, () =>
        file.isPage ? pageAnswer(file, snapshot, accepted) : assetAnswer(folder, file, accepted[0]),
      )
      .then((loaded) => loaded.send(req, res, status))
      .catch((error) => fail(res, error))
  }

  function follow(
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
        Location: basePath + route.to + url.slice(pathOf(url).length),
      })
    }
    if ('shell' in route) {
      if (route.shell && wantsShell(req)) return sendFile(req, res, snapshot, route.shell, 200)
      if (route.notFound) return sendFile(req, res, snapshot, route.notFound, 404)
    }
    replyText(res, 404, 'Not found')
  }

  return (req, res, snapshot) => {
    if (req.method !== 'GET' && req.method !== 'HEAD')
      return replyText(res, 405, 'Method not allowed', { Allow: 'GET, HEAD' })
    const path = pathOf(req.url)
    const route = routes.get(path)
    if (route && route.until > Date.now()) return follow(req, res, snapshot, route)
    refresh(path)
      .then((found) => follow(req, res, snapshot, found))
      .catch((error) => fail(res, error))
  }
}

/** Whether a path with no file is a route of the app. A missing script must not get HTML. */
function wantsShell(req: IncomingMessage): boolean {
  const path = pathOf(req.url)
  const hasExtension = /\.\w+$/.test(path)
  if (isNavigation(req)) return !(hasExtension && /\/(assets|static)\//.test(path))
  const { accept = '*/*', 'sec-fetch-dest': destination } = req.headers
  return !hasExtension && accept === '*/*' && destination === undefined && !isFromScript(req)
}
