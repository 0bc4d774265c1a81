import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { nodeHost } from 'rep-injector/internal'
import { orUndefined } from '../../model/error.ts'

const PREFIX = 'rep-check-'
const NAME = new RegExp(`^${PREFIX}(\\d+)-[A-Za-z\\d]{6}$`)
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A build that was just killed may write once more. */
const remove = (path: string) => rmSync(path, { recursive: true, force: true, maxRetries: 5 })

/** A slow disk takes minutes to remove a project, so a signal waits 3 s at most for a process that goes on. */
function removeApart(path: string): void {
  const code = 'fs.rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 5 })'
  spawn(process.execPath, ['-e', code, path], {
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  })
  for (let left = 60; left > 0 && existsSync(path); left--) nodeHost.sleep(50)
}

/** Another user's process counts as ended. That user's folder cannot be removed. */
const isRunning = (pid: number): boolean =>
  pid !== process.pid && !!orUndefined(() => process.kill(pid, 0))

/**
 * A folder that only this user can read, and that goes when the process ends. It will hold secrets,
 * so those that killed runs have left are removed first.
 */
export function openScratch(): string {
  const parent = realpathSync(tmpdir())
  for (const name of readdirSync(parent)) {
    const pid = NAME.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) orUndefined(() => remove(join(parent, name)))
  }
  const scratch = mkdtempSync(join(parent, `${PREFIX}${process.pid}-`))
  process.once('exit', (code) => (code > 128 ? removeApart : remove)(scratch))
  for (const signal of SIGNALS)
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  return scratch
}
