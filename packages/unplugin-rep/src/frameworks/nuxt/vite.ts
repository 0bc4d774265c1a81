import type { Plugin, UserConfig } from 'vite'
import type { ViteFramework } from '../../kit.ts'
import type { Nuxt } from './config.ts'

/** Gives the Vite plugins of one build. */
export type PluginsFor = (framework: ViteFramework) => Plugin[]

/** Adds them to the client's config and the server's, or to the one config that has both. */
export function addVitePlugins(nuxt: Nuxt, pluginsFor: PluginsFor, framework: ViteFramework): void {
  function add(config: UserConfig, isServer = false): void {
    // One dev session serves both of Nuxt's Vite servers.
    const isWanted = ({ name }: Plugin) => !isServer || name !== 'unplugin-rep:serve'
    config.plugins = [...(config.plugins ?? []), ...pluginsFor(framework).filter(isWanted)]
  }
  if (nuxt.options.experimental.viteEnvironmentApi)
    nuxt.hook('vite:extend', ({ config }) => add(config))
  else nuxt.hook('vite:extendConfig', (config, { isServer }) => add(config, isServer))
}
