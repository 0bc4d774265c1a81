import { join, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { assertHost, holdsBase, installedVersion } from '../../kit.ts'
import { inVersion7 } from './compat.ts'

// The private parts of React Router that we rely on. The matrix notices a change in each.
// - Its plugins' names detect it, and `__reactRouterPluginContext` gives its config, which is asserted.
//   Under `runtimeBase` its `basename` is replaced there.
// - `IS_RR_BUILD_REQUEST`, its prerender headers (render.ts), its files' names (site.ts), and the
//   `buildApp` hook of its `prerender` plugin render a page again, once it is done. A page that fails is
//   a frozen use. With `ssr: false`, a missing page stops the build.

/** The parts of React Router's plugin context that are used here. */
interface PluginContext {
  buildManifest?: { serverBundles?: object } | null
  reactRouterConfig: {
    basename: string
    buildDirectory: string
    future?: { unstable_previewServerPrerendering?: boolean }
    ssr: boolean | string
  }
}

/** What an app's version and config of React Router mean for its build. */
export interface Router {
  /** The folder that is served, and prerendered into. */
  client: string
  basename: string
  /** Whether it renders a page for the paths that have none. */
  hasShell: boolean
  /** Whether it prerenders through `vite preview` once all is built, and not as the server is written. */
  rendersInPreview: boolean
  /** Whether it sends `X-React-Router-Prerender`, which a loader may test. */
  announcesPrerender: boolean
  serverBundles: number
  /** The app's package.json, from which `react-router` resolves. */
  from: string
}

export const ANY_PLUGIN = /^react-router(?:[:-]virtual-modules|\/rsc)$/
export const OWN_PLUGIN = /^react-router$/
export const RSC_PLUGIN = /^react-router\/rsc$/
export const PRERENDER_PLUGIN = 'prerender'
export const SERVER_BUILD = 'virtual:react-router/server-build'

export const FALLBACK = '__spa-fallback.html'

export const isPrerendering = (): boolean => process.env.IS_RR_BUILD_REQUEST === 'yes'

const CONTEXT = '__reactRouterPluginContext'

/** Version 7's command passes a context in. Vite would merge the plugin's own into a copy, which `replaceBasename` would then edit. */
export const keepContextPlugin: Plugin = {
  name: 'unplugin-rep:react-router-context',
  enforce: 'pre',
  config(config, { isPreview }) {
    if (!holdsBase(config.base ?? '')) return undefined
    Reflect.deleteProperty(config, CONTEXT)
    // Version 8 prerenders through a preview. Outside this mode, it exits if the user's `basename` is not under `base`.
    return isPreview ? { server: { middlewareMode: true } } : undefined
  },
}

function contextIn(config: ResolvedConfig): PluginContext {
  const context: PluginContext | undefined = Reflect.get(config, CONTEXT)
  assertHost(context?.reactRouterConfig?.buildDirectory, 'React Router', 'read its config')
  return context
}

export function replaceBasename(config: ResolvedConfig, basename: string): void {
  const context = contextIn(config)
  context.reactRouterConfig = { ...context.reactRouterConfig, basename }
}

export function routerIn(config: ResolvedConfig): Router {
  const context = contextIn(config)
  const { basename, buildDirectory, future, ssr } = context.reactRouterConfig
  const from = join(config.root, 'package.json')
  const version = installedVersion(config.root, 'react-router') ?? ''
  const old = inVersion7(version, future)
  const moved = old ? undefined : config.environments.client?.build.outDir
  return {
    client: resolve(config.root, moved ?? join(buildDirectory, 'client')),
    basename,
    hasShell: ssr !== true,
    rendersInPreview: old?.rendersInPreview ?? true,
    announcesPrerender: old?.announcesPrerender ?? true,
    serverBundles: Object.keys(context.buildManifest?.serverBundles ?? {}).length,
    from,
  }
}
