import type { Plugin } from 'vite'
import { ASSETS_STAND_IN, assertHost, BASE_STAND_IN, type Host } from '../../kit.ts'
import { astroIn, baseOf, type Manifest, type Setup } from './config.ts'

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

const REDIRECT_RENDERER = /\/astro\/dist\/core\/redirects\/render\.js$/
const LOCATION = /(?<=\blocation: )encodeURI(?=\()/
const MIDDLEWARE = 'virtual:unplugin-rep/redirects'

/**
 * Moves the targets of `redirects` from the config's base to the stand-in. They stay as they are in the
 * config, where Astro matches a dynamic one against its routes.
 */
function redirectsPlugin({ config, addMiddleware }: Setup): Plugin {
  const name = 'unplugin-rep:astro-redirects'
  const own = baseOf(config)
  const moved = `\nfunction __repMoved(to) {
  const isOwn = !to.startsWith('//') && (to + '/').startsWith(${JSON.stringify(`${own}/`)})
  return isOwn ? '${BASE_STAND_IN}' + to.slice(${own.length}) || '/' : to
}`
  if (!astroIn(config).version.startsWith('5.')) {
    return {
      name,
      transform(code, id) {
        if (!REDIRECT_RENDERER.test(id)) return undefined
        assertHost(LOCATION.test(code), 'Astro', 'keep its redirects under the base')
        const edited = code.replace(LOCATION, '((to) => encodeURI(__repMoved(to)))')
        return { code: edited + moved, map: null }
      },
    }
  }
  // Astro 5 prerenders with code that Vite never sees. Unlike later versions, it runs middleware for a redirect.
  addMiddleware({ entrypoint: MIDDLEWARE, order: 'pre' })
  const middleware = `const keyOf = (route) => route.toLowerCase().replace(/[/]$/, '')
const sources = ${JSON.stringify(Object.keys(config.redirects))}.map(keyOf)
export async function onRequest({ routePattern }, next) {
  const response = await next()
  const to = sources.includes(keyOf(routePattern)) && response.headers.get('location')
  if (to && to.startsWith('/')) response.headers.set('location', __repMoved(to))
  return response
}`
  return {
    name,
    resolveId: (id) => (id === MIDDLEWARE ? `\0${id}` : undefined),
    load: (id) => (id === `\0${MIDDLEWARE}` ? middleware + moved : undefined),
  }
}

/** Lays the stand-in over the user's config. Gives the build's description of its base. */
export function standInBase(setup: Setup): Host['base'] {
  const { base, trailingSlash, build, redirects } = setup.config
  // Apps join paths to BASE_URL, so it keeps its ending.
  const url = BASE_STAND_IN + (base.endsWith('/') && trailingSlash !== 'never' ? '/' : '')
  const movesAssets = !build.assetsPrefix
  const plugins = movesAssets ? [imagePlugin] : []
  if (Object.keys(redirects).length > 0) plugins.push(redirectsPlugin(setup))
  setup.updateConfig({ base: url, vite: { plugins } })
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
