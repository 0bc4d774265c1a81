import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { ROOT, writeFiles } from '../support/files.ts'
import { OUTSIDE_NPM } from '../support/packages.ts'
import { run, runOk, start, startInjector } from '../support/processes.ts'
import type { Row } from './host.ts'
import { CACHE } from './node.ts'

type Env = Record<string, string | undefined>
export type App = ReturnType<typeof appIn>

const digest = (data: string | Buffer) =>
  createHash('sha256').update(data).digest('hex').slice(0, 10)

/** The folder's programs, run as an npm script would run them. What is started ends with the test. */
export function appIn(cwd: string, ...programs: string[]) {
  const PATH = [join(cwd, 'node_modules/.bin'), ...programs, process.env.PATH].join(delimiter)
  const options = (env?: Env) => ({ cwd, env: { ...OUTSIDE_NPM, PATH, ...env } })
  function untilTestEnds<Started extends { stop(): Promise<unknown> }>(started: Started) {
    onTestFinished(async () => void (await started.stop()))
    return started
  }
  return {
    cwd,
    env: options().env,
    read: (file: string) => readFileSync(join(cwd, file), 'utf8'),
    write: (files: Record<string, string>) => writeFiles(cwd, files),
    run: (command: string, env?: Env) => runOk('sh', ['-c', command], options(env)),
    tryRun: (command: string, env?: Env) => run('sh', ['-c', command], options(env)),
    start: (command: string, env?: Env) =>
      untilTestEnds(start('sh', ['-c', `exec ${command}`], options(env))),
    serve: async (args: string, env?: Env) =>
      untilTestEnds(await startInjector(args.split(' '), { ...options(env), bin: 'rep-injector' })),
  }
}

/** Another app, in a new folder inside this one, whose packages it uses. */
export function appInside({ cwd, env }: App, files: Record<string, string>): App {
  const folder = join(cwd, 'inside')
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  writeFiles(folder, files)
  return appIn(folder, env.PATH)
}

/** Named by content, since npm does not look inside a tarball that it has installed. */
function keep(tarball: string): string {
  const kept = join(CACHE, 'tarballs', `${digest(readFileSync(tarball))}-${basename(tarball)}`)
  mkdirSync(join(CACHE, 'tarballs'), { recursive: true })
  if (!existsSync(kept)) copyFileSync(tarball, kept)
  return kept
}

/** Writes a row's app afresh. Its packages are kept for the day, so that "newest" stays true. */
export async function installApp(name: string, row: Row, tarballs: string[], nodeFolder: string) {
  const folder = `${name.toLowerCase().replace(/\W+/g, '-')}${digest(ROOT + JSON.stringify(row.packages))}`
  const app = appIn(join(CACHE, 'apps', folder), nodeFolder)
  const STAMP = 'node_modules/.matrix'
  const today = new Date().toDateString()
  const stamp = existsSync(join(app.cwd, STAMP)) ? app.read(STAMP) : ''
  const kept = stamp.startsWith(today) ? ['node_modules', 'package-lock.json'] : []
  mkdirSync(app.cwd, { recursive: true })
  const stale = readdirSync(app.cwd).filter((each) => !kept.includes(each))
  for (const each of [...stale, 'node_modules/.vite', 'node_modules/.cache'])
    rmSync(join(app.cwd, each), { recursive: true, force: true })

  const ours = tarballs.map((path) => [basename(path).replace(/-\d.*/, ''), `file:${keep(path)}`])
  const manifest = JSON.stringify({
    name: 'app',
    private: true,
    ...JSON.parse(row.files?.['package.json'] ?? '{}'),
    dependencies: { ...row.packages, ...Object.fromEntries(ours) },
  })
  app.write({ ...row.files, 'package.json': manifest })
  if (stamp !== today + manifest) {
    await app.run('npm install --no-audit --no-fund')
    app.write({ [STAMP]: today + manifest })
  }
  return app
}

/** The text of every file under a folder of the app, but for its manifest. */
export function outputOf({ cwd }: App, folder: string): string {
  return readdirSync(join(cwd, folder), { recursive: true, withFileTypes: true })
    .filter((each) => each.isFile() && each.name !== '.rep.yaml')
    .map((each) => readFileSync(join(each.parentPath, each.name), 'utf8'))
    .join('\n')
}
