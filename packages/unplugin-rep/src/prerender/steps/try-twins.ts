import { resultOf, type Steps, URL_STEPS } from '../compare/forms.ts'
import type { Render, RenderJob } from '../render/job.ts'
import type { StandIn } from '../stand-ins.ts'
import { narrow, type Sample, showsScheme, unescaped } from './narrow.ts'
import { type Oddity, type Round, twinWith } from './twins.ts'

export interface SamplePage {
  /** The variables that it read or shows. */
  names: string[]
  files: Sample[]
}

interface Trial {
  render: Render
  job: RenderJob
  samples: ReadonlyMap<string, SamplePage>
  standIns: readonly StandIn[]
  /** No step explains what `page` makes of the values that meet a condition in `when`, or else of any. */
  blame(page: string, name: string, when: string[] | undefined): void
}

/** Narrows the choices in one file, and gives the stand-ins that have none left. */
function narrowFile(
  sample: Sample,
  twins: ReadonlyMap<StandIn, string>,
  text: string,
  side: Oddity['side'],
): StandIn[] {
  const failed = [...twins].flatMap(([standIn, twin]) => {
    const shown = sample.shown.filter((each) => each.standIn === standIn)
    const narrowed = narrow(shown, standIn, twin, text, side)
    for (const [at, each] of shown.entries()) each.choices = narrowed?.[at] ?? each.choices
    return narrowed ? [] : standIn
  })
  const hasOtherScheme = ([{ lead }, twin]: [StandIn, string]) =>
    lead.startsWith('http') && twin.startsWith('http') && !twin.startsWith(lead)
  const swapped = [...twins].filter(hasOtherScheme).map(([standIn]) => standIn)
  return failed.length === 0 && showsScheme(sample, twins, text) ? swapped : failed
}

async function tryOddities(trial: Trial, oddities: readonly Oddity[]): Promise<void> {
  const { job, samples } = trial
  const twins = new Map<StandIn, string>()
  const variables = { ...job.variables }
  for (const standIn of trial.standIns) {
    const [value, own] = [twinWith(oddities, standIn), variables[standIn.name]]
    if (!value || !own) continue
    twins.set(standIn, value)
    variables[standIn.name] = { ...own, value }
  }
  if (twins.size === 0 || samples.size === 0) return
  const [only] = oddities.length === 1 ? oddities : []
  const unclear = new Map(samples)

  await trial.render({ ...job, pages: [...samples.keys()], variables }, ({ page, files }) => {
    const sampled = samples.get(page)
    // A page that fails for a twin would fail in a plain build with such a value.
    if (!files || !sampled) return
    if (!only && sampled.files.some(({ isCrowded }) => isCrowded)) return
    let isClear = true
    for (const sample of sampled.files) {
      const text = unescaped(files[sample.name] ?? '')
      for (const standIn of narrowFile(sample, twins, text, only?.side)) {
        isClear = false
        if (only && sampled.names.includes(standIn.name))
          trial.blame(page, standIn.name, only.when?.(standIn, text))
      }
    }
    if (isClear) unclear.delete(page)
  })
  for (const oddity of only ? [] : oddities)
    await tryOddities({ ...trial, samples: unclear }, [oddity])
}

const isParsed = (choices: Steps[]): boolean =>
  choices.flat().some((step) => URL_STEPS.includes(step)) ||
  choices.every((steps) => steps.some((step) => step.startsWith('noSlash')))

/** Renders the samples with twins, so that the first choice of each form is the right one. */
export async function tryTwins(trial: Trial, rounds: readonly Round[]): Promise<void> {
  const shown = [...trial.samples.values()]
    .flatMap(({ files }) => files)
    .flatMap((sample) => sample.shown)
  for (const { oddities, only } of rounds) {
    const isNeeded = (standIn: StandIn) =>
      shown.some(({ standIn: own, choices }) => {
        if (own !== standIn || !isParsed(choices)) return false
        const twin = twinWith(oddities, standIn) ?? ''
        return only === 'parsed' || new Set(choices.map((steps) => resultOf(steps, twin))).size > 1
      })
    const standIns = only ? trial.standIns.filter(isNeeded) : trial.standIns
    await tryOddities({ ...trial, standIns }, oddities)
  }
}
