import { hash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { contentType } from 'mime-types'
import { MIN_COMPRESSED } from '../../http/encoding.ts'
import { isHashedName } from './hashed-name.ts'
import type { Found } from './locate.ts'

/** Files up to this size are held in memory. Larger ones stream. */
export const MAX_HELD_FILE = 1024 * 1024
const MAX_COMPRESSED = 32 * 1024 * 1024

export interface FileInfo extends Omit<Found, 'stats'> {
  /** Differs whenever the file on disk does. */
  id: string
  size: number
  modified: Date
  /** Without its quotes. */
  etag: string
  type: string
  isPage: boolean
  compressible: boolean
  cacheControl: string
}

export function fileId({ name, stats }: Found): string {
  return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs, name].join(':')
}

export async function describeFile(found: Found): Promise<FileInfo> {
  const { stats, ...place } = found
  const type = contentType(extname(found.name)) || 'application/octet-stream'
  // Reproducible images give every file the same time, so only its content tells two builds apart.
  const identity =
    stats.size <= MAX_HELD_FILE ? await readFile(found.path) : `${stats.size}:${stats.mtimeMs}`
  const textual =
    /^text\/|json|xml|javascript|wasm|font\/[ot]tf|icon|bmp/.test(type) && !type.includes('openxml')
  return {
    ...place,
    id: fileId(found),
    size: stats.size,
    modified: stats.mtime,
    etag: hash('sha256', identity, 'base64url').slice(0, 20),
    type,
    isPage: type.startsWith('text/html'),
    compressible: textual && stats.size >= MIN_COMPRESSED && stats.size <= MAX_COMPRESSED,
    cacheControl: isHashedName(found.name) ? 'public, max-age=31536000, immutable' : 'no-cache',
  }
}
