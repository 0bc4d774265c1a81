import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { ResolvedConfig, Rollup } from 'vite'
import { ASSETS_STAND_IN, assertHost, RUNTIME_FILES } from '../../kit.ts'

// The private parts of VitePress that we rely on. A change in either makes a page fail to render
// again, which is reported as a frozen use.
// - The server's build is `app.js` in `tempDir`, and its `render` gives a route's content.
// - Teleported markup follows `<body>`, up to the app's element.
// Three more are used under `runtimeBase`. The first is asserted, and the test of a CDN notices the second.
// - `VITEPRESS_CONFIG` is the site's config, before Vite has one.
// - The router's `pathToFile` begins the URL of a page's script with the base.
// - `manualChunks` puts the router in the chunk `framework`. The test of the manual's site notices a change.

/** The parts of VitePress's resolved config that are used here. */
export interface SiteConfig {
  configPath?: string
  themeDir: string
  site: { base: string }
  userConfig: { base?: string }
  sitemap?: { hostname?: string }
  outDir: string
  tempDir: string
  logger: ResolvedConfig['logger']
  transformHtml?(html: string, file: string, page: { page: string; content: string }): unknown
  buildEnd?(config: SiteConfig): unknown
}

export const siteConfigOf = (config: ResolvedConfig) =>
  (config as { vitepress?: SiteConfig }).vitepress

export const serverOf = ({ tempDir }: SiteConfig): string => join(tempDir, 'app.js')

/** VitePress deletes the server's build, and its link to Vue, before `buildEnd`. The result lends both back. */
export function keepServer(config: SiteConfig) {
  const { tempDir } = config
  const kept = `${tempDir}-rep`
  const remove = (path: string) => rmSync(path, { recursive: true, force: true })
  const vue = dirname(createRequire(serverOf(config)).resolve('vue/package.json'))
  remove(kept)
  // A build that fails never reaches `buildEnd`.
  process.once('exit', () => remove(kept))
  cpSync(tempDir, kept, { recursive: true })
  mkdirSync(join(kept, 'node_modules'), { recursive: true })
  symlinkSync(vue, join(kept, 'node_modules/vue'), 'junction')
  return <Result>(work: () => Promise<Result>): Promise<Result> => {
    remove(tempDir)
    renameSync(kept, tempDir)
    return work().finally(() => remove(tempDir))
  }
}

export const teleportedIn = (html: string): string =>
  /<body>(.*?)\n *<div id="app">/s.exec(html)?.[1] ?? ''

export function setSiteBase(base: string): undefined {
  const site = (globalThis as { VITEPRESS_CONFIG?: SiteConfig }).VITEPRESS_CONFIG?.site
  assertHost(site, 'VitePress', "set the site's base")
  site.base = base
}

export const ROUTER_UTILS = /\/vitepress\/dist\/client\/app\/utils\.js$/

/** A script that came from the asset URL would ask that host for a path under the base. */
export const withPagesAsAssets = (code: string): string =>
  code.replace(
    /(?<=\$\{(?:__ASSETS_BASE__ \|\| )?)base(?=\}\$\{__ASSETS_DIR__)/,
    `"${ASSETS_STAND_IN}/"`,
  )

/** VitePress would put our runtime in the theme's chunk. The router imports it too, which makes a cycle. */
export function withRuntimeBesideRouter(output: Rollup.OutputOptions): Rollup.OutputOptions {
  const { manualChunks } = output
  if (typeof manualChunks !== 'function') return output
  const runtime = RUNTIME_FILES.esm.replaceAll('\\', '/')
  return {
    ...output,
    manualChunks: (id, meta) => (id === runtime ? 'framework' : manualChunks(id, meta)),
  }
}
