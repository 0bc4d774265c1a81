import paths from 'path-browserify'
import type { FileError, Files } from '../core/base/host.ts'
import { bytes } from '../portable/bytes.ts'
import { os, type Result, type Stat } from './engine.ts'

/** Linux's numbers. Those up to 34 are the same on macOS and the BSDs. */
const CODES: Record<number, string> = {
  1: 'EPERM',
  2: 'ENOENT',
  5: 'EIO',
  6: 'ENXIO',
  13: 'EACCES',
  16: 'EBUSY',
  17: 'EEXIST',
  18: 'EXDEV',
  20: 'ENOTDIR',
  21: 'EISDIR',
  22: 'EINVAL',
  24: 'EMFILE',
  27: 'EFBIG',
  28: 'ENOSPC',
  30: 'EROFS',
  36: 'ENAMETOOLONG',
  39: 'ENOTEMPTY',
  40: 'ELOOP',
  122: 'EDQUOT',
}

const BUFFER = 64 * 1024
const buffer = new Uint8Array(BUFFER)

function check(result: number, path?: string): number {
  if (result >= 0) return result
  const error: FileError = { code: CODES[-result] ?? `errno ${-result}`, path }
  throw Object.assign(new Error(error.code), error)
}

function take<T>([value, errno]: Result<T>, path: string): T {
  check(-errno, path)
  return value
}

function kindOf({ mode }: Stat) {
  const is = (kind: number) => (): boolean => (mode & os.S_IFMT) === kind
  return { isFile: is(os.S_IFREG), isDirectory: is(os.S_IFDIR), isSymbolicLink: is(os.S_IFLNK) }
}

function withFile(path: string, flags: number, mode: number, use: (fd: number) => void): void {
  const fd = check(os.open(path, flags, mode), path)
  try {
    use(fd)
  } catch (error) {
    os.close(fd)
    throw error
  }
  // A network file system reports a full disk only now.
  check(os.close(fd), path)
}

/** Each chunk is overwritten by the next. */
function readChunks(path: string, limit: number, onChunk: (chunk: Uint8Array) => void): void {
  withFile(path, os.O_RDONLY, 0, (fd) => {
    for (let left = limit; left > 0; ) {
      const count = check(os.read(fd, buffer.buffer, 0, Math.min(BUFFER, left)))
      if (count === 0) return
      onChunk(buffer.subarray(0, count))
      left -= count
    }
  })
}

function writeAll(fd: number, { buffer: source, byteOffset, length }: Uint8Array): void {
  for (let at = 0; at < length; ) at += check(os.write(fd, source, byteOffset + at, length - at))
}

/** QuickJS has no `chmod`, so a new file gets `mode` less the umask. */
function create(path: string, mode: number | undefined, write: (fd: number) => void): void {
  withFile(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, (mode ?? 0o666) & 0o777, write)
  // A process for each file is slow, so it is only for a umask that would lock a reader out.
  if (mode !== undefined && mode & ~files.stat(path).mode & 0o444)
    os.exec(['chmod', (mode & 0o777).toString(8), '--', path])
}

export const files: Files = {
  exists: (path) => os.stat(path)[1] === 0,
  stat(path) {
    const stat = take(os.stat(path), path)
    return { ...kindOf(stat), mode: stat.mode, size: stat.size, mtimeMs: stat.mtime }
  },
  realPath: (path) => take(os.realpath(path), path),
  list: (path) =>
    take(os.readdir(path), path)
      .filter((name) => name !== '.' && name !== '..')
      .sort()
      .map((name) => ({ name, ...kindOf(take(os.lstat(`${path}/${name}`), `${path}/${name}`)) })),
  read(path, limit = Infinity) {
    const chunks: Uint8Array[] = []
    readChunks(path, limit, (chunk) => chunks.push(chunk.slice()))
    return bytes.concat(chunks)
  },
  write: (path, content, mode) => create(path, mode, (fd) => writeAll(fd, content)),
  makeFolder(path) {
    if (files.exists(path) && files.stat(path).isDirectory()) return
    if (!files.exists(paths.dirname(path))) files.makeFolder(paths.dirname(path))
    const result = os.mkdir(path)
    // Another run may have just made it.
    if (!files.exists(path) || !files.stat(path).isDirectory()) check(result, path)
  },
  setTime: (path, mtimeMs) => void check(os.utimes(path, mtimeMs, mtimeMs), path),
  rename: (from, to) => void check(os.rename(from, to), from),
  remove(path) {
    if (os.lstat(path)[1] === 0) check(os.remove(path), path)
  },
  removeFolder: (path) => void check(os.remove(`${path}/`), path),
  copy(from, to) {
    const { mode } = take(os.stat(from), from)
    create(to, mode, (fd) => readChunks(from, Infinity, (chunk) => writeAll(fd, chunk)))
  },
  link: (target, path) => void check(os.symlink(target, path), path),
}
