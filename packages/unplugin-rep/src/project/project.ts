import { readFileSync } from 'node:fs'
import {
  ConfigError,
  PUBLIC_PREFIX,
  STANDARD_PREFIXES,
  sourceFrom,
  splitName,
} from 'rep-injector/internal'
import type { Options } from '../model/options.ts'
import { ENV_OBJECTS, type Rules } from '../model/rules.ts'
import { buildValue, defaultProblem, isWithheld } from './build-values.ts'
import { manifestFileOf, mergeDeclarations, readRootManifest } from './declarations.ts'
import { type Defined, definedIn, definedString, isFixed } from './defines.ts'
import { checkEnvFiles } from './env-faults.ts'
import { type EnvSource, envFilesFor, loadEnvFiles } from './env-files.ts'
import { exampleFilesFor, readExampleNames } from './example-names.ts'
import { followSettings } from './followed-settings.ts'
import type { Host, Project } from './host.ts'
import { ownEnvironment } from './own-environment.ts'
import { createScanner } from './scan.ts'
import { staticCodeOf } from './static-code.ts'

export type { Project }

/**
 * Reads declarations and `.env` files. `fromFiles` names variables for which the environment is to be
 * ignored. Throws `ConfigError`.
 */
export function loadProject(
  options: Options,
  host: Host,
  fromFiles: readonly string[] = [],
): Project {
  const { root } = host
  const file = readRootManifest(options, root)
  const listedPrefixes = [
    ...new Set([...(host.prefixes ?? []), ...[options.prefix ?? []].flat(), ...file.prefixes]),
  ]
  const standard = STANDARD_PREFIXES.filter((prefix) => prefix !== host.withdrawnPrefix)
  const prefixes = [...new Set([...listedPrefixes, ...standard])].sort(
    (a, b) => b.length - a.length,
  )
  const { declared, warnings } = mergeDeclarations(file, options, prefixes, host.declared)
  const inTier = (tier: string) =>
    [...declared.variables].flatMap(([name, variable]) => (variable.tier === tier ? [name] : []))

  const spellings = (name: string) =>
    splitName(name, prefixes) || prefixes.includes(name)
      ? [name]
      : prefixes.map((prefix) => prefix + name)
  const defined = (host.defines ?? []).flatMap(definedIn)
  const fixed = [...defined.filter(isFixed).map(({ key }) => key), ...(host.static ?? [])].filter(
    (name) => prefixes.some((prefix) => name.startsWith(prefix)),
  )
  const supplied = [
    ...defined.filter(({ alone }) => !alone).map(({ key }) => key),
    ...Object.keys(host.values ?? {}),
  ]
  const inWhole = [...listedPrefixes, ...supplied.map((key) => splitName(key, prefixes)?.prefix)]
  const rules: Rules = {
    prefixes,
    listedPrefixes,
    shutOut: host.prefixes?.length ? standard.filter((prefix) => !inWhole.includes(prefix)) : [],
    static: [...new Set([...(options.static ?? []).flatMap(spellings), ...fixed])].sort(),
    sensitive: inTier('sensitive').sort(),
    server: inTier('server').sort(),
    builtIns: {},
    defined: defined.flatMap(({ object, key, alone }) =>
      alone && fixed.includes(key) ? `${object}.${key}` : [],
    ),
    computed: host.atStart?.computed,
    prefixOfGlobals: host.prefixOfGlobals,
    runtimeBase: host.runtimeBase,
    builtBase: host.base?.url,
    baseReads: host.base?.reads,
  }
  refuseStaticSecrets(rules)

  const envFiles = host.envFiles ?? envFilesFor(root, host.mode)
  const loaded = loadSources(host, envFiles, defined, fromFiles)
  // Nuxt and Rsbuild read the usual files by themselves.
  const checked = [...envFiles, ...envFilesFor(root, host.mode)]
  const sources = checkEnvFiles(loaded, checked, { rules, declared })
  warnings.push(...sources.flatMap((source) => source.warnings ?? []))
  const examples = exampleFilesFor(root, envFiles)
  const exampleNames = readExampleNames(examples)
  const files = [...examples, ...envFiles, manifestFileOf(options, root) ?? []].flat()
  const project = {
    root,
    options,
    host,
    rules,
    defined,
    declared,
    sources,
    exampleNames,
    files,
    warnings,
  }
  followSettings(project)
  rules.builtIns = builtInsOf(project)
  if (host.inlines !== 'all') rules.staticCode = staticCodeOf(project)
  // Tests have no injector and need no reminder of it.
  if (options.fallback || host.runsTests)
    rules.fallbacks = options.fallback ? fallbacksOf(project) : {}
  if (options.fallback) rules.shutOutFallbacks = namesShutOut(project)
  deepFreeze(rules)
  return project
}

