import type { Plugin } from 'rolldown'
import { createRolldownPlugin } from 'unplugin'
import { checkOptionsFor } from './build/open-build.ts'
import { createPlugins } from './bundlers/rollup/plugin.ts'
import type { Options } from './model/options.ts'

export type { Options }

/** Makes the app's `import.meta.env.VITE_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. */
export default function rep(options?: Options): Plugin[] {
  return createRolldownPlugin<Options, true>(createPlugins)(
    checkOptionsFor('Rolldown', options),
  ) as Plugin[]
}
