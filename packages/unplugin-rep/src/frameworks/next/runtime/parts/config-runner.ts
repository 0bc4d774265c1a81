// Runs a carried next.config under a given environment, as `next build` would.
import type { Env } from '../../../../runtime/parts/variables.ts'
import { type Answers, openDisk } from './config-disk.ts'
import { PHASE, standIn, unwrap } from './unknown.ts'

/** A config and all that it loads. Paths are from the app's root. */
export interface ConfigCode {
  entry: string
  cwd: string
  /** As CommonJS, by path. */
  modules: Record<string, string>
  /** By `<folder> <request>`, a module's path, or `null` for a package that is not carried. */
  links: Record<string, string | null>
  answers: Answers
  /** The prefixed variables that the config may assign to. Next builds those in as it does `env`. */
  assigned: string[]
}

/** The lists that a start computes, each with its place in the config. */
export const LISTS = {
  headers: 'headers',
  redirects: 'redirects',
  beforeFiles: 'rewrites.beforeFiles',
  afterFiles: 'rewrites.afterFiles',
  fallback: 'rewrites.fallback',
  remotePatterns: 'images.remotePatterns',
  domains: 'images.domains',
  allowedOrigins: 'experimental.serverActions.allowedOrigins',
}
export type List = keyof typeof LISTS

/** A config with its rules computed, as JSON. `plugins` counts the calls of packages that are not carried. */
export interface Settings {
  env?: Record<string, unknown>
  [setting: string]: unknown
}

export const listIn = (settings: object, list: List): unknown[] =>
  LISTS[list].split('.').reduce((owner, key) => owner?.[key], Object(settings)) ?? []

/** Whether a start computes this setting, given by its path, or a part of it. */
export const isComputed = (setting: string): boolean =>
  /^(?:headers|redirects|rewrites|(?:env|images|experimental\.serverActions)\.)/.test(setting)

export const isPackage = (path: string): boolean => /(?:^|\/)node_modules\//.test(path)

/** Among the names that a config read, this says that it listed them, as a copy of `process.env` does. */
export const ALL_NAMES = '*'

const NETWORK = /^(?:https?2?|net|tls|dns|dgram)\b/

/** Next takes a `URL` as a pattern of hosts. */
function asPattern(given: unknown): unknown {
  const { protocol, hostname, port, pathname, search } = Object(given)
  return { protocol: protocol?.replace(/:$/, ''), hostname, port, pathname, search }
}

/** The object that a config's export leads to, through promises, functions and wrappers. */
async function objectOf(exported: unknown): Promise<object> {
  const value = unwrap(await unwrap(exported))
  if (typeof value !== 'function') return Object(await value)
  return objectOf(value(PHASE, { defaultConfig: {} }))
}

async function settingsOf(exported: unknown): Promise<Settings> {
  const config = Object({ ...(await objectOf(exported)) })
  for (const key of ['headers', 'redirects', 'rewrites']) config[key] = await config[key]?.()
  if (Array.isArray(config.rewrites)) config.rewrites = { afterFiles: config.rewrites }
  const remotePatterns = config.images?.remotePatterns?.map(asPattern)
  return JSON.parse(JSON.stringify({ ...config, images: { ...config.images, remotePatterns } }))
}

