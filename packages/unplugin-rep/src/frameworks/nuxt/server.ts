import { repName, splitName } from '../../kit.ts'
import type { Nitro } from './config.ts'
import { CONFIG_MODULE } from './internals.ts'
import type { Setting, Settings } from './settings.ts'

/** Runs statements on `env` before that module does. A Nitro plugin would come too late. */
export function beforeConfig(nitro: Nitro, statements: () => string[]): void {
  nitro.hooks.hook('rollup:before', (_, { plugins }) => {
    plugins.push({
      name: 'unplugin-rep:environment',
      intro({ moduleIds }) {
        const own = moduleIds.some((id) => CONFIG_MODULE.test(id)) ? statements() : []
        return own.length > 0
          ? `{ const env = globalThis.process?.env ?? {}; ${own.join(' ')} }`
          : ''
      },
    })
  })
}

/**
 * The injector sets each variable under every prefix, so `VITE_API` or a sensitive `API` would
 * replace `runtimeConfig.public.api`. Only a run-time setting may take a value in that way.
 */
function dropAliases({ all, prefix, privateNames }: Settings, live: readonly Setting[]): string[] {
  const known = new Set([...privateNames, ...all.flatMap((each) => [each.envName, ...each.groups])])
  for (const { envName } of live) known.delete(envName)
  return [...known].flatMap((envName) => {
    const name = /^\w+$/.test(envName) && splitName(envName, [prefix])?.name
    if (!name) return []
    const ours = `[env.${repName(name, 'public')}, env.${repName(name, 'sensitive')}]`
    return `if (${ours}.includes(env.${envName})) delete env.${envName};`
  })
}

/**
 * Nitro takes a whole group as JSON from one variable, under those of its keys. The injector sets
 * each of those, so one that has only its default must give way.
 */
function yieldToGroups({ name, envName, text, groups }: Setting): string[] {
  const isDefault = `env.${repName(name, 'public')} === ${JSON.stringify(text)}`
  const inGroup = groups.map((group) => `env.${group}`).join(' || ')
  return text ? [`if (${isDefault} && (${inGroup})) delete env.${envName};`] : []
}

/** Keeps what the injector adds to a server's environment from changing Nitro's own reading of it. */
export function guardEnvironment(
  nitro: Nitro,
  settings: () => Settings,
  live: () => Setting[],
): void {
  beforeConfig(nitro, () => [...dropAliases(settings(), live()), ...live().flatMap(yieldToGroups)])
}

/**
 * Nitro's dev server runs in a thread with a copy of the environment, in which the dev session has
 * put each value under our own name. The result starts that thread again, with the present values.
 */
export function followValues(nitro: Nitro, settings: () => readonly Setting[]): () => void {
  let isRunning = false
  beforeConfig(nitro, () =>
    settings().map(({ name, envName }) => {
      const ours = `env.${repName(name, 'public')}`
      return `if (${ours} !== undefined) env.${envName} = ${ours};`
    }),
  )
  nitro.hooks.hook('compiled', async () => {
    isRunning = true
  })
  return () => {
    if (isRunning) void nitro.hooks.callHook('dev:reload')
  }
}
