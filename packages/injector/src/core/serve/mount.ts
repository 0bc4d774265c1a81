import { percentDecoded } from '../base/escapes.ts'
import type { Host } from '../base/host.ts'
import { readText } from '../base/read-text.ts'
import { hashedFilesIn } from '../manifest/hashed-files.ts'
import { isHashedName } from '../manifest/hashed-name.ts'
import { prefixesOf } from '../options/base-path.ts'
import type { Options } from '../options/options.ts'
import { SHARED_FILE } from '../rules/served.ts'
import { findManifest } from '../values/load.ts'
import { CORS, pathOf } from './request.ts'

/** The app gets the whole path, and not this. One that obeys it would add the prefix again, or a client's. */
export const PREFIX_HEADER = 'x-forwarded-prefix'

/** These come from the asset URL with no hash too: a font that a style names, and Angular's entries. */
const UNHASHED = /\.(?:woff2?|[ot]tf|eot)$|^(?:main|polyfills)\.js$/

/** The rules for an app that may lie behind an ingress, and have its assets on another origin. */
export function mountOf(host: Host, { basePath, assetUrl, header, manifest, staticDir }: Options) {
  const sharesAssets = !!assetUrl && !header.some(([name]) => name.toLowerCase() === CORS)
  const listing = sharesAssets && (manifest ?? findManifest(host, staticDir))
  const hashed = listing ? hashedFilesIn(readText(host, 'manifest', listing)) : undefined
  const isAsset = (name: string) =>
    UNHASHED.test(name) || isHashedName(name, (folder) => (folder ? undefined : hashed))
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
    /** Whether pages on any origin may read this file. A server's other replies may be private. */
    isShared(url = '', isInFolder = false): boolean {
      if (!sharesAssets) return false
      const path = percentDecoded(pathOf(url)) ?? ''
      const isOwn = path.startsWith(`${basePath}/`) && isAsset(path.slice(basePath.length + 1))
      return SHARED_FILE.test(path) && (isInFolder || isOwn)
    },
  }
}
