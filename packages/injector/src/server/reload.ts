import { statSync } from 'node:fs'
import { ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import type { Source } from '../core/sources/source.ts'
import type { Config } from '../core/values/load.ts'
import { logNotices } from '../core/values/report.ts'

export interface Reloader {
  /** Reads everything again and makes fresh keys. False if the last good values were kept. */
  reload(): Promise<boolean>
  /** The same for a served folder that has changed. Without hot reload, the sources stay as they were. */
  reloadFolder(): Promise<boolean>
  counts: { applied: number; refused: number }
  stop(): void
}

interface Input<Loaded> {
  first: Loaded
  /** `kept` are sources that are not to be read again. */
  load(last: Loaded, kept?: readonly Source[]): Loaded
  /** Puts a checked configuration into service, or throws. */
  apply(config: Loaded, changed: boolean): Promise<void> | void
  log: Log
  /** Whether nothing can ask for a reload, so that the `signal` mode must watch the files. */
  lacksSignal?: boolean
}

/** Why a reload runs: someone asked, the sources may have changed, or the served folder has. */
type Cause = 'asked' | 'sources' | 'folder'

/** Follows the sources as the options ask. Reloads run one at a time. */
export function startReloader<Loaded extends Config>({
  first,
  load,
  apply,
  log,
  lacksSignal,
}: Input<Loaded>): Reloader {
  const { hotReload, hotReloadMode, watchPath, envFile, envDir, pollInterval } = first.options
  const counts = { applied: 0, refused: 0 }
  const isEmpty = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.size === 0
  let emptyFiles = envFile.filter(isEmpty)
  let current = first
  let lastRefusal = ''
  let queue = Promise.resolve(true)
  let polls = 0

  async function tryReload(cause: Cause): Promise<boolean> {
    try {
      const kept = cause === 'folder' && !hotReload ? current.sources : undefined
      const next = load(current, kept)
      const emptied = !kept && envFile.find((path) => isEmpty(path) && !emptyFiles.includes(path))
      if (emptied)
        throw new ConfigError(
          `${emptied} is empty, as a half-written file is. To clear it, leave a comment in it.`,
        )
      if (next.options.basePath !== first.options.basePath)
        throw new ConfigError('The base path would change, which takes a restart.')
      if (next.options.assetUrl !== first.options.assetUrl)
        throw new ConfigError('The asset URL would change, which takes a restart.')
      const changes = changesBetween(current, next)
      if (cause !== 'sources' || changes.length > 0) {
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
      const outcome =
        cause === 'folder'
          ? `The new contents of ${first.options.staticDir} are refused, and health is 503 until they pass.`
          : 'Reload refused; keeping the last good values.'
      const message = `${outcome} ${(error as Error).message}`
      // Each poll reads the same bad file again, so log a refusal only when it is new.
      if (cause === 'asked' || message !== lastRefusal) {
        counts.refused++
        log.error({ event: 'rep.config.reload_failed' }, message)
      }
      lastRefusal = message
      return false
    }
  }

  function enqueue(cause: Cause): Promise<boolean> {
    queue = queue.then(() => tryReload(cause))
    return queue
  }

  /** Queues a check, unless one is already waiting: that one will see this change too. */
  function check(): void {
    if (polls > 1) return
    polls++
    void enqueue('sources').then(() => polls--)
  }

  let stop = (): void => {}
  if (
    hotReload &&
    (hotReloadMode === 'file_watch' || (lacksSignal && hotReloadMode === 'signal'))
  ) {
    const paths = watchPath.length > 0 ? watchPath : [...envFile, ...envDir]
    const watching = import('./watch.ts').then(({ watchPaths }) => watchPaths(paths, check))
    stop = () => void watching.then((unwatch) => unwatch())
  } else if (hotReload && hotReloadMode === 'poll') {
    const timer = setInterval(check, pollInterval).unref()
    stop = () => clearInterval(timer)
  }
  return { reload: () => enqueue('asked'), reloadFolder: () => enqueue('folder'), counts, stop }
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
