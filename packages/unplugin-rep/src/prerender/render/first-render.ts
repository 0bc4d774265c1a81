import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { PUBLIC_PREFIX } from 'rep-injector/internal'
import { orUndefined } from '../../model/error.ts'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import { logReads, READ_LOG, SIGNS, type Watched } from '../../runtime/parts/env-reads.ts'

/** What a framework's own render read of the environment. */
export interface FirstRender {
  watched: Watched
  reads: { time: number; key: string }[]
  startTime: number
}

const RUNTIME = dirname(RUNTIME_FILES.cjs)
const PRELOAD = ` --require ${JSON.stringify(join(RUNTIME, 'read-log.cjs'))}`

let current: { root: string; stop(): FirstRender | undefined } | undefined

/**
 * Call it before the framework loads the built server. It follows this thread, and the threads and
 * processes that start from now on. `prefixes` are those under which the app's packages may read a variable.
 */
export function watchFirstRender(root: string, prefixes: readonly string[]): void {
  // Other runtimes do not preload by NODE_OPTIONS.
  if (current?.root === root || process.versions.bun || process.versions.deno) return
  current?.stop()
  const startTime = Date.now()
  const watched = { prefixes: [PUBLIC_PREFIX, ...prefixes], own: dirname(RUNTIME) }
  const folder = mkdtempSync(join(tmpdir(), 'rep-reads-'))
  const log = join(folder, 'log')
  writeFileSync(log, '')
  const { env } = process
  const given = JSON.stringify({ ...watched, log })
  Object.assign(env, { [READ_LOG]: given, NODE_OPTIONS: (env.NODE_OPTIONS ?? '') + PRELOAD })
  const stopLog = logReads({ ...watched, log })

  function stop(): FirstRender | undefined {
    current = undefined
    process.off('exit', stop)
    stopLog()
    const wasInherited = env[READ_LOG] === given && env.NODE_OPTIONS?.includes(PRELOAD)
    env.NODE_OPTIONS = env.NODE_OPTIONS?.replace(PRELOAD, '') ?? ''
    if (!env.NODE_OPTIONS) delete env.NODE_OPTIONS
    delete env[READ_LOG]
    const lines = [...readFileSync(log, 'utf8').matchAll(/^(\d+) (.*)$/gm)]
    // Windows refuses while a thread of the framework's still has the log open. It holds only names.
    orUndefined(() => rmSync(folder, { recursive: true, force: true }))
    const reads = lines.map(([, time, key = '']) => ({ time: Number(time), key }))
    const count = (sign: string) => reads.filter(({ key }) => key === sign).length
    const isWhole = count(SIGNS.unknown) === 0 && count(SIGNS.started) <= count(SIGNS.joined)
    return wasInherited && isWhole ? { watched, reads, startTime } : undefined
  }
  process.once('exit', stop)
  current = { root, stop }
}

/** Ends the watch. Undefined if there was none, or if a read may have gone unseen. */
export const takeFirstRender = (root: string): FirstRender | undefined =>
  current?.root === root ? current.stop() : undefined
