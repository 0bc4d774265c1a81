import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import { ConfigError } from './config-error.ts'

const MAX_BYTES = 1024 * 1024

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist. Check the path and, in a container, the mount',
  ENOTDIR: 'is not a folder, or lies under something that is not',
  EISDIR: 'is a folder, and a file is needed here',
  EACCES: 'is not readable by this user. Check its permissions',
}

/** Says why a path could not be read. `what` is its role, such as "env file". */
export function unreadable(what: string, path: string, error: unknown): ConfigError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException
  return new ConfigError(`The ${what} ${path} ${REASONS[code] ?? `cannot be read (${code})`}.`)
}

/** Reads a configuration file, whichever Unicode encoding and line ends it was saved with. */
export function readText(what: string, path: string): string {
  let bytes: Buffer
  try {
    bytes = readUpTo(path, MAX_BYTES + 1)
  } catch (error) {
    throw unreadable(what, path, error)
  }
  if (bytes.length > MAX_BYTES) {
    throw new ConfigError(`The ${what} ${path} is over the limit of 1 MB. Is it the right file?`)
  }
  const text = decode(bytes)
  if (text === undefined || text.includes('\0')) {
    const lines = bytes.toString('latin1').split(/\r\n?|\n/)
    const bad = lines.findIndex(
      (line) => line.includes('\0') || !isUtf8(Buffer.from(line, 'latin1')),
    )
    throw new ConfigError(
      `The ${what} ${path} is not UTF-8 or UTF-16 text (line ${bad + 1}). Save it as UTF-8.`,
    )
  }
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r*\n|\r/g, '\n')
}

// A pipe, such as `<(command)`, has no size to ask for.
function readUpTo(path: string, limit: number): Buffer {
  const fd = openSync(path, 'r')
  try {
    const buffer = Buffer.allocUnsafe(limit)
    let length = 0
    for (let read = 1; read > 0 && length < limit; length += read) {
      read = readSync(fd, buffer, length, limit - length, null)
    }
    return buffer.subarray(0, length)
  } finally {
    closeSync(fd)
  }
}

function decode(bytes: Buffer): string | undefined {
  const [first, second] = bytes
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  const little = (first === 0xff && second === 0xfe) || second === 0
  const big = (first === 0xfe && second === 0xff) || first === 0
  if (!little && !big) return isUtf8(bytes) ? bytes.toString().replace(/^\ufeff/, '') : undefined
  try {
    return new TextDecoder(little ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
