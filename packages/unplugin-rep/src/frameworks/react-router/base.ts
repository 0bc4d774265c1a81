import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { BASE_STAND_IN, type Host, hasPlugin, liftBaseFolder, stop } from '../../kit.ts'
import { FALLBACK, OWN_PLUGIN, RSC_PLUGIN, replaceBasename, routerIn } from './internals.ts'

/** Gives React Router the stand-in as its `basename`, and describes that. */
export function standInBase(config: ResolvedConfig, { base }: Host): Partial<Host> {
  if (base && hasPlugin(config, RSC_PLUGIN))
    stop('"runtimeBase" does not work in React Router\'s RSC mode. Remove it, and set "basename".')
  if (!base || !hasPlugin(config, OWN_PLUGIN)) return {}
  const { basename } = routerIn(config)
  // The ending decides the first page's URL.
  replaceBasename(config, BASE_STAND_IN + (basename.endsWith('/') ? '/' : ''))
  const own = basename !== '/' && { configured: basename }
  const slashAtRoot = /\bbasename\\*"?\s*[:=]\s*\\*"$/
  return { base: { ...base, ...own, settings: ['basename', 'base'], slashAtRoot } }
}

/** Lays the pages out as at the root. Under a basename they get a folder, and the shell is index.html. */
export function liftPages(client: string): void {
  const shell = join(client, 'index.html')
  if (existsSync(shell) && existsSync(join(client, BASE_STAND_IN, 'index.html')))
    renameSync(shell, join(client, FALLBACK))
  liftBaseFolder(client)
}
