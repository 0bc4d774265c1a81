import { prefixesOf } from '../options/base-path.ts'
import type { Options } from '../options/options.ts'
import { SHARED_FILE } from '../rules/served.ts'
import { CORS, pathOf } from './request.ts'

/** The app gets the whole path, and not this. One that obeys it would add the prefix again, or a client's. */
export const PREFIX_HEADER = 'x-forwarded-prefix'

/** The rules for an app that may lie behind an ingress, and have its assets on another origin. */
export function mountOf({ basePath, assetUrl, header }: Options) {
  const sharesAssets = !!assetUrl && !header.some(([name]) => name.toLowerCase() === CORS)
  const prefixes = prefixesOf(basePath)
  return {
    /**
     * Puts back the start of the base that an ingress has stripped. A path that has the base already is
     * left alone, so the header can change no reply that a cache keeps under the base.
     */
    restore(url: string, stripped: string): string {
      const prefix = prefixes.findLast((each) => each.header.test(stripped))
      return !prefix || `${pathOf(url)}/`.startsWith(`${basePath}/`) ? url : prefix.path + url
    },
    /** Whether pages on any origin may read this file. */
    isShared: (url?: string): boolean => sharesAssets && SHARED_FILE.test(pathOf(url)),
  }
}
