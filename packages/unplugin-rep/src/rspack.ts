import type { RspackPluginInstance } from '@rspack/core'
import { checkOptionsFor } from './bundling/build.ts'
import type { Options } from './core/options.ts'
import { createPlugin } from './webpack/plugin.ts'

export type { Options }

/** Makes the app's `process.env.REACT_APP_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. */
export default function rep(options?: Options): RspackPluginInstance {
  return createPlugin(checkOptionsFor('Rspack', options))
}
