import { resolve } from 'node:path'
import { BASE_STAND_IN, crawlAsAtRoot } from '../../kit.ts'
import type { PageRequest } from './render.ts'

/** The parts of Nitro that are used here. */
interface Nitro {
  options: {
    baseURL: string
    prerender: { ignore?: unknown[] }
    runtimeConfig: { app?: object }
    output: { serverDir: string }
    rollupConfig?: { output?: { entryFileNames?: unknown } }
  }
  routing: Record<'routes' | 'routeRules' | 'routedMiddleware', Router>
  hooks: {
    hook(name: 'prerender:routes', handler: (routes: Set<string>) => void): void
    hook(name: 'prerender:init', handler: (prerenderer: Nitro) => void): void
    hook(name: 'prerender:done', handler: (result: { prerenderedRoutes: Route[] }) => void): void
  }
}

interface Router {
  _baseURL: string
  compileToString(options?: object): string
}

interface Route {
  route: string
  fileName?: string
}

/** What Nitro's own `prerender` option has written. */
export interface NitroOutput {
  /** The entry file of the server that rendered it. */
  server?: string
  /** By path within the served folder. */
  requests: Map<string, PageRequest>
}

function entryOf({ options }: Nitro): string {
  const name = options.rollupConfig?.output?.entryFileNames
  return resolve(options.output.serverDir, typeof name === 'string' ? name : 'index.mjs')
}

/** A Nitro module that fills `output`. Nitro installs it from the `nitro` key of a Vite plugin. */
export function followNitro(output: NitroOutput) {
  return {
    name: 'unplugin-rep',
    setup({ hooks, options }: Nitro): void {
      hooks.hook('prerender:init', (prerenderer) => {
        output.server = entryOf(prerenderer)
      })
      hooks.hook('prerender:done', ({ prerenderedRoutes }) => {
        const base = options.baseURL.replace(/\/$/, '')
        for (const { route, fileName = route } of prerenderedRoutes) {
          const path = encodeURI(route)
          output.requests.set(fileName.replace(/^\//, ''), {
            url: `http://localhost${path.startsWith(base) ? '' : base}${path}`,
            headers: { 'x-nitro-prerender': path },
          })
        }
      })
    },
  }
}

/** A Nitro module that sets `baseURL`. Its compiled routers count a path's segments, so they get none of the base. */
export function standInNitroBase(isOn: () => boolean) {
  const withinBase = `path.replace(/^\\${BASE_STAND_IN}(?:[/]|$)/, "/")`
  return {
    name: 'unplugin-rep:base',
    setup({ hooks, options, routing }: Nitro): void {
      if (!isOn()) return
      const configured = options.baseURL.replace(/\/$/, '')
      options.baseURL = `${BASE_STAND_IN}/`
      options.runtimeConfig.app = { ...options.runtimeConfig.app, baseURL: options.baseURL }
      // For `/`, Nitro asks for the base with no slash at its end, and writes Start's redirect as `index`.
      crawlAsAtRoot({ hooks, options }, configured, options.baseURL)
      for (const router of [routing.routes, routing.routeRules, routing.routedMiddleware]) {
        const compile = router.compileToString.bind(router)
        router._baseURL = ''
        router.compileToString = (given) =>
          `((find) => (method, path) => find(method, ${withinBase}))(${compile(given)})`
      }
    },
  }
}
