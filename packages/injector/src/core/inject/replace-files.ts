import {
  chmodSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'

/**
 * Writes each file beside its place, and renames them only once all are written. A reader never
 * sees half a file, and a failure leaves the old ones as they were.
 */
export function replaceFiles(dir: string, files: ReadonlyMap<string, () => Buffer>): void {
  const staged: [temporary: string, path: string][] = []
  try {
    for (const [name, content] of files) {
      const path = join(dir, name)
      const temporary = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`)
      const bytes = content()
      mkdirSync(dirname(path), { recursive: true })
      staged.push([temporary, path])
      writeFileSync(temporary, bytes)
      const old = statSync(path, { throwIfNoEntry: false })
      if (!old) continue
      chmodSync(temporary, old.mode)
      // nginx makes its ETag from the size and the time in whole seconds.
      const time = new Date(Math.max(Date.now(), old.mtimeMs + 1000))
      utimesSync(temporary, time, time)
    }
    for (const [temporary, path] of staged) renameSync(temporary, path)
  } finally {
    for (const [temporary] of staged) rmSync(temporary, { force: true })
  }
}
