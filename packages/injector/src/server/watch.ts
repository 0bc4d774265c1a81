import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const TICK = 150

/**
 * Calls `onChange` once the paths have changed and then stayed still for a tick. It asks the disk
 * instead of listening for events, which never come for a swapped link, a bind mount or NFS.
 */
export function watchPaths(paths: readonly string[], onChange: () => void): () => void {
  let last = ''
  // The first tick reports too, in case of a change between reading the files and this call.
  let reported: string | undefined
  const timer = setInterval(() => {
    const now = paths.map((path) => signature(path, true)).join()
    if (now === last && now !== reported) {
      reported = now
      onChange()
    }
    last = now
  }, TICK).unref()
  return () => clearInterval(timer)
}

function signature(path: string, descend: boolean): string {
  try {
    const stats = statSync(path)
    const inside =
      descend && stats.isDirectory()
        ? readdirSync(path).map((name) => name + signature(join(path, name), false))
        : []
    return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs, ...inside].join()
  } catch {
    return 'unreadable'
  }
}
