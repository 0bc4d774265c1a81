import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs'
import { join } from 'node:path'
import { versionOf } from '../handlers/static/locate.ts'

const TICK = 150
/** How many of the folders' files are looked at in one tick, while nothing is changing. */
const SAMPLE = 16

/**
 * Calls `onChange` once the paths have changed and then stayed still for a tick. It asks the disk,
 * since events never come for a swapped link, a bind mount or NFS. A file that is added, removed
 * or renamed shows in its folder's own time. One that is edited in place is found by an event, or
 * failing that when its turn comes in the sample.
 */
export function watchPaths(paths: readonly string[], onChange: () => void): () => void {
  let known = new Map<string, string>()
  let files: string[] = []
  let cursor = 0
  let isUnsettled = true
  let watchers: FSWatcher[] = []
  let last = ''
  // The first look reports too, in case of a change between reading the files and this call.
  let reported: string | undefined

  function seemsChanged(): boolean {
    if (cursor >= files.length) cursor = 0
    const sample = files.slice(cursor, cursor + SAMPLE)
    cursor += SAMPLE
    return [...paths, ...sample].some((path) => signature(path) !== known.get(path))
  }

  function lookAtAll(): void {
    for (const watcher of watchers) watcher.close()
    // Watched afresh, since a path may lead to another folder by now.
    watchers = paths.flatMap((path) => watchEvents(path, () => (isUnsettled = true)) ?? [])
    const own = paths.map((path) => [path, signature(path)] as const)
    files = paths.flatMap(filesIn)
    known = new Map([...own, ...files.map((path) => [path, signature(path)] as const)])
    const now = [...known].join()
    isUnsettled = now !== last
    last = now
    if (isUnsettled || now === reported) return
    reported = now
    onChange()
  }

  const timer = setInterval(() => (isUnsettled || seemsChanged()) && lookAtAll(), TICK).unref()
  return () => {
    clearInterval(timer)
    for (const watcher of watchers) watcher.close()
  }
}

/** Undefined where the system gives no events, or has run out of watches. */
function watchEvents(path: string, onEvent: () => void): FSWatcher | undefined {
  try {
    return watch(path, { persistent: false }, onEvent).on('error', onEvent)
  } catch {
    return undefined
  }
}

function filesIn(path: string): string[] {
  try {
    return readdirSync(path).map((name) => join(path, name))
  } catch {
    return []
  }
}

function signature(path: string): string {
  try {
    return versionOf(statSync(path))
  } catch {
    return 'unreadable'
  }
}
