import type { StandardSchemaV1 } from '@standard-schema/spec'
import { stop } from './error.ts'

// These types are published, so none may come from the injector's internal entry.

/** A Standard Schema object, or a map of them, keyed by the names in the app's source. */
export type SchemaOption = StandardSchemaV1 | Readonly<Record<string, StandardSchemaV1>>

/** What the manifest says of one variable. */
export interface VariableOptions {
  /** Who may see the value. Default: `public`. */
  tier?: 'public' | 'sensitive' | 'server'
  type?: 'string' | 'url' | 'number' | 'boolean' | 'csv' | 'json' | 'enum'
  /** More names that a start reads it under, strongest first, such as `['SHOP_BACKEND']`. */
  from?: readonly string[]
  /** Refuse to start without a value. */
  required?: boolean
  default?: string | number | boolean
  description?: string
  example?: string
  /** A regular expression that the whole value must match. */
  pattern?: string
  /** The choices of an `enum`. */
  values?: readonly string[]
  deprecated?: boolean
  deprecated_message?: string
  /** Bounds on a number's value, a list's item count or any other value's length. */
  min?: number
  max?: number
  format?: 'email' | 'port' | 'integer'
  /** `false` accepts a public value that looks like a secret. */
  guardrails?: boolean
}

type Patterns = string | RegExp | readonly (string | RegExp)[]

/** The plugin's options, the same for every bundler. */
export interface Options {
  /** More prefixes that mark a run-time variable, beside `VITE_`, `NEXT_PUBLIC_` and `REACT_APP_`. */
  prefix?: string | readonly string[]
  /** Variables that keep their build-time value, such as flags that remove dead code. */
  static?: readonly string[]
  /** Rewrite only these files: globs from the project root, or regular expressions. */
  include?: Patterns
  /** Leave these files to the bundler. */
  exclude?: Patterns
  /** Declarations, as under `variables` in `.rep.yaml`. They win over that file and `schema`. */
  variables?: Readonly<Record<string, VariableOptions>>
  /** A Standard Schema object, or a map of them, keyed by the names in your source. */
  schema?: SchemaOption
  /** Write public build-time values into the manifest as defaults. Default: `true`. */
  defaults?: boolean
  /** Embed public build-time values in the bundle, for hosts with no injector. Default: `false`. */
  fallback?: boolean
  /** Where to write the types, or `false` for nowhere. Default: `src/rep-env.d.ts`. */
  dts?: boolean | string
  /** Type undeclared variables as `string`, or `string | undefined` with no default. Default: `false`. */
  strictTypes?: boolean
  /** The manifest to read, or `false` to read and write none. Default: `.rep.yaml`, if it exists. */
  manifest?: boolean | string
  /** Text files of the output in which `%VITE_X%` is filled, such as `manifest.webmanifest`. */
  placeholdersIn?: readonly string[]
  /** Files of the output that the app loads its settings from, such as `env.js`. Each literal in them becomes a variable. */
  settingsIn?: readonly string[]
  /** Let one build be served under any `--base-path`. Default: `false`. */
  runtimeBase?: boolean
  /** What a use that keeps the build's value does: it is listed, or stops the build. Default: `warn`. */
  frozen?: 'warn' | 'error'
  /** Whose values a widget or a federated remote reads: the page's, or its own injector's. Default: `page`. */
  scope?: 'page' | 'own'
  /** Show the overlay in development. Default: `true`. */
  devtools?: boolean
  /** Whether the plugin makes values run-time ones. `REP_ENABLED` beats it. Default: `true`, but not on a platform such as Vercel. */
  enabled?: boolean
}

type Check = [test: (value: unknown) => boolean, expected: string]

const isText = (value: unknown) => typeof value === 'string' && value !== ''
const isObject = (value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isPrefix = (value: unknown) =>
  typeof value === 'string' && /^(?!REP_)[A-Za-z_]\w*$/.test(value)

const FLAG: Check = [(value) => typeof value === 'boolean', 'true or false']
const PATH: Check = [
  (value) => typeof value === 'boolean' || isText(value),
  'a path, true or false',
]
const PATTERNS: Check = [
  (value) => [value].flat().every((each) => isText(each) || each instanceof RegExp),
  'a glob, a regular expression or a list of them',
]

const servedPaths = (example: string): Check => [
  (value) =>
    Array.isArray(value) && value.every((each) => isText(each) && !/\.\.\/|[*\\]/.test(each)),
  `a list of paths within the output folder, with no wildcard, such as ["${example}"]`,
]

/** The options that name files for the injector to fill. */
export type FilledFiles = Pick<Options, 'placeholdersIn' | 'settingsIn'>

/** A path from one of those options, as a served file is named. */
export const servedName = (path: string): string => path.replace(/^\.?\//, '')

export const filledNames = ({ placeholdersIn = [], settingsIn = [] }: FilledFiles): string[] =>
  [...placeholdersIn, ...settingsIn].map(servedName)

const CHECKS: Record<keyof Options, Check> = {
  prefix: [
    (value) => [value].flat().every(isPrefix),
    'a prefix such as "APP_", or a list of them (letters, digits and "_"; not empty, and not "REP_")',
  ],
  static: [
    (value) => Array.isArray(value) && value.every(isText),
    'a list of names, such as ["VITE_MOCKS"]',
  ],
  include: PATTERNS,
  exclude: PATTERNS,
  variables: [isObject, 'an object, such as { API_URL: { type: "url" } }'],
  // An ArkType schema is a function.
  schema: [
    (value) => isObject(value) || typeof value === 'function',
    'a Standard Schema or a map of them',
  ],
  defaults: FLAG,
  fallback: FLAG,
  dts: PATH,
  strictTypes: FLAG,
  manifest: PATH,
  placeholdersIn: servedPaths('robots.txt'),
  settingsIn: servedPaths('env.js'),
  runtimeBase: FLAG,
  frozen: [(value) => value === 'warn' || value === 'error', '"warn" or "error"'],
  scope: [(value) => value === 'page' || value === 'own', '"page" or "own"'],
  devtools: FLAG,
  enabled: FLAG,
}

/** For a bundler that writes no page, and has no base to replace. */
export function refuseRuntimeBase({ runtimeBase }: Options, host: string): void {
  if (!runtimeBase) return
  stop(
    `"runtimeBase" does not work in ${host}. Remove it, and begin the URLs in your page with %REP_BASE_URL%.`,
  )
}

/** For a host that cannot give a bundle values of its own. */
export function refuseOwnScope({ scope }: Options, host: string): void {
  if (scope !== 'own') return
  stop(
    `scope "own" does not work in ${host}. Remove it: code that ${host} builds reads the values of the page that loads it.`,
  )
}

/** Returns the options if they are sound, or throws one error that lists every mistake. */
export function checkOptions(options: unknown = {}): Options {
  if (!isObject(options)) stop('The options must be an object.')
  const names = Object.keys(CHECKS)
  const problems = Object.entries(options as object).flatMap(([name, value]) => {
    if (!names.includes(name)) {
      const stem = name.toLowerCase().slice(0, 4)
      const near = names.find((each) => each.toLowerCase().startsWith(stem))
      const hint = near ? `Did you mean "${near}"?` : `The options are ${names.join(', ')}.`
      return [`"${name}" is not an option. ${hint}`]
    }
    const [test, expected] = CHECKS[name as keyof Options]
    return value === undefined || test(value) ? [] : [`"${name}" must be ${expected}.`]
  })
  if (problems.length > 0) stop(`Check the options:\n  ${problems.join('\n  ')}`)
  return options as Options
}
