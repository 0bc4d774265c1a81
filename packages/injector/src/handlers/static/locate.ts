import { existsSync, realpathSync, type Stats } from 'node:fs'
import { realpath, stat } from 'node:fs/promises'
import { join, relative, resolve, sep } from 'node:path'

export interface Found {
  kind: 'file'
  /** Its path within the folder, with forward slashes. */
  name: string
  path: string
  stats: Stats
}

export type Location =
  Found | { kind: 'redirect'; to: string } | { kind: 'missing' | 'hidden' | 'malformed' }

export interface Folder {
  /** What a URL's path names, as a static host would read it. */
  locate(urlPath: string): Promise<Location>
  find(name: string): Promise<Found | undefined>
}

function isHiddenName(segment: string, index: number): boolean {
  return segment.startsWith('.') && !(index === 0 && segment === '.well-known')
}

/** `secrets` are files and folders that are never served, wherever they lie. */
export function openFolder(dir: string, secrets: readonly string[]): Folder {
  const root = resolve(dir)
  const withheld = secrets.filter(existsSync).flatMap((path) => [resolve(path), realpathSync(path)])
  const isWithheld = (path: string): boolean =>
    withheld.some((secret) => path === secret || path.startsWith(secret + sep))

  async function find(name: string): Promise<Found | undefined> {
    const named = join(root, name)
    try {
      const stats = await stat(named)
      if (!stats.isFile()) return undefined
      const [realRoot, path] = await Promise.all([realpath(root), realpath(named)])
      // A mounted ConfigMap keeps its real files in a folder named `..<date>`.
      const segments = relative(realRoot, path)
        .replace(/^\.\.\d[\d_.]*[\\/]/, '')
        .split(sep)
      if (!path.startsWith(join(realRoot, sep)) || segments.some(isHiddenName)) return undefined
      return isWithheld(named) || isWithheld(path) ? undefined : { kind: 'file', name, path, stats }
    } catch (error) {
      if (/^(ENOENT|ENOTDIR|ENAMETOOLONG|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        return undefined
      throw error
    }
  }

  async function locate(urlPath: string): Promise<Location> {
    let decoded: string
    try {
      decoded = decodeURIComponent(urlPath)
    } catch {
      return { kind: 'malformed' }
    }
    if (decoded.includes('\0')) return { kind: 'malformed' }
    const segments = decoded.split(/[\\/]/).filter(Boolean)
    if (segments.some(isHiddenName)) return { kind: 'hidden' }

    const name = segments.join('/')
    const index = [...segments, 'index.html'].join('/')
    const isFolder = decoded.endsWith('/')
    for (const candidate of [isFolder ? index : name, `${name}.html`]) {
      const found = await find(candidate)
      if (found) return found
    }
    // The slash makes the index page's relative links work.
    if (!isFolder && (await find(index)))
      return { kind: 'redirect', to: `/${segments.map(encodeURIComponent).join('/')}/` }
    return { kind: segments[0] === '.well-known' ? 'hidden' : 'missing' }
  }

  return { locate, find }
}