function deepFreeze(value: unknown): void {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze)
}

/** The `.env` files, and then the environment with the values that the config supplies. */
function loadSources(
  host: Host,
  envFiles: readonly string[],
  defined: readonly Defined[],
  fromFiles: readonly string[],
): EnvSource[] {
  const inObjects = defined.flatMap(({ key, code, alone }) => {
    const text = alone ? undefined : definedString(code)
    // A config that defines the whole of `process.env` copies what a dev session exported, too.
    return text === undefined || text === process.env[key] ? [] : [[key, text]]
  })
  const loaded = host.loadEnv?.(envFiles, fromFiles)
  const own = loaded ? Object.fromEntries(loaded.pop()?.values ?? []) : host.environment
  const given = { ...host.values, ...Object.fromEntries(inObjects) }
  const shell = own ?? ownEnvironment()
  const values = host.environmentWins ? { ...given, ...shell } : { ...shell, ...given }
  for (const key of fromFiles) delete values[key]
  const environment = sourceFrom('the environment', values)
  return loaded ? [...loaded, environment] : loadEnvFiles(envFiles, environment)
}

/** The keys with no run-time name that each env object has, if the host has that object at all. */
function builtInsOf(project: Project): Rules['builtIns'] {
  const { host, defined, rules } = project
  const entries = ENV_OBJECTS.flatMap((object) => {
    const own = host.builtIns?.[object]
    const inDefines = defined.filter((each) => each.object === object).map(({ key }) => key)
    const isWhole = host.defines?.some((defines) => object in defines)
    if (!own && !isWhole && inDefines.length === 0) return []
    const inMetaEnv = object === 'import.meta.env' ? Object.keys(host.metaEnv ?? {}) : []
    const added = [...inDefines, ...inMetaEnv].filter((key) => !isWithheld(project, key))
    const keys = [...new Set([...(own ?? []), ...added])]
    return [[object, keys.filter((key) => !splitName(key, rules.prefixes)).sort()]]
  })
  return Object.fromEntries(entries)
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

function namesShutOut(project: Project): string[] {
  const { declared, rules } = project
  const listed = namesWithValues(project, rules.listedPrefixes).map(({ name }) => name)
  return namesWithValues(project, rules.shutOut ?? [])
    .map(({ name }) => name)
    .filter((name) => !listed.includes(name) && !declared.variables.has(name))
}

function fallbacksOf(project: Project): Record<string, string> {
  const { declared, rules, sources } = project
  const ours = sources.flatMap(({ values }) =>
    [...values.keys()].flatMap((key) => splitName(key, [PUBLIC_PREFIX])?.name ?? []),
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
    return variable.tier === 'public' && value !== undefined ? [[name, value] as const] : []
  })
  const secure = entries.length > 0 ? namesReadAsSecure(project) : []
  return Object.fromEntries(entries.filter(([name]) => !secure.includes(name)))
}

/** Undeclared, these are sensitive. A module that takes the whole object may be compiled before theirs. */
function namesReadAsSecure(project: Project): string[] {
  const scanner = createScanner(project)
  return [...scanner.files(), ...(project.host.hiddenSources ?? [])]
    .filter((file) => readFileSync(file, 'utf8').includes('Secure'))
    .flatMap((file) => scanner.readsIn(file))
    .flatMap((read) => (read.kind === 'call' && read.secure ? read.name : []))
    .filter((name) => !project.declared.variables.has(name))
}
