import type { IncomingMessage, ServerResponse } from 'node:http'
import { COMMON_KEYS, type CommonOptions, readOptions } from '../core/options/read-options.ts'
import { ASSETS_SLOT, BASE_SLOT } from '../core/places/paths.ts'
import { findManifest } from '../core/values/load.ts'
import { logNotices } from '../core/values/report.ts'
import { createWithheld, ownPaths } from '../core/values/withheld.ts'
import { createMount } from '../http/mount.ts'
import { type Middleware, replyText } from '../http/reply.ts'
import { loadWithScript } from '../server/config-script.ts'
import { createLog } from '../server/log.ts'
import { nodeHost } from '../server/node-host.ts'
import { startReloader } from '../server/reload.ts'
import { createGateway } from './gateway.ts'

/** The command's flags of the same names. Durations are text such as `'30s'`. */
export interface RepMiddlewareOptions extends CommonOptions {
  /** The path of `.rep.yaml`. By default it is looked for in the working directory. */
  manifest?: string
  /** Read in place of `process.env`. */
  env?: Record<string, string | undefined>
  envFile?: string | string[]
  envDir?: string | string[]
  envExpand?: boolean
  hotReload?: boolean
  /** With `signal`, the default, call `reload()` yourself: no signal handler is installed. */
  hotReloadMode?: 'file_watch' | 'signal' | 'poll'
  watchPath?: string | string[]
  pollInterval?: string
  maxStreams?: number
  trustProxy?: string | string[]
}

/** A Connect-style middleware. */
export interface RepMiddleware {
  (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void): void
  /** Reads the sources again. Resolves to false if they were refused and the old values kept. */
  reload(): Promise<boolean>
  /** Stops watching and ends the event streams, which would keep your server from closing. */
  close(): void
}

const KEYS: (keyof RepMiddlewareOptions)[] = [
  'manifest',
  'envFile',
  'envDir',
  'envExpand',
  'hotReload',
  'hotReloadMode',
  'watchPath',
  'pollInterval',
  'maxStreams',
  'trustProxy',
  ...COMMON_KEYS,
]

/**
 * Answers `/rep/*` and injects the values into every page that later handlers send.
 * Throws, listing every problem, if the environment does not fit the manifest.
 *
 * @example
 * ```ts
 * import express from 'express'
 * import { repMiddleware } from 'rep-injector'
 *
 * const app = express()
 * app.use(repMiddleware({ manifest: 'dist/.rep.yaml' })) // before whatever sends the pages
 * app.use(express.static('dist'))
 * app.listen(8080)
 * ```
 */
export function repMiddleware({
  env = process.env,
  ...rest
}: RepMiddlewareOptions = {}): RepMiddleware {
  const host = { ...nodeHost, env }
  // A server that was built with `runtimeBase` reads these two, and must not disagree.
  const paths = { basePath: env[BASE_SLOT] || undefined, assetUrl: env[ASSETS_SLOT] || undefined }
  const read = (input: object) => readOptions('repMiddleware', KEYS, input)
  const given = { manifest: findManifest(host), ...read(paths), ...read(rest) }
  const first = loadWithScript(host, given)
  const log = createLog(first.options.logFormat, first.options.logLevel)
  logNotices(log, first.resolution.notices)

  const gateway = createGateway({
    ...first.options,
    resolution: first.resolution,
    prefixes: first.manifest?.prefixes,
    log,
  })
  const { reload, stop } = startReloader({
    first,
    log,
    load: () => loadWithScript(host, given),
    apply: ({ resolution, manifest }) => gateway.update(resolution, manifest?.prefixes),
  })

  const withheld = createWithheld(host, ownPaths(first))
  const mount = createMount(host, first.options)
  const middleware: Middleware = (req, res, next) => {
    mount(req, res)
    if (withheld.hasUrl(req.url ?? '')) return replyText(res, 404, 'Not found')
    gateway.routes(req, res, (error) =>
      error ? next(error) : gateway.injectResponses(req, res, next),
    )
  }
  return Object.assign(middleware, {
    reload,
    close() {
      stop()
      gateway.close()
    },
  })
}
