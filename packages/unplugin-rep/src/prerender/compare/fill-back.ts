import { type Layer, type Part, writeLayers } from 'rep-injector/internal'
import type { Range } from '../../model/escapes.ts'
import type { LengthPrefix } from './file-format.ts'
import type { Place } from './find-places.ts'
import { resultOf } from './forms.ts'
import { sliceOf } from './hunks.ts'
import { findUnder, readLayers } from './seen-layers.ts'

/** Stands for a variable that the build had no value for. No file read as latin1 has it. */
export const NO_VALUE = '\u0100'

const CONTEXT = 8
const REFERENCE = /&#?\w+;/g

/** A place, once the build's value has been put back in it. */
export interface Spot extends Range {
  /** Undefined for a length. */
  name?: string
  isUnset?: boolean
  /** Undefined where the build's value must stay. */
  part: Part | undefined
}

/** Gives the index of a slot in the list. */
export type SlotOf = (name: string, layers: Layer[]) => number

/** How the real render spells the build's value at a place. Escapers differ in what they leave. */
function spellingAt(place: Place, text: string, real: string): string {
  const { standIn, steps, seen, start } = place
  if (!standIn.built) return NO_VALUE
  const value = resultOf(steps, standIn.built) ?? standIn.built
  if (/^[\w.-]*$/.test(value)) return value
  // One page may have two escapers, as Astro's `&#39;` and React's `&#x27;`. The stand-in shows this place's.
  const shown = text.slice(start, place.end)
  const likeness = (range: Range) =>
    (sliceOf(real, range).match(REFERENCE) ?? []).filter((each) => shown.includes(each)).length
  const all = findUnder(seen, real, value).sort((a, b) => likeness(b) - likeness(a))
  // Take the spelling that follows the longest run of the text before this place. Shorter runs are
  // tried too, since a long one may begin inside another stand-in.
  for (let from = Math.max(0, start - CONTEXT); from <= start; from++) {
    const found = all.find((each) => real.endsWith(text.slice(from, start), each.start))
    if (found) return sliceOf(real, found)
  }
  return String(writeLayers(seen, value))
}

function spotOf({ standIn, layers }: Place, slotOf: SlotOf): Omit<Spot, keyof Range> {
  const fits = layers && typeof writeLayers(layers, standIn.built ?? '') === 'string'
  return {
    name: standIn.name,
    isUnset: !standIn.built,
    part: fits ? slotOf(standIn.name, layers) : undefined,
  }
}

/** A length that counts places, as the real render should have it and as the list will. */
function lengthOf(prefix: LengthPrefix, text: string, counted: [Place, string][], slotOf: SlotOf) {
  const bytesOf = (spelling: string) => {
    const decoded = Buffer.from(spelling.replace(NO_VALUE, ''), 'latin1').toString()
    return Buffer.byteLength(readLayers(prefix.inString ? ['json'] : [], decoded))
  }
  let plus = Number.parseInt(text.slice(prefix.start, prefix.end), 16)
  let built = 0
  const slots: number[] = []
  for (const [{ start, end, standIn, layers }, spelling] of counted) {
    plus -= bytesOf(text.slice(start, end))
    if (!layers) plus += bytesOf(spelling)
    else {
      built += bytesOf(spelling)
      slots.push(
        slotOf(
          standIn.name,
          prefix.inString && layers.at(-1) === 'js' ? layers.slice(0, -1) : layers,
        ),
      )
    }
  }
  return { spelling: (plus + built).toString(16), part: { lengthOf: slots, plus } }
}

/** `text` with the build's values in place of its stand-ins. It should equal `real`. */
export function fillBack(
  text: string,
  real: string,
  places: readonly Place[],
  lengths: readonly LengthPrefix[],
  slotOf: SlotOf,
): { filled: string; spots: Spot[] } {
  const known = new Map<string, string>()
  const spelt = places.map((place): [Place, string] => {
    const key = `${place.steps} ${place.seen} ${text.slice(place.start, place.end)}`
    const spelling = known.get(key) ?? spellingAt(place, text, real)
    known.set(key, spelling)
    return [place, spelling]
  })
  const replaced = [
    ...spelt.map(([place, spelling]) => ({ ...place, spelling, spot: spotOf(place, slotOf) })),
    ...lengths.flatMap((prefix) => {
      const counted = spelt.filter(([{ start }]) => prefix.from <= start && start < prefix.to)
      if (counted.length === 0) return []
      const { spelling, part } = lengthOf(prefix, text, counted, slotOf)
      return { ...prefix, spelling, spot: { part } }
    }),
  ].sort((a, b) => a.start - b.start)

  const spots: Spot[] = []
  let filled = ''
  let from = 0
  for (const { start, end, spelling, spot } of replaced) {
    filled += text.slice(from, start)
    spots.push({ ...spot, start: filled.length, end: filled.length + spelling.length })
    filled += spelling
    from = end
  }
  return { filled: filled + text.slice(from), spots }
}
