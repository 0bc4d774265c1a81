import { type Layer, type Variable, writeLayers } from 'rep-injector/internal'
import type { SourceTests } from './source-tests.ts'

// Which values a further render gives the variables, and in which combinations.

/** A word, an empty value, or null for none. A variable that has no state has its stand-in. */
export type State = string | null

/** The state of each variable that has one. */
export type Switches = Readonly<Record<string, State>>

/** The states to try for one variable. */
export interface Trials extends Omit<SourceTests, 'guesses'> {
  /** All of them. Those that are neither blank nor in `words` count only where they change a page. */
  states: State[]
  /** Undefined if the build's value is like any other. */
  built: State | undefined
  /** Whether `words` are all the values that a start accepts. */
  isClosed: boolean
  /** Whether a stand-in is too like the build's value to show what a page makes of others. */
  isOpaque: boolean
  /** What the framework makes of a value before the app sees it. */
  layers: Layer[]
  /** For each state that is a word in another spelling, the word that `steps` make of it. */
  spellings: Map<State, string>
}

export interface Tried {
  name: string
  trials: Trials
}

interface Subject {
  built: string | undefined
  /** With its default, if the manifest has one. */
  variable: Variable
  typed: boolean
  isParsed: boolean
}

const MAX_WORDS = 12
const MAX_GUESSES = 3
const MAX_PRODUCT = 48
const FLAGS = [
  ['true', 'false'],
  ['1', '0'],
]

export const isBlank = (state: State): boolean => !state
export const keyOf = (switches: Switches): string => JSON.stringify(Object.entries(switches).sort())
export const only = (switches: Switches, keeps: (name: string) => boolean): Switches =>
  Object.fromEntries(Object.entries(switches).filter(([name]) => keeps(name)))

function respelt(word: string, steps: readonly Layer[]): string {
  const cased = writeLayers(steps.includes('lower') ? ['upper'] : ['lower'], word)
  const isFolded = steps.includes('lower') || steps.includes('upper')
  return `${steps.includes('trim') ? ' ' : ''}${isFolded ? cased : word}`
}

export function trialsFor(subject: Subject, { guesses, ...tests }: SourceTests): Trials {
  const { built, variable, typed, isParsed } = subject
  const { type, values, required } = variable
  const flags = FLAGS.find((pair) => pair.includes(built ?? '')) ?? []
  const isFlag = type === 'boolean' || (typed && flags.includes('true'))
  // A page that parses a URL would fail on other text, and so hide its tests.
  const isUrl = type === 'url' || built?.includes('://')
  const fits = (word: string) => !isUrl || word.includes('://')
  const all = values ?? tests.words.filter(fits)
  const words = [...new Set([...tests.words.filter((word) => all.includes(word)), ...all])]
  // Where a framework parses values, `false` and `0` fail a test that any other text passes.
  const falsy = isParsed && tests.isTested ? ['true', 'false', '0'] : []
  // A flag that the build lacks may be read in a way that is not followed.
  const on = !built && words.length === 0 && fits('true') ? ['true'] : []
  const likely = [...on, ...(isFlag ? ['true', 'false'] : []), ...flags, ...falsy]
  // A flag's reader may take any of the spellings that a start accepts.
  const respellings =
    type === 'boolean'
      ? Object.entries({ 1: '1', 0: '0', TRUE: 'true', FALSE: 'false' })
      : (values ? [] : words).map((word) => [respelt(word, tests.steps), word] as const)
  const spellings = new Map<State, string>(respellings.filter(([state]) => !words.includes(state)))
  const guessed = [...new Set(guesses)].filter((word) => fits(word) && !words.includes(word))
  const others = [...likely, ...spellings.keys(), ...guessed.slice(0, MAX_GUESSES)]
  const partials = values
    ? []
    : tests.partials
        .map((part) => (fits(part) ? part : `https://${part}`))
        .filter((each) => ![...words, ...others].includes(each))
  const states = new Set<State>([
    ...(built === undefined || (!required && variable.default === undefined) ? [null] : []),
    ...(built === '' || !required ? [''] : []),
    ...words.slice(0, MAX_WORDS),
    ...(values ? [] : [...others, ...partials.slice(0, MAX_WORDS)]),
  ])
  const isClosed = !!values && words.length <= MAX_WORDS
  const isNumber = type === 'number' || ['port', 'integer'].includes(variable.format ?? '')
  return {
    ...tests,
    words: words.slice(0, MAX_WORDS),
    sureWords: values ?? tests.sureWords,
    partials,
    states: [...states],
    built: states.has(built ?? null) ? (built ?? null) : undefined,
    isClosed,
    isOpen:
      !isClosed &&
      type !== 'boolean' &&
      (tests.isOpen || (values ?? tests.sureWords).length > MAX_WORDS),
    // With no value in the build, nothing shows whether a package has turned the stand-in down.
    isOpaque:
      !isFlag &&
      (typed ||
        isNumber ||
        type === 'json' ||
        type === 'csv' ||
        (tests.isHandedOn && !built && !isClosed)),
    layers: isParsed ? ['parsed'] : [],
    steps: type === 'boolean' ? ['lower'] : tests.steps,
    spellings,
  }
}

