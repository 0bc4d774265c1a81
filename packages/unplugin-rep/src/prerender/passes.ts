import type { Edit, Slot } from 'rep-injector/internal'
import { groupBy } from '../model/group-by.ts'
import type { Cause } from './frozen-uses.ts'
import { createProbes, type Frozen, inTurns, type Page } from './probes.ts'
import { noPageIn } from './render/no-page.ts'
import type { PrerenderedSite } from './site.ts'
import type { StandIn } from './stand-ins.ts'
import { crowdIn, editsFor } from './variants/align.ts'
import { createLearner } from './variants/learn.ts'

// Every page is rendered with stand-ins. Samples of each kind are then rendered with each variable
// unset, empty or set to a word, and one more render confirms their variants on the other pages.
// A page that cannot follow a variable starts again, with that variable held at the build's value.

/** Its `reads` include those that any module made as it loaded. */
export interface PageResult extends Pick<Page, 'page' | 'reads' | 'traced' | 'failed'> {
  files: string[]
  /** By file. */
  edits: Map<string, Edit[]>
  frozen: Frozen
  /** For a variable that it shows as it is, the values that it would change. */
  changed: Map<string, Set<string>>
}

/** How many pages stand for the rest, and the fewest of each kind. */
const SAMPLES = 50
const SAMPLES_OF_A_KIND = 3

function kindsOf(pages: readonly Page[]) {
  const kinds = [...groupBy(pages, ({ kind }) => kind).values()]
  const share = Math.max(SAMPLES_OF_A_KIND, Math.floor(SAMPLES / kinds.length))
  return kinds.map((all) => {
    const step = pages.length > SAMPLES ? Math.max(1, Math.floor(all.length / share)) : 1
    return {
      samples: all.filter((_, at) => at % step === 0),
      others: all.filter((_, at) => at % step !== 0),
    }
  })
}

