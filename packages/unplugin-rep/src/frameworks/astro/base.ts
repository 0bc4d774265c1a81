import type { Plugin } from 'vite'
import { ASSETS_STAND_IN, assertHost, BASE_STAND_IN, type Host } from '../../kit.ts'
import { type AstroConfig, baseOf, type Manifest, type Setup } from './config.ts'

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

const REDIRECTS = 'virtual:unplugin-rep/redirects'

/**
 * A middleware that moves the targets of `redirects` from the config's base to the stand-in. They stay
 * as they are in the config, where Astro matches a dynamic one against its routes.
 */
function redirectsPlugin(config: AstroConfig): Plugin {
  const own = baseOf(config)
  const code = `const keyOf = (route) => route.toLowerCase().replace(/[/]$/, '')
const sources = ${JSON.stringify(Object.keys(config.redirects))}.map(keyOf)
export async function onRequest({ routePattern }, next) {
  const response = await next()
  const to = sources.includes(keyOf(routePattern)) && response.headers.get('location')
  if (to && !to.startsWith('//') && (to + '/').startsWith(${JSON.stringify(`${own}/`)}))
    response.headers.set('location', '${BASE_STAND_IN}' + to.slice(${own.length}) || '/')
  return response
}`
  return {
    name: 'unplugin-rep:astro-redirects',
    resolveId: (id) => (id === REDIRECTS ? `\0${id}` : undefined),
    load: (id) => (id === `\0${REDIRECTS}` ? code : undefined),
  }
}

/** Lays the stand-in over the user's config. Gives the build's description of its base. */
export function standInBase({ config, updateConfig, addMiddleware }: Setup): Host['base'] {
  const { base, trailingSlash, build, redirects } = config
  // Apps join paths to BASE_URL, so it keeps its ending.
  const url = BASE_STAND_IN + (base.endsWith('/') && trailingSlash !== 'never' ? '/' : '')
  const movesAssets = !build.assetsPrefix
  const plugins = [redirectsPlugin(config), ...(movesAssets ? [imagePlugin] : [])]
  if (Object.keys(redirects).length > 0) addMiddleware({ entrypoint: REDIRECTS, order: 'pre' })
  updateConfig({ base: url, vite: { plugins } })
  const slashAtRoot = /\b(?:base|BASE_URL)\\*"?\s*[:=]\s*\\*"$/
  return { settings: ['base'], configured: base, movesAssets, url, slashAtRoot }
}

export function editManifest(manifest: Manifest, base: Host['base']): void {
  if (!base) return
  // With a slash at its end, the server would answer 404 for the base itself, and miss a rewrite's route.
  manifest.base = BASE_STAND_IN
  // Only here, since in the config it would move workers and public files too.
  if (base.movesAssets) manifest.assetsPrefix = ASSETS_STAND_IN
}
