import { resolve } from 'node:path'
import type * as NextEnv from '@next/env'
import type { NextConfig } from 'next'
import { ConfigError, STANDARD_PREFIXES } from 'rep-injector/internal'
import type { App } from './app.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { warn } from './stop.ts'

export const FALLBACK_NOTICE =
  "Started without rep-injector, so the browser uses the build's values, whatever is set here."

export const noInjector = (command: string) =>
  `This app gets its configuration from rep-injector, and was started without it. Run: rep-injector -- ${command}`

/** The wrappers that `next start` uses, which travel with the build. */
export function handlersForStart(app: App) {
  return wrapCacheHandlers(app, resolve(app.root, app.config.distDir ?? '.next', 'rep'))
}

/** Next has loaded the `.env` files. A public value from them alone would never reach a browser. */
function dropUnpublished({ root, options, requireFromNext }: App): void {
  const { loadEnvConfig } = requireFromNext('@next/env') as typeof NextEnv
  const prefixes = [...STANDARD_PREFIXES, 'REP_PUBLIC_', ...[options.prefix ?? []].flat()]
  for (const name of Object.keys(loadEnvConfig(root).parsedEnv ?? {})) {
    if (prefixes.some((prefix) => name.startsWith(prefix))) delete process.env[name]
  }
}

/** The config for `next start`. It writes nothing, so the root may be read-only. */
export function configureStart(app: App): NextConfig {
  if (app.config.output === 'export') return app.config
  if (process.env.REP_INJECTOR) dropUnpublished(app)
  else if (app.options.fallback) warn(FALLBACK_NOTICE)
  else throw new ConfigError(noInjector('next start'))
  return { ...app.config, ...handlersForStart(app).settings }
}
