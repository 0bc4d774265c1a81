import { readFileSync, writeFileSync } from 'node:fs'
import type { Plugin, ResolvedConfig } from 'vite'
import {
  ASSETS_STAND_IN,
  assertHost,
  BASE_STAND_IN,
  type Host,
  stop,
  tinyglobby,
  unfoldable,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import { type Kit, kitIn, optionsOf, SETUP_PLUGIN, setupPluginIn } from './internals.ts'

/** The user's base, by the `paths` in which the stand-in has replaced it. */
const configured = new WeakMap<Kit['paths'], string>()

/** SvelteKit's prerenderer resolves Vite's config again, and so gets the stand-in too. */
export const base: ViteFramework['base'] = {
  plugin: SETUP_PLUGIN,
  config(_, __, plugins) {
    const paths = optionsOf(setupPluginIn({ plugins }))?.paths
    if (!paths)
      stop('"runtimeBase" needs SvelteKit 2.62 or later. Upgrade it, or remove the option.')
    if (!configured.has(paths)) configured.set(paths, paths.base)
    paths.base = BASE_STAND_IN
    return {}
  },
}

export function baseOf(config: ResolvedConfig, { base }: Host): Partial<Host> {
  if (!base) return {}
  const { paths, router } = kitIn(config)
  // A server that resolves the routes names their scripts by relative URLs.
  const movesAssets = !paths.assets && router?.resolution !== 'server'
  return {
    basePath: BASE_STAND_IN,
    base: { ...base, configured: configured.get(paths), movesAssets },
  }
}

const PAGE_RENDERER = /\/kit\/src\/runtime\/server\/page\/(?:render|server_routing)\.js$/
const FILE_URL = '${assets}/${path}'
/** The asset URL, or else the base: the prerenderer follows each link, and fails on a path outside the base. */
const ASSETS = `${unfoldable(ASSETS_STAND_IN)}.replace(/^[/].*/, "${BASE_STAND_IN}")`

/** `paths.assets` would move the static folder too, and rules out a service worker. */
export function basePlugin(context: ViteContext, isDetected: () => boolean): Plugin {
  const movesAssets = () => isDetected() && context.build.project.host.base?.movesAssets
  return {
    name: 'unplugin-rep:sveltekit-base',
    apply: 'build',
    enforce: 'post',
    config({ define, experimental }) {
      if (define?.__SVELTEKIT_PATHS_BASE__ !== `"${BASE_STAND_IN}"`) return undefined
      return {
        define: { __SVELTEKIT_PATHS_BASE__: unfoldable(BASE_STAND_IN) },
        experimental: {
          // `read` from `$app/server` finds an imported file only by a URL under the base.
          renderBuiltUrl: (file, from) =>
            from.ssr && from.hostType === 'js' && movesAssets()
              ? { runtime: `${unfoldable(BASE_STAND_IN)} + ${JSON.stringify(`/${file}`)}` }
              : experimental?.renderBuiltUrl?.(file, from),
        },
      }
    },
    transform: {
      filter: { id: PAGE_RENDERER },
      handler(code, id) {
        if (!PAGE_RENDERER.test(id) || !movesAssets()) return undefined
        const moved = `\${path.includes("/immutable/") ? ${ASSETS} : assets}/\${path}`
        return { code: code.replace(FILE_URL, moved), map: null }
      },
    },
  }
}

/** How adapter-node finds a file on disk. Version 6 has one constant for it, and 5 has sirv's table. */
const BY_CONSTANT = /(?<=^export const base = )".*"/m
const BY_TABLE = /(?<=\bFILES\[)'\/'(?= \+ name)/
const READ_FROM = /(?<=\basset_dir = `\$\{\w+\}\/client)\$\{.*?\}/

/** Version 6 lists the paths that it answers. An escaped slash keeps a hashed file's from moving to the asset URL. */
const asRoutes = (code: string) => code.replaceAll(`${BASE_STAND_IN}/`, `${BASE_STAND_IN}\\/`)

/** adapter-node keeps its files in folders that are named after the base. Ours lie one level up. */
export function serveLifted(cwd: string): void {
  const ignore = ['client', 'prerendered', '**/node_modules']
  const files = tinyglobby().globSync('**/*.js', { cwd, absolute: true, ignore })
  const edited = files.filter((file) => {
    const code = readFileSync(file, 'utf8')
    const lifted = file.endsWith('/adapter-node.js')
      ? asRoutes(code.replace(BY_CONSTANT, '""'))
      : code.replace(BY_TABLE, `'${BASE_STAND_IN}/'`).replace(READ_FROM, '')
    if (lifted !== code) writeFileSync(file, lifted)
    return lifted !== code
  })
  assertHost(edited.length > 0, "SvelteKit's adapter", 'serve its files under any base')
}
