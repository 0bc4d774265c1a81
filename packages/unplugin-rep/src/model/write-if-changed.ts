import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** Leaves an equal file alone, so that no watcher sees a change and loops. */
export function writeIfChanged(file: string, content: string | Buffer): void {
  const bytes = Buffer.from(content)
  const old = existsSync(file) ? readFileSync(file) : undefined
  if (old?.equals(bytes)) return
  if (!old) mkdirSync(dirname(file), { recursive: true })
  // ext4 flushes a file that is truncated and written again, which is slow for thousands of pages.
  writeFileSync(file, bytes, { flag: old && old.length <= bytes.length ? 'r+' : 'w' })
}
