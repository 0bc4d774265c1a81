import { escapeRegExp, type Layer, writeLayers } from 'rep-injector/internal'
import { findValue, type Range } from '../../model/escapes.ts'
import { groupBy } from '../../model/group-by.ts'
import { BASE_STAND_IN, holdsBase } from '../../runtime/parts/base.ts'
import { ANY_STEM, type StandIn } from '../stand-ins.ts'
import { detectLayers } from './seen-layers.ts'

/** What an app does to a value, in order. */
export type Steps = Layer[]

/** A text that steps make of a stand-in. */
interface Form {
  text: string
  /** All that give this text, the shortest first. A real value may tell them apart. */
  choices: Steps[]
}

/** With no choices, no value can replace it. */
export interface Found extends Range, Form {
  standIn: StandIn
}

export const URL_STEPS: Steps = [
  'origin',
  'host',
  'hostname',
  'path',
  'href',
  'directory',
  'prefix',
  'address',
]
const PARTS: Record<StandIn['shape'], Steps[]> = {
  number: [],
  text: [],
  url: [...URL_STEPS.map((step) => [step]), ['noScheme'], ['noScheme', 'noPath']],
  host: [...URL_STEPS.map((step): Steps => ['https', step]), ['noPath']],
}
/** How far a form reaches from one of its stems, under four escapes. */
const REACH = 400

/** Each way to take at most one choice from each stage. */
const throughStages = (...stages: Steps[][]): Steps[] =>
  stages.reduce(
    (all, stage) => all.flatMap((steps) => [[], ...stage].map((more) => [...steps, ...more])),
    [[]],
  )

/** Undefined for a value that the steps refuse. */
export function resultOf(steps: Steps, value: string): string | undefined {
  const result = writeLayers(steps, value)
  return typeof result === 'string' ? Buffer.from(result, 'latin1').toString() : undefined
}

const known = new WeakMap<StandIn, Form[]>()

/** The longest first, as an origin is also the start of the whole. */
function formsOf(standIn: StandIn): Form[] {
  const cached = known.get(standIn)
  if (cached) return cached
  const all = throughStages(
    [['trim']],
    PARTS[standIn.shape],
    standIn.shape === 'text' ? [] : [['noWww']],
    [['noSlash'], ['noSlashes'], ['noSlash', 'rootSlash'], ['noSlashes', 'rootSlash']],
    [['lower'], ['upper']],
  ).sort((a, b) => a.length - b.length)
  const forms = [...groupBy(all, (steps) => resultOf(steps, standIn.value) ?? '')]
    .flatMap(([text, choices]) => (text ? { text, choices } : []))
    .sort((a, b) => b.text.length - a.text.length)
  // A home page's final slash may be the page's own, or may be left out for a URL with no path.
  const parsed = forms.find(({ choices }) => choices[0]?.[0] === 'href')
  const withSlash = parsed?.choices.map((steps): Steps => [...steps, 'addSlash']) ?? []
  if (parsed) forms.unshift({ text: `${parsed.text}/`, choices: [...withSlash, ['home']] })
  known.set(standIn, forms)
  return forms
}

function isWhole({ text, choices }: Form, near: string, range: Range): boolean {
  // The slash before a run-time base is the base's own, and goes with it at the root.
  const next = near.slice(range.end, range.end + BASE_STAND_IN.length - 1)
  if (text.endsWith('/') && holdsBase(next)) return false
  if (choices.at(-1)?.[0] === 'home' && !/["'<\\&]/.test(near.charAt(range.end))) return false
  // A parsed URL's own percent signs also match those of a value that was encoded as it is.
  const shown = () => Buffer.from(near.slice(range.start, range.end), 'latin1').toString()
  return !text.includes('%') || detectLayers(text, shown()) !== undefined
}

/** The form that has its first stem at `at`, and begins no sooner than `after`. */
function formAt(text: string, at: number, after: number, standIn: StandIn): Found | undefined {
  const from = Math.max(after, at - REACH)
  const near = text.slice(from, at + REACH)
  for (const form of formsOf(standIn)) {
    const range = findValue(near, form.text).find(({ start }) => from + start <= at)
    if (range && isWhole(form, near, range))
      return { ...form, start: from + range.start, end: from + range.end, standIn }
  }
  return undefined
}

export function findNumber(text: string, digits: string): Range[] {
  const pattern = new RegExp(String.raw`(?<![\w.])${escapeRegExp(digits)}(?!\d)`, 'g')
  return [...text.matchAll(pattern)].map(({ index: start }) => ({
    start,
    end: start + digits.length,
  }))
}

/** Where a file has a form of a stand-in, in any escaping, in order. */
export function findForms(text: string, standIns: readonly StandIn[]): Found[] {
  const found: Found[] = []
  for (const { 1: index, index: at } of text.matchAll(ANY_STEM)) {
    const standIn = standIns[Number(index)]
    const after = found.at(-1)?.end ?? 0
    const next = standIn && at >= after && formAt(text, at, after, standIn)
    if (next) found.push(next)
  }
  for (const standIn of standIns.filter(({ shape }) => shape === 'number'))
    for (const range of findNumber(text, standIn.value))
      found.push({ ...range, standIn, text: standIn.value, choices: [[]] })
  return found.sort((a, b) => a.start - b.start)
}
