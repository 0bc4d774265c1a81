import type { Host } from '../base/host.ts'
import { hashedFilesIn } from '../manifest/hashed-files.ts'
import { isHashedName } from '../manifest/hashed-name.ts'
import { MANIFEST_NAME } from '../manifest/model.ts'
import type { Site } from '../nginx/folder.ts'
import { NOT_FOUND, usualShell } from '../rules/shell.ts'
import { walk } from './public-files.ts'
import type { Outputs } from './replace-files.ts'

export interface Written {
  dir: string
  out: string
  outputs: Outputs
  /** What lies in `out` and must not be served. */
  exposed: string[]
}

/** What `out` will hold once it is written. The injector asks the disk the same at each request. */
export function describeSite(host: Host, written: Written, fallback?: string): Site {
  const { dir, out, outputs, exposed } = written
  const { files, paths } = host
  const inUrl = (name: string): string => name.replaceAll(paths.sep, '/')
  const root = files.realPath(dir)
  const entries = [...walk(host, root)]
  const names = entries.flatMap(({ name, entry }) => (entry.isDirectory() ? [] : inUrl(name)))
  const leadingOut = entries.flatMap(({ name, entry }) => {
    const path = paths.join(root, name)
    const isLink = entry.isSymbolicLink() && files.exists(path)
    return isLink && !files.realPath(path).startsWith(root + paths.sep) ? name : []
  })
  const manifests = names.filter((name) => `/${name}`.endsWith(`/${MANIFEST_NAME}`))
  const lists = new Map(
    manifests.map((name) => {
      const text = host.bytes.toText(files.read(paths.join(root, name)), 'latin1')
      return [paths.dirname(name), hashedFilesIn(text)]
    }),
  )
  return {
    root: inUrl(paths.resolve(out)),
    withheld: [...exposed, ...leadingOut].map(inUrl),
    hashed: names.filter((name) => isHashedName(name, (folder) => lists.get(folder || '.'))),
    holdingValues: [...outputs.keys()].filter((name) => !/\.html?(\.\w+)?$/i.test(name)).map(inUrl),
    shell: fallback ? inUrl(paths.join('.', fallback)) : usualShell((name) => names.includes(name)),
    notFound: names.find((name) => name === NOT_FOUND),
    hasGzipCopies: names.some((name) => name.endsWith('.gz')),
  }
}
