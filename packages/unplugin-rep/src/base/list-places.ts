import {
  ASSETS_SLOT,
  BASE_SLOT,
  type Case,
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
import { hasher } from '../prerender/output.ts'
import { type BasePlace, type BaseRules, findStandIns, holdsBase } from '../runtime/parts/base.ts'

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

  /** A variant may bring stand-ins of its own. */
  function withSlots(part: Part): Part[] {
    if (typeof part === 'object' && 'by' in part) {
      const cases = part.cases.map(([values, parts]): Case => [values, parts.flatMap(withSlots)])
      return [{ ...part, cases, otherwise: part.otherwise.flatMap(withSlots) }]
    }
    if (typeof part !== 'string') return [part]
    const places = findStandIns(part, rules)
    const parts = places.flatMap((place, i) => [
      part.slice(places[i - 1]?.end ?? 0, place.start),
      slotOf(place.isAssets, layersOf(place)),
    ])
    return [...parts, part.slice(places.at(-1)?.end ?? 0)]
  }

  const shared = known?.shared?.map((parts) => parts.flatMap(withSlots))

  return {
    has: (name: string) => known?.named(name) !== undefined,
    /** `text` is the file as it was listed, if it was: with no page mark. */
    add(name: string, text: string): void {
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
      if (holdsBase(JSON.stringify(edits))) {
        stop(
          `${name} has the base path where a variable changes it. Join the two in the browser, or list the variable in the "static" option.`,
        )
      }
      const key = keyOf(hasher, name)
      edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])
      lines.set(key, formatEntry(hasher, key, text, edits))
    },
    format: () => formatPlaces({ ...known, base: '', slots, shared }, lines.values()),
  }
}
