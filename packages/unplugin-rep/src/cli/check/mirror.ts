import {
  chmodSync,
  constants,
  copyFileSync,
  type Dirent,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { up } from 'empathic/walk'
import { escapeRegExp } from 'rep-injector/internal'
import { orUndefined } from '../../model/error.ts'
import { isFolder } from '../../model/files.ts'
import { holds } from '../../outputs/folders.ts'
import { LARGEST_SOURCE } from '../../project/scan.ts'
import { textIn } from '../init/package-json.ts'

// A mirror holds a copy of each path under that same absolute path, so relative paths keep their
// meaning. Nothing in it is a link to an original, hard or symbolic: tools write in node_modules too.

/** What to copy. All paths are real ones. */
export interface Original {
  /** The project, with its workspace and its repository. */
  root: string
  /** The existing build, which the copy goes without. */
  build: string
  /** Where the mirror is, which may be within the project. */
  scratch: string
  /** The files in `build` that are source all the same. */
  tracked: readonly string[]
}

/** With these a tool might replay what it made under other values. Git's objects are borrowed. */
const LEFT_OUT =
  /[\\/](?:\.(?:next|turbo|nx|wireit|angular|parcel-cache)|node_modules[\\/]\.(?:cache|astro)|\.git[\\/](?:objects|lfs|worktrees))$/
/** An installed package names no path of the project, but pnpm's launchers do. */
const INSTALLED = /[\\/]node_modules[\\/](?!\.bin[\\/][^\\/]+$)/
/** Plug'n'Play finds Yarn's global cache by a relative path. */
const OUTSIDE_PNP = /"packageLocation": ?"(\.\.\/(?:[^"]+?\.zip|[^"]+))/g

export const pathIn = (mirror: string, path: string): string => join(mirror, path.replace(':', ''))

/** Points each absolute path that leads into the project or its build at the mirror. */
export function relocator(mirror: string, { root, build }: Original): (text: string) => string {
  // A path of one step, such as /app, is more often a URL's.
  const isDeep = (path: string) => dirname(path) !== dirname(dirname(path))
  // A Windows path may be written with slashes, or with backslashes that a string doubles.
  const [drive, slash] = sep === '/' ? ['', '/'] : ['(?:[A-Za-z]:)?', String.raw`(?:/|\\{1,2})`]
  const own = [root, build]
    .filter(isDeep)
    .map((path) => path.split(sep).map(escapeRegExp).join(slash))
  const paths = [...own, String.raw`${drive}(?:${slash}[\w.@-]+){2,}`].join('|')
  const pattern = new RegExp(`(?<=^|[\\s"'\`=:;>(]|file:///?)(?:${paths})(?![\\w.-])`, 'g')
  return (text) =>
    text.replace(pattern, (path) => {
      const existing = up(path).filter(isDeep).find(existsSync)
      const real = existing && join(realpathSync(existing), relative(existing, path))
      if (!real || !(holds(root, real) || holds(build, real))) return path
      return pathIn(mirror, real).replaceAll(sep, /\/|\\+/.exec(path)?.[0] ?? sep)
    })
}

/** What a module in `path` may import, beyond `path` itself. */
function importedFrom(path: string): string[] {
  const pnp = textIn(join(path, '.pnp.cjs')) + textIn(join(path, '.pnp.data.json'))
  return [
    ...up(dirname(path)).map((folder) => join(folder, 'node_modules')),
    ...[...pnp.matchAll(OUTSIDE_PNP)].map(([, location = '']) => resolve(path, location)),
  ].filter((each) => existsSync(each))
}

/**
 * Makes `mirror` hold the project, all that it links to and all that it may import. A package's file
 * that has not changed there since `keptBefore` stays, which spares a further build most of the copy.
 */
export async function fillMirror(mirror: string, original: Original, keptBefore = 0) {
  const relocate = relocator(mirror, original)
  const queue = new Set([original.root])
  const remove = (path: string) => rmSync(path, { recursive: true, force: true })

  function copyLink(from: string, to: string): void {
    const real = orUndefined(() => realpathSync(from))
    // The build may make what a broken link leads to.
    const target = real ?? resolve(dirname(from), readlinkSync(from))
    // A link to a folder above the project would take the whole disk along.
    if (real && !holds(real, original.root)) queue.add(real)
    symlinkSync(
      relative(dirname(to), pathIn(mirror, target)) || '.',
      to,
      isFolder(target) ? 'junction' : 'file',
    )
  }

  function copySource(from: string, to: string): void {
    const { size, atime, mtime, mode } = statSync(from)
    const text = size < LARGEST_SOURCE ? readFileSync(from, 'utf8') : ''
    const isText = !/[\0\ufffd]/.test(text) && !from.includes(`${sep}.git${sep}`)
    const relocated = isText ? relocate(text) : text
    if (relocated === text) copyFileSync(from, to, constants.COPYFILE_FICLONE)
    else {
      writeFileSync(to, relocated)
      chmodSync(to, mode)
    }
    // A sitemap may give a file's date.
    utimesSync(to, atime, mtime)
  }

  /** A worktree or a submodule names its repository, which may lie outside the project. */
  function copyGitFile(from: string, to: string): void {
    const repository = resolve(dirname(from), textIn(from).replace('gitdir:', '').trim())
    writeFileSync(to, relocate(`gitdir: ${repository}\n`))
  }

  async function copyFolder(from: string, to: string): Promise<void> {
    const entries = readdirSync(from, { withFileTypes: true }).filter(({ name }) => {
      const path = from + sep + name
      return !LEFT_OUT.test(path) && path !== original.build && path !== original.scratch
    })
    const present = new Map(
      existsSync(to)
        ? readdirSync(to, { withFileTypes: true }).map((each) => [each.name, each])
        : [],
    )
    mkdirSync(to, { recursive: true })
    for (const entry of entries) {
      const { name } = entry
      await copy(from + sep + name, to + sep + name, entry, present.get(name))
      present.delete(name)
    }
    for (const name of present.keys()) remove(join(to, name))
    if (basename(from) === '.git') {
      mkdirSync(join(to, 'objects/info'), { recursive: true })
      writeFileSync(join(to, 'objects/info/alternates'), join(from, 'objects'))
    }
    // Lets a signal's handler run.
    await nextTurn()
  }

  async function copy(from: string, to: string, kind: Dirent | Stats, present?: Dirent | Stats) {
    const isInstalled = kind.isFile() && INSTALLED.test(from)
    if (present?.isFile() && isInstalled && lstatSync(to).ctimeMs < keptBefore) return
    if (present && !(present.isDirectory() && kind.isDirectory())) remove(to)
    try {
      if (kind.isDirectory()) await copyFolder(from, to)
      else if (kind.isSymbolicLink()) copyLink(from, to)
      else if (isInstalled) copyFileSync(from, to, constants.COPYFILE_FICLONE)
      else if (kind.isFile()) (basename(from) === '.git' ? copyGitFile : copySource)(from, to)
    } catch (error) {
      // The build could not have read it either: a database's volume, or a file that has just gone.
      if (!/^(?:EACCES|ENOENT)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  async function copyPath(path: string): Promise<void> {
    const to = pathIn(mirror, path)
    mkdirSync(dirname(to), { recursive: true })
    await copy(path, to, lstatSync(path), lstatSync(to, { throwIfNoEntry: false }))
  }

  const done = [original.build]
  for (const path of queue) {
    if (done.some((each) => holds(each, path))) continue
    const imported = importedFrom(path)
    for (const each of imported) queue.add(each)
    // A package is copied with the node_modules that it lies in.
    if (imported.some((each) => each !== path && holds(each, path))) continue
    await copyPath(path)
    done.push(path)
  }
  remove(pathIn(mirror, original.build))
  // A link may lead to it.
  mkdirSync(pathIn(mirror, original.build), { recursive: true })
  for (const path of original.tracked) await copyPath(path)
}
