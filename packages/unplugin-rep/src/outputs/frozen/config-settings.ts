// What the settings of bundlers' and frameworks' configs do with a value. `keys` lead from the
// exported config to the value, outermost first.
import type { IsUsed } from './defined-uses.ts'

const FOR_DEVELOPMENT =
  /^(?:server|preview|devServer|dev|test|optimizeDeps|watch|watchOptions|allowedDevOrigins)$/

/** Settings that are one text, which goes into the output. */
const TEXTS = [
  ...['base', 'basePath', 'basename', 'assetPrefix', 'publicPath', 'site', 'deploymentId'],
  'trailingSlash',
  ...['output.publicPath', 'output.assetPrefix', 'build.assetsDir', 'build.assetsPrefix'],
  ...['app.baseURL', 'app.cdnURL', 'kit.paths.base', 'kit.paths.assets', 'html.title'],
]
/** Settings in which every part goes into the output, or decides what does. */
const GROUPS =
  /^(?:rewrites|redirects|headers|images|i18n|routeRules|app\.head|html\.(?:meta|tags)|resolve\.alias|css\.preprocessorOptions|(?:(?:build\.roll\w+Options\.)?output\.)?(?:banner|footer|intro|outro))(?:\.|$)/

/** Astro and Nuxt hold Vite's config under `vite`. */
const inBundler = (keys: readonly string[]) => (keys[0] === 'vite' ? keys.slice(1) : keys)

export function isDevSetting(keys: readonly string[]): boolean {
  return FOR_DEVELOPMENT.test(inBundler(keys)[0] ?? '')
}

/** `public.apiUrl` in `runtimeConfig` only holds the default of `NUXT_PUBLIC_API_URL`. */
export function isNuxtDefault(keys: readonly string[], envName: string): boolean {
  const letters = (text: string) => text.replace(/[\W_]/g, '').toLowerCase()
  return letters(envName) === letters(`nuxt${keys.join('')}`)
}

/**
 * Whether the output certainly depends on a value in this setting. A definition counts only if
 * `isUsed` finds its name, such as `__APP__.api`, in the app's code.
 */
export function shapesOutput(keys: readonly string[], isUsed: IsUsed): boolean {
  const setting = inBundler(keys).join('.')
  const [, defined] = /^(?:source\.|plugins\.)?define\.(.+)/.exec(setting) ?? []
  if (defined) return isUsed(defined)
  if (setting.startsWith('env.')) return isUsed(`process.${setting}`)
  return TEXTS.includes(setting) || GROUPS.test(setting)
}
