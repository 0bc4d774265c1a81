import type { Compiler } from 'webpack'
import {
  BASE_STAND_IN,
  copiedEnvOf,
  envFilesLocalLast,
  labelled,
  NAME,
  type WebpackFramework,
} from '../../kit.ts'
import { allowRuntime, isCreateReactApp, setPublicUrl } from './internals.ts'

/** Takes our warnings, those of the loader too, out of webpack's list and prints each once. */
function printWarnings(compiler: Compiler): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const printed = new Set<string>()
    compilation.hooks.processWarnings.tap(NAME, (warnings) =>
      warnings.filter(({ message }) => {
        const start = message.indexOf(labelled(''))
        if (start < 0) return true
        if (!printed.has(message)) process.stderr.write(`${message.slice(start)}\n`)
        printed.add(message)
        return false
      }),
    )
  })
}

/** Through CRACO or its like, or ejected. */
export const createReactApp: WebpackFramework = {
  detect: isCreateReactApp,
  host: (_, { root, mode }) =>
    copiedEnvOf({
      name: 'Create React App',
      package: 'react-scripts',
      root,
      envFiles: envFilesLocalLast(root, mode),
    }),
  base(compiler, { movesAssets }) {
    // A `homepage` gives its path alone. A whole URL in PUBLIC_URL is the host of every file.
    if (!movesAssets) return {}
    setPublicUrl(compiler, BASE_STAND_IN)
    const variable = process.env.PUBLIC_URL ? 'PUBLIC_URL' : undefined
    return { variable, reads: { PUBLIC_URL: BASE_STAND_IN } }
  },
  setUp(compiler) {
    allowRuntime(compiler)
    // Under CI, a warning of webpack's stops the build.
    const isCi = !/^(?:false)?$/i.test(process.env.CI ?? '')
    if (isCi && compiler.options.mode === 'production') printWarnings(compiler)
  },
}
