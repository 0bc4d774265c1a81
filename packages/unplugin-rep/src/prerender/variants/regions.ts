import type { Range } from '../../model/escapes.ts'
import { holds } from '../compare/hunks.ts'
import type { Marks } from './marks.ts'
import { isBlank, keyOf, only, productOf, type State, type Switches } from './trials.ts'

// A file's base is its template with no variable in a state. Every other render is some patches to
// that. Patches that overlap make a region, whose text depends on a few variables only.

export interface Patch extends Range {
  text: string
}

/** A render of one file. */
export interface Sighting {
  switches: Switches
  patches: Patch[]
}

export interface Region extends Range {
  /** For each variable that it depends on, the states that matter, each with the one that stands for it. */
  classes: Map<string, Map<State, State>>
  /** By the key of such states. */
  texts: Map<string, string>
}

/** What is known of one file. */
export interface Draft {
  name: string
  base(): string
  /** By key. */
  sightings: Map<string, Sighting>
  regions: Region[]
  /** What differs between any two renders: in the base, and in the file that the build wrote. */
  noise: Range[]
  realNoise: Range[]
}

/** Four variables that are each set, unset or empty. */
const MAX_COMBINATIONS = 81

/** Groups the ranges that overlap. Two that only touch are apart, unless both are empty. */
export function clustersOf<Item extends Range>(items: readonly Item[]) {
  const clusters: (Range & { items: Item[] })[] = []
  for (const item of items.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = clusters.at(-1)
    if (last && (item.start < last.end || item.end === last.start)) {
      last.end = Math.max(last.end, item.end)
      last.items.push(item)
    } else clusters.push({ start: item.start, end: item.end, items: [item] })
  }
  return clusters
}

/** A range of `text`, with patches that are in order and within it. */
export function patched(text: string, { start, end }: Range, patches: readonly Patch[]): string {
  const pieces = patches.map(
    (patch, at) => text.slice(patches[at - 1]?.end ?? start, patch.start) + patch.text,
  )
  return pieces.join('') + text.slice(patches.at(-1)?.end ?? start, end)
}

export const isNoise = ({ noise }: Draft, range: Range): boolean =>
  noise.some((each) => holds(each, range))

/** The states that stand for `switches` in a region. */
function reduced({ classes }: Pick<Region, 'classes'>, switches: Switches): Switches {
  const entries = Object.entries(switches).flatMap(([name, state]) => {
    const standing = classes.get(name)?.get(state)
    return standing === undefined ? [] : [[name, standing]]
  })
  return Object.fromEntries(entries)
}

/** Undefined for a combination that has not been rendered. */
export const textAt = (region: Region, switches: Switches): string | undefined =>
  region.texts.get(keyOf(reduced(region, switches)))

const standingIn = ({ classes }: Pick<Region, 'classes'>): [string, State[]][] =>
  [...classes].map(([name, states]) => [name, [...new Set(states.values())]])

/** The variables that take a region past the limit of combinations. */
function surplusIn(region: Pick<Region, 'classes'>): string[] {
  let count = 1
  return standingIn(region).flatMap(([name, { length }]) => {
    if (count * (length + 1) > MAX_COMBINATIONS) return name
    count *= length + 1
    return []
  })
}

type Seen = Map<string, { switches: Switches; text: string }>

