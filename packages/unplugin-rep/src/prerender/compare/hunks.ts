import { diffArrays } from 'diff'
import type { Range } from '../../model/escapes.ts'

/** A range of the real render, and the range that another render has in its place. */
export interface Hunk extends Range {
  other: Range
}

/** A slash stays with the word after it, so that no hunk cuts the stand-in of a base. */
const TOKEN = /[\\/%]{0,8}[\w\x80-\xff]+|./gs
const WORD = /[\\/%\w\x80-\xff]/
/** The time that a diff takes grows with the square of this. */
const MAX_EDITS = 1500
/** Hunks with only this between them are one change, in which some punctuation happened to match. */
const GLUE = /^[^\w\x80-\uffff<>]{0,3}$/

export const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end
export const holds = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end

export const sliceOf = (text: string, { start, end }: Range): string => text.slice(start, end)

/** The lengths of the start and the end that two texts share, in whole tokens. */
function sharedEnds(a: string, b: string): [head: number, tail: number] {
  const shortest = Math.min(a.length, b.length)
  let head = 0
  let tail = 0
  while (head < shortest && a[head] === b[head]) head++
  while (head > 0 && WORD.test(a.charAt(head - 1))) head--
  while (tail < shortest - head && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++
  while (tail > 0 && WORD.test(a.charAt(a.length - tail))) tail--
  return [head, tail]
}

/** The diff may match a space and miss a `>`. Where both sides have the same brackets, those match. */
function splitAtTags(hunk: Hunk, real: string, other: string): Hunk[] {
  const sides = [sliceOf(real, hunk), sliceOf(other, hunk.other)]
  const [own, others] = sides.map((side) => side.replace(/[^<>]/g, ''))
  if (own !== others) return [hunk]
  const [pieces = [], otherPieces = []] = sides.map((side) => side.split(/[<>]/))
  let [at, otherAt] = [hunk.start, hunk.other.start]
  return pieces.flatMap((piece, index) => {
    const otherPiece = otherPieces[index] ?? ''
    const part = {
      start: at,
      end: at + piece.length,
      other: { start: otherAt, end: otherAt + otherPiece.length },
    }
    at = part.end + 1
    otherAt = part.other.end + 1
    return piece === otherPiece ? [] : part
  })
}

/**
 * A diff may cut inserted or deleted text into pieces, and begin it inside a tag that its neighbour
 * shares. This joins the pieces and moves them back to a tag, so that two neighbours do not overlap.
 */
function tidied(hunks: Hunk[], real: string, other: string): Hunk[] {
  const isInserted = ({ start, end }: Hunk) => start === end
  const isOneSided = (hunk: Hunk) => isInserted(hunk) || hunk.other.start === hunk.other.end
  for (let at = hunks.length - 1; at >= 0; at--) {
    const [hunk, before] = [hunks[at], hunks[at - 1]]
    if (!hunk || !isOneSided(hunk)) continue
    const [text, { start, end }] = isInserted(hunk) ? [other, hunk.other] : [real, hunk]
    const gap = hunk.start - (before?.end ?? 0)
    let slack = 0
    while (slack < gap && text[start - slack - 1] === text[end - slack - 1]) slack++
    if (before && slack === gap && isOneSided(before) && isInserted(before) === isInserted(hunk)) {
      before.end += hunk.end - hunk.start
      before.other.end += hunk.other.end - hunk.other.start
      hunks.splice(at, 1)
      continue
    }
    const shifts = [...text.slice(start - slack, start + 2).matchAll(/<(?=[^/])/g)]
      .map(({ index }) => slack - index)
      .reverse()
    const isWhole = (shift: number) => /<\/[^<>]+>\s*$/.test(text.slice(start - shift, end - shift))
    const shift = shifts.find(isWhole) ?? shifts[0] ?? 0
    for (const range of [hunk, hunk.other])
      Object.assign(range, { start: range.start - shift, end: range.end - shift })
  }
  return hunks
}

/** Joins the hunks that have only text for which `isGlue` between them. */
function joined(hunks: readonly Hunk[], isGlue: (between: Range) => boolean): Hunk[] {
  const result: Hunk[] = []
  for (const hunk of hunks) {
    const last = result.at(-1)
    if (last && isGlue({ start: last.end, end: hunk.start })) {
      last.end = hunk.end
      last.other.end = hunk.other.end
    } else result.push(hunk)
  }
  return result
}

/** Where `other` differs from `real`, in order. */
export function hunksOf(real: string, other: string): Hunk[] {
  if (real === other) return []
  const [head, tail] = sharedEnds(real, other)
  const tokensOf = (text: string) => text.slice(head, text.length - tail).match(TOKEN) ?? []
  const changes = diffArrays(tokensOf(real), tokensOf(other), { maxEditLength: MAX_EDITS })
  if (!changes)
    return [
      { start: head, end: real.length - tail, other: { start: head, end: other.length - tail } },
    ]

  const hunks: Hunk[] = []
  let [at, otherAt] = [head, head]
  for (const { added, removed, value } of changes) {
    const { length } = value.join('')
    const [start, otherStart] = [at, otherAt]
    if (!added) at += length
    if (!removed) otherAt += length
    if (added || removed) hunks.push({ start, end: at, other: { start: otherStart, end: otherAt } })
  }
  const whole = tidied(
    joined(hunks, ({ start, end }) => start === end),
    real,
    other,
  )
  return joined(whole, (between) => GLUE.test(sliceOf(real, between))).flatMap((hunk) =>
    splitAtTags(hunk, real, other),
  )
}

/** What differs between two renders with the same values, widened to the whole date or id. */
export function noiseBetween(real: string, again: string): Range[] {
  return hunksOf(real, again).map(({ start, end }) => ({
    start:
      start - (/[^\s<>"',]*$/.exec(real.slice(Math.max(0, start - 64), start))?.[0].length ?? 0),
    end: end + (/^[^\s<>"',]*/.exec(real.slice(end, end + 64))?.[0].length ?? 0),
  }))
}
