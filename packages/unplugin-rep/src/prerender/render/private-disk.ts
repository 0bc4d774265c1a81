import fs, { type Dirent } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { wrapCalls } from '../../runtime/parts/wrap-calls.ts'

// A further render must leave the disk as the first render left it, and may read back what it writes.
// So a path is copied into a folder of the render's own when it is first changed, and is found there
// from then on.

const { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } = fs

const READ = 'access exists lstat opendir readFile readlink realpath stat'.split(' ')
const CHANGED = [
  ...'appendFile rm rmdir truncate unlink writeFile'.split(' '),
  ...'chmod chown lchmod lchown lutimes utimes'.split(' '),
]
const { O_CREAT, O_RDWR, O_WRONLY } = fs.constants

const opensToWrite = (flags: unknown): boolean =>
  typeof flags === 'number'
    ? (flags & (O_CREAT | O_RDWR | O_WRONLY)) !== 0
    : typeof flags === 'string' && /[aw+]/.test(flags)

/** On Windows, Node's own `cp` and `rm` call `fs` with each path as `\\?\C:\…`. */
const usualForm = (path: string): string =>
  resolve(path).replace(/^\\\\\?\\(?:UNC(?=\\)|(?=\w:))/, (prefix) =>
    prefix.length > 4 ? '\\' : '',
  )

function openCopies(folder: string) {
  /** The paths whose copies count, with all that is below them. One with no copy has been removed. */
  const copied = new Set<string>()
  const changed = new Set<string>()
  const copyOf = (path: string) => join(folder, 'copies', path.replace(':', ''))
  const isCopied = (path: string): boolean =>
    copied.has(path) || (dirname(path) !== path && isCopied(dirname(path)))

  /** Undefined for a descriptor, a device, and a file in `folder`. */
  function pathOf(given: unknown): string | undefined {
    const text = given instanceof URL ? fileURLToPath(given) : given
    if (typeof text !== 'string' && !Buffer.isBuffer(text)) return undefined
    const path = usualForm(String(text))
    return path.startsWith(folder + sep) || /^\/dev\/(?!shm)|^\\\\\.\\/.test(path)
      ? undefined
      : path
  }

  function copy(path: string): void {
    if (isCopied(path)) return
    const parent = dirname(path)
    if (parent !== path && !existsSync(parent)) return copy(parent)
    mkdirSync(copyOf(parent), { recursive: true })
    // A copy of a link would still lead to the real file.
    const options = { recursive: true, dereference: true, preserveTimestamps: true }
    if (existsSync(path))
      cpSync(path, copyOf(path), { ...options, filter: (each) => !copied.has(usualForm(each)) })
    copied.add(path)
  }

  function toRead(given: unknown): unknown {
    const path = copied.size > 0 ? pathOf(given) : undefined
    return path && isCopied(path) ? copyOf(path) : given
  }

  function toChange(given: unknown): unknown {
    const path = pathOf(given)
    if (!path) return given
    copy(path)
    changed.add(path)
    return copyOf(path)
  }

  /** A real folder's entries, with those that have copies as the copies are. */
  function list(given: unknown, options: object, found: (string | Dirent)[]) {
    const path = pathOf(given)
    if (!path || isCopied(path) || copied.size === 0 || !existsSync(copyOf(path))) return found
    const isOwn = (from: string) => (entry: string | Dirent) => {
      const file =
        entry instanceof fs.Dirent
          ? resolve(entry.parentPath, entry.name)
          : join(from, String(entry))
      return isCopied(join(path, relative(from, file)))
    }
    const own = (readdirSync(copyOf(path), options) as typeof found).filter(isOwn(copyOf(path)))
    for (const entry of own)
      if (typeof entry === 'object' && 'parentPath' in entry)
        entry.parentPath = join(String(given), relative(copyOf(path), entry.parentPath))
    return [...found.filter((entry) => !isOwn(path)(entry)), ...own]
  }

  function takeWritten(): Map<string, () => Buffer> {
    const files = [...changed].filter((path) =>
      statSync(copyOf(path), { throwIfNoEntry: false })?.isFile(),
    )
    changed.clear()
    return new Map(files.map((path) => [path, () => readFileSync(copyOf(path))]))
  }

  return { toRead, toChange, list, takeWritten }
}

/** Keeps each change that this thread makes to the disk inside `folder`. */
export function keepWritesIn(folder: string) {
  const { toRead, toChange, list, takeWritten } = openCopies(folder)
  const toMake = (path: unknown) => (existsSync(toRead(path) as string) ? toRead : toChange)(path)
  const mappers: Record<string, (args: unknown[]) => unknown[]> = {
    ...Object.fromEntries(READ.map((name) => [name, ([path]: unknown[]) => [toRead(path)]])),
    ...Object.fromEntries(CHANGED.map((name) => [name, ([path]: unknown[]) => [toChange(path)]])),
    open: ([path, flags]) => [opensToWrite(flags) ? toChange(path) : toRead(path)],
    mkdir: ([path]) => [toMake(path)],
    mkdtemp: ([prefix]) => [String(toChange(`${prefix}X`)).slice(0, -1)],
    copyFile: ([from, to]) => [toRead(from), toChange(to)],
    cp: ([from, to]) => [toRead(from), toChange(to)],
    link: ([from, to]) => [toChange(from), toChange(to)],
    rename: ([from, to]) => [toChange(from), toChange(to)],
    symlink: ([target, path]) => [target, toChange(path)],
  }
  // Streams open their files through these too.
  for (const [name, map] of Object.entries(mappers)) {
    const around: Parameters<typeof wrapCalls>[2] = (args, call) =>
      call(...Object.assign(args, map(args)))
    for (const key of [name, `${name}Sync`]) wrapCalls(fs, key, around)
    wrapCalls(fs.promises, name, async (...given) => around(...given))
  }

  wrapCalls(fs, 'readdirSync', ([path, options], call) =>
    list(path, options, call(toRead(path), options)),
  )
  wrapCalls(fs.promises, 'readdir', async ([path, options]) => fs.readdirSync(path, options))
  wrapCalls(fs, 'readdir', (args) => {
    const done = args.pop()
    fs.promises.readdir(args[0], args[1]).then((found) => done(null, found), done)
  })

  // sharp, the usual maker of a page's images, writes its `fileOut` from native code.
  wrapCalls(process, 'dlopen', (args, call) => {
    call(...args)
    wrapCalls(Object(args[0].exports), 'pipeline', ([options, ...rest], pipeline) =>
      pipeline(
        options?.fileOut ? { ...options, fileOut: toChange(options.fileOut) } : options,
        ...rest,
      ),
    )
  })

  return takeWritten
}
