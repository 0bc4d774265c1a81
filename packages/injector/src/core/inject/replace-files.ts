import type { Host } from '../base/host.ts'

/** Files to write, by their path within a folder. Each is made only when its turn comes. */
export type Outputs = Map<string, () => Uint8Array>

/**
 * Writes each file beside its place, and renames them only once all are written. A reader never
 * sees half a file, and a failure leaves the old ones as they were.
 */
export function replaceFiles(host: Host, dir: string, outputs: Outputs): void {
  const { files, paths } = host
  const suffix = `${host.random(4, 'hex')}.tmp`
  const staged: [temporary: string, path: string][] = []
  try {
    for (const [name, content] of outputs) {
      const path = paths.join(dir, name)
      const temporary = paths.join(paths.dirname(path), `.${paths.basename(path)}.${suffix}`)
      const bytes = content()
      files.makeFolder(paths.dirname(path))
      staged.push([temporary, path])
      files.write(temporary, bytes)
      if (!files.exists(path)) continue
      const old = files.stat(path)
      // nginx makes its ETag from the size and the time in whole seconds, so the second must differ.
      files.setModeAndTime(temporary, old.mode, Math.max(host.now(), old.mtimeMs + 1000))
    }
    for (const [temporary, path] of staged) files.rename(temporary, path)
  } finally {
    for (const [temporary] of staged) files.remove(temporary)
  }
}
