// Which of a folder's files are given out. The injector asks at each request, and `inject` as it copies.
import type { Paths } from '../base/host.ts'
import type { Withheld } from '../values/withheld.ts'

/** Whether a step of a path makes it a dotfile's. `index` counts from the top of the folder. */
export function isHiddenName(segment: string, index: number): boolean {
  return segment.startsWith('.') && !(index === 0 && segment === '.well-known')
}

/**
 * The name within the folder of what lies at `realPath`, with forward slashes. Undefined unless
 * that is served. Both paths have their links resolved.
 */
export function servedName(
  { relative, join, sep }: Paths,
  withheld: Withheld,
  realRoot: string,
  realPath: string,
): string | undefined {
  if (!(realPath + sep).startsWith(join(realRoot, sep)) || withheld.hasFile(realPath))
    return undefined
  // A mounted ConfigMap keeps its real files in a folder named `..<date>`.
  const segments = relative(realRoot, realPath)
    .replace(/^\.\.\d[\d_.]*[\\/]/, '')
    .split(sep)
  return segments.some(isHiddenName) ? undefined : segments.join('/')
}

/** What a page may load from the asset URL. From another origin, modules, fonts and fetched files need a CORS header. */
export const SHARED_FILE = /\.(?:m?js|css|wasm|woff2?|[ot]tf|eot|svg|png|jpe?g|gif|webp|avif)$/
