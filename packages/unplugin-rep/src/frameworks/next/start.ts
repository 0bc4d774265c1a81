import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type * as NextEnv from '@next/env'
import type { NextConfig } from 'next'
import {
  ConfigError,
  envNames,
  MANIFEST_NAME,
  type Manifest,
  namesToSet,
  PUBLIC_PREFIX,
  readManifest,
  STANDARD_PREFIXES,
  splitName,
} from 'rep-injector/internal'
import type { Options } from '../../model/options.ts'
import type { App } from './app.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { warn } from './stop.ts'

/** The names that a variable is found under, strongest first; those to set; and its default. */
type Spellings = [found: string[], set: string[], fallback?: string][]

const FALLBACK_NOTICE =
  "Started without rep-injector, so the browser uses the build's values, whatever is set here."

const noInjector = (command: string) =>
  `This app gets its configuration from rep-injector, and was started without it. Run: rep-injector -- ${command}\nIf the injector runs elsewhere with --upstream, give both the same variables and set REP_INJECTOR=1 here.`

function spellingsOf({ variables, prefixes }: Manifest): Spellings {
  return [...variables].map(([name, variable]) => {
    const found = envNames(name, variable.tier, prefixes)
    const set = namesToSet(name, variable.tier, prefixes)
    return variable.default === undefined ? [found, set] : [found, set, variable.default]
  })
}

/**
 * Gives a server that the injector did not start the values that the injector gives the browser.
 * Its text is copied into server.js, so it may use nothing from outside itself.
 */
function settle(spellings: Spellings): void {
  for (const [found, set, fallback] of spellings) {
    const value = found.flatMap((name) => process.env[name] ?? [])[0] ?? fallback
    if (value !== undefined) for (const name of set) process.env[name] = value
  }
}

/** What a standalone server.js does first. */
export function serverPrelude({ fallback }: Options, manifest: Manifest): string {
  const message = `[unplugin-rep] ${fallback ? FALLBACK_NOTICE : noInjector('node server.js')}`
  return `if (process.env.REP_INJECTOR) (${settle})(${JSON.stringify(spellingsOf(manifest))});
else { console.error(${JSON.stringify(message)});${fallback ? '' : ' process.exit(1);'} }
`
}

const inBuild = ({ root, config }: App, name: string) =>
  resolve(root, config.distDir ?? '.next', name)

/** The wrappers that `next start` uses, which travel with the build. */
export function handlersForStart(app: App) {
  return wrapCacheHandlers(app, inBuild(app, 'rep'))
}

/** Next has loaded the `.env` files. A public value from them alone would never reach a browser. */
function dropUnpublished({ root, options, requireFromNext }: App): void {
  const { loadEnvConfig } = requireFromNext('@next/env') as typeof NextEnv
  const prefixes = [...STANDARD_PREFIXES, PUBLIC_PREFIX, ...[options.prefix ?? []].flat()]
  for (const name of Object.keys(loadEnvConfig(root).parsedEnv ?? {})) {
    const named = splitName(name, prefixes)
    const isStatic = options.static?.some((each) => each === name || each === named?.name)
    if (named && !isStatic) delete process.env[name]
  }
}

/** The config for `next start`. It writes nothing, so the root may be read-only. */
export function configureStart(app: App): NextConfig {
  if (app.config.output === 'export') return app.config
  const manifest = inBuild(app, MANIFEST_NAME)
  if (process.env.REP_INJECTOR) {
    dropUnpublished(app)
    if (existsSync(manifest)) settle(spellingsOf(readManifest(manifest)))
  } else if (app.options.fallback) warn(FALLBACK_NOTICE)
  else throw new ConfigError(noInjector('next start'))
  return { ...app.config, ...handlersForStart(app).settings }
}
