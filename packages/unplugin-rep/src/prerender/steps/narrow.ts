import { type Found, resultOf, type Steps } from '../compare/forms.ts'
import type { StandIn } from '../stand-ins.ts'
import type { Oddity } from './twins.ts'

/** A form in a file, with the text on each side. Its choices narrow with each twin. */
export interface Shown extends Pick<Found, 'standIn' | 'text' | 'choices'> {
  /** These end at the next form. */
  before: string
  after: string
  /** The slashes, spaces and colons on each side, which may be a part of the next form. */
  runs: [string | undefined, string | undefined]
}

/** What is kept of a file that was rendered with stand-ins. */
export interface Sample {
  name: string
  pattern: string
  shown: Shown[]
  /** How often it has the word `https`, outside of its forms. */
  schemes: number
  /** Whether only slashes and spaces stand between two forms, so that either may have lost one. */
  isCrowded: boolean
}

/** The first folder of a page, unless that is the page itself. */
const FOLDER = /^[^/]+\/(?=.*\/|(?!index\.).*\.html$)/
const NEAR = 96
const CONTEXT = 12

/** Undoes the escapes of the only characters in a twin that have any. */
export const unescaped = (text: string): string =>
  text
    .replace(/\\+u002F|\\+\/|&(?:amp;)*#(?:x2F|47);|%(?:25)*2F/gi, '/')
    .replace(/%(?:25)*3A/gi, ':')
    .replace(/%(?:25)*40/g, '@')
    .replace(/%(?:25)*20|\+/g, ' ')

/** A slice would keep its whole page in memory. */
const copyOf = (text = ''): string => Buffer.from(text, 'latin1').toString('latin1')
const schemesIn = (text: string): number => text.match(/https/gi)?.length ?? 0
const cuttable = (char: string): string => char.replace(/[^\w.@-]/, '')
const runBefore = (text: string) => /[/ ]*$/.exec(text.slice(-CONTEXT))?.[0]
const runAfter = (text: string) => /^[/ :]*/.exec(text.slice(0, CONTEXT))?.[0]

/** Files of one folder that show their stand-ins in the same pattern are taken to have the same steps. */
export function patternOf(name: string, text: string, found: readonly Found[]): string {
  const forms = found.map(({ start, standIn, choices }) =>
    [text[start - 1]?.replace(/\w/, ''), standIn.index, choices[0]].join(''),
  )
  return [FOLDER.exec(name), ...forms].join(' ')
}

export function sampleOf(name: string, text: string, found: readonly Found[]): Sample {
  const gaps = [0, ...found.map(({ end }) => end)].map((from, index) =>
    unescaped(text.slice(from, found[index]?.start)),
  )
  return {
    name,
    pattern: patternOf(name, text, found),
    shown: found.map(({ start, end, ...form }, index) => ({
      ...form,
      before: copyOf(gaps[index]?.slice(-CONTEXT)),
      after: copyOf(gaps[index + 1]?.slice(0, CONTEXT)),
      runs: [
        runBefore(unescaped(text.slice(Math.max(0, start - NEAR), start))),
        runAfter(unescaped(text.slice(end, end + NEAR))),
      ],
    })),
    schemes: schemesIn(gaps.join(' ')),
    isCrowded: gaps.slice(1, -1).some((gap) => /^[/ ]*$/.test(gap)),
  }
}

/**
 * The choices of each of a variable's forms that explain `text`, the unescaped file as it is rendered
 * with `twin`. Undefined if some form has none left.
 */
export function narrow(
  shown: readonly Shown[],
  { index }: StandIn,
  twin: string,
  text: string,
  side: Oddity['side'],
): Steps[][] | undefined {
  const stem = new RegExp(`zqrep${index}x`, 'gi')
  const results = new Map<Steps, string | undefined>()
  for (const steps of new Set(shown.flatMap(({ choices }) => choices))) {
    const result = resultOf(steps, twin)
    results.set(steps, result && unescaped(result))
  }
  // A start refuses a value that a place cannot take.
  if (shown.some(({ choices }) => choices.every((steps) => results.get(steps) === undefined)))
    return shown.map(({ choices }) => choices)

  const narrowed: Steps[][] = []
  let from = 0
  for (const { choices, before, after, runs } of shown) {
    stem.lastIndex = from
    const at = stem.exec(text)?.index ?? -1
    const fitting = choices.filter((steps) => {
      const result = results.get(steps)
      if (result === undefined) return false
      // The path of a URL that has none.
      if (result.search(stem) === -1) return text.includes(before + result + after)
      const start = at - result.search(stem)
      const end = start + result.length
      const fits =
        at !== -1 &&
        text.startsWith(result, start) &&
        // The page may put back what it has cut, as in `@${name.replace('@', '')}`.
        (side !== 'start' || text.endsWith(cuttable(before.slice(-1)), start)) &&
        (side !== 'end' || text.startsWith(cuttable(after.charAt(0)), end)) &&
        (side === 'end' || runBefore(text.slice(0, start)) === runs[0]) &&
        (side === 'start' || runAfter(text.slice(end)) === runs[1])
      if (fits) from = Math.max(from, end)
      return fits
    })
    if (fitting.length === 0) return undefined
    narrowed.push(fitting)
  }
  stem.lastIndex = from
  return stem.test(text) ? undefined : narrowed
}

/** Whether a scheme shows apart from its URL, as with `new URL(value).protocol`. */
export function showsScheme(
  { shown, schemes }: Sample,
  twins: ReadonlyMap<StandIn, string>,
  text: string,
): boolean {
  const inForms = shown.map(({ standIn, choices: [steps = []] }) =>
    resultOf(steps, twins.get(standIn) ?? standIn.value),
  )
  return schemesIn(text) !== schemes + schemesIn(inForms.join(' '))
}
