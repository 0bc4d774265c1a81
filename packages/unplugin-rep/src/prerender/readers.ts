import { readFileSync, statSync } from 'node:fs'
import { type Edit, PUBLIC_PREFIX } from 'rep-injector/internal'
import { findValue } from '../model/escapes.ts'
import { groupBy } from '../model/group-by.ts'
import { rarityOf } from '../outputs/frozen/search/literals.ts'
import { SIGNS } from '../runtime/parts/env-reads.ts'
import type { PageResult } from './passes.ts'
import type { FirstRender } from './render/first-render.ts'
import type { PrerenderedSite } from './site.ts'
import type { StandIn } from './stand-ins.ts'

// Which pages of a large site must be rendered again. The first render's log says how often each
// variable was read, and when. The pages that were written just after a read are suspects. If they
// make exactly those reads each time that they are rendered, then no other page made one, and none was
// made once and kept, as at a module's top level or in a cache. If not, every page is rendered.

/** A site of this many pages is rendered whole, and a larger one has as many witnesses at most. */
const FEW = 60
const WITNESSES_OF_A_KIND = 12
/** How many pages after a read are suspects, in each try. A framework may render many at once. */
const WINDOWS = [16, 128]
/** A file's time may lag behind the clock by this many milliseconds. */
const LAG = 10

/** The pages whose file is known, in the order in which they were written. */
function inWrittenOrder(site: PrerenderedSite, startTime: number) {
  const written = site.pages.flatMap((page) => {
    const name = site.fileOf?.(page)
    const path = name && site.pathOf?.(name)
    const stat = path && statSync(site.firstPathOf?.(page) ?? path, { throwIfNoEntry: false })
    if (!name || !stat) return []
    // A later step may have edited the file.
    return {
      page,
      name,
      path,
      time: stat.birthtimeMs >= startTime ? stat.birthtimeMs : stat.mtimeMs,
    }
  })
  return written.sort((a, b) => a.time - b.time)
}

type Written = ReturnType<typeof inWrittenOrder>

function writtenAfter(reads: FirstRender['reads'], written: Written, window: number): Set<string> {
  const suspects = new Set<string>()
  let [next, after] = [0, 0]
  for (const { time } of reads.toSorted((a, b) => a.time - b.time)) {
    while ((written[next]?.time ?? time) < time - LAG) next++
    while ((written[after]?.time ?? time) < time) after++
    for (const { page } of written.slice(next, after + window)) suspects.add(page)
    next = after + window
  }
  return suspects
}

/** The pages that made the first render's reads. Undefined unless they account for all. */
async function findReaders(
  site: PrerenderedSite,
  standIns: readonly StandIn[],
  { reads: all, watched }: FirstRender,
  written: Written,
): Promise<Set<string> | undefined> {
  const keys = standIns.flatMap(({ name, envNames }) => [PUBLIC_PREFIX + name, ...envNames])
  const counts = (key: string) => key === SIGNS.listed || keys.includes(key)
  const reads = all.filter(({ key }) => counts(key))
  const readers = new Set<string>()
  if (reads.length === 0) return readers
  const expected = reads.map(({ key }) => key).sort()
  const variables = Object.fromEntries(
    standIns.map(({ name, envNames, built }) => [name, { envNames, built, value: built }]),
  )
  const untried = new Set(site.pages)
  const known = new Set(written.map(({ page }) => page))
  const seen: string[][] = []
  for (const window of WINDOWS) {
    const suspects = writtenAfter(reads, written, window)
    if (suspects.size > written.length / 2) return undefined
    const pages = [...untried].filter((page) => suspects.has(page) || !known.has(page))
    for (const page of pages) untried.delete(page)
    if (pages.length > 0)
      await site.render({ pages, variables, watched }, ({ page, keysRead = [] }) => {
        seen.push(keysRead.filter(counts))
        if (keysRead.some(counts)) readers.add(page)
      })
    if (`${seen.flat().sort()}` === `${expected}`) return readers
  }
  return undefined
}

