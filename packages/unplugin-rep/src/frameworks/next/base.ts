import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { NextConfig } from 'next'
import { globSync } from 'tinyglobby'
import type { Configuration } from 'webpack'
import {
  ASSETS_STAND_IN,
  BASE_STAND_IN,
  configsIn,
  stop,
  variableInSetting,
  writeIfChanged,
} from '../../kit.ts'
import { type App, inBuild } from './app.ts'
import { writeModule } from './generated.ts'
import { withoutAssetRewrite } from './runtime/next-base.ts'

// `runtimeBase`. Next builds with the stand-ins, and `finishBuild` frees what visitors get of them.
// A server's own files keep them, and runtime/next-base.ts swaps them as Next reads those.

/** In Next's build folder. */
export const BASE_SCRIPT = 'rep/base.cjs'

/** A browser starts no worker from another origin, so workers stay under the base. */
function withMovedAssets({ config, requireFromNext }: App): NextConfig {
  const schema = readFileSync(requireFromNext.resolve('./dist/server/config-schema'), 'utf8')
  const setting = 'turbopackWorkerAssetPrefix'
  return {
    assetPrefix: ASSETS_STAND_IN,
    ...(schema.includes(setting) && {
      experimental: { ...config.experimental, [setting]: BASE_STAND_IN },
    }),
    webpack(given: Configuration, context) {
      const result: Configuration = config.webpack?.(given, context) ?? given
      if (!context.isServer)
        result.output = { ...result.output, workerPublicPath: `${BASE_STAND_IN}/_next/` }
      return result
    },
  }
}

/** The keys of `process.env` that hold an export's base: its variable, and the entries of `env` that pass that on. */
function keysOfBase({ root, config }: App): string[] {
  const [file = ''] = configsIn(root, ['next'])
  const variable = variableInSetting(file, 'basePath')
  if (!variable) return []
  const values = { [variable]: process.env[variable], ...config.env }
  return Object.keys(values)
    .filter((key) => (values[key] ?? '') === (config.basePath ?? ''))
    .filter((key) => key === variable || variableInSetting(file, key) === variable)
}

/** Under `runtimeBase`, the app with the stand-ins in its config. An `assetPrefix` of its own stays. */
export function withBaseStandIns(app: App): App {
  if (!app.options.runtimeBase) return app
  const { basePath: configured = '', assetPrefix, env = {}, experimental, output } = app.config
  if (experimental?.sri) {
    stop(
      '"runtimeBase" edits scripts after Next has taken their integrity hashes. Remove it, or "experimental.sri".',
    )
  }
  const movesAssets = !assetPrefix || assetPrefix.replace(/\/$/, '') === configured
  // A server computes these again at start, with the rest of its config.
  const keys = output === 'export' ? keysOfBase(app) : []
  const settings = ['basePath', ...(movesAssets ? ['assetPrefix'] : []), ...keys]
  const reads = Object.fromEntries(keys.map((key) => [key, BASE_STAND_IN]))
  const others = Object.entries(env).filter(([key]) => !keys.includes(key))
  const config = { ...app.config, basePath: BASE_STAND_IN, env: Object.fromEntries(others) }
  return {
    ...app,
    base: { settings, configured, movesAssets, reads },
    config: { ...config, ...(movesAssets && withMovedAssets(app)) },
  }
}

/** Readies the Pages Router's copy of the rewrites. A path in it that is only the base is `/` at the root. */
export function mendClientRewrites(distDir: string): void {
  const onlyBase = new RegExp(String.raw`"(?:/|\\u002F)${BASE_STAND_IN.slice(1)}"`, 'g')
  for (const file of globSync('static/*/_buildManifest.js', { cwd: distDir, absolute: true })) {
    const code = withoutAssetRewrite(readFileSync(file, 'utf8'))
    writeIfChanged(file, code.replace(onlyBase, '($&||"/")'))
  }
}

/** `finishBuild` must be given this file, as it turns the two stand-ins into the start's paths. */
export function writeBaseScript(distDir: string): string {
  const file = join(distDir, BASE_SCRIPT)
  const paths = JSON.stringify({ base: BASE_STAND_IN, assets: ASSETS_STAND_IN })
  writeModule(file, 'next-base', `module.exports = exports.followBase.bind(null, ${paths})`)
  return file
}

/** For `next start`: the app with this start's base in its config, and in the files that Next will read. */
export function withBaseOfStart(app: App): App {
  const file = inBuild(app, BASE_SCRIPT)
  if (!existsSync(file)) return app
  const { config } = withBaseStandIns(app)
  return { ...app, config: { ...config, ...app.requireFromNext(file)(config, inBuild(app, '')) } }
}
