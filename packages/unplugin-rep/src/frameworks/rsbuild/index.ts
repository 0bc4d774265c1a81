import type { RsbuildPlugin, RsbuildPluginAPI } from '@rsbuild/core'
import {
  ASSETS_STAND_IN,
  BASE_STAND_IN,
  type MountOn,
  NAME,
  type Options,
  orStop,
  requireHost,
  stepsAside,
  type WebpackFramework,
} from '../../kit.ts'
import { OLDEST } from './compat.ts'
import { joinDevServer, joinPreview } from './dev.ts'
import { HOST, hostAt } from './env.ts'
import { withoutLoadedValues } from './internals.ts'

/** What the entry file lends from the Rspack plugin. */
interface Bundler {
  apply(compiler: object, rsbuild: WebpackFramework): void
  mountOn: MountOn
}

/** Only `unplugin-rep/rsbuild` lists it. Under the Rspack plugin alone, `PUBLIC_` names stay static. */
const frameworkOf = (api: RsbuildPluginAPI): WebpackFramework => ({
  detect: () => true,
  host: () => HOST,
  base(_, { movesAssets }) {
    const { base = '/' } = api.getNormalizedConfig().server
    const BASE_URL = BASE_STAND_IN + (base.endsWith('/') ? '/' : '')
    const reads = { BASE_URL, ...(movesAssets && { ASSET_PREFIX: ASSETS_STAND_IN }) }
    return { settings: ['base', 'assetPrefix'], configured: base, reads }
  },
})

export function rsbuildPlugin(options: Options, { apply, mountOn }: Bundler): RsbuildPlugin {
  return {
    name: NAME,
    setup(api) {
      requireHost(OLDEST, api.context.version)
      api.modifyRspackConfig((config) => {
        config.plugins = [
          ...(config.plugins ?? []),
          { apply: (compiler: object) => apply(compiler, frameworkOf(api)) },
        ]
      })
      if (stepsAside(options)) return
      api.modifyEnvironmentConfig({
        order: 'post',
        handler({ source, output, mode }) {
          // Templates and tags take it from here, and not from Rspack's config.
          if (options.runtimeBase && mode !== 'development' && !output.assetPrefix.includes('//'))
            output.assetPrefix = `${ASSETS_STAND_IN}/`
          const host = hostAt(api.context.rootPath)
          source.define = orStop(() => withoutLoadedValues(source.define, options, host))
        },
      })
      joinDevServer(api, mountOn)
      joinPreview(api, options)
    },
  }
}
