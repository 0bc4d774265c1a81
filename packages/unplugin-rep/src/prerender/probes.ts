import { availableParallelism } from 'node:os'
import type { Slot } from 'rep-injector/internal'
import { stop } from '../model/error.ts'
import { findValue } from '../model/escapes.ts'
import { rarityOf } from '../outputs/frozen/search/literals.ts'
import type { FilePair } from './compare/file-format.ts'
import { noiseBetween, sliceOf } from './compare/hunks.ts'
import type { Cause } from './frozen-uses.ts'
import { keepText } from './keep-text.ts'
import type { RenderedPage, RenderRead } from './render/job.ts'
import { noPageIn } from './render/no-page.ts'
import type { PrerenderedSite } from './site.ts'
import type { StandIn } from './stand-ins.ts'
import { type Aligner, editsFor, patchesFor } from './variants/align.ts'
import { createMarks } from './variants/marks.ts'
import type { Draft } from './variants/regions.ts'
import type { Switches } from './variants/trials.ts'
import { createUnwrittenFinder } from './variants/unwritten.ts'

// A probe renders some pages again with other values, and tells what became of each.

/** By variable. `known` if the build's value, or a branch on it, was seen in the page. */
export type Frozen = Map<string, { cause: Cause; known: boolean }>

/** What the probes have shown of one page. */
export interface Page {
  page: string
  /** The variables that keep the build's value where others have their stand-ins. */
  held: ReadonlySet<string>
  failed: boolean
  reads: RenderRead[]
  /** The variables that it reads or shows, and those whose stand-ins it shows. */
  inputs: Set<string>
  traced: string[]
  files: Draft[]
  /** What its stand-ins make it need, and the build did not write. */
  unwritten: string[]
  /** Whether the app's render also needs those, and has shown the page's noise. */
  isControlled: boolean
  hasSkipped: boolean
  /** Pages that are alike in this are likely to have the same variants. */
  kind: string
  /** The variables that it cannot follow, and those that it may not follow in full. */
  culprits: Frozen
  suspects: Frozen
}

export type Probes = ReturnType<typeof createProbes>

const NUMERIC = /^[\w:.+-]*\d[\w:.+-]*$/
/** Each render loads the whole app. */
const MAX_AT_ONCE = 4

export async function inTurns<Item>(items: readonly Item[], run: (item: Item) => Promise<void>) {
  const left = items.values()
  const length = Math.min(MAX_AT_ONCE, availableParallelism())
  await Promise.all(
    Array.from({ length }, async () => {
      for (const item of left) await run(item)
    }),
  )
}

/** Copies what the framework writes anew in each render from the real file. */
function withStampsOf(real: string, other: string, stamps: RegExp | undefined): string {
  if (!stamps) return other
  const [own, others]: string[][] = [real, other].map((text) => text.match(stamps) ?? [])
  const spare = own?.filter((stamp) => !others?.includes(stamp)) ?? []
  return other.replace(stamps, (stamp) => (own?.includes(stamp) ? stamp : (spare.shift() ?? stamp)))
}

