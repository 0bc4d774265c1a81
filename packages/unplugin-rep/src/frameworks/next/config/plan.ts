import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { NextConfig } from 'next'
import {
  CREDENTIAL,
  checkGuardrails,
  configsIn,
  NEXT_PREFIX,
  type Project,
  SHORTEST_SECRET,
  secretNames,
  secretsIn,
} from '../../../kit.ts'
import type { App } from '../app.ts'
import { writeModule } from '../generated.ts'
import type { Carried } from '../runtime/next-config.ts'
import type { Effect, Probed, ProbeInput } from '../runtime/next-probe.ts'
import { isComputed, isPackage } from '../runtime/parts/config-runner.ts'
import { UNKNOWN } from '../runtime/parts/unknown.ts'

const TIMEOUT_MS = 120_000
/** A config with neither of these reads no variable. */
const MAY_READ =
  /\benv\b(?!\.NODE_ENV|\s*:)|\b(?:from|import|require)\s*\(?\s*["'](?!(?:next|unplugin-rep\/next|node:\w+|path|url)["'])/
/** The injector tells a server where to listen by these, so at start they are never the app's. */
const LISTENING = ['HOST', 'HOSTNAME']
/** Without a rewrite in the build, the Pages Router's client has no code for any. */
const NO_REWRITE = { source: '/__rep_no_route', destination: '/__rep_no_route' }

/** How a config that reads variables is carried to the start. */
export interface Plan extends Probed {
  /** The keys of `env` that a start computes. */
  computed: string[]
  /** The keys of `env` that only give a prefixed variable its own value, and are left out. */
  passedOn: string[]
  values: Pick<Carried, 'defaults' | 'fixed' | 'needs'>
}

/** Next's workers load the config too, and find the first result in `scratch`. */
function probe(input: ProbeInput, scratch: string): Probed | string {
  const result = join(scratch, 'probe.out')
  if (!existsSync(result)) {
    const script = join(scratch, 'probe.cjs')
    const write = `require("fs").writeFileSync(${JSON.stringify(result)}, JSON.stringify(it))`
    const start = `exports.probe(JSON.parse(require("fs").readFileSync(0))).catch(String).then((it) => { ${write}; process.exit() })`
    writeModule(script, 'next-probe', start)
    const options = { input: JSON.stringify(input), timeout: TIMEOUT_MS }
    spawnSync(process.execPath, ['--unhandled-rejections=none', script], options)
  }
  return existsSync(result) ? JSON.parse(readFileSync(result, 'utf8')) : 'It did not finish.'
}

function isSecret(project: Project, name: string, value = ''): boolean {
  if (secretNames(project).includes(name) || secretsIn(project, value).length > 0) return true
  const isPublic = name.startsWith(NEXT_PREFIX) && !/SECRET|PASSW|AUTH/.test(name)
  return (!isPublic && CREDENTIAL.test(name)) || !!checkGuardrails(value)
}

/** Undefined if the config reads no variable, and the reason if it cannot be carried. */
export function planConfig(app: App, project: Project, scratch: string): Plan | string | undefined {
  const { root, config, options } = app
  const [file] = configsIn(root, ['next'])
  if (!file || !MAY_READ.test(readFileSync(file, 'utf8'))) return undefined
  const { env } = process
  const statics = (options.static ?? [])
    .flatMap((name) => [name, NEXT_PREFIX + name])
    .concat(LISTENING)
  const secrets = Object.entries(env).flatMap(([name, value = '']) => {
    const isNamed = secretNames(project).includes(name) || CREDENTIAL.test(name)
    return isNamed && value.length >= SHORTEST_SECRET && isSecret(project, name, value) ? value : []
  })
  const probed = probe({ root, entry: basename(file), secrets, fixed: statics }, scratch)
  if (typeof probed === 'string')
    return secrets.reduce((text, secret) => text.replaceAll(secret, '…'), probed).split('\n')[0]
  const { settings, notText, notOwn, code } = probed
  const isInOwnCode = (name: string) =>
    Object.entries(code.modules).some(([path, text]) => !isPackage(path) && text.includes(name))
  // A package's own switches, such as dotenv's, are no variables of the config.
  const isRead = ([name, { changes }]: [string, Effect]) => changes.length > 0 || isInOwnCode(name)
  const effects = Object.fromEntries(Object.entries(probed.effects).filter(isRead))
  if (!Object.keys(effects).some(Boolean) && !probed.listsNames) return undefined

  const builtIn = (key: string) =>
    config.env?.[key] ?? (code.assigned.includes(key) ? env[key] : undefined)
  const keys = [...new Set(Object.values(effects).flatMap(({ changes }) => changes))]
    .flatMap((setting) => /^env\.(\w+)$/.exec(setting)?.[1] ?? [])
    .filter((key) => !notText.includes(key) && !statics.includes(key))
    // An entry that a plugin had a part in keeps what the build gave it.
    .filter((key) => (settings.env?.[key] ?? undefined) === builtIn(key))
  const passedOn = keys.filter((key) => key.startsWith(NEXT_PREFIX) && !notOwn.includes(key))
  // With no injector, a browser would have nothing to read a computed entry from.
  const computed = options.fallback ? [] : keys.filter((key) => !passedOn.includes(key))

  const isFollowed = (setting: string) =>
    isComputed(setting) && (!setting.startsWith('env.') || computed.includes(setting.slice(4)))
  const missed = Object.entries(options.defaults === false ? {} : effects).filter(
    ([, { isMissed, isRequired, changes }]) => isRequired || (isMissed && changes.some(isFollowed)),
  )
  const kept = missed.flatMap(([name, { masked, isTaken, isRequired }]) => {
    if (name.startsWith(NEXT_PREFIX) && !isSecret(project, name, env[name]))
      return [[name, env[name]]]
    // A config that only tests for a value must see that the start has none.
    if (masked === undefined || (masked !== env[name] && !isTaken && !isRequired)) return []
    return masked === UNKNOWN || !isSecret(project, name, masked) ? [[name, masked]] : []
  })
  const defaults = Object.fromEntries(kept)
  const values = {
    needs: missed.flatMap(([name, { isTaken }]) => (isTaken && !(name in defaults) ? name : [])),
    defaults,
    fixed: Object.fromEntries(statics.filter(isInOwnCode).map((name) => [name, env[name] ?? null])),
  }
  return { ...probed, effects, computed, passedOn, values }
}

/** The config without the entries of `env` that follow the start, and ready for any rewrite. */
export function withPlan(config: NextConfig, { computed, passedOn, code }: Plan): NextConfig {
  const env = Object.entries(config.env ?? {}).filter(
    ([key]) => !computed.includes(key) && !passedOn.includes(key),
  )
  const mayRewrite = Object.values(code.modules).some((text) =>
    /\brewrites\b|clientRouterFilterRedirects/.test(text),
  )
  async function rewrites() {
    const own = (await config.rewrites?.()) ?? []
    return Object.values(own).flat().length > 0 ? own : [NO_REWRITE]
  }
  return { ...config, env: Object.fromEntries(env), ...(mayRewrite && { rewrites }) }
}
