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

function run(script: string, env: NodeJS.ProcessEnv): Record<string, string> {
  const { stderr, output } = spawnSync(process.execPath, ['-e', PRINT, resolve(script)], {
    // The server's preloads, such as a tracer, are not for this process.
    env: { ...env, NODE_OPTIONS: undefined },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT,
  })
  if (output?.[3]?.length) return JSON.parse(String(output[3]))
  throw new ConfigError(String(stderr ?? '').trim() || `${script} did not finish in 30 s.`)
}

/**
 * `loadConfig`, for a build that may have a script beside its manifest. That is the app's own config,
 * which may refuse the values, and gives those of the `computed` variables.
 */
export function loadWithScript(
  host: Host,
  given: Partial<Options>,
  kept?: readonly Source[],
): Config {
  const config = loadConfig(host, given, kept)
  const { manifest, manifestPath = '', resolution, sources } = config
  if (!manifest || given.staticDir) return config
  const script = join(dirname(manifestPath), CONFIG_SCRIPT)
  const inPage = [...manifest.variables].flatMap(([name, { computed, in_page }]) =>
    computed && in_page !== false ? name : [],
  )
  if (!host.files.exists(script)) {
    if (inPage.length === 0) return config
    throw new ConfigError(`${script} is missing. Copy it from the build, with the manifest.`)
  }
  const values = run(script, envWithValues(config, host.env as NodeJS.ProcessEnv))
  for (const { name, tier, value } of resolution.variables.values()) {
    const isDeclared = tier !== 'public' && !manifest.variables.get(name)?.read_as
    if (!isDeclared || value.length < SHORTEST_SECRET) continue
    const leak = inPage.find((each) => values[each]?.includes(value))
    if (leak) {
      throw new ConfigError(
        `${leak}, from next.config's env, holds the value of ${name}, which is ${tier}, and a browser reads it. Take it out of that entry.`,
      )
    }
  }
  if (inPage.length === 0) return config
  const computed = Object.fromEntries(inPage.map((name) => [NEXT_PREFIX + name, values[name]]))
  return { ...loadConfig(host, given, [...sources, sourceFrom(script, computed)]), sources }
}
