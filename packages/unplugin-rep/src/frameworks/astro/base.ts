import type { Plugin } from 'vite'
import { ASSETS_STAND_IN, assertHost, BASE_STAND_IN, type Host } from '../../kit.ts'
import type { AstroConfig } from './config.ts'

const IMAGE_SERVICE = /\/astro\/dist\/assets\/services\/service\.js$/
const IMAGE_SOURCE = '"href", options.src.src'

/** The image endpoint reads a file only by a URL under the base, and takes any other for a remote image. */
const imagePlugin: Plugin = {
  name: 'unplugin-rep:astro-images',
  transform(code, id) {
    if (!IMAGE_SERVICE.test(id)) return undefined
    assertHost(code.includes(IMAGE_SOURCE), 'Astro', 'keep its images under the base')
    const underBase = `${IMAGE_SOURCE}.replace("${ASSETS_STAND_IN}/", "${BASE_STAND_IN}/")`
    return { code: code.replace(IMAGE_SOURCE, underBase), map: null }
  },
}

/** What `runtimeBase` lays over the user's config, and how the build then describes its base. */
export function standInBase({ base, trailingSlash, build }: AstroConfig) {
  // Apps join paths to BASE_URL, so it keeps its ending.
  const url = BASE_STAND_IN + (base.endsWith('/') && trailingSlash !== 'never' ? '/' : '')
  const movesAssets = !build.assetsPrefix
  const host: Host['base'] = {
    settings: ['base'],
    configured: base,
    movesAssets,
    url,
    slashAtRoot: /\b(?:base|BASE_URL)\\*"?\s*[:=]\s*\\*"$/,
  }
  return { host, config: { base: url, vite: { plugins: movesAssets ? [imagePlugin] : [] } } }
}
