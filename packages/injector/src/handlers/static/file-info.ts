import { hash } from 'node:crypto'
import { extname } from 'node:path'
import { LRUCache } from 'lru-cache'
import { contentType } from 'mime-types'
import { IMMUTABLE } from '../../core/rules/caching.ts'
import { type Encoding, MIN_COMPRESSED } from '../../http/encoding.ts'
import { hashFile } from './disk.ts'
import { createHashedTest } from './hashed-name.ts'
import type { Folder, Found } from './locate.ts'

const MAX_HASHED = 1024 * 1024
const MAX_COMPRESSED = 32 * 1024 * 1024
const TEXTUAL = /^(?!.*openxml).*?(^text\/|json|xml|javascript|wasm|font\/[ot]tf|icon|bmp)/
const MEDIA = /^(image|video|audio|font)\//

/** What takes work to find out, and holds for as long as the file does not change. */
interface Facts {
  /** Without its quotes. */
  etag: string
  lastModified: string
  type: string
  cacheControl: string
}

export interface FileInfo extends Found, Facts {
  isPage: boolean
  compressible: boolean
  /** The `.br` and `.gz` that the build made, unless the file has changed since. */
  siblings: Partial<Record<Encoding, Found>>
  hasEncodings: boolean
  /** What its responses are cached under. */
  keys: Record<Encoding | 'identity', string>
}

export function createDescriber(folder: Folder): (found: Found) => FileInfo {
  const known = new LRUCache<string, Facts>({ max: 4096 })
  const isHashed = createHashedTest(folder.root)

  function factsOf(found: Found): Facts {
    const { name, size, mtimeMs } = found
    // Reproducible images give every file the same time, so only its content tells two builds apart.
    const digest =
      size <= MAX_HASHED ? hashFile(found) : hash('sha256', `${size}:${mtimeMs}`, 'base64url')
    return {
      etag: digest.slice(0, 20),
      // HTTP forbids a time later than the response's own.
      lastModified: new Date(Math.min(mtimeMs, Date.now())).toUTCString(),
      type: contentType(extname(name)) || 'application/octet-stream',
      cacheControl: isHashed(name) ? IMMUTABLE : 'no-cache',
    }
  }

  function findSibling({ name, mtimeMs }: Found, extension: string): Found | undefined {
    const sibling = folder.find(name + extension)
    // Some compressors copy the file's time, to the whole second.
    const isCurrent =
      sibling && (sibling.mtimeMs >= mtimeMs || sibling.mtimeMs === mtimeMs - (mtimeMs % 1000))
    return isCurrent ? sibling : undefined
  }

  return (found) => {
    const id = `${found.version}:${found.name}`
    const facts = known.get(id) ?? factsOf(found)
    known.set(id, facts)
    const isPage = facts.type.startsWith('text/html')
    const textual = TEXTUAL.test(facts.type)
    const compressible = textual && found.size >= MIN_COMPRESSED && found.size <= MAX_COMPRESSED
    const mayHaveSiblings =
      !isPage && found.size >= MIN_COMPRESSED && (textual || !MEDIA.test(facts.type))
    const br = mayHaveSiblings ? findSibling(found, '.br') : undefined
    const gzip = mayHaveSiblings ? findSibling(found, '.gz') : undefined
    return {
      ...found,
      ...facts,
      isPage,
      compressible,
      siblings: { br, gzip },
      hasEncodings: compressible || (br ?? gzip) !== undefined,
      keys: { identity: id, br: `br ${br?.version} ${id}`, gzip: `gzip ${gzip?.version} ${id}` },
    }
  }
}
