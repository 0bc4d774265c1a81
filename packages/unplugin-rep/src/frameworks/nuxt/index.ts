import {
  orStop,
  type Project,
  stop,
  type ViteContext,
  type ViteFramework,
  watchFirstRender,
} from '../../kit.ts'
import { addressesOf, followSiteConfig } from './address.ts'
import { followBase } from './base.ts'
import { addBrowserPlugin, keysPlugin } from './browser.ts'
import type { Nitro, Nuxt } from './config.ts'
import { joinRun } from './dev.ts'
import { hostOf, readSettings, readsOf, runTimeSettings } from './env.ts'
import { exportBuildValues, finishNitro } from './finish.ts'
import { followPrerenderer } from './internals.ts'
import { watchConfig } from './render.ts'
import { followValues, guardEnvironment } from './server.ts'
import type { Settings } from './settings.ts'
import { namesByPath } from './site.ts'
import { addVitePlugins, type PluginsFor } from './vite.ts'

function follow(nuxt: Nuxt, nitro: Nitro, pluginsFor: PluginsFor): void {
  const { dev } = nuxt.options
  /** The context of Vite's first build, which is the client's. */
  let context: ViteContext | undefined
  // Modules may change the runtime config until Vite starts.
  let known: Settings | undefined
  const settings = () => (known ??= readSettings(nuxt, nitro))
  const project = (): Project | undefined => context?.build?.project
  function live() {
    const loaded = project()
    return loaded ? runTimeSettings(settings(), loaded) : []
  }

  const { base, host, plugins } = followBase(nuxt, nitro)
  const framework: ViteFramework = {
    detect: () => true,
    rendersOwnPages: true,
    finishesBuild: () => true,
    base,
    host: (_, vite) => ({
      ...hostOf(nuxt, nitro, settings(), vite),
      ...host,
      ...(!dev && addressesOf(nitro, settings())),
      reads: (_rules, loaded) => readsOf(settings(), loaded),
    }),
    onSessionChange: dev ? joinRun(nuxt) : undefined,
    onValuesChange: dev ? followValues(nitro, live) : undefined,
    plugins(given) {
      context ??= given
      return [keysPlugin(live), ...plugins]
    },
  }

  addVitePlugins(nuxt, pluginsFor, framework)
  guardEnvironment(nitro, settings, live)
  if (dev) return

  followSiteConfig(nitro, project)
  const prerendered = followPrerenderer(nitro)
  nitro.hooks.hook('prerender:init', () => {
    const loaded = project()
    if (!loaded) return
    exportBuildValues(loaded, settings())
    watchConfig(namesByPath(live()))
    watchFirstRender(loaded.root, loaded.rules.listedPrefixes)
  })
  nitro.hooks.hook('compiled', async () => {
    const client = context
    if (client?.build) await orStop(() => finishNitro(nitro, client, settings(), prerendered()))
  })
}

export function setUpNuxt(nuxt: Nuxt, pluginsFor: PluginsFor): void {
  const { builder } = nuxt.options
  if (typeof builder === 'string' && !builder.includes('vite'))
    stop(`The Nuxt module needs the Vite builder. Remove "builder" from nuxt.config.`)
  addBrowserPlugin(nuxt)
  nuxt.hook('nitro:init', (nitro) => follow(nuxt, nitro, pluginsFor))
}
