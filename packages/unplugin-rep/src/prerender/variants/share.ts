import type { Case, Edit, Part } from 'rep-injector/internal'

/** A reference is about this long. */
const SHORTEST_SHARED = 24

const isChoice = (part: Part) => typeof part === 'object' && 'by' in part

/**
 * Finds the variants and the long texts that stand in `edits` more than once, for the list's header.
 * `refer` gives an edit that refers to those. With no variant, nothing is shared.
 */
export function shareParts(edits: readonly Edit[]): { shared?: Part[][]; refer(edit: Edit): Edit } {
  const all = edits.flatMap(([, , ...parts]) => parts)
  if (!all.some(isChoice)) return { refer: (edit) => edit }
  const counts = new Map<string, number>()
  function count(part: Part): void {
    const key = JSON.stringify(part)
    counts.set(key, (counts.get(key) ?? 0) + 1)
    if (isChoice(part) && counts.get(key) === 1)
      for (const each of [...part.cases.flatMap(([, parts]) => parts), ...part.otherwise])
        count(each)
  }
  for (const part of all) count(part)

  const shared: Part[][] = []
  const indexes = new Map<string, number>()
  function referTo(part: Part): Part {
    const key = JSON.stringify(part)
    if (key.length >= SHORTEST_SHARED && (counts.get(key) ?? 0) > 1) {
      const index = indexes.get(key) ?? shared.push([part]) - 1
      indexes.set(key, index)
      return { shared: index }
    }
    if (!isChoice(part)) return part
    const cases = part.cases.map(([values, parts]): Case => [values, parts.map(referTo)])
    return { ...part, cases, otherwise: part.otherwise.map(referTo) }
  }
  return { shared, refer: ([at, length, ...parts]) => [at, length, ...parts.map(referTo)] }
}
