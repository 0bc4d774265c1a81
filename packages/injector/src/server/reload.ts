import { statSync } from 'node:fs'
import { ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import type { Config } from '../core/values/load.ts'
import { logNotices } from '../core/values/report.ts'
import { watchPaths } from './watch.ts'

export interface Reloader {
  /** Reads everything again and makes fresh keys. False if the last good values were kept. */
  reload(): Promise<boolean>
  counts: { applied: number; refused: number }
  stop(): void
}

interface Input {
  first: Config
  load(): Config
  /** Puts a checked configuration into service, or throws. */
  apply(config: Config, changed: boolean): Promise<void> | void
  log: Log
}

/** Follows the sources as the options ask. Reloads run one at a time. */
export function startReloader({ first, load, apply, log }: Input): Reloader {
  const { hotReload, hotReloadMode, watchPath, envFile, envDir, pollInterval } = first.options
  const counts = { applied: 0, refused: 0 }
  const isEmpty = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.size === 0
  let emptyFiles = envFile.filter(isEmpty)
  let current = first
  let lastRefusal = ''
  let queue = Promise.resolve(true)
  let polls = 0

  async function tryReload(forced: boolean): Promise<boolean> {
    try {
      const next = load()
      const emptied = envFile.find((path) => isEmpty(path) && !emptyFiles.includes(path))
      if (emptied)
        throw new ConfigError(
          `${emptied} is empty, as a half-written file is. To clear it, leave a comment in it.`,
        )
      const changes = changesBetween(current, next)
      if (forced || changes.length > 0) {
        await apply(next, changes.length > 0)
        counts.applied++
        for (const { name, tier, action } of changes) {
          log.info(
            { event: 'rep.config.changed', name, tier, action },
            `${name} (${tier}) was ${action}.`,
          )
        }
        log.info(
          { event: 'rep.config.reloaded', changes: changes.length },
          `Reloaded; ${changes.length} changed.`,
        )
      }
      const told = new Set(current.resolution.notices.map(({ message }) => message))
      logNotices(
        log,
        next.resolution.notices.filter(({ message }) => !told.has(message)),
      )
      current = next
      emptyFiles = emptyFiles.filter(isEmpty)
      lastRefusal = ''
      return true
    } catch (error) {
      const { message } = error as Error
      // Each poll reads the same bad file again, so log a refusal only when it is new.
      if (forced || message !== lastRefusal) {
        counts.refused++
        log.error(
          { event: 'rep.config.reload_failed' },
          `Reload refused; keeping the last good values. ${message}`,
        )
      }
      lastRefusal = message
      return false
    }
  }

  function enqueue(forced: boolean): Promise<boolean> {
    queue = queue.then(() => tryReload(forced))
    return queue
  }

  /** Queues a check, unless one is already waiting: that one will see this change too. */
  function check(): void {
    if (polls > 1) return
    polls++
    void enqueue(false).then(() => polls--)
  }

  let stop = (): void => {}
  if (hotReload && hotReloadMode === 'file_watch') {
    stop = watchPaths(watchPath.length > 0 ? watchPath : [...envFile, ...envDir], check)
  } else if (hotReload && hotReloadMode === 'poll') {
    const timer = setInterval(check, pollInterval).unref()
    stop = () => clearInterval(timer)
  }
  return { reload: () => enqueue(true), counts, stop }
}

function changesBetween(
  from: Config,
  to: Config,
): { name: string; tier: string; action: string }[] {
  const [before, after] = [from.resolution.variables, to.resolution.variables]
  const removed = [...before.values()].filter(({ name }) => !after.has(name))
  const set = [...after.values()].filter(
    ({ name, tier, value }) => before.get(name)?.value !== value || before.get(name)?.tier !== tier,
  )
  return [
    ...set.map(({ name, tier }) => ({
      name,
      tier,
      action: before.has(name) ? 'updated' : 'added',
    })),
    ...removed.map(({ name, tier }) => ({ name, tier, action: 'deleted' })),
  ]
}
