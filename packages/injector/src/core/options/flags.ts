import proxyAddress from 'proxy-addr'
import { LOG_LEVELS } from '../base/log.ts'
import * as scalar from '../base/scalars.ts'
import { parseUrl } from '../base/web-globals.ts'
import { RELOAD_MODES } from '../manifest/model.ts'
import { assetUrl, basePath } from './base-path.ts'
import { isFramingHeader, splitHeader } from './header.ts'
import type { Options } from './options.ts'

export interface Flag<T = unknown> {
  /** What stands for its value in the help. A switch has none. */
  value?: string
  help: string
  scalar: scalar.Scalar<T>
  /** A flag that repeats, and how to cut one text into several items. */
  split?(text: string): string[]
}

type Flags = {
  [K in Exclude<keyof Options, 'port'>]?: Flag<
    NonNullable<Options[K]> extends (infer Item)[] ? Item : NonNullable<Options[K]>
  >
} & { port?: Flag<number | 'env'> }

export const port: scalar.Scalar<number> = scalar.integer(0, 65535)
const portOrEnv: scalar.Scalar<number | 'env'> = {
  expected: `${port.expected}, or env`,
  read: (text) => (text === 'env' ? text : port.read(text)),
}
const toggle = (help: string): Flag<boolean> => ({ help, scalar: scalar.boolean })
const path = (value: string, help: string): Flag<string> => ({ value, help, scalar: scalar.filled })
const paths = (value: string, help: string): Flag<string> => ({
  ...path(value, help),
  split: scalar.splitList,
})
const time = (help: string, min?: 0): Flag<number> => ({
  value: 'time',
  help,
  scalar: scalar.duration(min),
})

const mode: scalar.Scalar<'proxy' | 'embedded'> = {
  expected: 'proxy or embedded',
  read: (text) => scalar.oneOf(['proxy', 'embedded']).read(text === 'static' ? 'embedded' : text),
}

