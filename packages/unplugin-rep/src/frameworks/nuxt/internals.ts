import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { assertHost, keepText, MUTED } from '../../kit.ts'
import type { Nitro, Nuxt, PrerenderedRoute } from './config.ts'
import { IS_FURTHER_RENDER, WATCHER } from './render.ts'

// The private parts of Nuxt and Nitro that we rely on, and how a change in each is noticed:
// - Nitro's `useRuntimeConfig` module shows which keys a page reads, and is asserted. Its prerenderer's
//   `localFetch` (render.ts) renders the page again. One that fails is a frozen use.
// - The storage `internal:nuxt:prerender` is dropped, to render islands afresh. The matrix notices a change.
// - `_layers` and `_runtimeConfigSchemas` (env.ts) tell the app's own keys and their types. The matrix
//   notices a change in the first, and nothing does in the second.
// - `buildAssetsURL` in the server's `paths` module is made to start with the asset URL, and is asserted.
// - A route rule's `_redirectStripBase` and `_proxyStripBase` (base.ts) get the base. The tests notice a change.
// - `_loadOptions` has the files of `--dotenv`, and c12's `__c12_dotenv_vars__` the names that it copied
//   from them. The test of the dev server's restarts notices a change in the second.

export function dotenvFiles({ options }: Nuxt): string[] {
  const given = options._loadOptions?.dotenv
  return given === false ? [] : [(typeof given === 'object' && given.fileName) || '.env'].flat()
}

export function namesFromDotenv(): string[] {
  const scope = globalThis as { __c12_dotenv_vars__?: Map<object, Set<string>> }
  return [...(scope.__c12_dotenv_vars__?.get(process.env) ?? [])]
}

/** Nitro's module that lays the environment over the runtime config, or Nuxt's in its place. */
export const CONFIG_MODULE =
  /[\\/](?:nitropack[\w-]*[\\/]dist[\\/]runtime(?:[\\/]internal)?[\\/]config|nitro-server[\\/]dist[\\/]runtime[\\/]runtime-config)\.mjs$/

/** The module that gives a server's pages the URLs of hashed files, and the start of those URLs. */
export const BUILD_ASSETS_URL = {
  file: /[\\/]runtime[\\/](?:nitro|utils)[\\/]paths\.m?js$/,
  start: /publicAssetsURL\(\)(?=, buildAssetsDir\(\), \.\.\.path)/,
  /** Unless this holds, the import map takes the entry's URL for a relative path. */
  isElsewhere: /ssrContext\.runtimeConfig\.app\.cdnURL(?= \|\| \/)/,
}

// Nitro bundles a server of its own to prerender with, which is not deployed. These additions to it
// do nothing until their globals are set.

const USE_CONFIG = 'function useRuntimeConfig(event) {'
const WATCHED = `${USE_CONFIG} return globalThis.${WATCHER}?.(() => unwatched(event)) ?? unwatched(event) }
function unwatched(event) {`
// Nitro looks up each key's variable as that module loads, which is no read by the app.
const mute = (isMuted: boolean) => `;globalThis.${MUTED} = ${isMuted};`

const CACHES_ID = '#unplugin-rep/own-caches'
// These are on disk, where they hold the first render's islands and responses.
const OWN_CACHES = `import { useStorage } from '#internal/nitro'
export default () => {
  if (!globalThis.${IS_FURTHER_RENDER}) return
  for (const base of ['internal:nuxt:prerender', 'cache']) useStorage().unmount(base, false)
}`

export interface Prerenderer {
  /** The URL of the module that exports `localFetch`. */
  entry: string
  routes: PrerenderedRoute[]
  /** By route, each page as it was before a hook such as a minifier had it. */
  rendered: Map<string, () => string>
}

/** The result tells what Nitro has prerendered, if anything. */
export function followPrerenderer(nitro: Nitro): () => Prerenderer | undefined {
  let entry = ''
  let isWatched = false
  let done: Prerenderer | undefined
  const watchConfig = {
    name: 'unplugin-rep:watch-config',
    transform(code: string, id: string) {
      if (!CONFIG_MODULE.test(id) || !code.includes(USE_CONFIG)) return undefined
      isWatched = true
      return {
        code: `${mute(true)}${code.replace(USE_CONFIG, WATCHED)}\n${mute(false)}`,
        map: null,
      }
    },
  }
  nitro.hooks.hook('prerender:init', (renderer) => {
    const { options } = renderer
    // Copies, since the deployed server's options may share these.
    options.plugins = [CACHES_ID, ...options.plugins]
    options.virtual = { ...options.virtual, [CACHES_ID]: OWN_CACHES }
    entry = pathToFileURL(join(options.output.serverDir, 'index.mjs')).href
    renderer.hooks.hook('rollup:before', (_, { plugins }) => void plugins.push(watchConfig))
  })
  const rendered: Prerenderer['rendered'] = new Map()
  nitro.hooks.beforeEach(({ name, args }) => {
    if (name !== 'prerender:generate') return
    // hookable 5 puts the hook's name first.
    const page = args.find((each) => each !== name) as PrerenderedRoute
    if (page.fileName?.endsWith('.html'))
      rendered.set(page.route, keepText(Buffer.from(page.contents ?? '')))
  })
  nitro.hooks.hook('prerender:done', ({ prerenderedRoutes }) => {
    done = { entry, routes: prerenderedRoutes, rendered }
  })
  return () => {
    assertHost(!done || isWatched, 'Nuxt', 'see which settings a prerendered page reads')
    return done
  }
}
