/**
 * All that `core` needs from the machine that it runs on. `core` imports nothing from Node and
 * uses none of its globals, so another engine can run it by supplying one of these.
 */
export interface Host {
  env: Readonly<Record<string, string | undefined>>
  files: Files
  paths: Paths
  bytes: Bytes
  /** Whether standard output is a terminal. */
  isTerminal(): boolean
  /** Milliseconds since 1970. */
  now(): number
  /** Blocks the whole process. */
  sleep(ms: number): void
  /** `length` bytes from a cryptographically secure source. */
  random(length: number, as: BinaryText): string
  /** Text is hashed as UTF-8. */
  sha256(text: string, as: BinaryText): string
  /** The same in base64url, for well-formed texts. A host may be faster with many at once. */
  sha256All(texts: readonly string[]): string[]
  /** A policy's hash of a text, in base64. */
  digest(algorithm: Algorithm, text: string): string
  /** The key and the result are in base64. */
  hmacSha256(key: string, text: string): string
  /** `pattern.test(text)`, or undefined once that has taken far longer than any sound pattern does. */
  matches(pattern: RegExp, text: string): boolean | undefined
  gzip(bytes: Uint8Array): Uint8Array
  brotli?(bytes: Uint8Array): Uint8Array
}

/** What answering requests takes besides. `inject` needs none of it. */
export interface ServingHost extends Host {
  fillRandom(bytes: Uint8Array): void
  /** The HMAC-SHA512 of any number of messages under one key. */
  hmacSha512(key: Uint8Array): (message: Uint8Array) => Uint8Array
  /** AES-256-GCM. The result is the nonce, the ciphertext and the tag. */
  encrypt(key: Uint8Array, nonce: Uint8Array, aad: Uint8Array, message: Uint8Array): Uint8Array
  /** For two arrays of one length. Its time does not tell where they differ. */
  isSameSecret(a: Uint8Array, b: Uint8Array): boolean
  encode(bytes: Uint8Array, as: BinaryText): string
  decode(text: string, from: BinaryText): Uint8Array
}

export type Algorithm = 'sha256' | 'sha384' | 'sha512'

type BinaryText = 'hex' | 'base64' | 'base64url'

/** What a method of `Files` throws. `code` is a POSIX name such as `ENOENT`. */
export interface FileError {
  code?: string
  path?: string
}

interface FileKind {
  isFile(): boolean
  isDirectory(): boolean
}

export interface Entry extends FileKind {
  name: string
  isSymbolicLink(): boolean
}

export interface Files {
  exists(path: string): boolean
  /** Follows links, and throws if there is nothing at `path`. */
  stat(path: string): FileKind & { mode: number; size: number; mtimeMs: number }
  realPath(path: string): string
  /** A folder's entries. A link is listed as a link, and not as what it leads to. */
  list(path: string): Entry[]
  /** A whole file, or no more than `limit` bytes of a file or a pipe. */
  read(path: string, limit?: number): Uint8Array
  write(path: string, bytes: Uint8Array, mode?: number): void
  /** Makes its parents too, and accepts a folder that exists. */
  makeFolder(path: string): void
  setTime(path: string, mtimeMs: number): void
  rename(from: string, to: string): void
  /** Accepts a file that does not exist. */
  remove(path: string): void
  /** Throws unless the folder is empty. */
  removeFolder(path: string): void
  /** Copies a file with its mode, to where there is nothing yet. */
  copy(from: string, to: string): void
  /** Makes a symbolic link at `path`. */
  link(target: string, path: string): void
}

/** The functions of `node:path` by the same names. */
export interface Paths {
  sep: string
  join(...parts: string[]): string
  resolve(path: string): string
  relative(from: string, to: string): string
  dirname(path: string): string
  basename(path: string): string
}

/**
 * Conversions that every page passes through, so the host does them natively. None of them checks
 * or replaces anything: `latin1` is one byte a character, and `utf16le` two.
 */
export interface Bytes {
  toText(bytes: Uint8Array, encoding: 'latin1' | 'utf16le'): string
  fromText(text: string, encoding: 'latin1' | 'utf16le'): Uint8Array
  concat(parts: Uint8Array[]): Uint8Array
  equals(a: Uint8Array, b: Uint8Array): boolean
  /** Gives a test of whether `bytes` hold an ASCII text. */
  searchIn(bytes: Uint8Array): (text: string) => boolean
  createSha256(): Hash
}

/** A digest of bytes as they come. */
export interface Hash {
  update(bytes: Uint8Array): Hash
  copy(): Hash
  digest(as: 'base64url'): string
}
