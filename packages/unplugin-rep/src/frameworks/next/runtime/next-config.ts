// With a build's `Carried` after it, this is `.rep-config.cjs`: next.config, as a start runs it.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Env } from '../../../runtime/parts/variables.ts'
import { answerReads } from './parts/answer-reads.ts'
import {
  type ConfigCode,
  isPackage,
  LISTS,
  type List,
  listIn,
  openConfig,
  type Settings,
} from './parts/config-runner.ts'
import { UNKNOWN } from './parts/unknown.ts'

export interface Carried {
  code: ConfigCode
  /** The build's values, for the variables that a start leaves unset. Parts may be masked. */
  defaults: Env
  /** The values of static variables. `null` is none. */
  fixed: Record<string, string | null>
  /** The variables that the build had and used, and that may be secrets. */
  needs: string[]
  /** By key of `env`, the name that the app's reads look for. */
  computed: Record<string, string>
  /** Where the config's own items stand in each of the build's lists. Plugins and Next add the others. */
  spans: Partial<Record<List, [start: number, count: number]>>
}

/** The parts of Next's config that a start changes or needs. */
export interface ServerConfig {
  distDir?: string
  images?: object
  experimental?: { serverActions?: object; clientRouterFilterRedirects?: boolean }
}

const ENV_FILES = ['.env', '.env.local', '.env.production', '.env.production.local']
const REFUSAL = "next.config refuses this start's values:"
/** The injector passes an undeclared name on as the server variable `env_NAME`. */
const UNDECLARED = /^REP_SERVER_env_/
const DECLARED_SECRET = /^REP_(?:SERVER|SENSITIVE)_(?!env_)/

type Rule = { source: string; destination?: string; has?: unknown; internal?: boolean }
type Load = (request: string) => { default: (config: object) => Promise<object> }

/** The rules in `settings` as Next would write them for `site`, which has a `basePath` and `i18n`. Throws for a bad one. */
export async function processRules(settings: Settings, site: object, load: Load): Promise<object> {
  const { basePath, i18n, trailingSlash } = Object(site)
  const give = (key: string) => () => structuredClone(settings[key] ?? [])
  const { default: loadCustomRoutes } = load('next/dist/lib/load-custom-routes')
  // Next prints a rule that it cannot take, and exits.
  const { error, warn } = console
  const { exit } = process
  const lines: string[] = []
  Object.assign(console, { error: (line = '') => lines.push(line), warn() {} })
  process.exit = () => {
    throw new Error(lines.join('\n').trim())
  }
  try {
    const rules = await loadCustomRoutes({
      ...{ basePath, i18n, trailingSlash, skipTrailingSlashRedirect: true },
      ...{ headers: give('headers'), redirects: give('redirects'), rewrites: give('rewrites') },
    })
    return { ...settings, ...rules }
  } finally {
    Object.assign(console, { error, warn })
    process.exit = exit
  }
}

/** The values of the variables with such a name, in each spelling that a rule or a message may have. */
const valuesOf = (names: RegExp, shortest: number): string[] =>
  Object.entries(process.env)
    .flatMap(([name, value = '']) => (names.test(name) && value.length >= shortest ? value : []))
    .flatMap((value) => [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)])

/** An undeclared value may be a secret too, unless the config's own code spells it. */
function refuse({ modules }: ConfigCode, lines: string[]): never {
  const isSpelled = (value: string) =>
    Object.entries(modules).some(([path, text]) => !isPackage(path) && text.includes(value))
  const message = valuesOf(UNDECLARED, 4)
    .filter((value) => !isSpelled(value))
    .concat(valuesOf(DECLARED_SECRET, 4))
    .filter((value) => !/^(?:true|false)$/.test(value))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, value) => rest.replaceAll(value, '…'), lines.join('\n'))
  process.getBuiltinModule('fs').writeSync(2, `${REFUSAL}\n${message}\n`)
  process.exit(1)
}

/** Gives the Pages Router's client this start's rewrites. It gets no other host, as from Next. */
function answerClient(distDir: string, routes: object, hardRedirects: boolean): void {
  const { readFileSync } = process.getBuiltinModule('fs')
  const forClient = (list: List) =>
    (listIn(routes, list) as Rule[]).map(({ has, source, destination }) => ({
      ...{ has, source },
      ...(destination?.startsWith('/') && { destination }),
    }))
  // The client leaves a rewrite with no destination to the server, as its filter does a redirect.
  const redirects = (listIn(routes, 'redirects') as Rule[]).flatMap(({ source, internal }) =>
    hardRedirects && !internal ? { source } : [],
  )
  // For a path that the client has no rule for, it asks the server.
  const secrets = valuesOf(DECLARED_SECRET, 8)
  const isPublic = (rule: object) => !secrets.some((it) => JSON.stringify(rule).includes(it))
  const rewrites = JSON.stringify({
    beforeFiles: [...redirects, ...forClient('beforeFiles')].filter(isPublic),
    afterFiles: forClient('afterFiles').filter(isPublic),
    fallback: forClient('fallback').filter(isPublic),
  })
  const path = `static/${readFileSync(`${distDir}/BUILD_ID`, 'utf8')}/_buildManifest.js`
  const { prototype } = process.getBuiltinModule('http').Server
  const { emit } = prototype
  // Next still answers, so that the reply has the config's headers, such as one for a CDN's CORS.
  function replaceBody({ headers }: IncomingMessage, response: ServerResponse): void {
    const script = readFileSync(`${distDir}/${path}`, 'utf8').replace(
      /self\.__BUILD_MANIFEST_CB\s*&&/,
      (call) => `self.__BUILD_MANIFEST.__rewrites=${rewrites},${call}`,
    )
    for (const name of ['accept-encoding', 'if-none-match', 'if-modified-since', 'range'])
      delete headers[name]
    const { writeHead, write, end } = response
    const isFile = () => response.statusCode === 200
    Object.assign(response, {
      writeHead(...given: unknown[]) {
        for (const name of ['content-length', 'etag', 'last-modified']) response.removeHeader(name)
        // Next would have it cached for good, and its URL is the same at every start.
        return Reflect.apply(writeHead, response.setHeader('cache-control', 'no-cache'), given)
      },
      write: (...given: unknown[]) => isFile() || Reflect.apply(write, response, given),
      end: (...given: unknown[]) => Reflect.apply(end, response, isFile() ? [script] : given),
    })
  }
  prototype.emit = function (this: object, ...given: [string, IncomingMessage, ServerResponse]) {
    const [event, request, response] = given
    if (event === 'request' && request.url?.split('?')[0]?.endsWith(`/_next/${path}`))
      replaceBody(request, response)
    return Reflect.apply(emit, this, given)
  } as typeof emit
}

