import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { up } from 'empathic/walk'
import { killTree, MANIFEST_NAME, renameWhenFree } from 'rep-injector/internal'
import { holds, nameIn } from '../../outputs/folders.ts'
import type { App } from '../init/app.ts'
import { Misuse } from '../outcome.ts'
import { fillMirror, type Original, pathIn, relocator } from './mirror.ts'
import { openScratch } from './scratch.ts'

export type Env = Record<string, string | undefined>

interface Setup {
  app: App
  script: string
  /** The real path of the existing build. */
  build: string
  /** Its path as it was found, which may be that of a link. */
  given: string
  /** The texts of the project's own files. */
  sources: readonly string[]
  /** Takes the secrets out of what the build printed. */
  hide(text: string): string
}

/** Runs the app's build script in a copy of the project, which is as new for each run. */
export interface Rebuilder {
  /** Gives the mirror that it built in. `purpose` is for the line of progress. */
  run(env: Env, purpose: string): Promise<string>
  /** Makes the next run build under another absolute path. */
  move(): void
}

const LINES_SHOWN = 40

/** What makes each tool do the whole build, here, and leave nothing behind. */
const TOOL_SETTINGS: Env = {
  // The plugin would step aside in a hosting platform's environment.
  REP_ENABLED: 'true',
  GIT_OPTIONAL_LOCKS: '0',
  TURBO_FORCE: 'true',
  TURBO_CACHE: undefined,
  TURBO_CACHE_DIR: '.turbo/cache',
  TURBO_REMOTE_CACHE_READ_ONLY: 'true',
  TURBO_DAEMON: 'false',
  TURBO_ENV_MODE: 'loose',
  NX_SKIP_NX_CACHE: 'true',
  NX_DAEMON: 'false',
  WIREIT_CACHE: 'none',
}

/** pnpm may install again, since the project has moved. npm would warn of the first name. */
const PNPM_SETTINGS: Env = {
  npm_config_verify_deps_before_run: 'false',
  pnpm_config_verify_deps_before_run: 'false',
}

function originalOf({ app, build }: Setup, scratch: string): Original {
  // A repository in the home folder holds dotfiles, not the project.
  const repository = up(app.root).find((each) => existsSync(join(each, '.git')))
  const root = repository && repository !== homedir() ? repository : app.root
  const listed = spawnSync('git', ['ls-files', '-z'], { cwd: build, maxBuffer: Infinity }).stdout
  const names = String(listed ?? '').split('\0')
  // With its manifest, it is a build that was committed.
  const tracked = names.some((name) => name.endsWith(MANIFEST_NAME)) ? [] : names.filter(Boolean)
  return {
    root,
    build,
    scratch,
    tracked: tracked.map((name) => join(build, name)).filter(existsSync),
  }
}

/** Gives the exit code, or the signal, and all that the command printed. */
async function runToEnd(command: string, cwd: string, env: Env) {
  // In a group of its own, all that the script has started can be ended with it.
  const detached = process.platform !== 'win32'
  const child = spawn(command, {
    cwd,
    env: env as NodeJS.ProcessEnv,
    shell: true,
    detached,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  // Windows may give the id of an ended process to another.
  const end = () => (detached || child.exitCode === null) && killTree(Number(child.pid))
  process.prependOnceListener('exit', end)
  child.once('exit', end)
  // Each stream is kept whole, as a secret may be cut between two of its chunks.
  const streams = [child.stdout, child.stderr].map((stream) => stream.setEncoding('utf8').toArray())
  const [code, signal] = await once(child, 'close')
  process.off('exit', end)
  const output = (await Promise.all(streams)).flat().join('')
  return { ending: code ?? signal, output: stripVTControlCharacters(output) }
}

function timed<Result>(what: string, step: () => Promise<Result>): Promise<Result> {
  const began = Date.now()
  process.stderr.write(`${what}… `)
  return step().finally(() => console.error(`${((Date.now() - began) / 1000).toFixed(1)} s`))
}

export function createRebuilder(setup: Setup): Rebuilder {
  const { app, script, build, given, sources, hide } = setup
  const scratch = openScratch()
  const original = originalOf(setup, scratch)
  if (holds(build, app.folder))
    throw new Misuse(`${build} holds the app's source. Name the build's folder with --manifest.`)
  // Only a path that is spelled out can be pointed at the copy.
  const spellings = [build, nameIn(app.folder, build).replace(/(?<=[^./])\/.*/, '')]
  if (
    !holds(original.root, given) &&
    !sources.some((text) => spellings.some((path) => text.includes(path)))
  ) {
    throw new Misuse(
      `${build} lies outside the project, whose files do not name it, so a build in a copy might write over it. Check a build that the script writes within ${original.root}.`,
    )
  }
  const command = `${app.manager.command} run ${/^[\w:.-]+$/.test(script) ? script : JSON.stringify(script)}`
  let mirror = join(scratch, 'a')
  let copiedAt = 0

  async function copy(): Promise<void> {
    await fillMirror(mirror, original, copiedAt)
    // The file system's clock may differ from the process's.
    const stamp = join(scratch, 'copied')
    writeFileSync(stamp, String(copiedAt))
    copiedAt = statSync(stamp).ctimeMs
  }

  return {
    async run(values, purpose) {
      await (copiedAt ? copy() : timed(`Copying ${original.root}`, copy))
      const relocate = relocator(mirror, original)
      const cwd = pathIn(mirror, app.folder)
      const all = Object.entries({
        ...values,
        ...TOOL_SETTINGS,
        ...(app.manager.command === 'pnpm' && PNPM_SETTINGS),
      })
      const env = Object.fromEntries(all.map(([name, value]) => [name, value && relocate(value)]))
      const { ending, output } = await timed(`Building ${purpose}`, () =>
        runToEnd(command, cwd, env),
      )
      if (ending === 0) return mirror
      const lines = hide(output.replaceAll(mirror, '')).trim().replace(/\r\n?/g, '\n').split('\n')
      throw new Misuse(
        `\`${command}\` failed (${ending}) ${purpose}, in a copy of ${original.root}. It ended with:\n\n${lines.slice(-LINES_SHOWN).join('\n').replaceAll('\t', '  ')}`,
      )
    },
    move() {
      const moved = join(scratch, 'b', 'deeper')
      mkdirSync(dirname(moved))
      renameWhenFree(mirror, moved)
      mirror = moved
    },
  }
}
