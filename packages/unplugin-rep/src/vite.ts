import type { Plugin } from 'vite'
import { checkOptions, type Options } from './core/options.ts'
import { configPlugin } from './vite/config.ts'
import { htmlPlugins } from './vite/html.ts'
import { manifestPlugin } from './vite/manifest.ts'
import { pwaPlugin } from './vite/pwa.ts'
import { rewritePlugin } from './vite/rewrite.ts'
import { runtimePlugins } from './vite/runtime.ts'
import { runtimeBasePlugin } from './vite/runtime-base.ts'
import { servePlugin } from './vite/serve.ts'
import { createState } from './vite/state.ts'
import { svelteKitPlugin } from './vite/sveltekit.ts'
import { devWorkerPlugin, workerPlugin } from './vite/workers.ts'

export type { Options }

/** Makes the app's `import.meta.env.VITE_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. */
export default function rep(options?: Options): Plugin[] {
  const state = createState(checkOptions(options))
  const rewriting = (inWorker: boolean) => [
    ...runtimePlugins(),
    rewritePlugin(state, inWorker),
    workerPlugin(state, inWorker),
  ]
  const pagePlugins = htmlPlugins(state)
  return [
    configPlugin(state, () => rewriting(true)),
    ...(state.options.runtimeBase ? [runtimeBasePlugin()] : []),
    ...rewriting(false),
    ...pagePlugins,
    svelteKitPlugin(state, pagePlugins),
    servePlugin(state),
    devWorkerPlugin(state),
    pwaPlugin(state),
    manifestPlugin(state),
  ]
}
