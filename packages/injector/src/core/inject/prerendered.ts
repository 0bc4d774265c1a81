import { ConfigError } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { fillReversibly, restorePlaceholders } from '../html/fill-record.ts'
import { PAGE_NAME, untaggedIn } from '../html/place-tag.ts'
import { createPolicyFiller } from '../html/policy.ts'
import type { Payload } from '../payload/payload.ts'
import type { Revision } from '../payload/revision.ts'
import { createFiller, describeChanged, type Filled } from '../places/fill.ts'
import {
  type Entry,
  formatEntry,
  formatPlaces,
  type Header,
  keyOf,
  readPlaces,
} from '../places/list.ts'
import { createHashQueue } from './hash-queue.ts'

/** Fills a folder's pages and listed files. A `name` is a path within the folder, with forward slashes. */
export interface FileFiller {
  has(name: string): boolean
  fill(name: string, stored: Uint8Array): Uint8Array
  /**
   * The list for the files as they were filled, which lets the next run fill them again. It throws
   * if one of them was edited, so no filled file may take its place before this has been called.
   */
  list?(): Uint8Array
}

export function openFileFiller(
  host: Host,
  dir: string,
  revision: Revision,
  payload: Payload,
): FileFiller {
  const { toText, fromText } = host.bytes
  const list = revision.placesPath === undefined ? undefined : readPlaces(host, revision.placesPath)
  const filler = list?.lines.size
    ? createFiller(host, list, [...revision.public, ...revision.unpublished], payload.paths)
    : undefined
  const { forPage } = createPolicyFiller(host, payload.placeholders, list?.inline)
  const lines = new Map(list?.lines)
  const hashes = createHashQueue(host)
  // Looking a name up hashes it.
  const entries = new Map<string, Entry | undefined>()
  function entryOf(name: string): Entry | undefined {
    if (!entries.has(name)) entries.set(name, filler?.forFile(name))
    return entries.get(name)
  }

  function fillListed(name: string, built: Uint8Array): Filled | undefined {
    if (!filler) return undefined
    const entry = entryOf(name)
    const text = toText(built, 'latin1')
    const presumed = entry && filler.presume(text, entry)
    const changed = () => new ConfigError(describeChanged(`${dir}/${name}`))
    if (presumed) {
      hashes.add(presumed.asListed, (digest) => {
        if (!digest.startsWith(entry.digest)) throw changed()
      })
    }
    // A copy of a listed page, such as a 404.html, is known by its digest, and gets a line of its own.
    const filled = presumed?.filled ?? filler.fill(text, [])
    if (!filled && entry) throw changed()
    if (!filled) return undefined
    const key = entry?.key ?? keyOf(host, name)
    hashes.add(filled.text, (digest) =>
      lines.set(key, formatEntry({ sha256: () => digest }, key, filled.text, filled.edits)),
    )
    return filled
  }

  function fill(name: string, stored: Uint8Array): Uint8Array {
    const isPage = PAGE_NAME.test(name)
    const built = isPage ? restorePlaceholders(host, stored) : stored
    if (!built) {
      throw new ConfigError(
        `${dir}/${name} was edited after its placeholders were filled, so they cannot be filled again. Start from the built file, or use --out.`,
      )
    }
    const filled = fillListed(name, built)
    if (!isPage) return filled ? fromText(filled.text, 'latin1') : built
    return fillReversibly(host, built, payload.plainTag, forPage, untaggedIn(name), filled)
  }

  function formatList(header: Header): Uint8Array {
    hashes.flush()
    return fromText(formatPlaces(header, lines.values()), 'latin1')
  }

  return {
    has: (name) => PAGE_NAME.test(name) || entryOf(name) !== undefined,
    fill,
    list: list && filler && (() => formatList(list)),
  }
}
