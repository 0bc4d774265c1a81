import { join, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import {
  defineStandIns,
  envFilesFor,
  exportViteEnv,
  type Host,
  hasPlugin,
  splitName,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import { base, baseOf, basePlugin } from './base.ts'
import { withoutApiPlugin } from './compat.ts'
import { ENV_MODULE_IDS, envModules, envPlugin, prefixesOf } from './env.ts'
import { finishClient, finishSite, hasWorkerEnvironment } from './finish.ts'
import {
  CLIENT_OUTPUT,
  followAdapter,
  kitIn,
  setupPluginIn,
  WORKER_ENVIRONMENT,
} from './internals.ts'
import { templatePlugin } from './template.ts'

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
      if (!isDetected()) return
      const kit = kitIn(config)
      // Only as the adapter copies the output has each service worker and fallback page been made.
      followAdapter(kit, {
        beforeCopy: () => finishClient(context, kit),
        async done(adapted) {
          // adapter-auto may copy nothing, and `vite preview` still serves the output.
          finishClient(context, kit)
          await finishSite(context, kit, adapted)
        },
      })
    },
    applyToEnvironment: ({ config }) => isDetected() && config.consumer === 'server',
    // Once the server is written, SvelteKit runs it to prerender, and version 2 builds its worker.
    writeBundle: {
      order: 'pre',
      handler() {
        exportViteEnv(context, prefixesOf(kitIn(context.config)))
        if (!hasWorkerEnvironment(context)) defineStandIns(context)
      },
    },
    // With no adapter, the stand-ins must still be given their values.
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

/** Svelte has a config of its own, with SvelteKit or without. */
export const svelte: ViteFramework = {
  detect: (config) => hasPlugin(config, /^vite-plugin-svelte/),
  configs: ['svelte'],
}

export const svelteKit: ViteFramework = {
  detect: (config) => !!setupPluginIn(config),
  rendersOwnPages: true,
  base,
  host: (config, bundler) => ({
    ...hostOf(config, bundler),
    ...baseOf(config, bundler),
    settings:
      config.command === 'build'
        ? [{ keys: ['prerender', 'origin'], value: kitIn(config).prerender.origin ?? '' }]
        : undefined,
  }),
  finishesBuild: (config) => !!kitIn(config).adapter || !setupPluginIn(config)?.api?.options,
  previewFolder: (config) => join(kitIn(config).outDir, CLIENT_OUTPUT),
  envModules: { ids: ENV_MODULE_IDS, describe: envModules },
  serviceWorker: {
    environment: WORKER_ENVIRONMENT,
    isSource(config, id) {
      const stem = id.replace(/(?:\/index)?\.[jt]s$/, '')
      return resolve(stem) === resolve(config.root, kitIn(config).files.serviceWorker)
    },
  },
  plugins: (context, isDetected) => [
    svelteKitPlugin(context, isDetected),
    basePlugin(context, isDetected),
    envPlugin(context, isDetected),
    templatePlugin(context, isDetected),
    withoutApiPlugin(context),
  ],
}