export function createProbes(site: PrerenderedSite, standIns: readonly StandIn[]) {
  const { format = {} } = site
  const slots: Slot[] = []
  const marks = createMarks(standIns, format, slots)
  const aligner: Aligner = { marks, format, standIns }
  const { findUnwritten, findStrays } = createUnwrittenFinder(site)
  const everyName = new Set(standIns.map(({ name }) => name))
  /** The variables that a module read as it loaded, on which any page may depend. */
  const atLoad = new Set<string>()
  /** For each page of which a program or a request has been skipped, whether it needs their answers. */
  const needsAnswers = new Map<string, boolean>()
  /** For each link that only a further render has, whether the build would write a page for it. */
  const crawled = new Map<string, boolean>()

  /** No text is kept past `onPage`, which may be called again for a page. */
  async function render<Result>(
    pages: readonly string[],
    held: ReadonlySet<string>,
    switches: Switches,
    onPage: (rendered: RenderedPage, files: FilePair[], absent: string[]) => Result,
    findsStrays = true,
  ): Promise<Result[]> {
    const entries = standIns.map(({ name, envNames, built, value: standIn }) => {
      const unswitched = held.has(name) ? built : standIn
      const value = name in switches ? (switches[name] ?? undefined) : unswitched
      return [name, { envNames, built, value, isStandIn: value === standIn }]
    })
    const variables = Object.fromEntries(entries)
    const done = new Map<string, Result>()
    const strays = new Set<string>()
    function onRendered(rendered: RenderedPage): void {
      for (const read of rendered.reads) if (read.atLoad) atLoad.add(read.name)
      const absent: string[] = []
      const files = Object.entries(rendered.files ?? {}).flatMap(([name, text]) => {
        const real = site.read(name)
        if (real === undefined) absent.push(name)
        return real === undefined
          ? []
          : { name, real, other: withStampsOf(real, text, format.stamps) }
      })
      for (const { other, real } of site.crawls ? files : [])
        for (const link of findStrays(rendered.page, other, real))
          if (crawled.get(link)) absent.push(link)
          else if (findsStrays && !crawled.has(link)) strays.add(link)
      done.set(rendered.page, onPage(rendered, files, absent))
    }
    for (const repeatsEffects of [false, true]) {
      const own = pages.filter((page) => !!needsAnswers.get(page) === repeatsEffects)
      if (own.length > 0) await site.render({ pages: own, variables, repeatsEffects }, onRendered)
    }
    if (strays.size > 0)
      await site.render({ pages: [...strays], variables }, ({ page, files = {} }) => {
        crawled.set(page, Object.values(files).some(Boolean))
      })
    if ([...strays].some((link) => crawled.get(link)))
      return render(pages, held, switches, onPage, false)
    // A thread that has ended early may have waited for a program that was skipped.
    return pages.map(
      (page) => done.get(page) ?? onPage({ page, reads: [], hasSkipped: true }, [], []),
    )
  }

  function templatesOf(files: readonly FilePair[]) {
    const templates = files.map((file) => ({ ...file, ...marks.templateOf(file.name, file.other) }))
    const fates = templates.flatMap((each) => [...each.fates])
    const culprits: Frozen = new Map()
    for (const [name, fate] of fates)
      if (fate === 'derived' || fate === 'kept') culprits.set(name, { cause: fate, known: true })
    const traced = [...new Set(fates.flatMap(([name, fate]) => (fate === 'listed' ? [] : name)))]
    // The framework's own list of values has another shape for a variable that is unset.
    const unset = standIns.flatMap(({ name, built }) =>
      built === undefined && fates.some(([each]) => each === name) ? name : [],
    )
    const secrets = files.flatMap(({ other }) => site.secretsIn?.(other) ?? [])
    return { templates, culprits, traced, inputs: [...traced, ...unset], secrets }
  }

  const openOnce = (pages: readonly string[], held: ReadonlySet<string>) =>
    render(
      pages,
      held,
      {},
      ({ page, reads, files: all, hasSkipped = false }, files, absent): Page => {
        const { templates, culprits, traced, inputs, secrets } = templatesOf(files)
        if (secrets.length > 0) {
          stop(
            `Once a public variable is set, a prerendered page shows the value of ${secrets.join(', ')}, which is not public. Keep it out of the page, or render the page on request.`,
          )
        }
        const unwritten = [
          ...absent,
          ...templates.flatMap((each) => findUnwritten(each.template, each.real)),
        ]
        const own = reads.filter((read) => !read.atLoad)
        const folder = /^\/?[^/]+\/(?=.)/.exec(page)
        const traits = [
          folder,
          !all,
          files.length,
          unwritten.length > 0,
          traced,
          [...culprits],
          own,
        ]
        return {
          ...{ page, held, reads, traced, unwritten, hasSkipped, culprits, failed: !all },
          inputs: new Set([...reads.map(({ name }) => name), ...inputs]),
          files: templates.map(({ name, template }) => {
            const kept = keepText(Buffer.from(template))
            const base = () => Buffer.from(kept(), 'latin1').toString()
            return { name, base, sightings: new Map(), regions: [], noise: [], realNoise: [] }
          }),
          isControlled: false,
          kind: JSON.stringify(traits),
          suspects: new Map(),
        }
      },
    )

  /** What the build's values do not explain in a page's files, when `built` has their states. */
  const differencesIn = ({ files }: Page, built: Switches = {}): string[] =>
    files.flatMap((file) => {
      const real = site.read(file.name) ?? ''
      return editsFor(file, real, built, aligner).differences.map((each) => sliceOf(real, each))
    })

  /** Renders pages with the stand-ins of all but the `held` variables. */
  async function open(names: readonly string[], held: ReadonlySet<string>): Promise<Page[]> {
    const pages = await openOnce(names, held)
    // A page that comes out wrong without its effects is rendered with them, now and from here on.
    const isWrong = (page: Page) =>
      page.failed || differencesIn(page).some((text) => !NUMERIC.test(text))
    const undecided = pages.filter(({ page, hasSkipped }) => hasSkipped && !needsAnswers.has(page))
    const doubted = undecided.filter(isWrong).map(({ page }) => page)
    const wrong = (await openOnce(doubted, everyName)).filter(isWrong).map(({ page }) => page)
    for (const { page } of undecided) needsAnswers.set(page, false)
    for (const page of wrong) needsAnswers.set(page, true)
    const all = [...pages, ...(await openOnce(wrong, held))]
    return [...new Map(all.map((each) => [each.page, each])).values()]
  }

  /** Renders pages that hold the same variables, with `switches`, and holds each against its drafts. */
  function sight(pages: readonly Page[], switches: Switches) {
    const byName = new Map(pages.map((each) => [each.page, each]))
    return render(
      [...byName.keys()],
      pages[0]?.held ?? everyName,
      switches,
      (rendered, files, absent) => {
        const page = byName.get(rendered.page) as Page
        const { templates, culprits, inputs, secrets } = templatesOf(files)
        const unwritten = [...absent]
        const results = page.files.map((file) => {
          const { template, real = '' } = templates.find(({ name }) => name === file.name) ?? {}
          if (rendered.files && /\.html$/.test(file.name) && !template && file.base())
            unwritten.push(file.name)
          if (template === undefined) return undefined
          const found = patchesFor(file, switches, template, aligner)
          if (found.unexpected.length > 0)
            unwritten.push(...findUnwritten(template, real + marks.show(file.base(), switches)))
          return found
        })
        const lacksFile = unwritten.some((name) => !page.unwritten.includes(name))
        const flaws: [Cause, boolean][] = [
          ['secret', secrets.length > 0],
          ['listed', !!rendered.files && noPageIn(absent) !== noPageIn(page.unwritten)],
          ['unwritten', lacksFile],
        ]
        const [flaw] = flaws.find(([, applies]) => applies) ?? []
        const { reads, hasSkipped } = rendered
        return { page, reads, inputs, results, culprits, flaw, hasSkipped, failed: !rendered.files }
      },
    )
  }

  /** The variables whose values a render with the build's values has fewer of. That is no noise. */
  const valuesLost = (real: string, other: string): string[] =>
    standIns.flatMap(({ name, built = '' }) =>
      rarityOf(built) !== 'common' && findValue(real, built).length > findValue(other, built).length
        ? name
        : [],
    )

  /** Renders pages as before, or with the build's values, to tell noise from what a variable changes. */
  async function control(pages: readonly Page[], values: 'stand-ins' | 'built'): Promise<void> {
    const byName = new Map(pages.map((each) => [each.page, each]))
    const held = (values === 'stand-ins' && pages[0]?.held) || everyName
    await render([...byName.keys()], held, {}, (rendered, files, absent) => {
      const page = byName.get(rendered.page) as Page
      // That a page comes or goes is no noise.
      if (noPageIn(absent) !== noPageIn(page.unwritten)) return
      for (const { name, real, other } of files) {
        const file = page.files.find((each) => each.name === name)
        for (const lost of values === 'built' ? valuesLost(real, other) : [])
          page.suspects.set(lost, { cause: 'unrendered', known: true })
        if (values === 'built') file?.realNoise.push(...noiseBetween(real, other))
        else file?.noise.push(...noiseBetween(file.base(), marks.templateOf(name, other).template))
      }
      if (values === 'built' && rendered.files)
        page.isControlled = absent.length >= page.unwritten.length
    })
  }

  return { slots, aligner, atLoad, open, sight, control, differencesIn }
}
