import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { orUndefined } from '../model/error.ts'
import { PAGE } from '../model/file-kinds.ts'
import type { Side } from '../model/rules.ts'
import { writeIfChanged } from '../model/write-if-changed.ts'

/** One folder of a build's output. */
export interface Folder {
  path: string
  /**
   * `served`: visitors get its files, and it gets the manifest. `server`: it only gets the manifest.
   * `assets`: visitors get its files from the framework's server, which would serve a manifest too.
   */
  kind: 'served' | 'server' | 'assets'
  /** Its path below the base, such as `_next/static`, unless it is served at the top. */
  at?: string
  /** The files that the bundler wrote, where the folder may hold others that are no output. */
  written?: readonly string[]
  /** Whether the app's server has kept the size or a copy of each file, so that none may change. */
  isSealed?: boolean
}

/** Where a build's files are kept. */
export interface Storage {
  /** Undefined for a file that is not there. */
  read(path: string): Buffer | undefined
  /** With no `content`, removes the file. */
  write(path: string, content: Buffer | undefined): void
}

/** A file that visitors get. */
export interface OutputFile {
  /** Its path within the served folder, with forward slashes. */
  name: string
  path: string
  /** Whether this build wrote it, and nothing depends on its staying as it is. */
  isEditable: boolean
  read(): Buffer
  write(content: Buffer): void
}

export const disk: Storage = {
  read: (path) => orUndefined(() => readFileSync(path)),
  write: (path, content) =>
    content ? writeIfChanged(path, content) : rmSync(path, { force: true }),
}

/** The folder that a bundler has written to. */
export function bundleFolder(path: string, written?: readonly string[], side?: Side): Folder {
  return { path, written, kind: side === 'server' ? 'server' : 'served' }
}

/** Whether the folder `inner` is `outer` or lies in it. */
export const holds = (outer: string, inner: string): boolean =>
  join(inner, sep).startsWith(join(outer, sep))

/** A file's path within a folder, with forward slashes. */
export const nameIn = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/')

const NOT_SERVED = /^(?:node_modules$|\.(?!well-known$))/

function namesIn(path: string): string[] {
  const entries = existsSync(path) ? readdirSync(path, { withFileTypes: true }) : []
  return entries.flatMap((entry) => {
    const { name } = entry
    if (NOT_SERVED.test(name)) return []
    if (entry.isDirectory()) return namesIn(join(path, name)).map((each) => `${name}/${each}`)
    return entry.isFile() ? name : []
  })
}

/** The files that visitors get. Beside what a bundler has `written`, that is each page in its folder. */
export function servedFiles(
  folders: readonly Folder[],
  root: string,
  storage: Storage = disk,
): OutputFile[] {
  const files = new Map<string, OutputFile>()
  for (const folder of folders.filter(({ kind }) => kind !== 'server')) {
    const { written, kind, isSealed } = folder
    const own = written && new Set(written)
    const found = holds(folder.path, root) ? [] : namesIn(folder.path)
    const names = written ? [...written, ...found.filter((name) => PAGE.test(name))] : found
    for (const name of names.toSorted()) {
      const path = join(folder.path, name)
      let kept: Buffer | undefined
      function read(): Buffer {
        const content = kept ?? storage.read(path) ?? Buffer.alloc(0)
        // Several steps search each file. A site may have too many pages to keep in memory.
        if (!PAGE.test(name)) kept = content
        return content
      }
      function write(content: Buffer): void {
        kept = undefined
        storage.write(path, content)
      }
      const isEditable = kind === 'served' && !isSealed && (own?.has(name) ?? true)
      if (!files.get(path)?.isEditable) files.set(path, { name, path, isEditable, read, write })
    }
  }
  return [...files.values()]
}
