import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import {
  formatEntry,
  formatPlaces,
  hasher,
  type ListEdit,
  PLACES_NAME,
  type PrerenderedSite,
  parsePlaces,
} from '../../../kit.ts'

const DATA_TAG = /<script(?= id="__NEXT_DATA__"|[^>]*>\(self\.__next_f=)/
/** runtime/next-page.ts looks for this. */
const IN_PLACE = ' data-rep-render'

/**
 * Writes each listed file as `site` read it, and marks the pages that are `inPlace`, which the browser
 * then renders afresh. Gives the list for those files.
 */
export function writeFiles(
  outDir: string,
  site: PrerenderedSite,
  list: string | undefined,
  inPlace: ReadonlySet<string>,
): string | undefined {
  const places = list === undefined ? undefined : parsePlaces(hasher, list, PLACES_NAME)
  const lines = new Map(places?.lines)
  for (const name of globSync('**/*.{html,txt}', { cwd: outDir })) {
    const entry = places?.named(name)
    const read = entry || inPlace.has(name) ? site.read(name) : undefined
    if (read === undefined) continue
    const text = inPlace.has(name) ? read.replace(DATA_TAG, `$&${IN_PLACE}`) : read
    writeFileSync(join(outDir, name), text, 'latin1')
    if (!entry || text === read) continue
    const mark = text.indexOf(IN_PLACE)
    const moved = (at: number) => (at > mark ? at + IN_PLACE.length : at)
    const edits = entry
      .edits()
      .map(
        ([at, length, ...parts]): ListEdit => [moved(at), moved(at + length) - moved(at), ...parts],
      )
    lines.set(entry.key, formatEntry(hasher, entry.key, text, edits))
  }
  return places && formatPlaces(places, lines.values())
}
