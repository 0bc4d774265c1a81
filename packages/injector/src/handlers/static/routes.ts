import { LRUCache } from 'lru-cache'
import { describeFile, type FileInfo, fileId } from './file-info.ts'
import type { Folder, Found, Location } from './locate.ts'

/** What a URL's path led to when the disk was last asked. It is trusted `until` that time. */
export type Route = (
  | FileInfo
  | { kind: 'missing'; notFound?: FileInfo; shell?: FileInfo }
  | Exclude<Location, Found>
) & {
  until: number
}

export interface Routes {
  /** The route from memory, if it is recent enough. */
  get(path: string): Route | undefined
  /** Asks the disk. Requests for one path share one lookup. */
  load(path: string): Promise<Route>
}

export interface RouteOptions {
  basePath: string
  /** The app shell. Without it: `index.html`, unless the folder has a `404.html`. */
  fallback?: string
}

/** How long a file may go on being served from memory after it has changed on disk. */
const RECHECK = 1000

export function createRoutes(folder: Folder, { basePath, fallback }: RouteOptions): Routes {
  const routes = new LRUCache<string, Route>({
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_, path) => path.length + 1024,
  })
  const files = new LRUCache<string, Promise<FileInfo>>({ max: 2048 })
  const finding = new Map<string, Promise<Route>>()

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

  function load(slice: string): Promise<Route> {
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

  function get(path: string): Route | undefined {
    const route = routes.get(path)
    return route && route.until > Date.now() ? route : undefined
  }

  return { get, load }
}
