import type { Host } from '../base/host.ts'

/**
 * Files to write, by their path within a folder. Each is made only when its turn comes. One with
 * nothing to make it is removed.
 */
export type Outputs = Map<string, (() => Uint8Array) | undefined>

/** Gives a hidden name beside any path. */
export function createTemporaryNames({ paths, random }: Host): (path: string) => string {
  const suffix = `${random(4, 'hex')}.tmp`
  return (path) => paths.join(paths.dirname(path), `.${paths.basename(path)}.${suffix}`)
}

/**
 * Writes each file beside its place, and renames them only once all are written. A reader never
 * sees half a file, and a failure leaves the old ones as they were.
 */
export function replaceFiles(host: Host, dir: string, outputs: Outputs): void {
  const { files, paths } = host
  const temporaryFor = createTemporaryNames(host)
  const staged = new Map<string, string>()
  try {
    for (const [name, content] of outputs) {
      if (!content) continue
      const path = paths.join(dir, name)
      const temporary = temporaryFor(path)
      const bytes = content()
      const old = files.exists(path) ? files.stat(path) : undefined
      if (!old) files.makeFolder(paths.dirname(path))
      staged.set(temporary, path)
      blaming(path, () => files.write(temporary, bytes, old?.mode))
      // nginx makes its ETag from the size and the time in whole seconds, so the second must differ.
      if (old) files.setTime(temporary, Math.max(host.now(), old.mtimeMs + 1000))
    }
    for (const [name, content] of outputs) if (!content) files.remove(paths.join(dir, name))
    for (const [temporary, path] of staged) {
      blaming(path, () => files.rename(temporary, path))
      staged.delete(temporary)
    }
  } finally {
    for (const temporary of staged.keys()) files.remove(temporary)
  }
}

/** Has a failure name `path`, and not the temporary file that the user has never heard of. */
function blaming(path: string, step: () => void): void {
  try {
    step()
  } catch (error) {
    throw Object.assign(error as Error, { path })
  }
}
