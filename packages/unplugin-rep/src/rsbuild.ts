import type { RsbuildPlugin } from '@rsbuild/core'
import type { WebpackFramework } from './build/webpack-framework.ts'
import { mountOn } from './bundlers/webpack/dev-server.ts'
import { applyToCompiler } from './bundlers/webpack/plugin.ts'
import { rsbuildPlugin } from './frameworks/rsbuild/index.ts'
import { storybookOnWebpack } from './frameworks/storybook/index.ts'
import { checkOptions, type Options } from './model/options.ts'
import { rememberCallers } from './project/config-files.ts'

export type { Options }

/**
 * Makes the app's `PUBLIC_*` reads run-time ones, and emits `.rep.yaml` for `rep-injector`.
 *
 * @example
 * import rep from 'unplugin-rep/rsbuild'
 * export default defineConfig({ plugins: [rep()] })
 */
export default function rep(given?: Options): RsbuildPlugin {
  const options = checkOptions(given)
  rememberCallers(options)
  const apply = (compiler: object, rsbuild: WebpackFramework) =>
    applyToCompiler(compiler, options, [rsbuild, storybookOnWebpack])
  return rsbuildPlugin(options, { apply, mountOn })
}
