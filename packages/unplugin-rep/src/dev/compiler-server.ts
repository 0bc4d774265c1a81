import type { Compiler } from 'webpack'
import type { Middleware } from './chain.ts'
import type { AllowedHosts } from './overlay/own-origin.ts'

/** What a dev session needs of a server that runs webpack's or Rspack's compiler. */
export interface CompilerServer {
  allowedHosts: AllowedHosts
  basePath?: string
  /** Has every open page load again. */
  reload(): void
}

/** Gives the middleware for a server of this compiler; undefined if the plugin is not in it. */
export type MountOn = (compiler: object, server: CompilerServer) => Middleware | undefined

/** Whether a dev server runs this compiler. The tap of webpack-dev-middleware 8 is `DevMiddleware`. */
export const isServed = ({ hooks }: Compiler): boolean =>
  hooks.done.taps.some(({ name }) => /dev-?(?:server|middleware)/i.test(name))
