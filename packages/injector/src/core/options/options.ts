import type { LOG_LEVELS } from '../base/log.ts'
import type { RELOAD_MODES } from '../manifest/model.ts'

/** Every flag, parsed. Durations are in milliseconds. Plain JSON, since workers are sent it. */
export interface Options {
  mode?: 'proxy' | 'embedded'
  staticDir?: string
  fallback?: string
  upstream?: string
  port: number
  host?: string
  /** With no slash at its end, so empty at the root. */
  basePath: string
  /** With no slash at its end. */
  assetUrl?: string
  header: [name: string, value: string][]
  proxy: [prefix: string, target: string][]
  rules: boolean
  /** Each with no slash at its end. */
  fill: string[]
  /** In bytes. 0 is no limit. */
  maxBodySize?: number
  /** In bytes. */
  cacheSize?: number
  tlsCert?: string
  tlsKey?: string
  healthPort?: number
  /** Within `basePath`. */
  healthPath?: string
  workers: number | 'auto'

  manifest?: string
  envFile: string[]
  envDir: string[]
  envExpand: boolean
  strict: boolean
  skipValidation: boolean
  refuseFrozen: boolean
  allowFrozen: string[]
  refuseDefaults: boolean

  hotReload: boolean
  hotReloadMode: (typeof RELOAD_MODES)[number]
  watchPath: string[]
  pollInterval: number
  maxStreams: number

  sessionKeyTtl: number
  sessionKeyMaxRate: number
  allowedOrigins: string[]
  trustProxy: string[]

  headerTimeout: number
  idleTimeout: number
  shutdownDelay: number
  shutdownTimeout: number
  accessLog: boolean
  logFormat: 'json' | 'text'
  logLevel: (typeof LOG_LEVELS)[number]
  out?: string
  nginxConf?: string
  nginxDir?: string
  nginxResolver?: string
}

export const DEFAULT_UPSTREAM = 'http://localhost:80'
export const DEFAULT_STATIC_DIR = '/usr/share/nginx/html'

/** `logFormat` becomes `text` on a terminal: see `mergeOptions`. */
export const DEFAULTS: Options = {
  port: 8080,
  basePath: '',
  header: [],
  proxy: [],
  rules: false,
  fill: [],
  workers: 1,
  envFile: [],
  envDir: [],
  envExpand: false,
  strict: false,
  skipValidation: false,
  refuseFrozen: false,
  allowFrozen: [],
  refuseDefaults: false,
  hotReload: false,
  hotReloadMode: 'signal',
  watchPath: [],
  pollInterval: 30_000,
  maxStreams: 10_000,
  sessionKeyTtl: 30_000,
  sessionKeyMaxRate: 10,
  allowedOrigins: [],
  trustProxy: ['loopback', 'linklocal', 'uniquelocal'],
  headerTimeout: 10_000,
  // Longer than the 60 seconds for which load balancers keep a connection to reuse.
  idleTimeout: 75_000,
  shutdownDelay: 0,
  // Within the 30 seconds that Kubernetes allows.
  shutdownTimeout: 25_000,
  accessLog: false,
  logFormat: 'json',
  logLevel: 'info',
}
