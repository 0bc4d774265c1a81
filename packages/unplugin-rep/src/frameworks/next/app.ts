import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { NextConfig } from 'next'
import { ConfigError } from 'rep-injector/internal'
import type { Options } from '../../model/options.ts'

/** A Next.js app, as its config describes it. */
export interface App {
  root: string
  /** The user's own config. */
  config: NextConfig
  options: Options
  /** Whether its Next is older than this version. */
  isBefore(major: number, minor: number): boolean
  /** Whether this Next lets a config add a module that runs before hydration. */
  canInjectClient: boolean
  /** Resolves as Next itself does. */
  requireFromNext: NodeJS.Require
}

/** Next does not tell a config where it is, and `next build apps/web` runs from elsewhere. */
export function findRoot(): string {
  const frame = /(?:\(|at (?:async )?)((?:file:|\/|[A-Za-z]:\\).*[\\/]next\.config\.[\w.]+)[:?]/
  const file = frame.exec(new Error().stack ?? '')?.[1]
  if (!file) return process.cwd()
  return realpathSync(dirname(file.startsWith('file:') ? fileURLToPath(file) : file))
}

export function openApp(
  root: string,
  config: NextConfig,
  options: Options,
  defaults: NextConfig,
): App {
  const requireFromNext = createRequire(
    createRequire(join(root, 'package.json')).resolve('next/package.json'),
  )
  const { version } = requireFromNext('./package.json') as { version: string }
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const isBefore = (a: number, b: number) => (major - a || minor - b) < 0
  // Older ones lack the build hook, or find their prerendered pages by other rules.
  if (isBefore(15, 5)) {
    throw new ConfigError(`withRep needs Next 15.5 or later, and this is ${version}. Upgrade next.`)
  }
  if (options.runtimeBase) {
    throw new ConfigError('"runtimeBase" is for Vite. Next fixes its basePath at build: remove it.')
  }
  const canInjectClient = 'instrumentationClientInject' in defaults
  return { root, config, options, isBefore, canInjectClient, requireFromNext }
}
