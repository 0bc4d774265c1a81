/** For a file whose name changes with its content. */
export const IMMUTABLE = 'public, max-age=31536000, immutable'

/** Headers that would let a CDN keep a response whatever `Cache-Control` says. */
export const CDN_HEADERS = [
  'cdn-cache-control',
  'cloudflare-cdn-cache-control',
  'surrogate-control',
  'x-accel-expires',
  'expires',
]

/** Whether a header that the operator adds could let a cache keep the reply. `key` is in lower case. */
export function letsCacheKeep(key: string, values: readonly string[]): boolean {
  const forCdn = CDN_HEADERS.includes(key) || /-cache-control$|^edge-control$/.test(key)
  const forbids = values.every((value) => /^(no-store|no-cache|off|0|-1)$/i.test(value))
  return key === 'cache-control' || (forCdn && !forbids)
}
