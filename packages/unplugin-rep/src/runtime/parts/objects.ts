import { get, getAll } from '@unplugin-rep/sdk'
import { type Env, scope } from './variables.ts'

/** How one whole-object read sees the public variables. */
interface View {
  /** The prefixes under which they are enumerated. */
  listed: string[]
  /** Those under which they answer, longest first. */
  prefixes: string[]
  /** Names without their prefix that are not public. */
  hidden: string[]
  /** Full names that the bundler supplies. */
  static: string[]
  fallbacks?: [name: string, value: string][]
}

type Values = Record<string, unknown>

/** The environment of a server, as opposed to the empty one that a browser's polyfill has. */
function serverEnv(): Env | undefined {
  return scope.process?.versions?.node || !scope.document ? scope.process?.env : undefined
}

/** A plain object, as a bundler's own is, so that it can be cloned and posted. */
function snapshot(own: Values, view: View): Values {
  const values = getAll(view.fallbacks && Object.fromEntries(view.fallbacks))
  for (const [name, value] of Object.entries(values)) {
    for (const prefix of view.prefixes) {
      const key = prefix + name
      if (view.hidden.includes(name) || view.static.includes(key)) continue
      const enumerable = view.listed.includes(prefix)
      Object.defineProperty(own, key, { value, enumerable, writable: true, configurable: true })
    }
  }
  return own
}

function publicValue(key: string | symbol, view: View, env: Env): string | undefined {
  if (typeof key !== 'string' || view.static.includes(key)) return undefined
  const prefix = view.prefixes.find((each) => key.startsWith(each))
  const name = prefix && key.slice(prefix.length)
  // A supervised server also has each sensitive value under the app's own name.
  if (!name || view.hidden.includes(name) || `REP_SENSITIVE_${name}` in env) return undefined
  return get(name, env[key]) ?? view.fallbacks?.find(([each]) => each === name)?.[1]
}

function publicKeys(view: View, env: Env): string[] {
  const names = Object.keys(getAll(Object.fromEntries(view.fallbacks ?? [])))
  const keys = view.listed.flatMap((prefix) => [
    ...names.map((name) => prefix + name),
    ...Object.keys(env).filter((key) => key.startsWith(prefix)),
  ])
  return keys.filter((key) => publicValue(key, view, env) !== undefined)
}

/** `base`, with the values that `find` gives laid over it at the moment of each read. */
function overlay(
  base: Values,
  find: (key: string | symbol) => unknown,
  keys: () => string[],
): Values {
  return new Proxy(base, {
    get: (_, key) => find(key) ?? base[key as string],
    // Without this the write would be defined on the proxy, which `process.env` refuses.
    set: (_, key, value) => Reflect.set(base, key, value),
    has: (_, key) => find(key) !== undefined || key in base,
    ownKeys: () => [...new Set([...Reflect.ownKeys(base), ...keys()])],
    getOwnPropertyDescriptor(_, key) {
      const value = find(key)
      if (value === undefined) return Reflect.getOwnPropertyDescriptor(base, key)
      return { value, enumerable: true, writable: true, configurable: true }
    },
  })
}

/** `import.meta.env`: the bundler's own keys and the public variables. */
export function importMetaEnv(own: Values, view: View): Values {
  const env = serverEnv()
  if (!env) return snapshot(own, view)
  return overlay(
    own,
    (key) => publicValue(key, view, env),
    () => publicKeys(view, env),
  )
}

/** `process.env`. A server gets the real one, unless a variable is set only under its `REP_` name. */
export function processEnv(own: Values, view: View): Values {
  const env = serverEnv()
  if (!env) return snapshot({ ...scope.process?.env, ...own }, view)
  const find = (key: string | symbol) =>
    view.static.includes(key as string) ? own[key as string] : publicValue(key, view, env)
  const keys = () =>
    [...view.static, ...publicKeys(view, env)].filter((key) => find(key) !== undefined)
  return keys().every((key) => env[key] === find(key)) ? env : overlay(env, find, keys)
}
