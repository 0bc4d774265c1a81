import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Compiler } from 'webpack'
import type { Defines } from '../../project/defines.ts'
import type { Host } from '../../project/host.ts'

/** What we look for in the plugins of webpack, Rspack and their ecosystem. */
export interface OtherPlugin {
  definitions?: Defines
  _args?: Defines[]
  keys?: string[]
  defaultValues?: Record<string, unknown>
  gatherVariables?(): Record<string, string>
  options?: { template?: unknown }
  config?: { swDest?: string }
}

const META_ENV = ['BASE_URL', 'DEV', 'MODE', 'NODE_ENV', 'PROD', 'SSR']

/** webpack's plugin is edited in place, and a config may be used for a second compiler. */
const originals = new WeakMap<Defines, Defines>()

export function originalOf(definitions: Defines): Defines {
  const original = originals.get(definitions) ?? { ...definitions }
  originals.set(definitions, original)
  return original
}

export const isRspack = (compiler: Compiler) => 'rspack' in compiler

/** By the name of the class, since the plugin may come from another copy of its package. */
export function pluginsNamed({ options }: Compiler, name: RegExp): OtherPlugin[] {
  return options.plugins.filter((each) => each && name.test(each.constructor.name)) as OtherPlugin[]
}

/** `context` is often `src`, while `.env` stands beside package.json. */
function rootOf({ context }: Compiler): string {
  const has = (dir: string, name: string) => existsSync(join(dir, name))
  const isRoot = ['package.json', '.env', '.rep.yaml'].some((name) => has(context, name))
  return !isRoot && has(dirname(context), 'package.json') ? dirname(context) : context
}

function sideOf({ options: { externalsPresets } }: Compiler): Host['side'] {
  // Electron's renderer is both.
  if (externalsPresets.node) return externalsPresets.web ? undefined : 'server'
  return externalsPresets.web ? 'browser' : undefined
}

/** EnvironmentPlugin and dotenv-webpack only load values, so theirs are defaults like any other. */
function loadedValues(compiler: Compiler): Record<string, string> {
  const entries = pluginsNamed(compiler, /^(?:EnvironmentPlugin|Dotenv)$/).flatMap((plugin) => [
    ...(plugin.keys ?? []).map((key) => [key, process.env[key] ?? plugin.defaultValues?.[key]]),
    ...Object.entries(plugin.gatherVariables?.() ?? {}),
  ])
  return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'))
}

export function hostOf(compiler: Compiler): Host {
  const { mode, optimization, experiments } = compiler.options
  const hasMetaEnv = isRspack(compiler)
    ? (experiments as { env?: boolean }).env
    : Number(compiler.webpack.version.split('.')[1]) >= 103
  return {
    root: rootOf(compiler),
    mode: mode === 'development' ? mode : 'production',
    side: sideOf(compiler),
    defines: pluginsNamed(compiler, /^DefinePlugin$/)
      .map((plugin) => plugin.definitions ?? plugin._args?.[0] ?? {})
      .map(originalOf),
    builtIns: optimization.nodeEnv
      ? { 'process.env': ['NODE_ENV'], ...(hasMetaEnv && { 'import.meta.env': META_ENV }) }
      : {},
    values: loadedValues(compiler),
  }
}
