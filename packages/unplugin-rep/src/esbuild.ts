import type { Plugin } from 'esbuild'
import { checkOptionsFor } from './bundling/build.ts'
import type { Options } from './core/options.ts'
import { createPlugin } from './esbuild/plugin.ts'

export type { Options }

/** Makes the app's `import.meta.env.VITE_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. List it first. */
export default function rep(options?: Options): Plugin {
  return createPlugin(checkOptionsFor('esbuild', options))
}
