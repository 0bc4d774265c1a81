import type { Plugin } from 'vite'
import { configPlugin } from './bundlers/vite/config.ts'
import { htmlPlugins } from './bundlers/vite/html.ts'
import { manifestPlugin } from './bundlers/vite/manifest.ts'
import { rewritePlugin } from './bundlers/vite/rewrite.ts'
import { runtimePlugins } from './bundlers/vite/runtime.ts'
import { runtimeBasePlugin } from './bundlers/vite/runtime-base.ts'
import { servePlugin } from './bundlers/vite/serve.ts'
import { createState } from './bundlers/vite/state.ts'
import { devWorkerPlugin, workerPlugin } from './bundlers/vite/workers.ts'
import { pwaPlugin } from './frameworks/pwa/index.ts'
import { svelteKitPlugin } from './frameworks/sveltekit/index.ts'
import { checkOptions, type Options } from './model/options.ts'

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
