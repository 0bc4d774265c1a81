import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import type { ViteContext, ViteFramework } from '../../build/vite-framework.ts'
import { assertHost } from '../../model/error.ts'
import { formatAt } from '../../model/places.ts'
import { type FrozenUse, frozenUse, isRunTimeRead } from '../../model/reads.ts'
import { defineMarkers, patchLateWorker } from '../../workers/late-workers.ts'
import { isServiceWorker } from '../../workers/module-service-worker.ts'

/** The parts of SvelteKit's adapter API and config that are used here. */
interface Builder {
  routes: { id: string; prerender: boolean | 'auto' }[]
  writeClient(dest: string): unknown
}

interface Kit {
  adapter?: { adapt(builder: Builder): unknown } | null
  files: { assets: string; routes: string; serviceWorker: string }
  outDir: string
  serviceWorker: { register: boolean }
}

const OWN_WORKER = 'service-worker.js'
const WORKER_ENVIRONMENT = 'serviceWorker'
const SERVER_ONLY = /^\+(?:page\.|(layout)\.)?server\.\w+$/

const setupPluginIn = ({ plugins }: ResolvedConfig): Plugin | undefined =>
  plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')

function kitIn(config: ResolvedConfig): Kit {
  const options = setupPluginIn(config)?.api?.options
  // Version 2 nests what version 3 has at the top.
  const kit: Kit | undefined = options && 'files' in options ? options : options?.kit
  assertHost(kit?.files && kit.outDir, 'SvelteKit', 'read its config')
  return kit
}

/** A component reads again in the browser. What a server file gave a prerendered route stays. */
function warnOfPrerendered(context: ViteContext, kit: Kit, { routes }: Builder): void {
  const prerendered = routes.filter(({ prerender }) => prerender).map(({ id }) => join(id, '/'))
  const fix =
    'Read it in a component or in +page.js, turn "prerender" off there, or list it in the "static" option.'
  const frozen: FrozenUse[] = []
  for (const read of context.reads().filter(isRunTimeRead)) {
    const kind = SERVER_ONLY.exec(basename(read.file))
    const route = join('/', relative(kit.files.routes, dirname(read.file)), '/')
    if (!kind || !prerendered.some((id) => (kind[1] ? id.startsWith(route) : id === route)))
      continue
    const message = `${read.envName} keeps its build-time value in a prerendered route. ${fix}`
    context.warn(formatAt(read, context.config.root, message))
    frozen.push(frozenUse(read, { what: 'is read for a prerendered route', fix }))
  }
  context.addReads('\0prerendered', frozen)
}

/** Version 3 builds its worker as an environment, with the app's plugins, and registers it as a module. */
const hasWorkerEnvironment = ({ config }: ViteContext) =>
  !!config.environments?.[WORKER_ENVIRONMENT]

/** Patches the service workers in SvelteKit's own output. A second call changes nothing. */
function finishClient(context: ViteContext, kit: Kit): void {
  const dir = resolve(context.config.root, kit.outDir, 'output/client')
  if (!existsSync(dir)) return
  const asModule = hasWorkerEnvironment(context) && kit.serviceWorker.register
  for (const name of readdirSync(dir)) {
    if (!name.endsWith('.js') || existsSync(join(kit.files.assets, name))) continue
    const isOwn = name === OWN_WORKER
    if (isOwn || isServiceWorker(readFileSync(join(dir, name), 'utf8')))
      patchLateWorker(context, dir, name, asModule && isOwn)
  }
  context.writeManifest()
}

/** Only as the adapter copies the output has each service worker been made and moved into place. */
function followAdapter(context: ViteContext, kit: Kit): void {
  const { adapter } = kit
  if (!adapter) return
  const adapt = adapter.adapt.bind(adapter)
  adapter.adapt = async (builder) => {
    warnOfPrerendered(context, kit, builder)
    assertHost(builder.writeClient, 'SvelteKit', 'patch its service worker before it is copied')
    const writeClient = builder.writeClient.bind(builder)
    builder.writeClient = (dest) => {
      finishClient(context, kit)
      return writeClient(dest)
    }
    await adapt(builder)
    // adapter-auto may copy nothing, and `vite preview` still serves the output.
    finishClient(context, kit)
  }
}

function svelteKitPlugin(context: ViteContext, isDetected: () => boolean): Plugin {
  return {
    name: 'unplugin-rep:sveltekit',
    apply: 'build',
    configResolved(config) {
      if (isDetected()) followAdapter(context, kitIn(config))
    },
    applyToEnvironment: ({ config }) => isDetected() && config.consumer === 'server',
    // Once the server is written, SvelteKit runs it to prerender, and version 2 builds its worker.
    writeBundle: {
      order: 'pre',
      handler() {
        const { config } = context
        const { project } = context.build
        for (const [key, value] of Object.entries(config.env)) {
          const isOurs = project.rules.listedPrefixes.some((prefix) => key.startsWith(prefix))
          if (isOurs) process.env[key] ??= value
        }
        if (!hasWorkerEnvironment(context)) defineMarkers(context)
      },
    },
    // With no adapter, the markers must still be given their values.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const kit = kitIn(context.config)
        if (!kit.adapter && !hasWorkerEnvironment(context)) finishClient(context, kit)
      },
    },
  }
}

export const svelteKit: ViteFramework = {
  name: 'SvelteKit',
  detect: (config) => !!setupPluginIn(config),
  rendersOwnPages: true,
  serviceWorker: {
    environment: WORKER_ENVIRONMENT,
    isSource(config, id) {
      const stem = id.replace(/(?:\/index)?\.[jt]s$/, '')
      return resolve(stem) === resolve(config.root, kitIn(config).files.serviceWorker)
    },
  },
  plugins: (context, isDetected) => [svelteKitPlugin(context, isDetected)],
}
