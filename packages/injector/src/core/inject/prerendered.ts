import { ConfigError } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import type { Revision } from '../payload/revision.ts'
import { createFiller, describeChanged } from '../places/fill.ts'
import { formatEntry, formatPlaces, keyOf, readPlaces } from '../places/list.ts'

/** Fills the files of a folder that the build prerendered, and keeps their list current. */
export interface PrerenderedFiles {
  /** `name` is a path within the folder. */
  has(name: string): boolean
  /** Undefined for a file that is not in the list. */
  fill(name: string, source: Uint8Array): Uint8Array | undefined
  /** The list for the files as they were filled, which lets the next run fill them again. */
  list(): Uint8Array
}

export function openPrerenderedFiles(host: Host, revision: Revision): PrerenderedFiles | undefined {
  if (revision.placesPath === undefined) return undefined
  const list = readPlaces(host, revision.placesPath)
  const filler = createFiller(host, list, new Map(revision.public))
  const lines = new Map(list.lines)
  const inList = (name: string): string => name.replaceAll(host.paths.sep, '/')

  return {
    has: (name) => filler.forFile(inList(name)) !== undefined,
    fill(name, source) {
      const entry = filler.forFile(inList(name))
      const filled = filler.fill(host.bytes.toText(source, 'latin1'), entry ? [entry] : [])
      if (!filled && entry) throw new ConfigError(describeChanged(name))
      if (!filled) return undefined
      // A copy of a listed page, such as a 404.html, gets a line of its own.
      const key = entry?.key ?? keyOf(host, inList(name))
      lines.set(key, formatEntry(host, key, filled.text, filled.edits))
      return host.bytes.fromText(filled.text, 'latin1')
    },
    list: () => host.bytes.fromText(formatPlaces(list, lines.values()), 'latin1'),
  }
}
