import type { Plugin } from 'esbuild'
import { checkOptionsFor } from './build/open-build.ts'
import { createPlugin } from './bundlers/esbuild/plugin.ts'
import type { Options } from './model/options.ts'

export type { Options }

/** Makes the app's `import.meta.env.VITE_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. List it first. */
export default function rep(options?: Options): Plugin {
  return createPlugin(checkOptionsFor('esbuild', options))
}
