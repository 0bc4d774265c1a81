// The plugin for each bundler but Vite, so that neither kind of build loads the other's code.
import type { RspackPluginInstance } from '@rspack/core'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { Plugin as RolldownPlugin } from 'rolldown'
import type { Plugin as RollupPlugin } from 'rollup'
import { createUnplugin, type UnpluginOptions } from 'unplugin'
import type { WebpackPluginInstance } from 'webpack'
import { setUpEsbuild } from './bundlers/esbuild/plugin.ts'
import { refusingRollup2 } from './bundlers/rollup/compat.ts'
import { rollupPlugins } from './bundlers/rollup/plugin.ts'
import { refusingOldCompilers } from './bundlers/webpack/compat.ts'
import { applyToCompiler } from './bundlers/webpack/plugin.ts'
import { createReactApp } from './frameworks/create-react-app/index.ts'
import { storybookOnWebpack } from './frameworks/storybook/index.ts'
import { vueCli } from './frameworks/vue-cli/index.ts'
import { NAME } from './model/error.ts'
import { checkOptions, type Options, refuseRuntimeBase } from './model/options.ts'
import { stepsAside } from './model/platforms.ts'
import { rememberCallers } from './project/config-files.ts'

const WEBPACK_FRAMEWORKS = [createReactApp, vueCli, storybookOnWebpack]

const unplugin = createUnplugin<Options, true>((options, { framework }): UnpluginOptions[] => {
  if (framework === 'rollup' || framework === 'rolldown') {
    const plugins = rollupPlugins(options, framework === 'rolldown')
    return plugins.map((plugin) => ({ name: plugin.name, [framework]: plugin }))
  }
  const apply = (compiler: object) => applyToCompiler(compiler, options, WEBPACK_FRAMEWORKS)
  const esbuild: UnpluginOptions['esbuild'] = { setup: (build) => setUpEsbuild(build, options) }
  return [{ name: NAME, webpack: apply, rspack: apply, esbuild }]
})

type Bundler = 'webpack' | 'rspack' | 'rollup' | 'rolldown' | 'esbuild'

/** unplugin calls the factory only when webpack applies the plugin, so the options are checked here. */
function entryFor<Plugin>(bundler: Bundler, label: string): (options?: Options) => Plugin {
  return (given) => {
    const options = checkOptions(given)
    rememberCallers(options)
    if (bundler !== 'webpack' && bundler !== 'rspack') refuseRuntimeBase(options, label)
    const plugin = unplugin[bundler](stepsAside(options) ? { ...options, scope: 'page' } : options)
    return (Array.isArray(plugin) ? plugin : Object.assign(plugin, { name: NAME })) as Plugin
  }
}

export const plugins = {
  webpack: (options?: Options) =>
    refusingOldCompilers(entryFor<WebpackPluginInstance>('webpack', 'webpack')(options)),
  rspack: (options?: Options) =>
    refusingOldCompilers(entryFor<RspackPluginInstance>('rspack', 'Rspack')(options)),
  rollup: (options?: Options) =>
    refusingRollup2(entryFor<RollupPlugin[]>('rollup', 'Rollup')(options)),
  rolldown: entryFor<RolldownPlugin[]>('rolldown', 'Rolldown'),
  esbuild: entryFor<EsbuildPlugin>('esbuild', 'esbuild'),
}