/** Some pages of each folder and ending, the rarer kinds first. */
function witnessesAmong(pages: Written): Written {
  const kindOf = ({ page }: Written[number]) =>
    page.replace(/[^/.]*(\.[^/]*)?\/?$/, '$1').replace(/\d+/g, '')
  const kinds = [...groupBy(pages, kindOf).values()].sort((a, b) => a.length - b.length)
  // The last pages of a kind have seen the most of what others left behind.
  const turns = Array.from({ length: WITNESSES_OF_A_KIND }, (_, turn) =>
    kinds.flatMap((kind) => kind.at(-1 - turn) ?? []),
  )
  return turns.flat().slice(0, FEW)
}

/** Whether a page holds a value of the build outside the framework's own list, however it got there. */
function showsValue(
  site: PrerenderedSite,
  { name, path }: Written[number],
  values: readonly string[],
): boolean {
  const text = values.length > 0 ? readFileSync(path, 'latin1') : ''
  const finds = values.flatMap((value) => findValue(text, value))
  return finds.some(({ start }) => !site.format?.isListing?.({ name, text, at: start }))
}

/** The script in which a page that reads nothing has the framework's list of values, and its edits. */
function listingIn(text: string, edits: readonly Edit[]) {
  const [[first = 0] = [], [last = 0, length = 0] = []] = [edits[0], edits.at(-1)]
  const start = Math.max(0, text.lastIndexOf('<script', first))
  const end = text.indexOf('</script', last + length)
  const script = text.slice(start, end === -1 ? undefined : end + 1)
  return {
    script,
    editsAt: (at: number) => edits.map(([own, ...rest]): Edit => [own - start + at, ...rest]),
  }
}

/** Has `examine` look at only those pages that can depend on a variable, or at all if that is in doubt. */
export async function examineReaders<Examined extends { results: PageResult[] }>(
  site: PrerenderedSite,
  standIns: readonly StandIn[],
  first: FirstRender | undefined,
  examine: (site: PrerenderedSite) => Promise<Examined>,
): Promise<Examined> {
  if (!first || !site.fileOf || site.pages.length <= FEW) return examine(site)
  const written = inWrittenOrder(site, first.startTime)
  const readers = await findReaders(site, standIns, first, written)
  if (!readers) return examine(site)

  // A page may get a value with no read: from the framework's template, or from what a reader stored.
  // So witnesses are rendered too, and must show none.
  const others = written.filter(({ page }) => !readers.has(page))
  const values = standIns.flatMap(({ built = '' }) => (rarityOf(built) === 'common' ? [] : built))
  const showing = others.filter((each) => showsValue(site, each, values))
  if (showing.length > written.length / 2) return examine(site)
  const witnesses = new Map(
    [...witnessesAmong(others), ...showing].map((each) => [each.page, each]),
  )
  const skipped = others.filter(({ page }) => !witnesses.has(page))
  const isSkipped = new Set(skipped.map(({ page }) => page))
  const examined = await examine({
    ...site,
    allPages: site.pages,
    pages: site.pages.filter((p) => !isSkipped.has(p)),
  })

  const listings = new Map<string, ReturnType<typeof listingIn> & { result: PageResult }>()
  for (const result of examined.results) {
    const name = witnesses.get(result.page)?.name
    if (name === undefined) continue
    const edits = result.edits.get(name)
    const isUntouched = !result.failed && result.traced.length + result.frozen.size === 0
    if (!isUntouched || result.edits.size > Number(!!edits)) return examine(site)
    const listing = edits && listingIn(site.read(name) ?? '', edits)
    if (listing) listings.set(listing.script, { ...listing, result })
  }

  const copies: PageResult[] = []
  for (const { page, name } of listings.size > 0 ? skipped : []) {
    const text = site.read(name) ?? ''
    const listing = [...listings.values()].find(({ script }) => text.includes(script))
    if (!listing) return examine(site)
    const edits = listing.editsAt(text.indexOf(listing.script))
    copies.push({ ...listing.result, page, files: [name], edits: new Map([[name, edits]]) })
  }
  return { ...examined, results: [...examined.results, ...copies] }
}
