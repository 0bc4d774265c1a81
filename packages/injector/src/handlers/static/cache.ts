import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { LRUCache } from 'lru-cache'
import { createEncoder, type Encoding } from '../../http/encoding.ts'
import { collectAfterEviction } from './collect-garbage.ts'

const CACHE_BYTES = 8 * 1024 * 1024
const ENTRY_OVERHEAD = 2048
/** One entry may not push all the others out. */
const MAX_ENTRY = CACHE_BYTES / 2

/** A bounded cache in which many requests for one missing entry share one load. */
export interface Cache<T> {
  get(key: string): T | undefined
  load(key: string, make: () => Promise<T>): Promise<T>
}

export function createCache<T extends { bytes: number }>(): Cache<T> {
  const cache = new LRUCache<string, T>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes + ENTRY_OVERHEAD,
    dispose: ({ bytes }) => collectAfterEviction(bytes),
  })
  const loading = new Map<string, Promise<T>>()
  return {
    get: (key) => cache.get(key),
    load(key, make) {
      const pending =
        loading.get(key) ??
        make()
          .then((entry) => {
            cache.set(key, entry)
            return entry
          })
          .finally(() => loading.delete(key))
      loading.set(key, pending)
      return pending
    },
  }
}

let queue: Promise<unknown> = Promise.resolve()

/**
 * Compresses bytes, or the file at a path, on the thread pool. Jobs go one at a time, since each
 * encoder holds megabytes. Undefined when the result would be too large to keep.
 */
export function compress(
  input: Uint8Array | string,
  encoding: Encoding,
): Promise<Buffer | undefined> {
  const job = queue.then(async () => {
    const chunks: Buffer[] = []
    let size = 0
    const source = typeof input === 'string' ? createReadStream(input) : Readable.from([input])
    await pipeline(
      source,
      createEncoder(encoding, 'cached'),
      async (output: AsyncIterable<Buffer>) => {
        for await (const chunk of output) {
          size += chunk.length
          if (size <= MAX_ENTRY) chunks.push(chunk)
        }
      },
    )
    return size <= MAX_ENTRY ? Buffer.concat(chunks) : undefined
  })
  queue = job.catch(() => {})
  return job
}
