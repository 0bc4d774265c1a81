import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import { NAME } from '../../model/error.ts'

// esbuild has no transform hook: a file belongs to the first `onLoad` that answers. To take no file
// from another plugin and still see every read, we edit what the later plugins answer, and answer last.

export interface Loading {
  edit(args: OnLoadArgs, result: OnLoadResult): Promise<OnLoadResult>
  /** Registers our own `onLoad`. */
  register(build: PluginBuild): void
}

/** By build, since one plugin object may serve several at once, with and without us. */
const loadings = new WeakMap<BuildOptions, Loading & { later: Plugin[] }>()
const wrapped = new WeakSet<Plugin>()

function wrap(plugin: Plugin): void {
  const { setup } = plugin
  wrapped.add(plugin)
  plugin.setup = async (build) => {
    const loading = loadings.get(build.initialOptions)
    if (!loading?.later.includes(plugin)) return setup(build)
    await setup({
      ...build,
      onLoad: (options, callback) =>
        build.onLoad(options, async (args) => {
          const result = await callback(args)
          return result?.contents === undefined ? result : loading.edit(args, result)
        }),
    })
    if (loading.later.at(-1) === plugin) loading.register(build)
  }
}

/** Returns the plugins that stand before ours, whose files are out of our reach. */
export function loadLast(build: PluginBuild, loading: Loading): Plugin[] {
  const plugins = build.initialOptions.plugins ?? []
  const at = plugins.findIndex(({ name }) => name === NAME)
  const later = at < 0 ? [] : plugins.slice(at + 1)
  loadings.set(build.initialOptions, { ...loading, later })
  for (const plugin of later) if (!wrapped.has(plugin)) wrap(plugin)
  if (later.length === 0) loading.register(build)
  return plugins.slice(0, Math.max(at, 0))
}
