import type { Plugin } from 'rollup'
import { createRollupPlugin } from 'unplugin'
import { checkOptionsFor } from './bundling/build.ts'
import type { Options } from './core/options.ts'
import { createPlugins } from './rollup/plugin.ts'

export type { Options }

/** Makes the app's `import.meta.env.VITE_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. */
export default function rep(options?: Options): Plugin[] {
  return createRollupPlugin<Options, true>(createPlugins)(
    checkOptionsFor('Rollup', options),
  ) as Plugin[]
}
