import type { Transform } from 'node:stream'
import {
  constants,
  createBrotliCompress,
  createBrotliDecompress,
  createGzip,
  createUnzip,
} from 'node:zlib'
import { LRUCache } from 'lru-cache'
import Negotiator from 'negotiator'

export type Encoding = 'br' | 'gzip'

/** Below this many bytes, compressing saves no packet. */
export const MIN_COMPRESSED = 1024

const ENCODINGS: Encoding[] = ['br', 'gzip']
export const NO_ENCODING: Encoding[] = []
const negotiated = new LRUCache<string, Encoding[]>({ max: 64 })

/** The encodings that an `Accept-Encoding` header allows, best first. */
export function acceptedEncodings(header: string | string[] | undefined): Encoding[] {
  if (typeof header !== 'string') return NO_ENCODING
  let accepted = negotiated.get(header)
  if (!accepted) {
    const negotiator = new Negotiator({ headers: { 'accept-encoding': header } })
    // @types/negotiator does not know negotiator's `preferred` option.
    const rank = negotiator.encodings as (all: Encoding[], options: object) => Encoding[]
    accepted = rank.call(negotiator, ENCODINGS, { preferred: ENCODINGS })
    negotiated.set(header, accepted)
  }
  return accepted
}

/** `cached` compresses harder, since it runs once. `live` flushes each piece as it comes. */
export function createEncoder(encoding: Encoding, use: 'cached' | 'live'): Transform {
  const live = use === 'live'
  if (encoding === 'gzip')
    return createGzip(live ? { level: 4, flush: constants.Z_SYNC_FLUSH } : { level: 9 })
  // Higher qualities and wider windows cost tens of megabytes for each encoder.
  return createBrotliCompress({
    flush: live ? constants.BROTLI_OPERATION_FLUSH : constants.BROTLI_OPERATION_PROCESS,
    params: {
      [constants.BROTLI_PARAM_QUALITY]: live ? 4 : 6,
      [constants.BROTLI_PARAM_LGWIN]: live ? 17 : 20,
    },
  })
}

export function isDecodable(encoding: string): boolean {
  return /^(br|(x-)?gzip|deflate)$/i.test(encoding)
}

export function createDecoder(encoding: string): Transform {
  return encoding.toLowerCase() === 'br' ? createBrotliDecompress() : createUnzip()
}
