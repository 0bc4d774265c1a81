import type { Nuxt } from './config.ts'
import { addVitePlugins, type PluginsFor } from './vite.ts'

/** For a build that steps aside. `runtimeConfig` is Nuxt's own, so only Vite's modules need a look. */
export function setUpAside(nuxt: Nuxt, pluginsFor: PluginsFor): void {
  addVitePlugins(nuxt, pluginsFor, {
    detect: () => true,
    rendersOwnPages: true,
    prefixes: ['NUXT_PUBLIC_'],
    host: () => ({ root: nuxt.options.rootDir }),
  })
}
