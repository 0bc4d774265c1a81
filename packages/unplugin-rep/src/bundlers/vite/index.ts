import type { Plugin } from 'vite'
import type { ViteFramework } from '../../build/vite-framework.ts'
import type { Options } from '../../model/options.ts'
import { stepsAside } from '../../model/platforms.ts'
import { asidePlugin } from './aside.ts'
import { backendPlugin } from './backend.ts'
import { adaptPlugins } from './compat.ts'
import { configPlugins } from './config.ts'
import { ownScopePlugin, remoteNoticePlugin } from './federation.ts'
import { finishPlugins } from './finish.ts'
import { htmlPlugins } from './html.ts'
import { checkPlugin, envModulesPlugin, rewritePlugin, runtimePlugins } from './rewrite.ts'
import { runtimeBasePlugins } from './runtime-base.ts'
import { servePlugin } from './serve.ts'
import { createState } from './state.ts'
import { devWorkerPlugin, workerPlugin } from './workers.ts'

export function vitePlugins(options: Options, frameworks: readonly ViteFramework[]): Plugin[] {
  const state = createState(options)
  const isAside = stepsAside(options)
  const inEveryBundle = (inWorker: boolean) => [
    ...runtimePlugins(),
    ...(isAside ? [] : [checkPlugin(state, inWorker), workerPlugin(state, inWorker)]),
  ]
  // In a worker's list we already come after the user's plugins, and before Vite's own.
  function inWorkers(): Plugin[] {
    const plugins = [rewritePlugin(state, true), ...inEveryBundle(true)]
    adaptPlugins(state, plugins, true)
    return plugins
  }
  const first = configPlugins(state, frameworks, inWorkers)
  if (isAside) return [...first, ...inEveryBundle(false), asidePlugin(state)]
  return [
    ...first,
    ...(options.runtimeBase ? runtimeBasePlugins(state, frameworks) : []),
    ...inEveryBundle(false),
    ...envModulesPlugin(state, frameworks),
    ...htmlPlugins(state),
    options.scope === 'own' ? ownScopePlugin(state) : remoteNoticePlugin(state),
    backendPlugin(state),
    servePlugin(state),
    devWorkerPlugin(state),
    ...frameworks.flatMap(
      (each) => each.plugins?.(state, () => state.frameworks.includes(each)) ?? [],
    ),
    ...finishPlugins(state),
  ]
}
