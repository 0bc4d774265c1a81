import { existsSync } from 'node:fs'
import type * as NextEnv from '@next/env'
import type { NextConfig } from 'next'
import {
  CONFIG_SCRIPT,
  envNames,
  isInUse,
  labelled,
  MANIFEST_NAME,
  type Manifest,
  namesToSet,
  type Options,
  PUBLIC_PREFIX,
  readManifest,
  STANDARD_PREFIXES,
  splitName,
  stop,
} from '../../kit.ts'
import { type App, inBuild, warn } from './app.ts'
import { hasValuesBuiltIn } from './aside.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { readJson } from './output/manifests.ts'

/** One variable: the names to look for, strongest first; the names to set; and its default. */
type Aliases = [found: string[], set: string[], byDefault?: string]

const FALLBACK_NOTICE =
  "Started without rep-injector, so the browser uses the build's values, whatever is set here."

const BUILT_IN_NOTICE =
  'This build has its values built in, so those that are set here do not reach its pages. Build with REP_ENABLED=true.'

const noInjector = (command: string) =>
  `This app gets its configuration from rep-injector, and was started without it. Run: rep-injector -- ${command}\nIf the injector runs elsewhere with --upstream, give both the same variables and set REP_INJECTOR=1 here.`

function aliasesOf({ variables, prefixes }: Manifest): Aliases[] {
  const inUse = [...variables].filter(([, variable]) => isInUse(variable))
  return inUse.map(([name, variable]) => {
    const found = envNames(name, variable.tier, prefixes, variable)
    const set = namesToSet(name, variable.tier, prefixes)
    return variable.default === undefined ? [found, set] : [found, set, variable.default]
  })
}

/**
 * Sets each variable under all of its names, as the injector does for a server that it starts.
 * Its text is copied into server.js, so it may use nothing from outside itself.
 */
function applyAliases(variables: Aliases[]): void {
  for (const [found, set, byDefault] of variables) {
    const value = found.flatMap((name) => process.env[name] ?? [])[0] ?? byDefault
    if (value !== undefined) for (const name of set) process.env[name] = value
  }
}

/** What a standalone server.js does first. */
export function serverPrelude({ fallback }: Options, manifest: Manifest): string {
  const message = labelled(fallback ? FALLBACK_NOTICE : noInjector('node server.js'))
  return `if (process.env.REP_INJECTOR) (${applyAliases})(${JSON.stringify(aliasesOf(manifest))});
else { console.error(${JSON.stringify(message)});${fallback ? '' : ' process.exit(1);'} }
`
}

/**
 * Turns Next's disk cache off where it cannot be written, since the image optimizer would log an
 * unhandled rejection. Its text is copied into server.js, so it may use nothing from outside itself.
 */
export function skipReadOnlyCache(config: NextConfig, distDir: string): void {
  const fs = process.getBuiltinModule('fs')
  const folders = [`${distDir}/cache/images`, `${distDir}/cache`]
  try {
    fs.accessSync(folders.find((each) => fs.existsSync(each)) ?? distDir, fs.constants.W_OK)
  } catch {
    config.experimental = { ...config.experimental, isrFlushToDisk: false }
  }
}

/** The cache handler wrappers for `next start`. They are kept in the build folder. */
export function handlersForStart(app: App) {
  return wrapCacheHandlers(app, inBuild(app, 'rep'))
}

/** Unsets the public values that Next loaded from `.env` files: the injector gives the browser none of them. */
function unsetFileValues({ root, options, requireFromNext }: App): void {
  const { loadEnvConfig } = requireFromNext('@next/env') as typeof NextEnv
  const prefixes = [...STANDARD_PREFIXES, PUBLIC_PREFIX, ...[options.prefix ?? []].flat()]
  for (const name of Object.keys(loadEnvConfig(root).parsedEnv ?? {})) {
    const named = splitName(name, prefixes)
    const isStatic = options.static?.some((each) => each === name || each === named?.name)
    if (named && !isStatic) delete process.env[name]
  }
}

/** The config for `next start`. It writes nothing, so the root may be read-only. */
export async function configureStart(app: App): Promise<NextConfig> {
  if (app.config.output === 'export') return app.config
  if (hasValuesBuiltIn(app)) {
    if (process.env.REP_INJECTOR) warn(BUILT_IN_NOTICE)
    return app.config
  }
  const manifest = inBuild(app, MANIFEST_NAME)
  if (process.env.REP_INJECTOR) {
    unsetFileValues(app)
    if (existsSync(manifest)) applyAliases(aliasesOf(readManifest(manifest)))
  } else if (app.options.fallback) warn(FALLBACK_NOTICE)
  else stop(noInjector('next start'))
  const { settings } = handlersForStart(app)
  // The last step of a build writes this file. With no BUILD_ID, Next itself reports the missing build.
  if (existsSync(inBuild(app, 'BUILD_ID')) && !existsSync(settings.cacheHandler as string)) {
    stop(
      `withRep did not finish the build in ${inBuild(app, '')}, so its pages may hold the build's values. Run next build again.`,
    )
  }
  const config = { ...app.config, ...settings }
  skipReadOnlyCache(config, inBuild(app, ''))
  const script = inBuild(app, CONFIG_SCRIPT)
  if (!existsSync(script)) return config
  const built = readJson<{ config: object }>(inBuild(app, 'required-server-files.json')).config
  return app.requireFromNext(script).start(config, built)
}
