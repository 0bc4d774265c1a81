import { join } from 'node:path'
import type * as NextEnv from '@next/env'
import { sourceFrom } from 'rep-injector/internal'
import { openBuild } from '../../build/open-build.ts'
import type { Project } from '../../project/project.ts'
import type { App } from './app.ts'

type Mode = 'development' | 'production'

/** Runs Next's own loader on a copy of the environment, since it rewrites the one that it finds. */
function readEnvironment({ root, requireFromNext }: App, mode: Mode) {
  const file = requireFromNext.resolve('@next/env')
  const shell = { ...((requireFromNext(file) as typeof NextEnv).initialEnv ?? process.env) }
  const { env } = process
  const shared = requireFromNext.cache[file]
  try {
    // It remembers its last load, by which Next tells what changed, so this is a second instance.
    delete requireFromNext.cache[file]
    process.env = { ...shell } as NodeJS.ProcessEnv
    const { loadEnvConfig } = requireFromNext(file) as typeof NextEnv
    const { loadedEnvFiles } = loadEnvConfig(root, mode === 'development', console, true)
    return { shell, files: loadedEnvFiles, values: process.env }
  } finally {
    process.env = env
    requireFromNext.cache[file] = shared
  }
}

/** The project, with values in Next's order and by Next's rules of expansion. */
export function loadNextProject(app: App, mode: Mode): Project {
  const { root, config, options } = app
  const defines = Object.keys({ ...config.compiler?.define, ...config.compiler?.defineServer })
  const envFiles = ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`]
  return openBuild(options, {
    root,
    mode,
    envFiles: envFiles.map((name) => join(root, name)),
    loadEnv() {
      const { shell, files, values } = readEnvironment(app, mode)
      const fromFiles = files.toReversed().map(({ path, env }) => {
        const entries = Object.keys(env).map((name) => [name, values[name]])
        return sourceFrom(path, Object.fromEntries(entries))
      })
      return [...fromFiles, sourceFrom('the environment', shell)]
    },
    prefixes: ['NEXT_PUBLIC_'],
    static: [
      ...Object.keys(config.env ?? {}),
      ...defines.map((key) => key.replace(/^process\.env\./, '')),
    ],
    builtIns: { 'process.env': ['NODE_ENV'] },
    inlines: 'all',
  }).project
}