/** Finds the fewest states that explain a region's text in each render, or the renders that would tell. */
function fitRegion(seen: Seen, { show }: Marks) {
  const classes: Region['classes'] = new Map()
  const region = { classes, wanted: [] as Switches[], surplus: [] as string[] }
  const textOf = (switches: Switches) => seen.get(keyOf(switches))?.text
  const explains = (text = '', switches: Switches) =>
    text === textOf(switches) || show(text, switches) === show(textOf(switches) ?? '', switches)
  const isOdd = (switches: Switches) => !explains(textOf(reduced(region, switches)), switches)
  const all = [...seen.values()].map(({ switches }) => switches)
  all.sort((a, b) => Object.keys(a).length - Object.keys(b).length)

  for (const switches of all.filter((each) => Object.keys(each).length === 1 && isOdd(each))) {
    const [[name, state]] = Object.entries(switches) as [[string, State]]
    const states = classes.get(name) ?? new Map<State, State>()
    const twin = [...states.values()].find((each) => explains(textOf({ [name]: each }), switches))
    classes.set(name, states.set(state, twin === undefined ? state : twin))
  }

  for (;;) {
    region.surplus = surplusIn(region)
    if (region.surplus.length > 0) return region
    region.wanted = productOf(standingIn(region)).filter((each) => textOf(each) === undefined)
    const odd = region.wanted.length > 0 ? [] : all.filter(isOdd)
    if (!odd[0]) return region
    // A state matters after all if a render is explained once that state is left out.
    const without = (switches: Switches, name: string) => only(switches, (each) => each !== name)
    const causesOf = (switches: Switches) =>
      Object.entries(switches).filter(([name, state]) => {
        const fewer = without(switches, name)
        return classes.get(name)?.get(state) !== state && seen.has(keyOf(fewer)) && !isOdd(fewer)
      })
    const causes = odd.map(causesOf).find((each) => each.length > 0)
    const [first] = odd
    if (!causes)
      return { ...region, wanted: Object.keys(first).map((name) => without(first, name)) }
    for (const [name, state] of causes) {
      const states = (classes.get(name) ?? new Map<State, State>()).set(state, state)
      // Unset and empty are taken to be alike until a render tells them apart.
      for (const blank of isBlank(state) ? [null, ''] : [])
        if (!states.has(blank) && seen.has(keyOf({ [name]: blank }))) states.set(blank, state)
      classes.set(name, states)
    }
  }
}

/** A value that only a variant shows has not been seen in its other states there. */
function revealedIn(region: Region, { standInsIn }: Marks): Switches[] {
  const inBase = standInsIn(textAt(region, {}) ?? '')
  return productOf(standingIn(region)).flatMap((switches) =>
    standInsIn(textAt(region, switches) ?? '')
      .filter((standIn) => !inBase.includes(standIn))
      .flatMap(({ name, trials }) =>
        trials.states.map((state) => ({ ...switches, [name]: state })),
      ),
  )
}

/** A diff may give a text to one region in one render, and to the next in another. Such regions vary as one. */
function areEntangled(a: Region, b: Region): boolean {
  const reach = Math.max(...[...a.texts.values(), ...b.texts.values()].map(({ length }) => length))
  const common = [...a.classes.keys()].filter((name) => b.classes.has(name))
  return common.length > 1 && b.start - a.end <= reach
}

/** Sets a file's regions from its sightings. Gives the renders that they still need, and the variables that would need too many. */
export function fit(file: Draft, marks: Marks): { wanted: Switches[]; surplus: string[] } {
  const sightings = [{ switches: {}, patches: [] }, ...file.sightings.values()]
  const patches = sightings.flatMap((sighting) =>
    sighting.patches.flatMap((patch) => (isNoise(file, patch) ? [] : { ...patch, sighting })),
  )
  const base = patches.length > 0 ? file.base() : ''
  function fitCluster({
    items,
    ...range
  }: ReturnType<typeof clustersOf<(typeof patches)[number]>>[number]) {
    const seen: Seen = new Map()
    for (const sighting of sightings) {
      const own = items.filter((each) => each.sighting === sighting)
      const { switches } = sighting
      seen.set(keyOf(switches), { switches, text: patched(base, range, own) })
    }
    const { classes, wanted, surplus } = fitRegion(seen, marks)
    const keys = surplus.length > 0 ? [] : productOf(standingIn({ classes })).map(keyOf)
    const texts = [...seen].flatMap(([key, { text }]) =>
      keys.includes(key) ? [[key, text] as const] : [],
    )
    // A slice of a string would keep the whole file in memory.
    const region: Region = { ...range, classes, texts: structuredClone(new Map(texts)) }
    return { region, items, wanted, surplus }
  }
  const fitted: ReturnType<typeof fitCluster>[] = []
  for (const cluster of clustersOf(patches)) {
    let next = fitCluster(cluster)
    for (;;) {
      const at = fitted.findLastIndex(({ region }) => areEntangled(region, next.region))
      if (at === -1) break
      const all = [...fitted.splice(at), next]
      const items = all.flatMap((each) => each.items)
      next = fitCluster({ start: items[0]?.start ?? 0, end: cluster.end, items })
    }
    fitted.push(next)
  }
  file.regions = fitted.flatMap(({ region }) => (region.classes.size > 0 ? region : []))
  return {
    wanted: fitted.flatMap(({ region, wanted, surplus }) =>
      wanted.length + surplus.length > 0 ? wanted : revealedIn(region, marks),
    ),
    surplus: fitted.find(({ surplus }) => surplus.length > 0)?.surplus ?? [],
  }
}
