import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { type State, warn } from '../../bundlers/vite/state.ts'
import { formatPlace } from '../../model/places.ts'
import { isRunTimeRead } from '../../model/reads.ts'
import { defineMarkers, patchLateWorker } from '../../workers/late-workers.ts'
import { isServiceWorker } from '../../workers/module-service-worker.ts'

/** The parts of SvelteKit's adapter API and config that are used here. */
interface Builder {
  routes: { id: string; prerender: boolean | 'auto' }[]
  writeClient(dest: string): unknown
}

export interface Kit {
  adapter?: { adapt(builder: Builder): unknown } | null
  files: { assets: string; routes: string; serviceWorker: string }
  outDir: string
  serviceWorker: { register: boolean }
}

const OWN_WORKER = 'service-worker.js'
const SERVER_ONLY = /^\+(?:page\.|(layout)\.)?server\.\w+$/

function kitIn({ plugins }: ResolvedConfig): Kit | undefined {
  const options = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api?.options
  // Version 2 nests what version 3 has at the top.
  return options && 'files' in options ? options : options?.kit
}

/** Whether a module is the source of SvelteKit's own service worker. */
export function isKitWorker({ kit, config }: State, id: string): boolean {
  if (!kit) return false
  const stem = id.replace(/(?:\/index)?\.[jt]s$/, '')
  return resolve(stem) === resolve(config.root, kit.files.serviceWorker)
}

/** A component reads again in the browser. What a server file gave a prerendered route stays. */
function warnOfPrerendered(state: State, kit: Kit, { routes }: Builder): void {
  const prerendered = routes.filter(({ prerender }) => prerender).map(({ id }) => join(id, '/'))
  for (const read of state.reads.all().filter(isRunTimeRead)) {
    const kind = SERVER_ONLY.exec(basename(read.file))
    const route = join('/', relative(kit.files.routes, dirname(read.file)), '/')
    if (!kind || !prerendered.some((id) => (kind[1] ? id.startsWith(route) : id === route)))
      continue
    warn(
      state,
      `${formatPlace(read, state.config.root)}: ${read.envName} keeps its build-time value in a prerendered route. Read it in a component or in +page.js, turn "prerender" off there, or list it in the "static" option.`,
    )
  }
}

/** Version 3 builds its worker as an environment, with the app's plugins, and registers it as a module. */
const hasWorkerEnvironment = ({ config }: State) => 'serviceWorker' in config.environments

/** Patches the service workers in SvelteKit's own output. A second call changes nothing. */
function finishClient(state: State, kit: Kit): void {
  const dir = resolve(state.config.root, kit.outDir, 'output/client')
  if (!existsSync(dir)) return
  const asModule = hasWorkerEnvironment(state) && kit.serviceWorker.register
  for (const name of readdirSync(dir)) {
    if (!name.endsWith('.js') || existsSync(join(kit.files.assets, name))) continue
    const isOwn = name === OWN_WORKER
    if (isOwn || isServiceWorker(readFileSync(join(dir, name), 'utf8')))
      patchLateWorker(state, dir, name, asModule && isOwn)
  }
  state.writeManifest?.()
}

/** Only as the adapter copies the output has each service worker been made and moved into place. */
function followAdapter(state: State, kit: Kit): void {
  const { adapter } = kit
  if (!adapter) return
  const adapt = adapter.adapt.bind(adapter)
  adapter.adapt = async (builder) => {
    warnOfPrerendered(state, kit, builder)
    const writeClient = builder.writeClient.bind(builder)
    builder.writeClient = (dest) => {
      finishClient(state, kit)
      return writeClient(dest)
    }
    await adapt(builder)
    // adapter-auto may copy nothing, and `vite preview` still serves the output.
    finishClient(state, kit)
  }
}

/** `pagePlugins` are those whose HTML hooks SvelteKit never calls, and warns of. */
export function svelteKitPlugin(state: State, pagePlugins: Plugin[]): Plugin {
  return {
    name: 'unplugin-rep:sveltekit',
    configResolved: {
      order: 'pre',
      handler(config) {
        const kit = kitIn(config)
        state.kit = kit
        if (!kit) return
        for (const plugin of pagePlugins) plugin.transformIndexHtml = undefined
        if (config.command === 'build') followAdapter(state, kit)
      },
    },
    applyToEnvironment: ({ config }) =>
      !!state.kit && config.command === 'build' && config.consumer === 'server',
    // Once the server is written, SvelteKit runs it to prerender, and version 2 builds its worker.
    writeBundle: {
      order: 'pre',
      handler() {
        const { config, project } = state
        for (const [key, value] of Object.entries(config.env)) {
          const isOurs = project.rules.listedPrefixes.some((prefix) => key.startsWith(prefix))
          if (isOurs) process.env[key] ??= value
        }
        if (!hasWorkerEnvironment(state)) defineMarkers(state)
      },
    },
    // With no adapter, the markers must still be given their values.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const { kit } = state
        if (kit && !kit.adapter && !hasWorkerEnvironment(state)) finishClient(state, kit)
      },
    },
  }
}
