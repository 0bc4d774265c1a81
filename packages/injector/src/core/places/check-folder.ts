import type { Host } from '../base/host.ts'
import { restorePlaceholders } from '../html/fill-record.ts'
import { MARK } from '../html/mark.ts'
import { PAGE_NAME } from '../html/place-tag.ts'
import { createFiller } from './fill.ts'
import { PLACES_NAME, type PlacesList } from './list.ts'

/** A build marks all of its pages, so a few tell. */
const MAX_PAGES_READ = 20
const MAX_HEAD = 64 * 1024

function entriesOf({ files }: Host, folder: string) {
  try {
    return files.list(folder)
  } catch {
    // A folder that cannot be read cannot be served, and a missing one is reported elsewhere.
    return []
  }
}

/** The files that a folder serves, with forward slashes, the nearest first. */
export function* filesIn(host: Host, root: string): Generator<string> {
  const folders = ['']
  for (const folder of folders) {
    for (const entry of entriesOf(host, host.paths.join(root, folder))) {
      const { name } = entry
      if ((name.startsWith('.') && name !== '.well-known') || name === 'node_modules') continue
      if (entry.isDirectory()) folders.push(`${folder}${name}/`)
      else if (entry.isFile()) yield folder + name
    }
  }
}

/** The path of a page in `folder` that a build with a manifest wrote. */
export function findMarkedPage(host: Host, folder: string): string | undefined {
  const isMarked = (path: string): boolean =>
    host.bytes.toText(host.files.read(path, MAX_HEAD), 'latin1').includes(MARK)
  const index = host.paths.join(folder, 'index.html')
  if (host.files.exists(index) && host.files.stat(index).isFile() && isMarked(index)) return index
  let read = 0
  for (const name of filesIn(host, folder)) {
    if (!PAGE_NAME.test(name)) continue
    const path = host.paths.join(folder, name)
    if (isMarked(path)) return path
    if (++read === MAX_PAGES_READ) break
  }
  return undefined
}

/** A server's output has the list at its root, and again beside the pages, as in `.output/public`. */
function servedFoldersIn(host: Host, folder: string): string[] {
  const { files, paths } = host
  const inner = entriesOf(host, folder)
    .map(({ name }) => paths.join(folder, name))
    .filter((path) => files.exists(paths.join(path, PLACES_NAME)))
  const text = (dir: string) =>
    host.bytes.toText(files.read(paths.join(dir, PLACES_NAME)), 'latin1')
  const hasPages = entriesOf(host, folder).some(({ name }) => PAGE_NAME.test(name))
  return [...(hasPages ? [folder] : []), ...inner.filter((dir) => text(dir) === text(folder))]
}

/**
 * The path of a listed file that is no longer as the build wrote it. Unless `folder` `isServed`, it
 * is only where the list lies, and may be the root of the machine.
 */
export function findChanged(
  host: Host,
  list: PlacesList,
  folder: string,
  isServed: boolean,
): string | undefined {
  if (list.lines.size === 0) return undefined
  const filler = createFiller(host, list, [], { basePath: '' })
  for (const root of isServed ? [folder] : servedFoldersIn(host, folder)) {
    for (const name of filesIn(host, root)) {
      const entry = filler.forFile(name)
      if (!entry) continue
      const path = host.paths.join(root, name)
      const stored = host.files.read(path)
      const built = PAGE_NAME.test(name) ? restorePlaceholders(host, stored) : stored
      if (!built || !filler.fill(host.bytes.toText(built, 'latin1'), [entry])) return path
    }
  }
  return undefined
}
