import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { sourceFrom } from 'rep-injector/internal'
import type { ResolvedConfig } from 'vite'
import { hostMismatch } from '../../model/error.ts'
import { type EnvSource, envFilesFor, loadEnvFiles } from '../../project/env-files.ts'
import type { Host } from '../../project/host.ts'
import { ownEnvironment, withEnvironment } from '../../project/own-environment.ts'

type LoadEnv = typeof import('vite').loadEnv

/**
 * Versions of Vite read `.env` differently, and Vitest may run another than `import 'vite'` finds.
 * The alias of `@vite/env` points into the one that is running.
 */
function runningLoadEnv({ resolve }: ResolvedConfig): LoadEnv | undefined {
  const client = resolve.alias
    .map(({ replacement }) => replacement)
    .findLast((path) => typeof path === 'string' && path.endsWith('/client/env.mjs'))
  if (!client) return undefined
  const path = client.replace(/^\/@fs(?:\/(?=[A-Za-z]:))?/, '')
  try {
    return createRequire(import.meta.url)(join(path, '../../node/index.js')).loadEnv
  } catch {
    return undefined
  }
}

/** The `.env` files of a config, read by Vite's own loader. */
export function envOf(config: ResolvedConfig): Pick<Host, 'envFiles' | 'loadEnv'> {
  const { envDir, mode, inlineConfig } = config

  function loadEnv(files: readonly string[], ignored: readonly string[]): EnvSource[] {
    const shell = ownEnvironment()
    for (const name of ignored) delete shell[name]
    const environment = sourceFrom('the environment', shell)
    const load = () => {
      const own = runningLoadEnv(config)
      if (own) return withEnvironment(shell, () => own(mode, dirname(files[0] ?? ''), ''))
      config.logger.warnOnce(hostMismatch('Vite', 'read .env files with its own loader'))
      const sources = loadEnvFiles(files, environment)
      return Object.fromEntries(sources.flatMap(({ values }) => [...values]))
    }
    return loadEnvFiles(files, environment, { host: 'Vite', load })
  }

  // Before Vite 6.3, `envFile: false` leaves `envDir` as it is.
  const isOff = envDir === false || inlineConfig.envFile === false
  return { envFiles: isOff ? [] : envFilesFor(envDir, mode), loadEnv }
}
