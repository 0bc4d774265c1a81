import {
  createCipheriv,
  createHash,
  createHmac,
  createSecretKey,
  hash,
  randomBytes,
  randomFillSync,
  timingSafeEqual,
} from 'node:crypto'
import * as fs from 'node:fs'
import paths from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import type { ServingHost } from '../core/base/host.ts'
import { matches } from './node-matches.ts'
import { renameWhenFree, sleepSync } from './rename.ts'

/** The same memory as a Buffer, whose conversions are native. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** What `core` runs on under Node. */
export const nodeHost: ServingHost = {
  // A program may replace `process.env` with another object.
  get env() {
    return process.env
  },
  paths,
  files: {
    exists: fs.existsSync,
    stat: (path) => fs.statSync(path),
    // Only the native call gives one spelling where a disk ignores case, or has short names.
    realPath: (path) => fs.realpathSync.native(path),
    list: (path) => fs.readdirSync(path, { withFileTypes: true }),
    read: (path, limit) => (limit === undefined ? fs.readFileSync(path) : readUpTo(path, limit)),
    write(path, bytes, mode) {
      fs.writeFileSync(path, bytes)
      if (mode !== undefined) fs.chmodSync(path, mode)
    },
    makeFolder: (path) => void fs.mkdirSync(path, { recursive: true }),
    setTime: (path, mtimeMs) => fs.utimesSync(path, new Date(mtimeMs), new Date(mtimeMs)),
    rename: renameWhenFree,
    remove: (path) => fs.rmSync(path, { force: true }),
    removeFolder: (path) => fs.rmdirSync(path),
    copy: (from, to) => fs.copyFileSync(from, to),
    link: (target, path) => fs.symlinkSync(target, path),
  },
  bytes: {
    toText: (bytes, encoding) => asBuffer(bytes).toString(encoding),
    fromText: (text, encoding) => Buffer.from(text, encoding),
    concat: (parts) => Buffer.concat(parts),
    equals: (a, b) => Buffer.compare(a, b) === 0,
    searchIn: (bytes) => (text) => asBuffer(bytes).includes(text),
    createSha256: () => createHash('sha256'),
  },
  isTerminal: () => process.stdout.isTTY === true,
  now: () => Date.now(),
  sleep: sleepSync,
  random: (length, as) => randomBytes(length).toString(as),
  sha256: (text, as) => hash('sha256', text, as),
  sha256All: (texts) => texts.map((text) => hash('sha256', text, 'base64url')),
  digest: (algorithm, text) => hash(algorithm, text, 'base64'),
  hmacSha256: (key, text) =>
    createHmac('sha256', Buffer.from(key, 'base64')).update(text).digest('base64'),
  matches,
  gzip: (bytes) => gzipSync(bytes),
  brotli: (bytes) => brotliCompressSync(bytes),
  fillRandom: (bytes) => void randomFillSync(bytes),
  hmacSha512(key) {
    const prepared = createSecretKey(key)
    return (message) => createHmac('sha512', prepared).update(message).digest()
  },
  encrypt(key, nonce, aad, message) {
    const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(aad)
    return Buffer.concat([nonce, cipher.update(message), cipher.final(), cipher.getAuthTag()])
  },
  isSameSecret: timingSafeEqual,
  encode: (bytes, as) => asBuffer(bytes).toString(as),
  decode: (text, from) => Buffer.from(text, from),
}

// A pipe, such as `<(command)`, has no size to ask for.
function readUpTo(path: string, limit: number): Buffer {
  const fd = fs.openSync(path, 'r')
  try {
    const buffer = Buffer.allocUnsafe(limit)
    let length = 0
    for (let read = 1; read > 0 && length < limit; length += read) {
      read = fs.readSync(fd, buffer, length, limit - length, null)
    }
    return buffer.subarray(0, length)
  } finally {
    fs.closeSync(fd)
  }
}
