import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { NextConfig } from 'next'
import {
  findPackageJson,
  type Host,
  isOlder,
  labelled,
  type Options,
  requireHost,
  stop,
  warnInDev,
} from '../../kit.ts'
import { OLDEST } from './compat.ts'

/** A Next.js app, as its config describes it. */
export interface App {
  root: string
  /** The user's own config. */
  config: NextConfig
  options: Options
  /** Set once `config` has the stand-ins of `runtimeBase`. */
  base?: Host['base']
  /** Whether its Next is older than this version. */
  isBefore(major: number, minor: number): boolean
  /** Whether this Next lets a config add a module that runs before hydration. */
  canInjectClient: boolean
  /** A `require` that resolves from the app's own `next` package. */
  requireFromNext: NodeJS.Require
}

export const print = (message: string): void => console.warn(labelled(message))

export const warn = (message: string): void => warnInDev(message, print)

/**
 * The folder of the next.config that is calling. Next does not pass it to a config, and under
 * `next build apps/web` it is not the working folder. Each phase checks the result.
 */
export function findRoot(): string {
  const frame = /(?:\(|at (?:async )?)((?:file:|\/|[A-Za-z]:\\).*[\\/]next\.config\.[\w.]+)[:?]/
  const file = frame.exec(new Error().stack ?? '')?.[1]
  if (!file) return process.cwd()
  return realpathSync(dirname(file.startsWith('file:') ? fileURLToPath(file) : file))
}

export function stopForWrongRoot(problem: string): never {
  stop(`${problem} Run next from the app's folder, or call withRep in its next.config.`)
}

export function openApp(
  root: string,
  config: NextConfig,
  options: Options,
  defaults: NextConfig,
): App {
  const next = findPackageJson(root, 'next')
  if (!next) stopForWrongRoot(`The next package cannot be found from ${root}.`)
  const requireFromNext = createRequire(next)
  const { version } = requireFromNext('./package.json') as { version: string }
  requireHost(OLDEST, version)
  const isBefore = (major: number, minor: number) => isOlder(version, `${major}.${minor}`)
  const canInjectClient = 'instrumentationClientInject' in defaults
  return { root, config, options, isBefore, canInjectClient, requireFromNext }
}

/** A path in Next's build folder. */
export const inBuild = ({ root, config }: App, name: string): string =>
  resolve(root, config.distDir ?? '.next', name)