export function open({ code, defaults, fixed, needs, computed, spans }: Carried, root: string) {
  const { existsSync, readFileSync } = process.getBuiltinModule('fs')
  const { resolve } = process.getBuiltinModule('path')
  const { createRequire } = process.getBuiltinModule('module')
  const load = createRequire(resolve(root, 'package.json'))
  const lists = Object.keys(spans) as List[]

  async function compute() {
    // A server loads these too, and Next does so only once.
    if (ENV_FILES.some((name) => existsSync(resolve(root, name))))
      createRequire(load.resolve('next'))('@next/env').loadEnvConfig(root)
    const env = { ...defaults, ...process.env }
    for (const [name, value] of Object.entries(fixed)) env[name] = value ?? undefined
    const lacking = needs.filter((name) => env[name] === undefined)
    if (lacking.length > 0)
      refuse(code, [
        `Set ${lacking.join(', ')}. The build had a value, and keeps none that may be a secret.`,
      ])
    const { run, seen } = openConfig(code, root)
    // Work that the config does not wait for, such as a download, may fail outside a build.
    const ignore = () => undefined
    process.on('unhandledRejection', ignore)
    const settings = await run(env).catch((error) =>
      refuse(code, [...seen.lines, String(error?.message ?? error)]),
    )
    await new Promise(setImmediate)
    process.off('unhandledRejection', ignore)
    const values = Object.entries(computed).flatMap(([key, name]) => {
      const value = settings.env?.[key] ?? undefined
      return value === undefined ? [] : [[name, String(value)] as const]
    })
    const used = JSON.stringify([values, lists.map((list) => listIn(settings, list))])
    const unset = Object.keys(defaults).filter((name) => !(name in process.env))
    if (used.toLowerCase().includes(UNKNOWN) || (seen.usesNetwork && lists.length > 0)) {
      const masked = unset.filter((name) => defaults[name]?.includes(UNKNOWN))
      refuse(code, [
        'With them it needs a plugin, a file or a request that only a build has. Build with them.',
        ...masked.map((name) => `Or set ${name}, of which the build kept only a part.`),
      ])
    }
    const defaulted = unset.filter((name) => defaults[name] !== UNKNOWN)
    return { settings, values: Object.fromEntries(values), defaulted }
  }

  /** Returns `config` with this start's hosts. `built` has the build's. */
  async function apply<Config extends ServerConfig>(
    config: Config,
    built: object,
  ): Promise<Config> {
    const { settings, values } = await compute()
    for (const [name, value] of Object.entries(values)) process.env[`REP_PUBLIC_${name}`] ??= value

    const distDir = resolve(root, config.distDir ?? '.next')
    const file = resolve(distDir, 'routes-manifest.json')
    const routes = JSON.parse(readFileSync(file, 'utf8'))
    if (Array.isArray(routes.rewrites))
      routes.rewrites = { beforeFiles: [], afterFiles: routes.rewrites, fallback: [] }
    const now = await processRules(settings, { ...built, ...routes }, load).catch((error) =>
      refuse(code, [error.message]),
    )
    const next = (owner: object, list: List) =>
      spans[list]
        ? listIn(owner, list).toSpliced(...spans[list], ...listIn(now, list))
        : listIn(owner, list)

    for (const list of ['beforeFiles', 'afterFiles', 'fallback'] as const)
      routes.rewrites[list] = next(routes, list)
    for (const list of ['headers', 'redirects'] as const) routes[list] = next(routes, list)
    const text = JSON.stringify(routes)
    answerReads(
      (path) => path.endsWith('routes-manifest.json') && resolve(path) === file,
      () => text,
    )
    const { images, experimental } = config
    const hardRedirects = !!experimental?.clientRouterFilterRedirects
    if (lists.some((list) => LISTS[list].startsWith('re')))
      answerClient(distDir, routes, hardRedirects)

    const hosts = { remotePatterns: next(built, 'remotePatterns'), domains: next(built, 'domains') }
    const allowedOrigins = next(built, 'allowedOrigins')
    const serverActions = { ...experimental?.serverActions, allowedOrigins }
    return {
      ...config,
      images: { ...images, ...hosts },
      ...((allowedOrigins.length > 0 || experimental?.serverActions) && {
        experimental: { ...experimental, serverActions },
      }),
    }
  }

  let applied: Promise<ServerConfig> | undefined
  return {
    /** For the injector, which puts the entries of `env` in pages. */
    check: () => compute().then(({ values, defaulted }) => ({ values, defaulted })),
    /** For the server, which may load its config more than once. */
    start: (config: ServerConfig, built: object = config) => (applied ??= apply(config, built)),
  }
}
