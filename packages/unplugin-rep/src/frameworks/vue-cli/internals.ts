import { assertHost } from '../../kit.ts'

// vue-cli-service leaves itself on `process`, for tools that load its webpack config. Its folder is
// asserted, and the matrix notices if it is no longer there.

interface Service {
  context?: string
  mode?: string
  projectOptions?: { publicPath: string }
}

const service = () => (process as { VUE_CLI_SERVICE?: Service }).VUE_CLI_SERVICE

export const isVueCli = (): boolean => !!service()

/** `--mode staging` picks the `.env` files, and leaves webpack's own mode as it is. */
export function rootAndMode(webpackMode: string): { root: string; mode: string } {
  const { context: root, mode = webpackMode } = service() ?? {}
  assertHost(root, 'Vue CLI', "find the app's folder")
  return { root, mode }
}

/** Sets what a template's `BASE_URL` becomes. Vue CLI reads it from its options, which are asserted, for each page. */
export function setBaseUrl(url: string): void {
  const options = service()?.projectOptions
  assertHost(options, 'Vue CLI', 'set BASE_URL in its pages')
  options.publicPath = url
}
