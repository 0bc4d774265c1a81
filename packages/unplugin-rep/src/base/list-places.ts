import {
  ASSETS_SLOT,
  BASE_SLOT,
  type Edit,
  formatEntry,
  formatPlaces,
  keyOf,
  type Layer,
  type Part,
  PLACES_NAME,
  parsePlaces,
  writeLayers,
} from 'rep-injector/internal'
import { stop } from '../model/error.ts'
import type { LengthPrefix } from '../prerender/compare/file-format.ts'
import { hasher } from '../prerender/output.ts'
import { type BasePlace, type BaseRules, findStandIns, holdsBase } from '../runtime/parts/base.ts'

/** The lengths that precede text in a whole file, as in the `T` rows of React's Flight data. */
export type LengthsIn = (text: string, name: string) => LengthPrefix[]

const INNER: Layer[][] = [[], ['url'], ['url', 'url'], ['slash'], ['slashCode']]
const SPELLINGS = INNER.flatMap((inner) =>
  [0, 1, 2].map((depth) => [...inner, ...Array<Layer>(depth).fill('json')]),
)

function layersOf({ form, slash }: BasePlace): Layer[] {
  const isSame = (layers: Layer[]) =>
    String(writeLayers(layers, '/')).toLowerCase() === slash.toLowerCase()
  return [...(form === 'path' ? [] : [form]), ...(SPELLINGS.find(isSame) ?? [])]
}

/** Adds the places of the base to a list, beside the values that its files may hold already. */
export function openBaseList(given: string | undefined, movesAssets: boolean, rules: BaseRules) {
  const known = given === undefined ? undefined : parsePlaces(hasher, given, PLACES_NAME)
  const slots = [...(known?.slots ?? [])]
  const lines = new Map(known?.lines)

  function slotOf(isAssets: boolean, layers: Layer[]): number {
    const name = isAssets && movesAssets ? ASSETS_SLOT : BASE_SLOT
    const index = slots.findIndex((slot) => slot.join() === [name, layers].join())
    return index === -1 ? slots.push([name, layers]) - 1 : index
  }
  // These say what the build can follow. An injector that lacks their layer refuses the list.
  for (const isAssets of [false, true]) slotOf(isAssets, ['link'])

  /** A stretch that a value replaces whole may bring stand-ins of its own. */
  function withSlots(part: Part): Part[] {
    if (typeof part === 'object' && 'use' in part)
      return [{ ...part, use: part.use.flatMap(withSlots) }]
    if (typeof part !== 'string') return [part]
    const places = findStandIns(part, rules)
    const parts = places.flatMap((place, i) => [
      part.slice(places[i - 1]?.end ?? 0, place.start),
      slotOf(place.isAssets, layersOf(place)),
    ])
    return [...parts, part.slice(places.at(-1)?.end ?? 0)]
  }

  function lengthEdit(text: string, prefix: LengthPrefix, counted: BasePlace[], old?: Edit): Edit {
    const { start, end, inString } = prefix
    const built = { lengthOf: [], plus: Number.parseInt(text.slice(start, end), 16) }
    const given = old?.[2]
    let { plus, lengthOf } = typeof given === 'object' && 'plus' in given ? given : built
    for (const place of counted) {
      const spelled = text.slice(place.start, place.end)
      const layers = layersOf(place)
      const isEscaped = inString && layers.at(-1) === 'json'
      plus -= (isEscaped ? JSON.parse(`"${spelled}"`) : spelled).length
      lengthOf = [...lengthOf, slotOf(place.isAssets, isEscaped ? layers.slice(0, -1) : layers)]
    }
    return [start, end - start, { lengthOf, plus }]
  }

  return {
    has: (name: string) => known?.named(name) !== undefined,
    /** `text` is the file as it was listed, if it was: with no page mark. */
    add(name: string, text: string, lengths: readonly LengthPrefix[]): void {
      const digest = keyOf(hasher, text)
      const entry = known?.named(name) ?? known?.withDigest(digest)
      // A start refuses a file that was edited after its values were listed.
      if (entry && entry.digest !== digest) return
      const ofValues = entry?.edits() ?? []
      const places = findStandIns(text, rules).filter(({ start, end }) =>
        ofValues.every(([at, length]) => end <= at || at + length <= start),
      )
      const edits = [
        ...ofValues.map(
          ([at, length, ...parts]): Edit => [at, length, ...parts.flatMap(withSlots)],
        ),
        ...places.map((place): Edit => {
          const { start, end, isAssets } = place
          return [start, end - start, slotOf(isAssets, layersOf(place))]
        }),
      ]
      for (const prefix of lengths) {
        const counted = places.filter(({ start }) => prefix.from <= start && start < prefix.to)
        if (counted.length === 0) continue
        const index = edits.findIndex(([at]) => at === prefix.start)
        edits[index === -1 ? edits.length : index] = lengthEdit(text, prefix, counted, edits[index])
      }
      if (holdsBase(JSON.stringify(edits))) {
        stop(
          `${name} has the base path in text that shows only while a variable is unset. Give that variable a value for the build.`,
        )
      }
      const key = keyOf(hasher, name)
      edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])
      lines.set(key, formatEntry(hasher, key, text, edits))
    },
    format: () => formatPlaces({ ...known, base: '', slots }, lines.values()),
  }
}
