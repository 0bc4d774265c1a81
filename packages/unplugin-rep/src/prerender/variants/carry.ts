import type { Range } from '../../model/escapes.ts'
import { sliceOf } from '../compare/hunks.ts'
import type { Draft, Region } from './regions.ts'
import { keyOf } from './trials.ts'

// The pages of one layout have the same regions, at other offsets. They are found by the text beside them.

/** How much of the text before and after an offset is looked for, in each try. */
const CONTEXTS = [
  [32, 32],
  [32, 0],
  [0, 32],
  [8, 8],
  [12, 0],
  [0, 12],
  [4, 0],
  [0, 4],
] as const

function offsetsOf(needle: string, text: string): number[] {
  const offsets: number[] = []
  for (let at = needle ? text.indexOf(needle) : -1; at !== -1; at = text.indexOf(needle, at + 1))
    offsets.push(at)
  return offsets
}

/** Gives the function that finds an offset of `sample` in a text that has its context as often. */
function finderOf(sample: string, offset: number): (text: string) => number | undefined {
  if (offset === 0 || offset === sample.length) return (text) => offset && text.length
  const tries = CONTEXTS.map(([before, after]) => {
    const start = Math.max(0, offset - before)
    const needle = sample.slice(start, offset + after)
    const all = offsetsOf(needle, sample)
    return { needle, count: all.length, index: all.indexOf(start), lead: offset - start }
  })
  return (text) => {
    for (const { needle, count, index, lead } of tries) {
      const all = offsetsOf(needle, text)
      if (count > 0 && all.length === count) return (all[index] ?? 0) + lead
    }
    return undefined
  }
}

/** Gives the function that makes a draft of another page's file with the regions of `sample`, if it can. */
export function carrierOf(sample: Draft): (file: Draft) => Draft | undefined {
  const own = sample.base()
  function moverOf<Item extends Range>(item: Item) {
    const [findStart, findEnd] = [finderOf(own, item.start), finderOf(own, item.end)]
    return (text: string): Item | [] => {
      const [start, end] = [findStart(text), findEnd(text)]
      return start === undefined || end === undefined || end < start ? [] : { ...item, start, end }
    }
  }
  const [regionMovers, noiseMovers] = [sample.regions.map(moverOf), sample.noise.map(moverOf)]

  return (file) => {
    const base = regionMovers.length + noiseMovers.length > 0 ? file.base() : ''
    // A guard may hide text of the page's own, such as its address.
    const withOwnText = (region: Region): Region =>
      region.texts.get(keyOf({})) === sliceOf(base, region)
        ? region
        : {
            ...region,
            texts: new Map(region.texts).set(keyOf({}), structuredClone(sliceOf(base, region))),
          }
    const regions = regionMovers.flatMap((move) => move(base)).map(withOwnText)
    const isInOrder = regions.every(({ start }, at) => start >= (regions[at - 1]?.end ?? 0))
    if (regions.length < regionMovers.length || !isInOrder) return undefined
    return {
      ...file,
      regions,
      noise: [...file.noise, ...noiseMovers.flatMap((move) => move(base))],
    }
  }
}
