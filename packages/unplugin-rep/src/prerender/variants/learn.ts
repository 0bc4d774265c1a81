import { groupBy } from '../../model/group-by.ts'
import type { Cause } from '../frozen-uses.ts'
import { inTurns, type Page, type Probes } from '../probes.ts'
import type { StandIn } from '../stand-ins.ts'
import { predictedFor } from './align.ts'
import { carrierOf } from './carry.ts'
import { type Draft, fit, isNoise, type Patch, patched } from './regions.ts'
import {
  type Choices,
  checksFor,
  confirmationsFor,
  keyOf,
  nestedIn,
  only,
  type State,
  type Switches,
} from './trials.ts'

// Finds the variants of some pages by rendering them in many states, and carries those to others.

/** The most renders of one page. */
const MAX_SIGHTINGS = 250
/** The pages outside the samples get the samples' checks, if that takes no more renders of a page than this in all. */
const MAX_FULL_CHECKS = 1000

/** `locked` variables are never put in a state. */
export function createLearner(probes: Probes, standIns: readonly StandIn[], locked: Set<string>) {
  const { marks } = probes.aligner
  /** The keys of the single states in which a page cannot be built, with or without the plugin. */
  const failing = new Set<string>()

  const isInput = (page: Page, name: string) => page.inputs.has(name) || probes.atLoad.has(name)
  // Another value would be sent with the request.
  const isFree = ({ reads }: Page, name: string) =>
    !locked.has(name) && !reads.some((read) => read.fetched && read.name === name)
  const variedIn = (page: Page) =>
    standIns.filter(({ name }) => isInput(page, name) && isFree(page, name))

  /** The states of the build's values. A held variable has its value with no state. */
  const builtIn = (page: Page): Switches =>
    Object.fromEntries(
      variedIn(page).flatMap(({ name, trials: { built } }) =>
        built === undefined || page.held.has(name) ? [] : [[name, built]],
      ),
    )

  const matters = ({ files }: Page, name: string, state: State) =>
    files.some(({ regions }) => regions.some(({ classes }) => classes.get(name)?.has(state)))

  function choicesOf(pages: readonly Page[], triesBlank: (standIn: StandIn) => boolean): Choices {
    const varied = new Set(pages.flatMap(variedIn))
    return standIns
      .filter((standIn) => varied.has(standIn))
      .map((standIn) => {
        const { name, trials } = standIn
        const isSure = (state: State) =>
          state ? [...trials.words, ...trials.partials].includes(state) : triesBlank(standIn)
        const states = trials.states.filter(
          (state) =>
            !failing.has(keyOf({ [name]: state })) &&
            (isSure(state) || pages.some((page) => matters(page, name, state))),
        )
        return [standIn, states]
      })
  }

  /** Renders each page with each of its `rows`, in as few jobs as can be. */
  async function sightAll(pages: readonly Page[], rowsOf: (page: Page) => Switches[]) {
    const wanted = pages.flatMap((page) => rowsOf(page).map((switches) => ({ page, switches })))
    const all: (Awaited<ReturnType<Probes['sight']>>[number] & { switches: Switches })[] = []
    await inTurns([...groupBy(wanted, ({ switches }) => keyOf(switches)).values()], async (job) => {
      const switches = job[0]?.switches ?? {}
      const own = job.map(({ page }) => page)
      for (const each of await probes.sight(own, switches)) all.push({ ...each, switches })
    })
    // The list must not depend on which render ended first.
    return all.sort((a, b) => (keyOf(a.switches) < keyOf(b.switches) ? -1 : 1))
  }

  function blame(page: Page, names: readonly string[], cause: Cause): void {
    for (const name of names)
      if (!page.culprits.has(name)) page.culprits.set(name, { cause, known: true })
  }

  /** Notes a render in its page's drafts. */
  function note(sighted: Awaited<ReturnType<typeof sightAll>>[number]): void {
    const { page, switches, failed, results, flaw } = sighted
    const isKnown = (read: object) =>
      page.reads.some((each) => JSON.stringify(each) === JSON.stringify(read))
    page.reads.push(...sighted.reads.filter((read) => !isKnown(read)))
    for (const name of [...sighted.reads.map(({ name }) => name), ...sighted.inputs])
      page.inputs.add(name)
    const switched = variedIn(page).filter(({ name }) => name in switches)
    const names = switched.map(({ name }) => name)
    // A plain build would fail too with a value that is missing, or that is only a guess.
    const isSure = switched.every(({ name, trials }) =>
      trials.sureWords.includes(switches[name] ?? ''),
    )
    if (failed && isSure) blame(page, names, 'branch')
    else if (failed) failing.add(keyOf(switches))
    else if (flaw) blame(page, names, flaw)
    for (const { name, trials } of failed && switched.length === 1 ? switched : [])
      if (trials.partials.includes(switches[name] ?? ''))
        page.suspects.set(name, { cause: 'pattern', known: false })
    for (const [name, { cause }] of sighted.culprits) blame(page, [name], cause)
    if (
      sighted.hasSkipped &&
      !page.hasSkipped &&
      !failed &&
      results.some((each) => each?.unexpected.length)
    )
      for (const name of names) page.suspects.set(name, { cause: 'fetched', known: false })
    for (const [at, file] of page.files.entries()) {
      const patches = results[at]?.patches ?? predictedFor(file, switches)
      file.sightings.set(keyOf(switches), { switches, patches })
    }
  }

  /** Fits a page's drafts, and gives the renders that they still need. */
  function refit(page: Page): Switches[] {
    const fitted = page.files.map((file) => fit(file, marks))
    blame(page, fitted.find(({ surplus }) => surplus.length > 0)?.surplus ?? [], 'combinations')
    const varied = variedIn(page)
    if ((page.files[0]?.sightings.size ?? 0) > MAX_SIGHTINGS)
      blame(
        page,
        varied.map(({ name }) => name),
        'combinations',
      )
    for (const { name, trials } of varied)
      if (trials.partials.some((state) => matters(page, name, state))) blame(page, [name], 'branch')
    return fitted.flatMap(({ wanted }) => wanted)
  }

  /** Renders pages until their drafts explain every render, or they have culprits. */
  async function learn(given: readonly Page[]): Promise<void> {
    const needed = new Map<Page, Switches[]>()
    for (;;) {
      const pages = given.filter(({ files, culprits }) => files.length > 0 && culprits.size === 0)
      const isNew = ({ files }: Page, switches: Switches) =>
        keyOf(switches) !== keyOf({}) && !files[0]?.sightings.has(keyOf(switches))
      const checks = checksFor(choicesOf(pages, () => true))
      const stages = [
        (page: Page) =>
          variedIn(page).flatMap(({ name, trials }) =>
            trials.states.map((state) => ({ [name]: state })),
          ),
        (page: Page) =>
          (needed.get(page) ?? []).map((row) => only(row, (name) => isFree(page, name))),
        (page: Page) =>
          [builtIn(page), ...checks]
            .map((row) => only(row, (name) => isFree(page, name)))
            .filter((row) =>
              isNew(
                page,
                only(row, (name) => isInput(page, name)),
              ),
            ),
      ].map((stage) => (page: Page) => {
        const rows = stage(page).filter((row) => isNew(page, row))
        return [...new Map(rows.map((row) => [keyOf(row), row])).values()]
      })
      const rowsOf = stages.find((stage) => pages.some((page) => stage(page).length > 0))
      if (!rowsOf) return

      const sighted = await sightAll(pages, rowsOf)
      // The fewer variables a flawed render has switched, the better it tells which is at fault.
      sighted.sort((a, b) => Object.keys(a.switches).length - Object.keys(b.switches).length)
      for (const each of sighted)
        if (each.page.culprits.size === 0 || Object.keys(each.switches).length === 1) note(each)
      // Noise replaces some text with other text, and a clock may have moved on since the last control.
      const mayBeNoise = ({ start, end, text }: Patch) =>
        end > start && /^(?!undefined$)[^<>\u0100-\ud7ff]+$/.test(text)
      const doubted = sighted.filter(({ results }) =>
        results.some((each) => each?.unexpected.some(mayBeNoise)),
      )
      await probes.control([...new Set(doubted.map(({ page }) => page))], 'stand-ins')
      for (const page of new Set(sighted.map(({ page }) => page))) needed.set(page, refit(page))
    }
  }

  /** Whether the regions of `carried` give what each render of `file` gave. */
  function agrees(file: Draft, carried: Draft | undefined): boolean {
    const base = file.base()
    const textOf = (patches: Patch[], switches: Switches) =>
      marks.show(patched(base, { start: 0, end: base.length }, patches), switches)
    return [...file.sightings.values()].every(({ switches, patches }) => {
      const own = patches.filter((patch) => !isNoise(file, patch))
      return carried && textOf(predictedFor(carried, switches), switches) === textOf(own, switches)
    })
  }

  /**
   * Where a framework parses values, `true`, `false` and `0` are tried unasked. One whose regions
   * another state shows too needs no render of every page.
   */
  function withoutRepeats({ files }: Page, [tried, states]: Choices[number]): Choices[number] {
    const { built, layers, words, spellings } = tried.trials
    const regions = files.flatMap(({ regions }) =>
      regions.map(({ classes }) => classes.get(tried.name)),
    )
    const kept = new Set(states)
    for (const state of layers.length > 0 ? ['0', 'true', 'false'] : []) {
      const showsAll = (other: State) =>
        other &&
        other !== state &&
        !spellings.has(other) &&
        regions.every((own) => !own?.has(state) || own.has(other))
      if (state !== built && !words.includes(state) && [...kept].some(showsAll)) kept.delete(state)
    }
    return [tried, [...kept]]
  }

  /** Gives the other pages of each kind the variants of its samples. The result has those that a render confirmed, as copies. */
  async function carry(kinds: readonly { samples: Page[]; others: Page[] }[]): Promise<Page[]> {
    const rows = new Map<Page, Switches[]>()
    const count = kinds.flatMap(({ others }) => others).length
    for (const { samples, others } of kinds) {
      const [first] = samples
      if (!first || others.length === 0 || samples.some(({ culprits }) => culprits.size > 0))
        continue
      const carriers = first.files.map(carrierOf)
      // If the samples differ, a variant has text of the page's own.
      if (
        !samples.every(({ files }) => files.every((file, at) => agrees(file, carriers[at]?.(file))))
      )
        continue
      const choices = choicesOf(samples, ({ trials }) => trials.isGuarded)
      const fewer = choices.map((choice) => withoutRepeats(first, choice))
      const shows = (names: string[]) =>
        first.files.some(({ regions }) =>
          regions.some(({ classes }) => names.every((name) => classes.has(name))),
        )
      const tested = choices.filter(([{ trials }]) => trials.isTested || trials.words.length > 0)
      const checks = tested.length > 1 ? checksFor(tested) : []
      const nested = checks.length * count <= MAX_FULL_CHECKS ? checks : nestedIn(fewer, shows)
      const byKey = new Map([...confirmationsFor(fewer), ...nested].map((row) => [keyOf(row), row]))
      byKey.delete(keyOf({}))
      const own = [...byKey.values()]
      for (const page of others) {
        const files = page.files.flatMap((file, at) => carriers[at]?.(file) ?? [])
        const inputs = new Set([...page.inputs, ...first.inputs])
        if (files.length === carriers.length)
          rows.set({ ...page, files, inputs, suspects: new Map(first.suspects) }, own)
      }
    }
    const sighted = await sightAll([...rows.keys()], (page) => rows.get(page) ?? [])
    // A read that no sample made is in code that no sample ran, which may have a condition of its own.
    const keysOf = (reads: Page['reads']) =>
      reads.flatMap(({ name, files, atLoad }) => (atLoad ? [] : `${name} ${files}`))
    const known = new Set(
      kinds.flatMap(({ samples }) => samples.flatMap(({ reads }) => keysOf(reads))),
    )
    for (const each of sighted) {
      const isNew = keysOf(each.reads).some((key) => !known.has(key))
      const isUnexpected = each.results.some((result) => result?.unexpected.length)
      if (each.failed || each.flaw || isUnexpected || isNew) rows.delete(each.page)
    }
    return [...rows.keys()]
  }

  return { learn, carry, builtIn, isInput }
}
