import type { Compiler } from 'webpack'
import type { WebpackFramework } from '../../build/webpack-framework.ts'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import { copiedEnvOf } from '../../project/copied-env.ts'
import { envFilesLocalLast } from '../../project/env-files.ts'

const NAME = 'Create React App'

const named = (name: string) => (plugin: unknown) =>
  (plugin as object | undefined)?.constructor.name === name

/** Configs often remove ModuleScopePlugin, but every page needs the plugin that fills `%PUBLIC_URL%`. */
const isDetected = ({ options }: Compiler): boolean =>
  options.plugins.some(named('InterpolateHtmlPlugin'))

/** Through CRACO or its like, or ejected. */
export const createReactApp: WebpackFramework = {
  name: NAME,
  detect: isDetected,
  host: (_, { root, mode }) =>
    copiedEnvOf({
      name: NAME,
      package: 'react-scripts',
      root,
      envFiles: envFilesLocalLast(root, mode),
    }),

  stopsOnWarnings: ({ options }) =>
    options.mode === 'production' && !/^(?:false)?$/i.test(process.env.CI ?? ''),

  // ModuleScopePlugin refuses an import from outside both `src` and node_modules, where a linked copy of this package is.
  setUp({ options }) {
    const scopes = (options.resolve.plugins ?? []).filter(named('ModuleScopePlugin'))
    for (const { allowedFiles } of scopes as { allowedFiles?: Set<string> }[]) {
      allowedFiles?.add(RUNTIME_FILES.esm)
    }
  },
}
