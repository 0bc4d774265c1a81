import type { WebpackFramework } from '../../build/webpack-framework.ts'
import { assertHost } from '../../model/error.ts'
import { copiedEnvOf } from '../../project/copied-env.ts'
import { envFilesFor } from '../../project/env-files.ts'

const NAME = 'Vue CLI'

/** vue-cli-service leaves itself on `process`, for tools that load its webpack config. */
const service = () =>
  (process as { VUE_CLI_SERVICE?: { context?: string; mode?: string } }).VUE_CLI_SERVICE

export const vueCli: WebpackFramework = {
  name: NAME,
  detect: () => !!service(),
  prefixes: ['VUE_APP_'],
  hasTemplateVariables: true,
  host(_, bundler) {
    // `--mode staging` picks the files, and leaves webpack's own mode as it is.
    const { context: root, mode = bundler.mode } = service() ?? {}
    assertHost(root, NAME, "find the app's folder")
    const envFiles = envFilesFor(root, mode)
    return {
      root,
      mode,
      ...copiedEnvOf({ name: NAME, package: '@vue/cli-service', root, envFiles }),
    }
  },
}
