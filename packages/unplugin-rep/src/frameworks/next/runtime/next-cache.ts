// Wraps Next's cache handlers, so that an entry is found only under the values and the base that made it.
// Edge routes bundle this too, so it uses nothing of Node's.
import { type Env, scope } from '../../../runtime/parts/variables.ts'
import type { Watched } from './next-watch.ts'

type Method = (...given: unknown[]) => unknown
type Handler = Record<'get' | 'set', Method>
type HandlerClass = new (context: object) => Handler
type Imported<Value> = Value & { default?: Value }

const VALUE =
  /^(?:REP_(?:PUBLIC|SENSITIVE|SERVER)|NEXT_PUBLIC)_|^REP_GATEWAY_(?:BASE_PATH|ASSET_URL)$/
// On a read-only file system, a recursive `fs.promises.mkdir` fails with ENOENT.
const READ_ONLY = ['EROFS', 'EACCES', 'EPERM', 'ENOENT']

/** In Next's build folder: the folder of the build's pages, and with `.json` their `BuiltRecord`. */
export const BUILT = 'rep/built'
export const DIGEST_BYTES = 12

/** The prerendered pages of one route. */
export interface PageGroup {
  /** Their keys in the cache. */
  pages: string[]
  /** Whether they are rendered again under any values. */
  isOpen: boolean
  /** They are served as built if each of these has a value with this digest, or for `null` has none. */
  expected: Record<string, string | null>
  /** The undeclared variables that the build had for them. */
  needs: string[]
}

export interface BuiltRecord {
  groups: PageGroup[]
  /** What the build's renders read and Next did not trace, from the app's root. */
  files: string[]
}

/** The part that we use of what Next gives its cache handler. An edge route gives neither. */
interface Context {
  serverDistDir?: string
  fs?: { readFile(path: string): Promise<unknown>; existsSync(path: string): boolean }
}

const watcher = () => (globalThis as Watched).__REP_WATCHER__
const environment = (): Env => watcher()?.env ?? scope.process?.env ?? {}

async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  const bytes = [...new Uint8Array(digest, 0, DIGEST_BYTES)]
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')
}

let label: Promise<string> | undefined

async function labelOfValues(): Promise<string> {
  const env = environment()
  const names = Object.keys(env).filter((name) => VALUE.test(name))
  const digest = await digestOf(JSON.stringify(names.sort().map((name) => [name, env[name]])))
  return `${env.__REP_BUILD ? 'build' : 'rep'}-${digest}`
}

async function scoped(key: string): Promise<string> {
  label ??= labelOfValues()
  return key.startsWith('/') ? `/${await label}${key}` : `${await label}-${key}`
}

function withScopedKeys(handler: Handler): Handler {
  return new Proxy(handler, {
    get(_, name) {
      const member: unknown = Reflect.get(handler, name)
      if (typeof member !== 'function') return member
      if (name !== 'get' && name !== 'set') return member.bind(handler)
      return async (key: string, ...rest: unknown[]) => {
        const entry = await member.call(handler, await scoped(key), ...rest)
        // A cached function does not run, so a build cannot see what it reads. A `fetch` reads nothing.
        if (name === 'get' && entry && !entry.value?.data?.url) watcher()?.note('any')
        return entry
      }
    },
  })
}

/** For `cacheHandler`: pages, route handlers and `fetch`. */
export function scopeHandlerClass(imported: Imported<HandlerClass>): HandlerClass {
  const Inner = imported.default ?? imported
  return function Scoped(context: object) {
    return withScopedKeys(new Inner(context))
  } as unknown as HandlerClass
}

/** For each of `cacheHandlers`: `'use cache'`. */
export function scopeHandler(imported: Imported<Handler>): Handler {
  return withScopedKeys(imported.default ?? imported)
}

/** Wraps Next's file-system cache, so that it uses memory alone once a write finds the disk read-only. */
export function tolerateReadOnly(imported: Imported<HandlerClass>): HandlerClass {
  const Inner = imported.default ?? imported
  let readOnly = false
  return function Tolerant(context: object) {
    const handler = new Inner(readOnly ? { ...context, flushToDisk: false } : context)
    const set = handler.set.bind(handler)
    handler.set = async (...given) => {
      try {
        await set(...given)
      } catch (error) {
        if (!READ_ONLY.includes((error as { code: string }).code)) throw error
        readOnly = true
      }
    }
    return handler
  } as unknown as HandlerClass
}

async function isCurrent({ isOpen, expected }: PageGroup, env: Env): Promise<boolean> {
  for (const [name, digest] of Object.entries(expected)) {
    const value = env[name]
    if ((value === undefined ? null : await digestOf(value)) !== digest) return false
  }
  return !isOpen
}

/** The keys of the pages that the build rendered as this server would. Warns of what the others lack. */
async function findCurrentPages({ serverDistDir, fs }: Context): Promise<Set<string>> {
  const env = environment()
  const file = `${serverDistDir}/../${BUILT}.json`
  if (env.__REP_BUILD || !fs?.existsSync(file)) return new Set()
  const { groups, files }: BuiltRecord = JSON.parse(String(await fs.readFile(file)))
  const current: PageGroup[] = []
  for (const group of groups) if (await isCurrent(group, env)) current.push(group)

  const others = groups.filter((group) => !current.includes(group))
  const lacking = new Set([
    ...others.flatMap(({ needs }) => needs.filter((name) => env[name] === undefined)),
    ...files.filter((path) => others.length > 0 && !fs.existsSync(path)),
  ])
  if (lacking.size > 0) {
    console.warn(
      `[unplugin-rep] This server renders some static pages again, and lacks what the build had for them: ${[...lacking].join(', ')}. The build's output names the pages.`,
    )
  }
  return new Set(current.flatMap(({ pages }) => pages))
}

/** Answers with the build's page, read by Next's file-system cache, where `Scoped` has none and that one is right. */
export function withBuiltPages(Scoped: HandlerClass, imported: Imported<HandlerClass>): unknown {
  const FileSystemCache = imported.default ?? imported
  let current: Promise<Set<string>> | undefined
  return function WithBuiltPages(context: Context) {
    current ??= findCurrentPages(context)
    const handler = new Scoped(context)
    const serverDistDir = `${context.serverDistDir}/../${BUILT}`
    async function get(key: string, ...rest: unknown[]) {
      const entry = await handler.get(key, ...rest)
      // From 16.5 a key starts with its route, up to `/$`.
      const page = key.replace(/^\/route-cache\/.*?\/\$(?=\/)/, '')
      if (entry || !(await current)?.has(page)) return entry
      return new FileSystemCache({ ...context, serverDistDir, flushToDisk: false }).get(
        key,
        ...rest,
      )
    }
    return new Proxy(handler, {
      get: (_, name) => (name === 'get' ? get : Reflect.get(handler, name)),
    })
  }
}
