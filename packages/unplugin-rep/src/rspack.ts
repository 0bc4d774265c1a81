import type { RspackPluginInstance } from '@rspack/core'
import { checkOptionsFor } from './build/open-build.ts'
import { createPlugin } from './bundlers/webpack/plugin.ts'
import type { Options } from './model/options.ts'

export type { Options }

/** Makes the app's `process.env.REACT_APP_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`. */
export default function rep(options?: Options): RspackPluginInstance {
  return createPlugin(checkOptionsFor('Rspack', options))
}
