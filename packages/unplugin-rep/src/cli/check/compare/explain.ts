import { setImmediate as nextTurn } from 'node:timers/promises'
import { findValue, type Range } from '../../../model/escapes.ts'
import { groupBy } from '../../../model/group-by.ts'
import { SHORTEST_TELLING } from '../../../project/build-values.ts'
import { type Change, changesIn, otherText, rebuiltText } from './changes.ts'
import { differingFiles, type Site } from './files.ts'
import { covers, isBuildDate, isRearranged, isSameNoise, type Period } from './noise.ts'

/** A variable whose value at the start may not be the one that the build had. */
export interface Suspect {
  name: string
  value: string
  /** The build's value, if it is recorded. */
  built?: string
}

export interface Difference extends Change {
  /** The variables that make it, if any does. */
  causes: Suspect[]
}

export interface Comparison {
  existing: Site
  /** Built with the start's values. Every change is a range of its text, whichever build it is from. */
  rebuilt: Site
  period: Period
  suspects: readonly Suspect[]
  /** Builds with the start's values. */
  buildAgain(): Promise<Site>
  /** The same, but `reverted` get the build's. Undefined if that fails, as without a secret that only CI has. */
  buildReverted(reverted: readonly Suspect[]): Promise<Site | undefined>
  /** Builds with the start's values, under another absolute path. It is the last build. */
  buildElsewhere(): Promise<Site>
}

export interface Explained {
  differences: Difference[]
  /** Files that no variable changes, and whose text follows the folder that they are built in. */
  unsteady: string[]
}

async function changesFrom(other: Site, rebuilt: Site): Promise<Change[]> {
  const changes: Change[][] = []
  for (const file of differingFiles(other, rebuilt)) {
    changes.push(changesIn(file))
    // Lets a signal's handler run.
    await nextTurn()
  }
  return changes.flat()
}

/** The suspects whose value is all that the rebuild has in this place, the longest value only. */
function spelledBy(change: Change, suspects: readonly Suspect[]): Suspect[] {
  const { rebuilt, other } = change.file
  const trimmed = { ...change, end: change.start + rebuiltText(change).trimEnd().length }
  const found = suspects.filter(({ value }) => {
    // An escape may take a dozen characters for one.
    const reach = 12 * value.length
    const around = (text: string, { start, end }: Range) => {
      const from = Math.max(0, start - reach)
      const range = { start: start - from, end: end - from }
      return findValue(text.slice(from, end + reach), value).some((each) => covers(each, range))
    }
    return other !== '' && around(rebuilt, trimmed) && !around(other, change.other)
  })
  const longest = Math.max(...found.map(({ value }) => value.length))
  return found.filter(({ value }) => value.length === longest)
}

/** A value may be joined to an id with nothing between them. */
function hasValueAtEdge(change: Change, { value, built = '' }: Suspect): boolean {
  const [was, is] = [otherText(change), rebuiltText(change)]
  if (value.length < 2 || built.length < 2) return false
  return (
    (is.startsWith(value) && was.startsWith(built)) || (is.endsWith(value) && was.endsWith(built))
  )
}

/** Looks up the changes of one build by a change of another, in the same file of the rebuild. */
function byFile(changes: Change[]): (change: Change) => Change[] {
  // A file that the rebuild lacks may have another hash in each build.
  const key = ({ file }: Change) =>
    file.rebuilt ? file.name : file.name.replace(/[\w-]{8,}(?=\.\w+$)/, '')
  const groups = groupBy(changes, key)
  return (change) => groups.get(key(change)) ?? []
}

/**
 * Finds how the existing build differs from the rebuild, and why. It builds again only for what is
 * left: with the same values to find what is random, then with the build's values, half by half.
 */
export async function explain(comparison: Comparison): Promise<Explained> {
  const { existing, rebuilt, period, suspects, buildAgain, buildReverted, buildElsewhere } =
    comparison
  const telling = suspects.filter(({ value }) => value.length >= SHORTEST_TELLING)
  const all = (await changesFrom(existing, rebuilt)).flatMap((change): Difference[] => {
    const spelled = spelledBy(change, telling)
    if (spelled.length === 0 && isBuildDate(change, period)) return []
    return [{ ...change, causes: spelled.length === 1 ? spelled : [] }]
  })
  const unexplained = (differences: Difference[]) =>
    differences.filter(({ causes }) => causes.length === 0)
  if (unexplained(all).length === 0) return { differences: all, unsteady: [] }

  const randomIn = byFile(await changesFrom(await buildAgain(), rebuilt))
  const isNoise = (change: Change): boolean =>
    randomIn(change).some((random) => isSameNoise(change, random)) &&
    !suspects.some((suspect) => hasValueAtEdge(change, suspect))
  const real = all.filter((each) => each.causes.length > 0 || !isNoise(each))
  const realChanges = async (site: Site) =>
    byFile(
      (await changesFrom(site, rebuilt)).filter(
        (each) => !isNoise(each) && !isBuildDate(each, period),
      ),
    )

  async function blame(group: readonly Suspect[], open: Difference[]): Promise<Difference[]> {
    if (group.length === 0 || open.length === 0) return []
    const reverted = await buildReverted(group)
    const movedIn = reverted && (await realChanges(reverted))
    const moved = open.filter(
      (each) =>
        !movedIn || movedIn(each).some(({ start, end }) => start <= each.end && each.start <= end),
    )
    const half = Math.ceil(group.length / 2)
    const halves = group.length > 1 ? [group.slice(0, half), group.slice(half)] : []
    const blamed = new Set<Difference>()
    for (const part of halves) for (const each of await blame(part, moved)) blamed.add(each)
    if (!reverted) return [...blamed]
    // As with `a || b`, it may take several to make a change.
    for (const each of moved) if (!blamed.has(each)) each.causes.push(...group)
    return moved
  }
  await blame(suspects, unexplained(real))
  // The build may have had a value that nothing records, which no further build can be given.
  for (const each of unexplained(real)) each.causes = spelledBy(each, suspects)
  if (unexplained(real).length === 0) return { differences: real, unsteady: [] }

  // webpack's module ids may be hashes of absolute paths, and it sorts the modules by them.
  const elsewhereIn = await realChanges(await buildElsewhere())
  const isUnsteady = (each: Difference) =>
    each.causes.length === 0 && elsewhereIn(each).some(isRearranged)
  const followsPath = (each: Difference) =>
    each.causes.length === 0 && elsewhereIn(each).some((moved) => isSameNoise(each, moved))
  return {
    differences: real.filter((each) => !isUnsteady(each) && !followsPath(each)),
    unsteady: [...new Set(real.filter(isUnsteady).map(({ file }) => file.otherName))],
  }
}
