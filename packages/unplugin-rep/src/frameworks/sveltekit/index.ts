import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { splitName } from 'rep-injector/internal'
import type { Plugin, ResolvedConfig } from 'vite'
import type { ViteContext, ViteFramework } from '../../build/vite-framework.ts'
import { assertHost } from '../../model/error.ts'
import { tierOf } from '../../model/rules.ts'
import { buildValue } from '../../project/build-values.ts'
import { envFilesFor } from '../../project/env-files.ts'
import type { Host } from '../../project/host.ts'
import { namesWithValues } from '../../project/project.ts'
import { defineMarkers, patchLateWorker } from '../../workers/late-workers.ts'
import { isServiceWorker } from '../../workers/module-service-worker.ts'
import { describeUnfollowed, ENV_MODULE_IDS, envModules, envPlugin, prefixesOf } from './env.ts'
import { type Kit, kitIn, setupPluginIn } from './kit.ts'
import { siteOf } from './prerender.ts'

const OWN_WORKER = 'service-worker.js'
const WORKER_ENVIRONMENT = 'serviceWorker'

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

/** adapter-node writes `build/client` and `build/prerendered`, and is started as `node build`. */
function withServerRoot(folders: string[], { paths }: Kit): string[] {
  const served = folders.map((each) =>
    each.slice(0, each.length - (each.endsWith(join('/', paths.base)) ? paths.base.length : 0)),
  )
  const roots = served.filter((each) => basename(each) === 'client').map(dirname)
  return [...folders, ...roots.filter((root) => served.includes(join(root, 'prerendered')))]
}

/** Only as the adapter copies the output has each service worker and fallback page been made. */
function followAdapter(context: ViteContext, kit: Kit): void {
  const { adapter } = kit
  if (!adapter) return
  const adapt = adapter.adapt.bind(adapter)
  adapter.adapt = async (builder) => {
    const { writeClient, writePrerendered, generateFallback } = builder
    assertHost(
      [writeClient, writePrerendered, generateFallback].every(Boolean),
      'SvelteKit',
      'follow where its output is copied',
    )
    const folders = new Set<string>()
    const fallbacks: string[] = []
    builder.writeClient = (dest) => {
      finishClient(context, kit)
      folders.add(resolve(dest))
      return writeClient.call(builder, dest)
    }
    builder.writePrerendered = (dest) => {
      folders.add(resolve(dest))
      return writePrerendered.call(builder, dest)
    }
    builder.generateFallback = (dest) => {
      fallbacks.push(resolve(dest))
      return generateFallback.call(builder, dest)
    }
    await adapt(builder)
    // adapter-auto may copy nothing, and `vite preview` still serves the output.
    finishClient(context, kit)
    const named = fallbacks.filter(existsSync).map((file) => {
      const folder = [...folders].find((each) => file.startsWith(join(each, sep))) ?? dirname(file)
      return { file, name: relative(folder, file).replaceAll(sep, '/') }
    })
    const client = resolve(context.config.root, kit.outDir, 'output/client')
    const written = [client, ...withServerRoot([...folders], kit)].filter(existsSync)
    const site = siteOf(context, kit, builder, named)
    const unfollowed = site.files.length > 0 && describeUnfollowed(context.config, kit)
    if (unfollowed) context.warn(unfollowed)
    await context.finishOutput(written, site)
  }
}

/** SvelteKit reads its `.env` files from a folder of its own choosing. */
function hostOf(config: ResolvedConfig, bundler: Host): Partial<Host> {
  const kit = kitIn(config)
  const own = prefixesOf(kit)
  const prefixes = [...(bundler.prefixes ?? []), ...own]
  const files = envFilesFor(resolve(config.root, kit.env.dir), config.mode)
  if (files.join() === bundler.envFiles?.join() || !bundler.loadEnv) return { prefixes }
  const values = bundler.loadEnv(files, []).flatMap((source) => [...source.values])
  return { prefixes, values: Object.fromEntries(values.filter(([key]) => splitName(key, own))) }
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
        for (const { envName, name, prefix } of namesWithValues(project, prefixesOf(kitIn(config))))
          if (tierOf(name, project.rules) === 'public')
            process.env[envName] ??= buildValue(project, name, [prefix])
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
  host: hostOf,
  previewFolder: (config) => join(kitIn(config).outDir, 'output/client'),
  envModuleIds: ENV_MODULE_IDS,
  envModules,
  serviceWorker: {
    environment: WORKER_ENVIRONMENT,
    isSource(config, id) {
      const stem = id.replace(/(?:\/index)?\.[jt]s$/, '')
      return resolve(stem) === resolve(config.root, kitIn(config).files.serviceWorker)
    },
  },
  plugins: (context, isDetected) => [
    svelteKitPlugin(context, isDetected),
    envPlugin(context, isDetected),
  ],
}
