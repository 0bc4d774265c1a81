import { spawnSync } from 'node:child_process'
import { dirname, join, resolve } from 'node:path'
import { ConfigError } from '../core/base/config-error.ts'
import type { Host } from '../core/base/host.ts'
import { NEXT_PREFIX } from '../core/base/names.ts'
import { CONFIG_SCRIPT, computedInPage } from '../core/manifest/model.ts'
import type { Options } from '../core/options/options.ts'
import { type Source, sourceFrom } from '../core/sources/source.ts'
import { type Config, loadConfig } from '../core/values/load.ts'
import { envWithValues } from './child.ts'

const TIMEOUT = 30_000
/** Shorter values, such as `true` or a port, turn up inside others by chance. */
const SHORTEST_SECRET = 8
/** On a descriptor of its own, since a package may print. */
const PRINT =
  'require(process.argv[1]).check().then((it) => { fs.writeFileSync(3, JSON.stringify(it)); process.exit() })'

export const scriptOf = ({ manifestPath = '' }: Config): string =>
  join(dirname(manifestPath), CONFIG_SCRIPT)

interface Result {
  /** Those of the `computed` variables. */
  values: Record<string, string>
  /** The names that are not set, and that the config took the build's value for. */
  defaulted: string[]
}

/** Runs the app's own config, which may refuse the values. */
export function runScript(host: Host, config: Config): Result {
  const script = scriptOf(config)
  const { stderr, output } = spawnSync(process.execPath, ['-e', PRINT, resolve(script)], {
    // The server's preloads, such as a tracer, are not for this process.
    env: { ...envWithValues(config, host.env as NodeJS.ProcessEnv), NODE_OPTIONS: undefined },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT,
  })
  if (!output?.[3]?.length)
    throw new ConfigError(String(stderr ?? '').trim() || `${script} did not finish in 30 s.`)
  const { values, defaulted }: Result = JSON.parse(String(output[3]))
  if (defaulted.length > 0 && config.options.refuseDefaults) {
    throw new ConfigError(
      `next.config would take the build's values, and --refuse-defaults is given. Set ${defaulted.join(', ')}.`,
    )
  }
  for (const { name, tier, value } of config.resolution.variables.values()) {
    const isDeclared = tier !== 'public' && !config.manifest?.variables.get(name)?.read_as
    if (!isDeclared || value.length < SHORTEST_SECRET) continue
    const leak = computedInPage(config.manifest).find((each) => values[each]?.includes(value))
    if (leak) {
      throw new ConfigError(
        `${leak}, from next.config's env, holds the value of ${name}, which is ${tier}, and a browser reads it. Take it out of that entry.`,
      )
    }
  }
  return { values, defaulted }
}

/** `loadConfig`, for a server's build that may have a script beside its manifest. */
export function loadWithScript(
  host: Host,
  given: Partial<Options>,
  kept?: readonly Source[],
): Config {
  const config = loadConfig(host, given, kept)
  if (!config.manifest || given.staticDir) return config
  const script = scriptOf(config)
  const inPage = computedInPage(config.manifest)
  if (!host.files.exists(script)) {
    if (inPage.length === 0) return config
    throw new ConfigError(`${script} is missing. Copy it from the build, with the manifest.`)
  }
  const { values, defaulted } = runScript(host, config)
  const { sources } = config
  const computed = Object.fromEntries(inPage.map((name) => [NEXT_PREFIX + name, values[name]]))
  const all = [...sources, sourceFrom(script, computed)]
  const whole = inPage.length > 0 ? loadConfig(host, given, all) : config
  if (defaulted.length > 0) {
    const message = `Not set, so next.config uses the build's value: ${defaulted.join(', ')}.`
    whole.resolution.notices.push({ level: 'info', event: 'rep.config.defaults', message })
  }
  return { ...whole, sources }
}
