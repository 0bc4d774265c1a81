import { createHash } from 'node:crypto'
import {
  type Edit,
  formatEntry,
  formatPlaces,
  keyOf,
  type Part,
  PLACES_NAME,
  parsePlaces,
  type Slot,
} from 'rep-injector/internal'
import { stop } from '../model/error.ts'
import type { FrozenUse } from '../model/reads.ts'

/** What a build's prerendered files add to its output. */
export interface Prerendered {
  /** The list of the files that hold values, one character a byte. Undefined if none does. */
  list?: string
  /** The variables that `list` needs. One that only chooses a variant reaches no browser. */
  chosenBy?: string[]
  frozen: FrozenUse[]
  /** Whether a served file is one of the site's, in which `list` and `frozen` tell of every value. */
  covers?(name: string): boolean
  /** The result for the files as they are now, which a minifier may have edited since. */
  afterEdits?(): Prerendered
}

/** A file whose edits number `slots` of its own. */
export interface ListedFile {
  name: string
  text: string
  slots: Slot[]
  edits: Edit[]
}

export const hasher = {
  sha256: (text: string) => createHash('sha256').update(text).digest('base64url'),
}

/** The variables that a list has places for. */
export function namesInList(list: string | undefined): string[] {
  const slots = list === undefined ? [] : parsePlaces(hasher, list, PLACES_NAME).slots
  return slots.map(([name]) => name)
}

/** The variables that some edits write or choose by. They must refer to no shared part. */
export function namesWrittenBy(edits: readonly Edit[], slots: readonly Slot[]): string[] {
  function inPart(part: Part): string[] {
    if (typeof part === 'number') return [slots[part]?.[0] ?? '']
    if (typeof part !== 'object' || !('by' in part)) return []
    const inner = [...part.cases.flatMap(([, parts]) => parts), ...part.otherwise]
    return [part.by[0], ...inner.flatMap(inPart)]
  }
  return [...new Set(edits.flatMap(([, , ...parts]) => parts.flatMap(inPart)))]
}

/** `list`, if there is one, with more files. */
export function addToList(
  list: string | undefined,
  files: readonly ListedFile[],
  base = '',
): string | undefined {
  if (files.length === 0) return list
  const known = list === undefined ? undefined : parsePlaces(hasher, list, PLACES_NAME)
  const slots = [...(known?.slots ?? [])]
  const lines = new Map(known?.lines)
  for (const file of files) {
    const key = keyOf(hasher, file.name)
    if (lines.has(key))
      stop(
        `${file.name} is prerendered with a variable. Read the others in its code too, and take it out of "placeholdersIn".`,
      )
    const edits = file.edits.map(
      ([at, length, ...parts]): Edit => [
        at,
        length,
        ...parts.map((part) => (typeof part === 'number' ? part + slots.length : part)),
      ],
    )
    slots.push(...file.slots)
    lines.set(key, formatEntry(hasher, key, file.text, edits))
  }
  return formatPlaces({ base, ...known, slots }, lines.values())
}
