import { BASE_STAND_IN, copiedEnvOf, envFilesFor, type WebpackFramework } from '../../kit.ts'
import { isVueCli, rootAndMode, setBaseUrl } from './internals.ts'

export const vueCli: WebpackFramework = {
  detect: isVueCli,
  prefixes: ['VUE_APP_'],
  hasTemplateVariables: true,
  base(_, { movesAssets }) {
    if (!movesAssets) return {}
    const BASE_URL = `${BASE_STAND_IN}/`
    setBaseUrl(BASE_URL)
    return { reads: { BASE_URL } }
  },
  host(_, bundler) {
    const { root, mode } = rootAndMode(bundler.mode)
    const envFiles = envFilesFor(root, mode)
    const env = copiedEnvOf({ name: 'Vue CLI', package: '@vue/cli-service', root, envFiles })
    return { root, mode, ...env }
  },
}
