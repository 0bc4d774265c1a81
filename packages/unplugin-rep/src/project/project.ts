import {
  ConfigError,
  type Manifest,
  type Source,
  STANDARD_PREFIXES,
  sourceFrom,
} from 'rep-injector/internal'
import type { Options } from '../model/options.ts'
import { type Rules, splitName } from '../model/rules.ts'
import { buildValue, defaultProblem } from './build-values.ts'
import { manifestFileOf, mergeDeclarations, readRootManifest } from './declarations.ts'
import { envFilesFor, loadEnvFiles } from './env-files.ts'
import { ownEnvironment } from './own-environment.ts'

/** What a bundler's entry knows and the core does not. */
export interface Host {
  root: string
  /** Chooses `.env.<mode>`. */
  mode: string
  /** Absolute paths, weakest first. Default: Vite's four files, in `root`. */
  envFiles?: readonly string[]
  /** Default: `process.env`. */
  environment?: Record<string, string | undefined>
  /** The bundler's own prefixes: Vite's `envPrefix`, Next's `NEXT_PUBLIC_`. */
  prefixes?: readonly string[]
  /** Names that the user sets in `define`, such as `VITE_VERSION`. They stay static. */
  defined?: readonly string[]
  builtIns?: Rules['builtIns']
}

/** The inputs of a build, read once. Load it again when one of `files` changes. */
export interface Project {
  root: string
  options: Options
  rules: Rules
  /** What the developer declared, by name without prefix. */
  declared: Manifest
  /** The build-time values, weakest first. */
  sources: Source[]
  /** The files that it was read from, including those that do not exist yet. */
  files: string[]
  warnings: string[]
}

/** Reads declarations and `.env` files. Throws `ConfigError`, whose message is ready to print. */
export function loadProject(options: Options, host: Host): Project {
  const { root } = host
  const file = readRootManifest(options, root)
  const listedPrefixes = [
    ...new Set([...(host.prefixes ?? []), ...[options.prefix ?? []].flat(), ...file.prefixes]),
  ]
  const prefixes = [...new Set([...listedPrefixes, ...STANDARD_PREFIXES])].sort(
    (a, b) => b.length - a.length,
  )
  const { declared, warnings } = mergeDeclarations(file, options, prefixes)
  const inTier = (tier: string) =>
    [...declared.variables].flatMap(([name, variable]) => (variable.tier === tier ? [name] : []))

  const spellings = (name: string) =>
    splitName(name, prefixes) || prefixes.includes(name)
      ? [name]
      : prefixes.map((prefix) => prefix + name)
  const defined = (host.defined ?? []).filter((name) =>
    prefixes.some((prefix) => name.startsWith(prefix)),
  )
  const rules: Rules = {
    prefixes,
    listedPrefixes,
    static: [...new Set([...(options.static ?? []).flatMap(spellings), ...defined])].sort(),
    sensitive: inTier('sensitive').sort(),
    server: inTier('server').sort(),
    builtIns: host.builtIns ?? {},
  }
  refuseStaticSecrets(rules)

  const envFiles = host.envFiles ?? envFilesFor(root, host.mode)
  const sources = loadEnvFiles(
    envFiles,
    sourceFrom('the environment', host.environment ?? ownEnvironment()),
  )
  const files = [...envFiles, manifestFileOf(options, root) ?? []].flat()
  const project = { root, options, rules, declared, sources, files, warnings }
  if (options.fallback) rules.fallbacks = fallbacksOf(project)
  return project
}

function refuseStaticSecrets({ static: names, prefixes, sensitive, server }: Rules): void {
  const secrets = [...sensitive, ...server].filter((secret) =>
    names.some((name) => splitName(name, prefixes)?.name === secret),
  )
  if (secrets.length === 0) return
  throw new ConfigError(
    `${secrets.join(', ')} is not public, so its value must not be built into the bundle. Take it out of the "static" option and of "define".`,
  )
}

/** The names, without prefix, that have a build-time value under one of `prefixes`. */
export function namesWithValues({ sources, rules }: Project, prefixes: readonly string[]) {
  const keys = new Set(sources.flatMap(({ values }) => [...values.keys()]))
  return [...keys].sort().flatMap((key) => {
    const named = splitName(key, rules.prefixes)
    return named && prefixes.includes(named.prefix) && !rules.static.includes(key) ? [named] : []
  })
}

function fallbacksOf(project: Project): Record<string, string> {
  const { declared, rules, sources } = project
  const ours = sources.flatMap(({ values }) =>
    [...values.keys()].flatMap((key) => splitName(key, ['REP_PUBLIC_'])?.name ?? []),
  )
  const names = [
    ...namesWithValues(project, rules.prefixes).map(({ name }) => name),
    ...ours,
    ...declared.variables.keys(),
  ]
  const entries = [...new Set(names)].sort().flatMap((name) => {
    const variable = declared.variables.get(name) ?? { tier: 'public' }
    const built = buildValue(project, name, [...rules.listedPrefixes, ...rules.prefixes])
    const usable = built !== undefined && !defaultProblem(project, name, variable, built)
    const value = usable ? built : variable.default
    return variable.tier === 'public' && value !== undefined ? [[name, value]] : []
  })
  return Object.fromEntries(entries)
}
