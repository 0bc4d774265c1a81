import { nearest } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { SETTING_PREFIX } from '../base/names.ts'
import { FLAGS, type Flag, flagName, port } from './flags.ts'
import { DEFAULTS, type Options } from './options.ts'
import { tokenize } from './tokens.ts'

export interface Arguments {
  /** Only what a flag or its environment variable sets. */
  given: Partial<Options>
  positionals: string[]
  /** What follows `--`. */
  command: string[]
  asks?: 'help' | 'version'
  complaints: string[]
}

const KEYS = new Map([...FLAGS.keys()].map((key) => [flagName(key), key]))

export const envName = (name: string): string =>
  SETTING_PREFIX + name.toUpperCase().replaceAll('-', '_')

/** Reads one option from its texts. A complaint names `label`, and never quotes a text. */
export function readOption(
  flag: Flag,
  texts: string[],
  label: string,
  complaints: string[],
): unknown {
  const values = texts.map((text) => flag.scalar.read(text))
  if (values.includes(undefined))
    return void complaints.push(`${label} must be ${flag.scalar.expected}.`)
  return flag.split ? values : values.at(-1)
}

export function parseArguments(argv: string[], env: Host['env']): Arguments {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const result: Arguments = {
    given: {},
    positionals: [],
    command: argv.slice(end + 1),
    complaints: [],
  }
  const { complaints } = result
  if (end === argv.length - 1)
    complaints.push('Nothing follows `--`. Put the command to run there.')

  const tokens = tokenize(argv.slice(0, end))
  const texts = new Map<string, string[]>()
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if (token.kind === 'positional') {
      result.positionals.push(token.value)
      continue
    }
    const { name, rawName } = token
    if (/^(h|help|v|version)$/.test(name)) {
      result.asks = name.startsWith('h') ? 'help' : 'version'
      continue
    }
    const flag = rawName.startsWith('--') && FLAGS.get(KEYS.get(name) ?? '')
    let text = token.value
    const [next] = tokens
    const takesNext =
      next?.kind === 'positional' && (!flag || flag.value || /^(true|false)$/.test(next.value))
    if (text === undefined && takesNext) {
      text = next.value
      tokens.shift()
    }
    if (!flag) complaints.push(`${rawName} is not a flag.${suggest(name, (meant) => `--${meant}`)}`)
    else if (text === undefined && flag.value)
      complaints.push(`${rawName} needs a value: ${rawName} <${flag.value}>.`)
    else texts.set(name, [...(texts.get(name) ?? []), text ?? 'true'])
  }

  for (const [name, key] of KEYS) {
    const flag = FLAGS.get(key) as Flag
    const fromEnv = isServiceLink(env, envName(name)) ? undefined : env[envName(name)]?.trim()
    const all = texts.get(name) ?? (fromEnv ? [fromEnv] : undefined)
    if (!all) continue
    // A path on the command line may hold a comma.
    const whole = texts.has(name) && flag.value !== 'list'
    const items = flag.split && !whole ? all.flatMap(flag.split) : all
    const label = texts.has(name) ? `--${name}` : envName(name)
    const value = readOption(flag, items, label, complaints)
    if (key === 'port' && value === 'env') result.given.port = readPlatformPort(env, complaints)
    else if (value !== undefined) Object.assign(result.given, { [key]: value })
  }
  return result
}

function readPlatformPort(env: Host['env'], complaints: string[]): number {
  const text = env.PORT?.trim()
  const given = text ? port.read(text) : undefined
  if (text && given === undefined)
    complaints.push(`PORT, which --port env follows, must be ${port.expected}.`)
  return given ?? DEFAULTS.port
}

/** Whether a name is the `<SERVICE>_PORT=tcp://…` that Kubernetes sets in each pod for each Service. */
function isServiceLink(env: Host['env'], name: string): boolean {
  return name.endsWith('_PORT') && /^(tcp|udp|sctp):\/\//.test(env[name] ?? '')
}

/** A complaint about the first positional argument that the command does not take, if any. */
export function unexpectedArguments(positionals: readonly string[]): string[] {
  const [name] = positionals
  const extra = positionals[name === 'inject' ? 2 : name === 'healthcheck' ? 1 : 0]
  if (extra === undefined) return []
  // `NAME=value` put after the command by mistake must not be echoed.
  const shown = extra.replace(/=.*/s, '=…')
  return [
    `Unexpected argument ${shown}. A folder follows --static-dir, and a command to run follows \`--\`.`,
  ]
}

/** What the environment sets in vain. None of it is refused, because platforms set such names. */
export function ignoredSettings(
  env: Host['env'],
  options: Pick<Options, 'port'>,
): { level: 'info' | 'warn'; event: string; message: string }[] {
  const known = [...KEYS.keys()].map(envName)
  const names = Object.keys(env).filter((name) => name.startsWith(SETTING_PREFIX))
  const links = names.filter((name) => isServiceLink(env, name)).sort()
  const isOfService = (name: string): boolean =>
    links.includes(
      name.replace(/_(SERVICE_(HOST|PORT\w*)|PORT(_\d+_(TCP|UDP|SCTP)\w*)?)$/, '_PORT'),
    )
  const notices: ReturnType<typeof ignoredSettings> = names
    .filter((name) => !known.includes(name) && !isOfService(name))
    .map((name) => ({
      level: 'warn',
      event: 'rep.setting.unknown',
      message: `${name} is not a setting.${suggest(flagOf(name), envName)}`,
    }))
  if (links.length > 0) {
    const message = `Ignoring ${links.join(', ')} and the names that go with it: Kubernetes sets them for a Service.`
    notices.push({ level: 'info', event: 'rep.setting.service_link', message })
  }
  if (env.PORT?.trim() && Number(env.PORT) !== options.port) {
    const message = 'PORT is set, and is ignored. Give --port env to listen on it.'
    notices.push({ level: 'warn', event: 'rep.setting.port_ignored', message })
  }
  return notices
}

function flagOf(name: string): string {
  return name.slice(SETTING_PREFIX.length).toLowerCase().replaceAll('_', '-')
}

function suggest(name: string, spell: (name: string) => string): string {
  const names = [...KEYS.keys()]
  const meant =
    nearest(name, names) ?? names.find((known) => name.length > 2 && known.startsWith(name))
  return meant ? ` Did you mean ${spell(meant)}?` : ' See rep-injector --help.'
}