/** The states that are worth combining, by variable. */
export type Choices = [Tried, State[]][]

/** Each way to give some of the variables one of their states. */
export function productOf(choices: readonly [name: string, states: State[]][]): Switches[] {
  return choices.reduce<Switches[]>(
    (rows, [name, states]) =>
      rows.flatMap((row) => [row, ...states.map((state) => ({ ...row, [name]: state }))]),
    [{}],
  )
}

/** Each pair of states of two variables. */
function pairsOf(choices: readonly [name: string, states: State[]][]): Switches[] {
  const singles = choices.map(([name, states]) => states.map((state) => ({ [name]: state })))
  return singles.flatMap((own, at) =>
    singles
      .slice(at + 1)
      .flatMap((others) => own.flatMap((a) => others.map((b): Switches => ({ ...a, ...b })))),
  )
}

/** A few rows that together have all of the `given` ones. */
function merged(given: readonly Switches[]): Switches[] {
  let left = given
  const rows: Switches[] = []
  while (left.length > 0) {
    const row: Record<string, State> = {}
    left = left.filter((pair) => {
      const fits = Object.keys(pair).every((name) => !(name in row) || row[name] === pair[name])
      if (fits) Object.assign(row, pair)
      return !fits
    })
    rows.push(row)
  }
  return rows
}

/** One state for each way that the source's tests of a variable can come out. */
function outcomesOf([{ name, trials }, states]: Choices[number]): [string, State[]] {
  const blank = trials.isTested ? states.find(isBlank) : undefined
  const own = states.filter((state) => state === blank || !isBlank(state))
  return [name, own.filter((state) => !trials.spellings.has(state))]
}

/**
 * The renders for each condition of several variables that may hold only on another page: one that
 * no sample `shows`, or that has a further part, as `BETA && ID && post.hasSurvey` does.
 */
export function nestedIn(choices: Choices, shows: (names: string[]) => boolean): Switches[] {
  const conditions = new Set(choices.flatMap(([{ trials }]) => trials.conditions))
  return [...conditions].flatMap((condition) => {
    const own = choices.filter(([{ trials }]) => trials.conditions.includes(condition))
    const parts = condition.split(/&&|\|\|/).filter((part) => /\w/.test(part))
    const isSeen = parts.length <= own.length && shows(own.map(([{ name }]) => name))
    return own.length < 2 || isSeen ? [] : productOf(own.map(outcomesOf)).slice(0, MAX_PRODUCT)
  })
}

/**
 * The renders that test whether variables are independent. A nested condition shows only if all round
 * it hold, so they have each way that the source's conditions can come out, or else each pair of those.
 * Any other pair of states shares its render with others.
 */
export function checksFor(choices: Choices): Switches[] {
  const outcomes = choices.map(outcomesOf)
  const count = outcomes.reduce((all, [, { length }]) => all * (length + 1), 1)
  const nested = count <= MAX_PRODUCT ? productOf(outcomes) : pairsOf(outcomes)
  const pairs = pairsOf(choices.map(([{ name }, states]) => [name, states]))
  const isNested = (pair: Switches) => nested.some((row) => keyOf(row) === keyOf(pair))
  return nested.length > MAX_PRODUCT
    ? merged(pairs)
    : [...nested, ...merged(pairs.filter((pair) => !isNested(pair)))]
}

/** The renders that confirm, on the other pages, what samples showed. The build's own render is one. */
export function confirmationsFor(choices: Choices): Switches[] {
  const rows: Record<string, State>[] = []
  for (const [{ name, trials }, states] of choices) {
    const others = states.filter((state) => state !== trials.built && !trials.spellings.has(state))
    const words = others.filter((state) => !isBlank(state))
    for (const [at, state] of (words.length > 0 ? words : others.slice(0, 1)).entries())
      rows[at] = { ...rows[at], [name]: state }
  }
  return rows
}
