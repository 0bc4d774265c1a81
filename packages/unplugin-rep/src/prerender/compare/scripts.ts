import { isDeepStrictEqual } from 'node:util'
import { orUndefined } from '../../model/error.ts'
import type { Range } from '../../model/escapes.ts'
import { MARK } from '../variants/marks.ts'
import { type FileFormat, type FilePair, kindOf } from './file-format.ts'
import { type Hunk, holds, sliceOf } from './hunks.ts'

const SCRIPT = /(<script\b[^>]*>)(.*?)<\/script/gis

/** The scripts of a page, or the whole of a data file. */
export function scriptsIn(name: string, text: string, format: FileFormat): Range[] {
  const kind = kindOf(name, text, format)
  if (kind !== 'html') return kind === 'script' ? [{ start: 0, end: text.length }] : []
  return [...text.matchAll(SCRIPT)].map(({ index, 1: tag = '', 2: body = '' }) => ({
    start: index + tag.length,
    end: index + tag.length + body.length,
  }))
}

/** The value of a template's numbered data. A mark becomes digits, which can stand in a string or for a number. */
export const dataIn = (script: string, { parseData }: FileFormat): unknown =>
  orUndefined(() => parseData?.(script.replace(MARK, (mark) => `9${mark.charCodeAt(0)}9`)))

/** Deep equality. If it `isLoose`, an empty string equals what an unset variable gives. */
function isSameData(a: unknown, b: unknown, isLoose: boolean, seen = new Map()): boolean {
  if (isLoose && a === '' && (b === undefined || b === null)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b)
  if (seen.get(a) === b) return true
  seen.set(a, b)
  if (Array.isArray(a) !== Array.isArray(b)) return false
  if (a instanceof Map || a instanceof Set)
    return Symbol.iterator in b && isSameData([...a], [...(b as Set<unknown>)], isLoose, seen)
  if (a instanceof RegExp) return isDeepStrictEqual(a, b)
  return Object.keys({ ...a, ...b }).every((key) =>
    isSameData(Reflect.get(a, key), Reflect.get(b, key), isLoose, seen),
  )
}

/**
 * Devalue and its like store equal strings once, so two renders can number the same data differently.
 * For each script whose `hunks` are no more than that, gives one hunk for the whole script.
 */
export function findRenumbered(
  { name, real, other }: FilePair,
  hunks: readonly Hunk[],
  format: FileFormat,
  isLoose: boolean,
): Hunk[] {
  if (!format.parseData || hunks.length === 0) return []
  return scriptsIn(name, real, format).flatMap((script) => {
    const own = hunks.filter((hunk) => holds(script, hunk))
    const [first, last] = [own[0], own.at(-1)]
    if (!first || !last) return []
    const whole = {
      start: first.other.start - (first.start - script.start),
      end: last.other.end + (script.end - last.end),
    }
    const [data, again] = [sliceOf(real, script), sliceOf(other, whole)].map((text) =>
      dataIn(text, format),
    )
    return data !== undefined && isSameData(data, again, isLoose) ? { ...script, other: whole } : []
  })
}
