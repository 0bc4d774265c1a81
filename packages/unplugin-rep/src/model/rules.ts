import { escapeRegExp, type Named } from 'rep-injector/internal'

/** The two objects through which an app reads its environment. */
export type EnvObject = 'import.meta.env' | 'process.env'

export const ENV_OBJECTS: EnvObject[] = ['import.meta.env', 'process.env']

/** Where code will run. */
export type Side = 'browser' | 'server'

/** The code for a static name that has no value. */
export const UNSET = 'void 0'

export const SDK_ID = '@unplugin-rep/sdk'

/** Finds our runtime in built code: its look-up of a `REP_` name, or an import if it was left out. */
export const BUILT_RUNTIME =
  /REP_(?:PUBLIC|SENSITIVE|SERVER)_(?:\$\{|["'`])|unplugin-rep\/runtime["'`]/

/** All that the transform knows of a project. Plain JSON, so it can cross into a loader's process. */
export interface Rules {
  /** Every prefix that marks a run-time variable, longest first. */
  prefixes: string[]
  /** The prefixes under which a whole object always lists the variables. */
  listedPrefixes: string[]
  /** The prefixes that the host's own whole object would not have, so that ours has none either. */
  shutOut?: string[]
  /** Full names (`VITE_FLAG`) that are left to the bundler. */
  static: string[]
  /** Names without their prefix, by tier. Any other name is public. */
  sensitive: string[]
  server: string[]
  /** The keys that the bundler itself gives each object. Absent where it has no such object. */
  builtIns: Partial<Record<EnvObject, string[]>>
  /** Values to embed, by name without prefix. Present only under the `fallback` option. */
  fallbacks?: Record<string, string>
  /** The names among those that have a value only under a prefix in `shutOut`. */
  shutOutFallbacks?: string[]
  /** Source text for static names, by full name. Absent where the host supplies them all. */
  staticCode?: Record<string, string>
  /** Expressions that the bundler's `define` replaces one by one, such as `process.env.VITE_X`. */
  defined?: string[]
  /** Keys of `process.env` whose values the host's config computes at start. */
  computed?: readonly string[]
  /** A prefix that the host's packages give their globals too. A dependency's mention of it means nothing. */
  prefixOfGlobals?: string
  /** Whether `import.meta.env.BASE_URL` follows the injector's `--base-path`. */
  runtimeBase?: boolean
  /** The stand-in that it has meanwhile, in a build with those. */
  builtBase?: string
  /** Further keys of the env objects that give the base, each with its text of stand-ins. */
  baseReads?: Record<string, string>
  /** Reads with no prefix that are run-time, such as `process.env.SITE_URL`. A server falls back to `built`. */
  aliases?: Record<string, Named & { built?: string; isOnServer?: boolean }>
}

/** The variable that holds the value of a computed key. The config may read a variable named as the key. */
export const computedName = (key: string): string => `config_${key}`

export function tierOf(name: string, rules: Rules): 'public' | 'sensitive' | 'server' {
  if (rules.sensitive.includes(name)) return 'sensitive'
  return rules.server.includes(name) ? 'server' : 'public'
}

/** What replaces a read of a static name; undefined to leave the read to the bundler. */
export function staticCodeFor(rules: Rules, object: EnvObject, key: string): string | undefined {
  return rules.defined?.includes(`${object}.${key}`) ? undefined : rules.staticCode?.[key]
}

/**
 * Matches every source that the transform could change or learn from, and few others: a file that
 * reads only `process.env.NODE_ENV` does not match. It has no look-around, so that bundlers written
 * in Rust can run it natively.
 */
export function codeFilter(rules: Rules): RegExp {
  const owner = String.raw`(?:process|import\s*\.\s*meta)`
  const gap = String.raw`(?:[\s?!)]|/\*[^*]*\*/|//[^\n]*\n)*`
  const toEnv = String.raw`(?:${gap}\.${gap}|[^;=\n]*[.'"\x60])env`
  const notOneName = String.raw`(?:[^.\w]|$|\.hasOwn|\.propertyIs)`
  const destructured = String.raw`=[\s(]*(?:\w+\.)?${owner}(?:[^.?\w]|$)`
  const imported = String.raw`(?:from\s*|require\s*\(\s*)["'](?:node:)?process["']`
  const words = [
    SDK_ID,
    ...rules.prefixes,
    ...rules.server,
    ...(rules.runtimeBase ? ['BASE_URL'] : []),
    ...Object.keys(rules.baseReads ?? {}),
  ]
  return new RegExp(
    [
      ...words.map(escapeRegExp),
      ...(rules.computed ?? []).map((key) => String.raw`env\W+${key}\b`),
      ...Object.keys(rules.aliases ?? {}).map(
        (read) => String.raw`env\W+${read.split('.').at(-1)}\b`,
      ),
      BUILT_RUNTIME.source,
      owner + toEnv + notOneName,
      destructured,
      imported,
    ].join('|'),
  )
}
