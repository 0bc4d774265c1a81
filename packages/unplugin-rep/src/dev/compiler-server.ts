import type { AllowedHosts } from './overlay/own-origin.ts'

/** What a dev session needs of a server that runs webpack's or Rspack's compiler. */
export interface CompilerServer {
  allowedHosts: AllowedHosts
  basePath?: string
  /** Has every open page load again. */
  reload(): void
}
