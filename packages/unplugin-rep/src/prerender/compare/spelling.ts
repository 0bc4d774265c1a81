import { writeLayers } from 'rep-injector/internal'
import type { Range } from '../../model/escapes.ts'
import type { Place } from './find-places.ts'
import { resultOf } from './forms.ts'
import { sliceOf } from './hunks.ts'
import { findUnder } from './seen-layers.ts'

const CONTEXT = 8
const REFERENCE = /&#?\w+;/g

/**
 * How the real render spells the build's value at a place, whose stand-in was `shown` after the text
 * `before`. Escapers differ in what they leave.
 */
export function spellingAt(place: Place, shown: string, before: string, real: string): string {
  const { standIn, steps, seen, layers = [] } = place
  if (!standIn.built) return String(writeLayers(layers, ''))
  const value = resultOf(steps, standIn.built) ?? standIn.built
  if (/^[\w.-]*$/.test(value)) return value
  // One page may have two escapers, as Astro's `&#39;` and React's `&#x27;`. The stand-in shows this place's.
  const likeness = (range: Range) =>
    (sliceOf(real, range).match(REFERENCE) ?? []).filter((each) => shown.includes(each)).length
  const all = findUnder(seen, real, value).sort((a, b) => likeness(b) - likeness(a))
  // Take the spelling that follows the longest run of the text before this place. Shorter runs are
  // tried too, since a long one may have another value in it.
  for (let from = Math.max(0, before.length - CONTEXT); from <= before.length; from++) {
    const found = all.find((each) => real.endsWith(before.slice(from), each.start))
    if (found) return sliceOf(real, found)
  }
  return String(writeLayers(seen, value))
}