/** For each page, where the values and the variants stand, and which variables it froze. */
export async function examineSite(
  site: PrerenderedSite,
  standIns: readonly StandIn[],
): Promise<{ results: PageResult[]; slots: Slot[] }> {
  const probes = createProbes(site, standIns)
  const names = standIns.map(({ name }) => name)
  const done = new Map<string, { page: Page; frozen: Frozen; edits: PageResult['edits'] }>()

  /** `held` variables keep the build's value. All but the `frozen` are still put in each of their states. */
  async function examine(given: string[], held: Set<string>, frozen: Frozen): Promise<void> {
    const { learn, carry, builtIn, isInput } = createLearner(
      probes,
      standIns,
      new Set(frozen.keys()),
    )

    /** Takes the pages that the build's values explain as done, and gives the others. */
    const accept = (pages: readonly Page[], force = false): Page[] =>
      pages.filter((page) => {
        const files = page.files.map((file) => {
          const real = site.read(file.name) ?? ''
          return { file, ...editsFor(file, real, builtIn(page), probes.aligner) }
        })
        if (!force && files.some(({ differences }) => differences.length > 0)) return true
        const edits = files.map(({ file, edits }) => [file.name, edits()] as const)
        done.set(page.page, {
          page,
          frozen,
          edits: new Map(edits.filter(([, all]) => all.length > 0)),
        })
        return false
      })

    /** As `accept`, but a control render first tells what is noise in the pages that differ. */
    async function acceptBeyondNoise(pages: readonly Page[]): Promise<Page[]> {
      const unclear = accept(pages)
      await probes.control(unclear, 'built')
      return accept(unclear)
    }

    /** Finds the variables whose stand-in alone gives each page its trouble. */
    async function findCulprits(
      pages: Page[],
      cause: Cause,
      has: (alone: Page, page: Page) => boolean,
    ) {
      const candidatesOf = (page: Page) => {
        const built = cause === 'branch' ? builtIn(page) : {}
        const open = names.filter((name) => !held.has(name) && !(name in built))
        // The app may read a variable in a way that is not noted.
        const inputs = open.filter((name) => isInput(page, name))
        return inputs.length > 0 ? inputs : open
      }
      const isSingle = (page: Page) =>
        candidatesOf(page).length === 1 && isInput(page, `${candidatesOf(page)}`)
      const found = new Map(pages.map((page) => [page, isSingle(page) ? candidatesOf(page) : []]))
      await inTurns(names, async (name) => {
        const own = pages.filter((page) => !isSingle(page) && candidatesOf(page).includes(name))
        const others = new Set(names.filter((each) => each !== name))
        for (const [at, alone] of (
          await probes.open(
            own.map(({ page }) => page),
            others,
          )
        ).entries())
          if (own[at] && (alone.failed || has(alone, own[at]))) found.get(own[at])?.push(name)
      })
      for (const [page, culprits] of found) {
        // A page may answer that it is not found because a request with a stand-in was not sent.
        const isListed = cause === 'listed' && !page.reads.some(({ fetched }) => fetched)
        const isSeen =
          isListed || cause === 'unwritten' || (cause === 'branch' && page.isControlled)
        const all = names.filter((name) => isInput(page, name) && !frozen.has(name))
        for (const name of culprits.length > 0 ? culprits.sort() : all)
          page.culprits.set(name, { cause, known: isSeen && culprits.length > 0 })
        if (page.culprits.size === 0) accept([page], true)
      }
    }

    function differs(alone: Page, page: Page): boolean {
      for (const file of alone.files)
        file.realNoise = page.files.find(({ name }) => name === file.name)?.realNoise ?? []
      return probes.differencesIn(alone).length > 0
    }

    /** Leaves each page done, or with culprits. */
    async function settle(pages: readonly Page[]): Promise<void> {
      const open = (all: readonly Page[]) =>
        all.filter(({ page, culprits }) => culprits.size === 0 && !done.has(page))
      const failed = pages.filter((page) => page.failed)
      const withBuilt = await probes.open(
        failed.map(({ page }) => page),
        new Set(names),
      )
      accept(failed.filter((_, at) => withBuilt[at]?.failed))
      await findCulprits(open(failed), 'refused', () => false)
      const lacking = open(pages).filter(({ unwritten }) => unwritten.length > 0)
      await probes.control(lacking, 'built')
      const unexcused = lacking.filter(({ isControlled }) => !isControlled)
      const isGone = ({ unwritten }: Page) => !!noPageIn(unwritten)
      await findCulprits(unexcused.filter(isGone), 'listed', isGone)
      await findCulprits(open(unexcused), 'unwritten', ({ unwritten }) => unwritten.length > 0)
      await learn(open(pages))
      await findCulprits(await acceptBeyondNoise(open(pages)), 'branch', differs)
    }

    const pages = await probes.open(given, held)
    const kinds = kindsOf(pages)
    await settle(kinds.flatMap(({ samples }) => samples))
    await acceptBeyondNoise(await carry(kinds))
    const culpritsOf = ({ culprits }: Page) => JSON.stringify([...culprits].sort())
    for (const { samples, others } of kinds)
      if (samples[0]?.culprits.size && new Set(samples.map(culpritsOf)).size === 1)
        for (const page of others) page.culprits = samples[0].culprits
    const left = () => pages.filter(({ page }) => !done.has(page))
    await settle(left().filter(({ culprits }) => culprits.size === 0))

    for (const group of groupBy(left(), culpritsOf).values()) {
      const culprits = [...(group[0]?.culprits ?? [])]
      // An enum needs no stand-in, as each of its values can be rendered.
      const isSpared = (name: string) =>
        !held.has(name) && standIns.some((each) => each.name === name && each.trials.isClosed)
      await examine(
        group.map(({ page }) => page),
        new Set([...held, ...culprits.map(([name]) => name)]),
        new Map([...frozen, ...culprits.filter(([name]) => !isSpared(name))]),
      )
      // A request is seen only while it has a stand-in.
      for (const { page, reads } of group)
        done.get(page)?.page.reads.push(...reads.filter(({ fetched }) => fetched))
    }
  }
  await examine(site.pages, new Set(), new Map())

  const all = site.pages.flatMap((page) => done.get(page) ?? [])
  const atLoad = all.flatMap(({ page }) => page.reads.filter((read) => read.atLoad))
  const tracedAnywhere = new Set(all.flatMap(({ page }) => page.traced))
  const results = all.map(({ page, edits, frozen: held }): PageResult => {
    const { reads, traced, failed } = page
    const frozen: Frozen = new Map([...page.suspects, ...held])
    const crowd = page.files.flatMap((file) => crowdIn(file, probes.aligner))
    for (const { name, trials } of standIns) {
      const own = reads.filter((read) => read.name === name)
      // Top-level code runs once, not once a page. Its read is live if the value shows in any page.
      const isUntraced = own.some((read) =>
        read.atLoad ? !tracedAnywhere.has(name) : !traced.includes(name),
      )
      const causes: [Cause, boolean][] = [
        ['fetched', own.some(({ fetched }) => fetched)],
        // With nothing read, the failure is not the app's, and any variable may be in the page.
        ['unrendered', failed && (own.length > 0 || probes.atLoad.has(name) || reads.length === 0)],
        [frozen.get(name)?.cause ?? 'branch', frozen.has(name)],
        ['pattern', trials.isOpen && own.length > 0],
        ['untraced', trials.isOpaque && isUntraced],
        ['crowded', crowd.includes(name)],
      ]
      const [cause] = causes.find(([, applies]) => applies) ?? []
      if (cause) frozen.set(name, { cause, known: !!frozen.get(name)?.known })
    }
    const files = page.files.map(({ name }) => name)
    return {
      page: page.page,
      reads: [...reads, ...atLoad],
      traced,
      failed,
      files,
      edits,
      frozen,
      changed: new Map(),
    }
  })
  return { results, slots: probes.slots }
}