/** In a build, `link` adds a module that `code` lacks. */
export function openConfig(
  code: ConfigCode,
  root: string,
  link?: (folder: string, request: string) => void,
) {
  const paths = process.getBuiltinModule('path')
  const cwd = paths.resolve(root, code.cwd)
  const { files, promises, programs } = openDisk(code.answers, root, cwd, !!link)
  /** What the runs have done so far. The last one logged `lines`, and called plugins with `handed`. */
  const seen = {
    reads: [] as string[],
    lines: [] as string[],
    handed: [] as unknown[],
    usesNetwork: false,
  }
  const values: Env = {}
  const loaded = new Map<string, { exports: unknown }>()
  /** The packages that read no variable as they load. Each is loaded once for all runs. */
  const lasting = new Set<string>()

  const overlaid = (real: object, own: object) =>
    new Proxy(own, { get: (_, key) => Reflect.get(key in own ? own : real, key) })
  const network = standIn(() => Object.assign(seen, { usesNetwork: true }))
  const { isIP, isIPv4, isIPv6 } = process.getBuiltinModule('net')
  const offline = overlaid(network, {
    isIP,
    isIPv4,
    isIPv6,
    setDefaultResultOrder() {},
    __esModule: false,
  })
  const log = (...given: unknown[]) =>
    seen.lines.push(process.getBuiltinModule('util').format(...given))
  const scope = {
    fetch: network,
    console: overlaid(console, { log, info: log, debug: log, warn: log, error: log }),
    process: overlaid(process, {
      env: new Proxy(values, {
        get(_, key) {
          if (typeof key === 'string') seen.reads.push(key)
          return Reflect.get(values, key)
        },
        set: (_, key, value) => Reflect.set(values, key, String(value)),
        ownKeys() {
          seen.reads.push(ALL_NAMES)
          return Reflect.ownKeys(values)
        },
      }),
      argv: [process.execPath, 'next', 'build'],
      cwd: () => cwd,
      exit() {
        throw new Error('It called process.exit().')
      },
    }),
  }
  const global = overlaid(globalThis, { ...scope })
  const globals = { ...scope, global, globalThis: global }

  function requireAt(given: string | URL) {
    const isUrl = String(given).startsWith('file:')
    const file = isUrl ? process.getBuiltinModule('url').fileURLToPath(given) : String(given)
    const isFolder = /[\\/]$/.test(file) || !paths.extname(file)
    const folder = paths.relative(root, isFolder ? file : paths.dirname(file)).replaceAll('\\', '/')
    const require = (request: string) => find(folder, request)
    return Object.assign(require, {
      resolve: (request: string) => paths.resolve(root, folder, request),
      import: (request: string) => Promise.resolve(require(request)),
    })
  }
  const replaced: Record<string, unknown> = {
    process: scope.process,
    fs: files,
    'fs/promises': promises,
    child_process: programs,
    path: { ...paths, resolve: (...parts: string[]) => paths.resolve(cwd, ...parts) },
    module: { ...process.getBuiltinModule('module'), createRequire: requireAt },
    // Every module is CommonJS by now, so jiti has nothing to compile.
    jiti: Object.assign(requireAt.bind(null), { createJiti: requireAt }),
  }

  function find(folder: string, given: string): unknown {
    const name = given.replace(/^node:/, '')
    const builtIn = replaced[name] ?? process.getBuiltinModule(given)
    if (builtIn) return NETWORK.test(name) ? offline : builtIn
    const request = paths.isAbsolute(given)
      ? `./${paths.relative(paths.resolve(root, folder), given)}`
      : given
    link?.(folder, request)
    const path = code.links[`${folder} ${request}`]
    if (path === null) return standIn((handed) => seen.handed.push(handed))
    if (path !== undefined) return (loaded.get(path) ?? load(path).module).exports
    throw Object.assign(new Error(`Cannot find module '${given}'`), { code: 'MODULE_NOT_FOUND' })
  }

  function load(path: string) {
    const module = { exports: {} }
    const file = paths.resolve(root, path)
    const given = {
      ...{ ...globals, module, exports: module.exports, require: requireAt(file) },
      ...{ __filename: file, __dirname: paths.dirname(file) },
    }
    const readsBefore = seen.reads.length
    loaded.set(path, module)
    // The config itself may have a top-level `await`, and any module may declare one of the names.
    const body = `${path === code.entry ? 'async ' : ''}function () {${code.modules[path]}\n}`
    const run = Function(...Object.keys(given), `return (${body}).call(this)`)
    const done: unknown = run.apply(module.exports, Object.values(given))
    if (isPackage(path) && seen.reads.length === readsBefore) lasting.add(path)
    // Node gives an ES module the whole of a CommonJS one as its default.
    if (Object(module.exports).__esModule && !('default' in module.exports) && isPackage(path))
      Reflect.defineProperty(module.exports, 'default', { value: module.exports })
    return { module, done }
  }

  async function run(env: Env): Promise<Settings> {
    for (const path of loaded.keys()) if (!lasting.has(path)) loaded.delete(path)
    for (const name of Object.keys(values)) delete values[name]
    Object.assign(values, env, { NODE_ENV: 'production' })
    Object.assign(seen, { lines: [], handed: [] })
    const { module, done } = load(code.entry)
    await done
    const exported = unwrap(module.exports)
    const settings = await settingsOf(Object(exported).default ?? exported)
    const assigned = Object.fromEntries(code.assigned.map((name) => [name, values[name]]))
    return { ...settings, env: { ...assigned, ...settings.env }, plugins: seen.handed.length }
  }
  return { run, seen, values }
}
