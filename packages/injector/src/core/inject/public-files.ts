import type { Entry, FileError, Host } from '../base/host.ts'
import type { Withheld } from '../values/withheld.ts'
import { createTemporaryNames, type Outputs } from './replace-files.ts'

/**
 * Everything under `dir` by its path within it, each folder ahead of what it holds. Links are not
 * followed, nor is a folder that `enters` turns down.
 */
export function* walk(
  host: Host,
  dir: string,
  enters: (path: string) => boolean = () => true,
  within = '',
): Generator<{ name: string; entry: Entry }> {
  const { join, sep } = host.paths
  for (const entry of host.files.list(join(dir, within))) {
    const name = within ? within + sep + entry.name : entry.name
    yield { name, entry }
    if (entry.isDirectory() && enters(join(dir, name))) yield* walk(host, dir, enters, name)
  }
}

/** Whether `path` is withheld, or is a link to something that is. */
function isWithheld({ files }: Host, path: string, entry: Entry, withheld: Withheld): boolean {
  if (withheld.hasFile(path)) return true
  return entry.isSymbolicLink() && files.exists(path) && withheld.hasFile(files.realPath(path))
}

/** Copies everything but what is withheld and the files about to be written. */
export function copyPublic(
  host: Host,
  dir: string,
  out: string,
  withheld: Withheld,
  outputs: Outputs,
): void {
  const { files, paths } = host
  const root = files.realPath(dir)
  const temporaryFor = createTemporaryNames(host)
  files.makeFolder(out)
  for (const { name, entry } of walk(host, root, (path) => !withheld.hasFile(path))) {
    const [from, to] = [paths.join(root, name), paths.join(out, name)]
    if (outputs.has(name) || isWithheld(host, from, entry, withheld)) continue
    if (entry.isDirectory()) files.makeFolder(to)
    if (!entry.isFile() && !entry.isSymbolicLink()) continue
    // A rename replaces an earlier run's file even if that is read-only, or is being served.
    const temporary = temporaryFor(to)
    try {
      files.copy(from, temporary)
      files.rename(temporary, to)
    } catch (error) {
      files.remove(temporary)
      const { code } = error as FileError
      const isUnreadable = code === 'EACCES' && !canRead(host, from)
      throw Object.assign(error as Error, { path: isUnreadable ? paths.join(dir, name) : to })
    }
  }
}

function canRead({ files }: Host, path: string): boolean {
  try {
    return files.read(path, 1) !== undefined
  } catch {
    return false
  }
}

/** What a server of `dir` could give out and must not, by its path within `dir`. */
export function findWithheld(host: Host, dir: string, withheld: Withheld): string[] {
  const root = host.files.realPath(dir)
  return [...walk(host, root, (path) => !withheld.hasFile(path))]
    .filter(({ name, entry }) => isWithheld(host, host.paths.join(root, name), entry, withheld))
    .map(({ name }) => name)
}
