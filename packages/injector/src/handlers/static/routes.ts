import { LRUCache } from 'lru-cache'
import { NOT_FOUND, usualShell } from '../../core/rules/shell.ts'
import { createDescriber, type FileInfo } from './file-info.ts'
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
  /** From memory if it is recent enough, and otherwise from the disk. */
  get(path: string): Route
  forget(path: string): void
}

export interface RouteOptions {
  basePath: string
  /** The app shell. Without it, the folder's files decide. */
  fallback?: string
}

/** How long a file may go on being served from memory after it has changed on disk. */
const RECHECK = 1000

export function createRoutes(folder: Folder, { basePath, fallback }: RouteOptions): Routes {
  const routes = new LRUCache<string, Route>({
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_, path) => path.length + 1024,
  })
  const describe = createDescriber(folder)

  function findRoute(path: string): Route {
    const until = Date.now() + RECHECK
    if (path === basePath) return { kind: 'redirect', to: '/', until }
    if (!path.startsWith(`${basePath}/`))
      return path === '/' ? { kind: 'redirect', to: '/', until } : { kind: 'hidden', until }
    const location = folder.locate(path.slice(basePath.length))
    if (location.kind === 'file') return { ...describe(location), until }
    if (location.kind !== 'missing') return { ...location, until }
    const notFound = folder.find(NOT_FOUND)
    const shellName = fallback ?? usualShell((name) => folder.find(name) !== undefined)
    const shell = shellName === undefined ? undefined : folder.find(shellName)
    return {
      kind: 'missing',
      notFound: notFound && describe(notFound),
      shell: shell && describe(shell),
      until,
    }
  }

  function get(path: string): Route {
    const known = routes.get(path)
    if (known && known.until > Date.now()) return known
    const route = findRoute(path)
    // A slice of the URL would keep its whole query alive in the cache.
    routes.set(Buffer.from(path, 'latin1').toString('latin1'), route)
    return route
  }

  return { get, forget: (path) => void routes.delete(path) }
}
