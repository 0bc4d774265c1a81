import type { Compiler } from 'webpack'
import { assertHost, RUNTIME_FILES } from '../../kit.ts'

// Create React App's plugins are known by their class names. The matrix notices a change.

const named = (name: string) => (plugin: unknown) =>
  (plugin as object | undefined)?.constructor.name === name

/** Configs often remove ModuleScopePlugin, but every page needs the plugin that fills `%PUBLIC_URL%`. */
export const isCreateReactApp = ({ options }: Compiler): boolean =>
  options.plugins.some(named('InterpolateHtmlPlugin'))

/**
 * ModuleScopePlugin refuses an import from outside both `src` and node_modules, where a linked copy of
 * this package is. If its `allowedFiles` goes, that refusal stops the build.
 */
export function allowRuntime({ options }: Compiler): void {
  const scopes = (options.resolve.plugins ?? []).filter(named('ModuleScopePlugin'))
  for (const { allowedFiles } of scopes as { allowedFiles?: Set<string> }[]) {
    allowedFiles?.add(RUNTIME_FILES.esm)
  }
}

/** Sets what `%PUBLIC_URL%` becomes in a page. The plugin's `replacements` are asserted. */
export function setPublicUrl({ options }: Compiler, url: string): void {
  const plugin = options.plugins.find(named('InterpolateHtmlPlugin')) as { replacements?: object }
  assertHost(plugin.replacements, 'Create React App', 'set PUBLIC_URL in its pages')
  plugin.replacements = { ...plugin.replacements, PUBLIC_URL: url }
}
