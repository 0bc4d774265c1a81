import { ConfigError } from './config-error.ts'
import type { FileError, Host } from './host.ts'
import { decodeText } from './web-globals.ts'

const MAX_BYTES = 1024 * 1024

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist. Check the path and, in a container, the mount',
  ENOTDIR: 'is not a folder, or lies under something that is not',
  EISDIR: 'is a folder, and a file is needed here',
  EACCES: 'is not readable by this user. Check its permissions',
}

/** Says why a path could not be read. `what` is its role, such as "env file". */
export function unreadable(what: string, path: string, error: unknown): ConfigError {
  const { code = 'unknown error' } = error as FileError
  return new ConfigError(`The ${what} ${path} ${REASONS[code] ?? `cannot be read (${code})`}.`)
}

/** Reads a configuration file, whichever Unicode encoding and line ends it was saved with. */
export function readText(host: Host, what: string, path: string): string {
  let bytes: Uint8Array
  try {
    bytes = host.files.read(path, MAX_BYTES + 1)
  } catch (error) {
    throw unreadable(what, path, error)
  }
  if (bytes.length > MAX_BYTES) {
    throw new ConfigError(`The ${what} ${path} is over the limit of 1 MB. Is it the right file?`)
  }
  const text = decode(bytes)
  if (text === undefined || text.includes('\0')) {
    const lines = host.bytes.toText(bytes, 'latin1').split(/\r\n?|\n/)
    const bad = lines.findIndex(
      (line) =>
        line.includes('\0') ||
        decodeText(host.bytes.fromText(line, 'latin1'), 'utf-8') === undefined,
    )
    throw new ConfigError(
      `The ${what} ${path} is not UTF-8 or UTF-16 text (line ${bad + 1}). Save it as UTF-8.`,
    )
  }
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r*\n|\r/g, '\n')
}

function decode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  const little = (first === 0xff && second === 0xfe) || second === 0
  const big = (first === 0xfe && second === 0xff) || first === 0
  return decodeText(bytes, little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8')
}
