import type { Plugin, ResolvedConfig } from 'vite'
import { assertHost, BASE_STAND_IN, hasPlugin } from '../../kit.ts'

// The plugins are known by their names. The tests of service workers notice a change.

export const MAIN_PLUGIN = /^(?:vite-plugin-pwa|@serwist\/vite)$/
/** It makes the service worker as the bundle closes. An integration leaves it out. */
export const BUILD_PLUGIN = /^(?:vite-plugin-pwa|@serwist\/vite):build$/
const SERWIST = /^@serwist\/vite$/
export const UNPLUGIN = /^unplugin-pwa:main$/

/** Whether Serwist registers its worker as a module, which only its `virtual:serwist` shows. */
export function isModuleWorker({ plugins }: ResolvedConfig): boolean {
  const load = plugins.find(({ name }) => SERWIST.test(name))?.load
  const code = typeof load === 'function' && Reflect.apply(load, undefined, ['\0virtual:serwist'])
  return /\bswType = "module"/.test(code)
}

/**
 * Under `runtimeBase` Vite's base is relative, and a deep link would look for the worker in its own
 * folder. So the plugin's `configResolved`, where it reads the base, is shown the stand-in.
 */
export function giveStandIn(given: unknown[] = []): void {
  const plugins = given.flat(Infinity) as (Plugin | undefined)[]
  const plugin = plugins.find((each) => MAIN_PLUGIN.test(each?.name ?? ''))
  const own = plugin?.configResolved
  if (!plugin || typeof own !== 'function') return
  plugin.configResolved = function (config) {
    const isRelative = config.base === './' && hasPlugin(config, /^unplugin-rep:runtime-base$/)
    const get = (_: unknown, key: string | symbol) =>
      key === 'base' ? `${BASE_STAND_IN}/` : Reflect.get(config, key)
    return own.call(this, isRelative ? new Proxy<ResolvedConfig>(config, { get }) : config)
  }
}

type Generate = () => Promise<unknown>

/**
 * An integration such as Astro's asks for the worker itself, once it has rendered the pages. This runs
 * `around` in place of its next call of `api.generateSW`, which is asserted.
 */
export function aroundGenerate(
  { plugins }: ResolvedConfig,
  around: (generate: Generate) => Promise<unknown>,
): void {
  const api: { generateSW: Generate } | undefined = plugins.find(({ name }) =>
    MAIN_PLUGIN.test(name),
  )?.api
  assertHost(api?.generateSW, 'the PWA plugin', 'follow the making of its service worker')
  const { generateSW } = api
  api.generateSW = () => {
    api.generateSW = generateSW
    return around(() => api.generateSW())
  }
}
