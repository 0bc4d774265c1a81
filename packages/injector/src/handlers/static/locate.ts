import { realpathSync, type Stats, statSync } from 'node:fs'
import paths, { join, resolve } from 'node:path'
import { percentDecoded } from '../../core/base/escapes.ts'
import { isHiddenName, servedName } from '../../core/rules/served.ts'
import type { Withheld } from '../../core/values/withheld.ts'

export interface Found {
  kind: 'file'
  /** Its path within the folder, with forward slashes. */
  name: string
  path: string
  size: number
  mtimeMs: number
  /** Differs whenever the file on disk does. */
  version: string
}

export type Location =
  Found | { kind: 'redirect'; to: string } | { kind: 'missing' | 'hidden' | 'malformed' }

export interface Folder {
  root: string
  /** What a URL's path names, as a static host would read it. */
  locate(urlPath: string): Location
  find(name: string): Found | undefined
}

const IS_WINDOWS = process.platform === 'win32'
const SHORT_NAME = /~\d/

export function versionOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino}:${size}:${mtimeMs}:${ctimeMs}`
}

/** Whether an error from the file system means that there is no such file. */
export function isAbsent(error: unknown): boolean {
  return /^(ENOENT|ENOTDIR|ENAMETOOLONG|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? '')
}

export function openFolder(dir: string, withheld: Withheld): Folder {
  const root = resolve(dir)

  function find(name: string): Found | undefined {
    // `a.html::$DATA` is a.html to Windows, under a name that no rule knows.
    if (IS_WINDOWS && name.includes(':')) return undefined
    const named = join(root, name)
    try {
      const stats = statSync(named, { throwIfNoEntry: false })
      if (!stats?.isFile()) return undefined
      const [realRoot, path] = [realpathSync.native(root), realpathSync.native(named)]
      const served = servedName(paths, withheld, realRoot, path)
      if (withheld.hasFile(named) || !served) return undefined
      if (IS_WINDOWS && served !== name && SHORT_NAME.test(name)) return undefined
      // Where a disk ignores case, the list of values still knows a file by its own spelling.
      const spelt = served.toLowerCase() === name.toLowerCase() ? served : name
      const { size, mtimeMs } = stats
      return { kind: 'file', name: spelt, path, size, mtimeMs, version: versionOf(stats) }
    } catch (error) {
      if (isAbsent(error)) return undefined
      throw error
    }
  }

  function locate(urlPath: string): Location {
    const decoded = percentDecoded(urlPath)
    if (decoded === undefined || decoded.includes('\0')) return { kind: 'malformed' }
    const segments = decoded.split(/[\\/]/).filter(Boolean)
    if (segments.some(isHiddenName)) return { kind: 'hidden' }

    const name = segments.join('/')
    const index = [...segments, 'index.html'].join('/')
    const isFolder = decoded.endsWith('/')
    for (const candidate of [isFolder ? index : name, `${name}.html`]) {
      const found = find(candidate)
      if (found) return found
    }
    // The slash makes the index page's relative links work.
    if (!isFolder && find(index))
      return { kind: 'redirect', to: `/${segments.map(encodeURIComponent).join('/')}/` }
    return { kind: segments[0] === '.well-known' ? 'hidden' : 'missing' }
  }

  return { root, locate, find }
}
