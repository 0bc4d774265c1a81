import { CDN_HEADERS } from '../rules/caching.ts'
import type { HeaderValue } from './request.ts'
import type { Snapshot } from './snapshot.ts'

/** Headers that describe a page as it was before the tag, or would keep old values in a cache. */
export const STALE_PAGE_HEADERS: ReadonlySet<string> = new Set([
  ...['etag', 'last-modified', 'accept-ranges', 'content-length', 'cache-control', 'age'],
  ...['content-md5', 'content-digest', 'repr-digest', 'digest', ...CDN_HEADERS],
])

/** Looks a response's header up by its lower-case name. */
export type HeaderOf = (name: string) => HeaderValue

/** Whether a response has a page for a body. */
export function isPage(status: number, header: HeaderOf): boolean {
  if (status === 204 || status === 205 || status === 206 || (status >= 300 && status < 400))
    return false
  return (
    /^text\/html\b/i.test(String(header('content-type'))) &&
    !/^attachment\b/i.test(String(header('content-disposition'))) &&
    String(header('content-length')) !== '0'
  )
}

export const SHARED_CACHE_HEADERS = ['cache-control', ...CDN_HEADERS]

/** Next offers its prerendered data to CDNs for a year, and that data holds the values too. */
export function isPrerenderedData(header: HeaderOf): boolean {
  const prerendered = header('x-nextjs-cache') ?? header('x-nextjs-prerender')
  return prerendered !== undefined && String(header('cache-control')).includes('s-maxage')
}

/** The headers that a 304 leaves out of the response that it stands for. */
export const BODY_HEADERS = [
  'content-type',
  'content-encoding',
  'content-language',
  'content-length',
]

/** No cache may reuse a page without asking, and none may keep a sealed one at all. */
export function pageCacheControl({ sealed }: Pick<Snapshot, 'sealed'>, original = ''): string {
  if (sealed || /\bno-store\b/i.test(original)) return 'no-store'
  return /\bprivate\b/i.test(original) ? 'private, no-cache' : 'no-cache'
}