const upstream: scalar.Scalar<string> = {
  expected: 'host:port or an http(s) URL, with no password or query',
  read(text) {
    const full = /^\d+$/.test(text)
      ? `http://localhost:${text}`
      : text.includes('://')
        ? text
        : `http://${text}`
    return /^https?:\/\/[^@?#]+$/.test(full) ? parseUrl(full)?.href.replace(/\/$/, '') : undefined
  },
}

const pathPrefix: scalar.Scalar<string> = {
  expected: 'a path such as /docs, which covers all that is under it. It takes no * or query',
  read: (text) => (/^\/[^*?#]*$/.test(text) ? text.replace(/\/+$/, '') : undefined),
}

const appPath: scalar.Scalar<string> = {
  expected: "a path of the app such as /ready, and not one of the injector's own under /rep/",
  read: (text) => (/^\/[^\s#\\]*$/.test(text) && !text.includes('/rep/') ? text : undefined),
}

const header: scalar.Scalar<[string, string]> = {
  expected: '"Name: value" in ASCII, and not Cache-Control, ETag or one that frames the body',
  read(text) {
    const pair = splitHeader(text)
    const isOurs =
      pair && (isFramingHeader(pair[0]) || /^(cache-control|content-type)$/i.test(pair[0]))
    return isOurs ? undefined : pair
  },
}

/** `core/rules` reads the target, once its placeholders are filled. */
const proxy: scalar.Scalar<[string, string]> = {
  expected: 'a path, = and a URL, such as /api=http://backend:8000. The path takes no * or :name',
  read(text) {
    const [, prefix, target] = /^(\/[^\s=?#*]*)=(\S+)$/.exec(text.trim()) ?? []
    return prefix && target && !/^\/\/|\/:/.test(prefix) ? [prefix, target] : undefined
  },
}

const network: scalar.Scalar<string> = {
  expected: 'addresses, CIDR ranges, loopback, linklocal, uniquelocal or none',
  read(text) {
    try {
      if (text !== 'none') proxyAddress.compile(text)
      return text
    } catch {
      return undefined
    }
  },
}

const resolver: scalar.Scalar<string> = {
  expected: 'an IP address, such as 127.0.0.11 or [::1]:53',
  read: (text) => (/^(\d+(\.\d+){3}|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(text) ? text : undefined),
}

const workers: scalar.Scalar<number | 'auto'> = {
  expected: 'auto, or a whole number from 1 to 256',
  read: (text) => (text === 'auto' ? text : scalar.integer(1, 256).read(text)),
}

/** In bytes. The units are nginx's: 1k is 1,024. */
const size: scalar.Scalar<number> = {
  expected: 'a size such as 512k, 10m or 1g',
  read(text) {
    const [, count, unit = ''] = /^(\d{1,12}(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(text) ?? []
    const power = unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0
    return count === undefined ? undefined : Math.floor(Number(count) * 1024 ** power)
  },
}

/** By the heading that they stand under in the help. */
export const FLAG_GROUPS: Record<string, Flags> = {
  'What to serve': {
    staticDir: path('dir', 'Serve this folder'),
    upstream: { value: 'url', help: 'Proxy to this server (localhost:80)', scalar: upstream },
    mode: { value: 'mode', help: 'proxy or embedded (embedded with --static-dir)', scalar: mode },
    fallback: path('file', 'The app shell (index.html, unless there is a 404.html)'),
    basePath: { value: 'path', help: 'The prefix that the app is mounted under', scalar: basePath },
    assetUrl: { value: 'url', help: 'Have pages load hashed files from here', scalar: assetUrl },
    header: {
      value: 'header',
      help: 'Add "Name: value" to each response; repeats',
      scalar: header,
      split: (text) => text.split(/\r?\n/).filter(Boolean),
    },
    proxy: {
      value: 'path=url',
      help: 'Pass a path to another server; repeats',
      scalar: proxy,
      split: (text) => text.split(/(?:[,\n]\s*)+(?=\/|$)/).filter(Boolean),
    },
    fill: {
      value: 'path',
      help: "Fill an upstream's pages here, which hold no user's text; repeats",
      scalar: pathPrefix,
      split: scalar.splitList,
    },
    rules: toggle("Obey the folder's _redirects and _headers"),
  },
  'For inject': {
    out: path('dir', 'Write here and leave the folder alone'),
    nginxConf: path('file', 'Write an include that has nginx serve the folder'),
    nginxDir: path('dir', "The same, with files for nginx's port, TLS and logs"),
    nginxResolver: {
      value: 'address',
      help: 'The DNS server that it names (from /etc/resolv.conf)',
      scalar: resolver,
    },
  },
  Values: {
    manifest: path('file', 'The manifest (.rep.yaml in the folder, else here)'),
    envFile: paths('file', 'A .env or JSON file; repeats, and later wins'),
    envDir: paths('dir', 'A folder with one file a variable; repeats'),
    envExpand: toggle('Expand ${VAR} and ${VAR:-default} in env files'),
    strict: toggle('Refuse a public value that only may be a secret'),
    skipValidation: toggle('Start despite missing or ill-typed values'),
    refuseFrozen: toggle('Refuse another value for a suspected frozen use too'),
    allowFrozen: {
      value: 'list',
      help: 'Variables that may differ from a frozen use; repeats',
      scalar: scalar.filled,
      split: scalar.splitList,
    },
    refuseDefaults: toggle("Refuse a variable that would take the build's value"),
  },
  'Hot reload': {
    hotReload: toggle('Reload values and send them to open pages'),
    hotReloadMode: {
      value: 'mode',
      help: 'file_watch, signal or poll (signal)',
      scalar: scalar.oneOf(RELOAD_MODES),
    },
    watchPath: paths('path', 'What file_watch watches (the env files and folders)'),
    pollInterval: time('How often poll reads them (30s)'),
    maxStreams: {
      value: 'n',
      help: 'Open event streams allowed (10000)',
      scalar: scalar.integer(1),
    },
  },
  'Sensitive values': {
    sessionKeyTtl: time('How long a redeemed ticket answers (30s)'),
    sessionKeyMaxRate: {
      value: 'n',
      help: 'Key requests a minute for each page (10)',
      scalar: scalar.integer(1),
    },
    allowedOrigins: {
      value: 'list',
      help: 'Other origins that may ask for a key',
      scalar: scalar.origin,
      split: scalar.splitList,
    },
    trustProxy: {
      value: 'list',
      help: 'Whose X-Forwarded-* count (loopback, private)',
      scalar: network,
      split: scalar.splitList,
    },
  },
  Operation: {
    port: {
      value: 'port|env',
      help: 'The port to listen on (8080); env follows PORT',
      scalar: portOrEnv,
    },
    host: path('address', 'The address to listen on (all)'),
    workers: { value: 'n|auto', help: 'Processes that serve requests (1)', scalar: workers },
    maxBodySize: { value: 'size', help: 'The largest request body (no limit)', scalar: size },
    cacheSize: { value: 'size', help: 'Memory for files, in each process', scalar: size },
    tlsCert: path('file', 'A PEM certificate, for HTTPS'),
    tlsKey: path('file', 'Its PEM private key'),
    healthPort: {
      value: 'port',
      help: 'A second port, for /rep/health and /metrics',
      scalar: port,
    },
    healthPath: {
      value: 'path',
      help: 'Be healthy only while this path of the app gives a 2xx',
      scalar: appPath,
    },
    headerTimeout: time("The time allowed for a request's headers (10s)"),
    idleTimeout: time('Close a connection on which nothing moves (75s)'),
    shutdownDelay: time('Go on serving, unhealthy, after SIGTERM (0s)', 0),
    shutdownTimeout: time('The time allowed for requests to finish (25s)'),
    accessLog: toggle('Log a line for each request'),
    logFormat: {
      value: 'format',
      help: 'json or text (text on a terminal)',
      scalar: scalar.oneOf(['json', 'text']),
    },
    logLevel: {
      value: 'level',
      help: 'debug, info, warn, error or silent (info)',
      scalar: scalar.oneOf(LOG_LEVELS),
    },
  },
}

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
)

export function flagName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
