import type { Host } from '../base/host.ts'
import type { Withheld } from '../values/withheld.ts'
import type { Outputs } from './replace-files.ts'

/** Whether `path` is withheld, or is a link to something that is. */
function leadsToWithheld({ files }: Host, path: string, withheld: Withheld): boolean {
  return withheld.hasFile(path) || (files.exists(path) && withheld.hasFile(files.realPath(path)))
}

/** Copies everything but what is withheld and the files about to be written. */
export function copyPublic(
  host: Host,
  dir: string,
  out: string,
  withheld: Withheld,
  outputs: Outputs,
): void {
  const root = host.files.realPath(dir)
  const isCopied = (path: string): boolean =>
    !outputs.has(host.paths.relative(root, path)) && !leadsToWithheld(host, path, withheld)
  host.files.copyFolder(root, out, isCopied)
}

/** What a server of `dir` could give out and must not, by its path within `dir`. */
export function findWithheld(host: Host, dir: string, withheld: Withheld, within = ''): string[] {
  const { files, paths } = host
  return files.list(paths.join(dir, within)).flatMap((entry) => {
    const name = paths.join(within, entry.name)
    const path = paths.resolve(paths.join(dir, name))
    if (entry.isSymbolicLink() ? leadsToWithheld(host, path, withheld) : withheld.hasFile(path))
      return name
    return entry.isDirectory() ? findWithheld(host, dir, withheld, name) : []
  })
}
