import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, tempDir } from './files.ts'
import { runOk } from './processes.ts'

export const PNPM = join(ROOT, 'node_modules/.bin/pnpm')

/** Unsets what `npm test` puts in the environment, which would point a nested npm at this checkout. */
export const OUTSIDE_NPM = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_(local_prefix|user_agent))/.test(name))
    .map((name) => [name, undefined]),
)

/** The paths of our packages as they would be published. */
export async function pack(): Promise<string[]> {
  const dir = tempDir()
  await runOk(PNPM, ['-r', '--filter', './packages/*', 'pack', '--pack-destination', dir], {
    cwd: ROOT,
  })
  return readdirSync(dir).map((name) => join(dir, name))
}

/** The plugin and the injector, which are all that an app needs. */
export const essential = (tarballs: string[]): string[] =>
  tarballs.filter((path) => /\/(unplugin-rep|rep-injector)-\d[^/]*$/.test(path))
