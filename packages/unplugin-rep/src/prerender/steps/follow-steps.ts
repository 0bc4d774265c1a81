import type { SourceFile } from '../../project/scan.ts'
import { type Found, findForms, findNumber } from '../compare/forms.ts'
import type { Render } from '../render/job.ts'
import type { PrerenderedSite } from '../site.ts'
import { portOf, type StandIn } from '../stand-ins.ts'
import { patternOf, sampleOf } from './narrow.ts'
import { createSettled } from './settled.ts'
import { type SamplePage, tryTwins } from './try-twins.ts'
import { ROUNDS, roundFor } from './twins.ts'

/** By page and then by variable, the conditions on the values that no step explains, or `all`. */
export type Unexplained = Map<string, Map<string, Set<string> | 'all'>>

/** Beyond this many, only a page with a new pattern is a sample. */
const SAMPLES = 50

/**
 * The same site, whose renders also tell apart the steps that make the same text of a stand-in.
 * They report a page again if its first report had other steps.
 */
export function followSteps(
  site: PrerenderedSite,
  standIns: readonly StandIn[],
  sources: readonly SourceFile[],
): { site: PrerenderedSite; unexplained: Unexplained } {
  const rounds = ROUNDS.filter(({ sign }) => !sign || sources.some(({ text }) => sign.test(text)))
  for (const cut of new Set(standIns.flatMap(({ trials }) => trials.cuts)))
    rounds.push(roundFor(cut, ({ trials }) => trials.cuts.includes(cut)))
  const unexplained: Unexplained = new Map()
  const settled = createSettled()
  /** The variables that have had twins. */
  const tried = new Set<string>()

  function blame(page: string, name: string, when: string[] | undefined): void {
    const known = unexplained.get(page) ?? new Map<string, Set<string> | 'all'>()
    const earlier = known.get(name) ?? []
    known.set(name, when && earlier !== 'all' ? new Set([...earlier, ...when]) : 'all')
    unexplained.set(page, known)
  }

  function formsIn(name: string, text: string): Found[] {
    const found = findForms(text, standIns)
    const steps = settled.stepsIn(name, text, found)
    const ports = standIns.flatMap((standIn) => {
      const port = portOf(standIn.index)
      return (text.includes(port) ? findNumber(text, port) : [])
        .filter(({ start }) => !found.some((each) => each.start < start && start < each.end))
        .filter(() => !site.read(name)?.includes(port))
        .map((range) => ({ ...range, standIn, text: port, choices: [] }))
    })
    return found
      .map((each, at): Found => (steps?.[at] ? { ...each, choices: [steps[at]] } : each))
      .concat(ports)
      .sort((a, b) => a.start - b.start)
  }

  const render: Render = async (job, onPage) => {
    const own = standIns.filter(
      ({ name, value, shape, isFree }) =>
        isFree && shape !== 'number' && job.variables[name]?.value === value,
    )
    if (own.length === 0) return site.render(job, onPage)
    const samples = new Map<string, SamplePage>()
    const kinds = new Set<string>()
    const atLoad = new Set<string>()
    const guesses: { page: string; name: string; pattern: string; steps: string }[] = []

    await site.render(job, (rendered) => {
      onPage(rendered)
      const { page, reads } = rendered
      for (const read of reads) if (read.atLoad) atLoad.add(read.name)
      const files = Object.entries(rendered.files ?? {}).map(([name, text]) => {
        const found = findForms(text, standIns)
        const steps = settled.stepsIn(name, text, found)
        return { name, text, found, steps, pattern: patternOf(name, text, found) }
      })
      const shown = files.flatMap(({ found }) => found.map(({ standIn }) => standIn.name))
      const names = [...new Set([...atLoad, ...reads.map(({ name }) => name), ...shown])].sort()
      // A page may show no more of a URL than its scheme.
      const hasNewUrl = own.some(
        ({ name, shape }) => shape === 'url' && names.includes(name) && !tried.has(name),
      )
      if (!hasNewUrl && files.every(({ steps }) => steps)) return
      for (const { name, pattern, found, steps = found.map(({ choices }) => choices[0]) } of files)
        guesses.push({ page, name, pattern, steps: JSON.stringify(steps) })
      const kind = [names, ...files.map(({ pattern }) => pattern)].join('\n')
      const isDisputed = files.some(({ pattern }) => settled.isDisputed(pattern))
      if (kinds.has(kind) && samples.size >= SAMPLES && !isDisputed) return
      kinds.add(kind)
      const sampled = files.map(({ name, text, found }) => sampleOf(name, text, found))
      samples.set(page, { names, files: sampled })
    })

    await tryTwins({ render: site.render, job, samples, standIns: own, blame }, rounds)
    for (const { names, files } of samples.values()) {
      for (const name of names) tried.add(name)
      for (const file of files) settled.add(file)
    }
    const wrong = guesses.filter(
      ({ name, pattern, steps }) => JSON.stringify(settled.stepsAt(name, pattern)) !== steps,
    )
    const pages = [...new Set(wrong.map(({ page }) => page))]
    if (pages.length > 0) await render({ ...job, pages }, onPage)
  }

  return { site: { ...site, render, format: { ...site.format, formsIn } }, unexplained }
}
