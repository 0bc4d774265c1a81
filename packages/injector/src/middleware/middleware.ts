import type { IncomingMessage, ServerResponse } from 'node:http'
import { listProblems, nearest } from '../core/base/config-error.ts'
import { FLAGS, type Flag } from '../core/options/flags.ts'
import type { Options } from '../core/options/options.ts'
import { readOption } from '../core/options/parse-args.ts'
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
export interface RepMiddlewareOptions {
  /** The path of `.rep.yaml`. By default it is looked for in the working directory. */
  manifest?: string
  /** Read in place of `process.env`. */
  env?: Record<string, string | undefined>
  envFile?: string | string[]
  envDir?: string | string[]
  envExpand?: boolean
  strict?: boolean
  skipValidation?: boolean
  refuseFrozen?: boolean
  allowFrozen?: string | string[]
  refuseDefaults?: boolean
  /** The prefix of the `/rep/*` routes, as the browser sees them. Default: `REP_GATEWAY_BASE_PATH`. */
  basePath?: string
  /** Default: `REP_GATEWAY_ASSET_URL`. */
  assetUrl?: string
  /** Paths whose pages you wrote whole, with no user's text. Their placeholders are filled. */
  fill?: string | string[]
  hotReload?: boolean
  /** With `signal`, the default, call `reload()` yourself: no signal handler is installed. */
  hotReloadMode?: 'file_watch' | 'signal' | 'poll'
  watchPath?: string | string[]
  pollInterval?: string
  maxStreams?: number
  sessionKeyTtl?: string
  sessionKeyMaxRate?: number
  allowedOrigins?: string[]
  trustProxy?: string | string[]
  logFormat?: 'json' | 'text'
  logLevel?: 'debug' | 'info' | 'warn' | 'error' | 'silent'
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
  'strict',
  'skipValidation',
  'refuseFrozen',
  'allowFrozen',
  'refuseDefaults',
  'basePath',
  'assetUrl',
  'fill',
  'hotReload',
  'hotReloadMode',
  'watchPath',
  'pollInterval',
  'maxStreams',
  'sessionKeyTtl',
  'sessionKeyMaxRate',
  'allowedOrigins',
  'trustProxy',
  'logFormat',
  'logLevel',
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
  const given = { manifest: findManifest(host), ...readOptions(paths), ...readOptions(rest) }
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
  const mount = createMount(first.options)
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

function readOptions(input: object): Partial<Options> {
  const complaints: string[] = []
  const given: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(input)) {
    if (value === undefined) continue
    if ((KEYS as string[]).includes(key)) {
      given[key] = readOption(FLAGS.get(key) as Flag, [value].flat().map(String), key, complaints)
    } else {
      const meant = nearest(key, KEYS)
      complaints.push(
        `${key} is not an option. ${meant ? `Did you mean ${meant}?` : `They are ${KEYS.join(', ')}.`}`,
      )
    }
  }
  if (complaints.length > 0) throw listProblems('the options of repMiddleware', complaints)
  return given
}
