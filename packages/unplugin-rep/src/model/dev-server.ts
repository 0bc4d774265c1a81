import type { IncomingMessage, ServerResponse } from 'node:http'

export type Middleware = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void

/** Names beyond localhost that the dev server answers to; `.example.test` covers its subdomains. */
export type AllowedHosts = readonly string[] | true

/** What a dev session needs of a server that runs webpack's or Rspack's compiler. */
export interface CompilerServer {
  allowedHosts: AllowedHosts
  basePath?: string
  /** Has every open page load again. */
  reload(): void
}

/** Gives the middleware for a server of this compiler; undefined if the plugin is not in it. */
export type MountOn = (compiler: object, server: CompilerServer) => Middleware | undefined
