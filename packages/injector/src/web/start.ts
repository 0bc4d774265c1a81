import { ConfigError, listProblems } from '../core/base/config-error.ts'
import { logTo } from '../core/base/log.ts'
import { prefixesOrStandard } from '../core/base/names.ts'
import { computedInPage, MANIFEST_NAME, PRERENDERED_COMMENT } from '../core/manifest/model.ts'
import { FLAGS, flagName } from '../core/options/flags.ts'
import { envName, ignoredSettings, parseArguments } from '../core/options/parse-args.ts'
import { COMMON_KEYS, type CommonOptions, readOptions } from '../core/options/read-options.ts'
import { PLACES_NAME } from '../core/places/list.ts'
import { loadConfig } from '../core/values/load.ts'
import { logNotices } from '../core/values/report.ts'
import { createWebHost } from './host.ts'

export interface StartOptions extends CommonOptions {
  /** The text of the build's `.rep.yaml`. */
  manifest?: string | Uint8Array | ArrayBuffer
  /** The text of its `.rep-prerendered`, if it wrote one. */
  prerendered?: string | Uint8Array | ArrayBuffer
  /** An object or a Map of values. One that is not text is read as its JSON, and a Worker's bindings are left out. */
  env: object
  /** Overrules `hot_reload` in the manifest's settings, which is otherwise refused. */
  hotReload?: false
}

const KEYS: readonly string[] = [...COMMON_KEYS, 'hotReload']
const OWNER = 'the options of createHandler'

function bytesOf(given: unknown, option: string, file: string): Uint8Array | undefined {
  if (given instanceof Uint8Array || given instanceof ArrayBuffer) return new Uint8Array(given)
  if (given === undefined || given === null) return undefined
  if (typeof given === 'string' && !/^.*\.(?:ya?ml|rep-prerendered)$/.test(given))
    return new TextEncoder().encode(given)
  throw listProblems(OWNER, [
    `${option} must be the text of ${file}, and not its path or a promise.`,
  ])
}

/** Undefined for a value that is no data, such as a Worker's binding. */
function textOf(value: unknown): string | undefined {
  if (typeof value === 'function') return undefined
  if (typeof value !== 'object') return String(value)
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isData ? JSON.stringify(value) : undefined
}

function readEnv(env: unknown): Record<string, string | undefined> {
  if (typeof env !== 'object' || env === null || env instanceof Promise)
    throw listProblems(OWNER, ['env must be an object or a Map of values, such as process.env.'])
  // `Deno.env` has no values as properties.
  const values = 'toObject' in env && typeof env.toObject === 'function' ? env.toObject() : env
  const entries: [string, unknown][] =
    Symbol.iterator in values ? [...values] : Object.entries(values)
  const set = entries.filter(([, value]) => value !== undefined && value !== null)
  return Object.fromEntries(set.map(([name, value]) => [name, textOf(value)]))
}

/** Throws unless `names` is empty. */
function refuse(names: string[], why: string): void {
  if (names.length > 0) throw new ConfigError(`createHandler cannot ${why}: ${names.join(', ')}.`)
}

/** Checks all that a start does. It uses no randomness, timer or I/O, so a Worker's top level may call it. */
export function start({ manifest, prerendered, env: values, ...rest }: Partial<StartOptions>) {
  const env = readEnv(values)
  const files = {
    [MANIFEST_NAME]: bytesOf(manifest, 'manifest', MANIFEST_NAME),
    [PLACES_NAME]: bytesOf(prerendered || undefined, 'prerendered', PLACES_NAME),
  }
  const host = createWebHost(env, files)
  if (!prerendered && new TextDecoder().decode(files[MANIFEST_NAME]).includes(PRERENDERED_COMMENT))
    throw listProblems(OWNER, [`prerendered must be the text of this build's ${PLACES_NAME}.`])

  const { given: settings, complaints } = parseArguments([], env)
  if (complaints.length > 0) throw listProblems('env', complaints)
  const beyond = (options: object): string[] =>
    Object.entries(options).flatMap(([key, value]) =>
      value && FLAGS.has(key) && !(COMMON_KEYS as string[]).includes(key) ? key : [],
    )
  refuse(
    [...beyond(rest), ...beyond(settings).map((key) => envName(flagName(key)))],
    'obey these, which need the rep-injector command. Take them out',
  )

  const given = { ...settings, ...readOptions('createHandler', KEYS, rest) }
  const config = loadConfig(host, { ...given, manifest: files[MANIFEST_NAME] && MANIFEST_NAME })
  const { options, resolution } = config
  refuse(
    options.hotReload ? ["the manifest's hot_reload"] : [],
    'reload values. Give hotReload: false to overrule',
  )
  refuse(computedInPage(config.manifest), 'run next.config, whose env computes what a page reads')
  const ours = ['REP_', ...prefixesOrStandard(config.manifest?.prefixes)]
  refuse(
    Object.keys(env).filter(
      (name) => env[name] === undefined && ours.some((prefix) => name.startsWith(prefix)),
    ),
    'read a binding or a promise as a value. Give the text of',
  )

  const log = logTo((line) => console.log(line.trimEnd()))(options.logFormat, options.logLevel)
  const typos = ignoredSettings({ ...env, PORT: undefined }, options)
  logNotices(log, [...typos, ...resolution.notices])
  return { host, config, log }
}
