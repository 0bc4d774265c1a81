import { spawnSync } from 'node:child_process'
import { dirname, join, resolve } from 'node:path'
import { ConfigError } from '../core/base/config-error.ts'
import type { Host } from '../core/base/host.ts'
import { NEXT_PREFIX } from '../core/base/names.ts'
import { CONFIG_SCRIPT } from '../core/manifest/model.ts'
import type { Options } from '../core/options/options.ts'
import { type Source, sourceFrom } from '../core/sources/source.ts'
import { type Config, loadConfig } from '../core/values/load.ts'
import { envWithValues } from './child.ts'

const TIMEOUT = 30_000
/** Shorter values, such as `true` or a port, turn up inside others by chance. */
const SHORTEST_SECRET = 8
/** On a descriptor of its own, since a package may print. */
const PRINT =
  'require(process.argv[1]).values().then((it) => { fs.writeFileSync(3, JSON.stringify(it)); process.exit() })'

export const scriptOf = ({ manifestPath = '' }: Config): string =>
  join(dirname(manifestPath), CONFIG_SCRIPT)

const computedInPage = ({ manifest }: Config): string[] =>
  [...(manifest?.variables ?? [])].flatMap(([name, { computed, in_page }]) =>
    computed && in_page !== false ? name : [],
  )

/** Runs the app's own config, which may refuse the values. Gives those of the `computed` variables. */
export function runScript(host: Host, config: Config): Record<string, string> {
  const script = scriptOf(config)
  const { stderr, output } = spawnSync(process.execPath, ['-e', PRINT, resolve(script)], {
    // The server's preloads, such as a tracer, are not for this process.
    env: { ...envWithValues(config, host.env as NodeJS.ProcessEnv), NODE_OPTIONS: undefined },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT,
  })
  if (!output?.[3]?.length)
    throw new ConfigError(String(stderr ?? '').trim() || `${script} did not finish in 30 s.`)
  const values: Record<string, string> = JSON.parse(String(output[3]))
  for (const { name, tier, value } of config.resolution.variables.values()) {
    const isDeclared = tier !== 'public' && !config.manifest?.variables.get(name)?.read_as
    if (!isDeclared || value.length < SHORTEST_SECRET) continue
    const leak = computedInPage(config).find((each) => values[each]?.includes(value))
    if (leak) {
      throw new ConfigError(
        `${leak}, from next.config's env, holds the value of ${name}, which is ${tier}, and a browser reads it. Take it out of that entry.`,
      )
    }
  }
  return values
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
  const inPage = computedInPage(config)
  const values = host.files.exists(script) ? runScript(host, config) : undefined
  if (inPage.length === 0) return config
  if (!values)
    throw new ConfigError(`${script} is missing. Copy it from the build, with the manifest.`)
  const { sources } = config
  const computed = Object.fromEntries(inPage.map((name) => [NEXT_PREFIX + name, values[name]]))
  return { ...loadConfig(host, given, [...sources, sourceFrom(script, computed)]), sources }
}
