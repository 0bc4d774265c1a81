import { type Edit, type Layer, type Part, writeLayers } from 'rep-injector/internal'
import type { Range } from '../../model/escapes.ts'
import { groupBy } from '../../model/group-by.ts'
import type { FileFormat } from '../compare/file-format.ts'
import { type Hunk, holds, hunksOf, overlaps, sliceOf } from '../compare/hunks.ts'
import { dataIn, findRenumbered, scriptsIn } from '../compare/scripts.ts'
import type { StandIn } from '../stand-ins.ts'
import { MARK, type Marks } from './marks.ts'
import {
  clustersOf,
  type Draft,
  isNoise,
  type Patch,
  patched,
  type Region,
  textAt,
} from './regions.ts'
import type { State, Switches } from './trials.ts'

// Holds what a draft predicts against a render, or against the file that the build wrote.

export interface Aligner {
  marks: Marks
  format: FileFormat
  standIns: readonly StandIn[]
}

/** A region or a mark of the base. Its `text` is what is expected of it. */
interface Piece extends Patch {
  template: string
  region?: Region
}

/** A range of the base, and the range that the other text has for it. */
interface Stretch extends Hunk {
  pieces: Piece[]
  isUnexpected: boolean
}

/** Each variable that is unset renumbers data, so this many make the most combinations that are rendered. */
const MAX_UNSET_IN_DATA = 5

function piecesOf(
  { regions }: Draft,
  base: string,
  switches: Switches,
  print: (template: string, before: string) => string,
): Piece[] {
  const marks = [...base.matchAll(MARK)]
    .map(({ 0: template, index: start }) => ({ start, end: start + 1, template }))
    .filter((mark) => !regions.some((region) => holds(region, mark)))
  const varied = regions.map((region) => {
    const { start, end } = region
    return { start, end, template: textAt(region, switches) ?? sliceOf(base, region), region }
  })
  return [...marks, ...varied]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((piece) => ({ ...piece, text: print(piece.template, base.slice(0, piece.start)) }))
}

/** Joins the pieces with the `hunks` in which another text departs from what they make. */
function stretchesOf(pieces: readonly Piece[], hunks: readonly Hunk[]): Stretch[] {
  const sizeOf = ({ start, end }: Range) => end - start
  let shift = 0
  const expected = pieces.map((piece) => {
    const start = piece.start + shift
    const inBase = sizeOf(piece) - piece.text.length
    shift -= inBase
    return { start, end: start + piece.text.length, inBase, inOther: 0, pieces: [piece] }
  })
  const unexpected = hunks.map((hunk) => {
    return { ...hunk, inBase: 0, inOther: sizeOf(hunk.other) - sizeOf(hunk), pieces: [] }
  })
  let [inBase, inOther] = [0, 0]
  return clustersOf([...expected, ...unexpected]).map(({ start, end, items }) => {
    const starts = { base: start + inBase, other: start + inOther }
    for (const item of items) {
      inBase += item.inBase
      inOther += item.inOther
    }
    return {
      ...{ start: starts.base, end: end + inBase },
      other: { start: starts.other, end: end + inOther },
      pieces: items.flatMap((item) => item.pieces).sort((a, b) => a.start - b.start),
      isUnexpected: items.some((item) => item.pieces.length === 0),
    }
  })
}

/** The variables that may be unset in a file's data, if they are too many to combine. */
export function crowdIn(file: Draft, { marks, format, standIns }: Aligner): string[] {
  const mayBeUnset = ({ trials }: StandIn) => trials.states.includes(null)
  if (!format.parseData || standIns.filter(mayBeUnset).length <= MAX_UNSET_IN_DATA) return []
  const base = file.base()
  const scripts = scriptsIn(file.name, base, format).filter(
    (script) => dataIn(sliceOf(base, script), format) !== undefined,
  )
  const inData = marks.standInsIn(scripts.map((script) => sliceOf(base, script)).join(''))
  const names = new Set(inData.filter(mayBeUnset))
  return names.size > MAX_UNSET_IN_DATA ? [...names].map(({ name }) => name) : []
}

function compare(file: Draft, base: string, pieces: Piece[], other: string, aligner: Aligner) {
  const real = patched(base, { start: 0, end: base.length }, pieces)
  const all = hunksOf(real, other)
  const isLoose = all.length > 0 && crowdIn(file, aligner).length > 0
  const renumbered = findRenumbered({ name: file.name, real, other }, all, aligner.format, isLoose)
  const hunks = all.filter((hunk) => !renumbered.some((script) => holds(script, hunk)))
  const isRenumbered = ({ other }: Stretch) => renumbered.some((each) => holds(each.other, other))
  return stretchesOf(pieces, [...hunks, ...renumbered]).map((stretch) => ({
    ...stretch,
    isUnexpected: stretch.isUnexpected && !isNoise(file, stretch) && !isRenumbered(stretch),
  }))
}

/** The patches that make a render's `template` of the base, and those of them that were not predicted. */
export function patchesFor(file: Draft, switches: Switches, template: string, aligner: Aligner) {
  const base = file.base()
  const pieces = piecesOf(file, base, switches, (each) => aligner.marks.show(each, switches))
  const unexpected: Patch[] = []
  const patches = compare(file, base, pieces, template, aligner).flatMap((stretch): Patch[] => {
    if (!stretch.isUnexpected)
      return stretch.pieces
        .filter((piece) => piece.template !== sliceOf(base, piece))
        .map(({ start, end, template: text }) => ({ start, end, text }))
    const { start, end, other } = stretch
    unexpected.push({ start, end, text: sliceOf(template, other) })
    return unexpected.slice(-1)
  })
  // A slice of a string would keep the whole file in memory.
  return structuredClone({ patches, unexpected })
}

/** The patches that a draft predicts. */
export const predictedFor = ({ regions }: Draft, switches: Switches): Patch[] =>
  regions.flatMap((region) => {
    const text = textAt(region, switches)
    return text === undefined ? [] : { start: region.start, end: region.end, text }
  })

/** A region as a choice by each of its variables in turn. */
function partsFor(region: Region, aligner: Aligner, fixed: Switches = {}): Part[] {
  const { marks, standIns } = aligner
  const [name, states] = [...region.classes][Object.keys(fixed).length] ?? []
  const trials = standIns.find((each) => each.name === name)?.trials
  if (name === undefined || !states || !trials) return marks.partsOf(textAt(region, fixed) ?? '')
  // No state has a NUL, so this is the text for any other value.
  const partsAt = (state: State = '\0') => partsFor(region, aligner, { ...fixed, [name]: state })

  function choice(layers: Layer[], options: [State, Part[]][], otherwise: Part[]): Part[] {
    const groups = groupBy(options, ([, parts]) => JSON.stringify(parts))
    groups.delete(JSON.stringify(otherwise))
    const cases = [...groups.values()].map((group): [State[], Part[]] => [
      group.map(([state]) => state && String(writeLayers([], state))),
      group[0]?.[1] ?? [],
    ])
    return cases.length > 0 ? [{ by: [name ?? '', layers], cases, otherwise }] : otherwise
  }

  const unspelt = [...states.keys()].filter((state) => !trials.spellings.has(state))
  const words = [...new Set([...unspelt, ...trials.spellings.values()])]
  const exact = words.map((state): [State, Part[]] => [state, partsAt(state)])
  // A manifest for visitors leaves out the default of a variable that no browser reads.
  if (!trials.states.includes(null)) exact.push([null, partsAt(trials.built)])
  const spelt = [...trials.spellings].map(([state, word]): [State, Part[]] => [
    word,
    partsAt(state),
  ])
  return choice(trials.layers, exact, choice(trials.steps, spelt, partsAt()))
}

/** Whether a stretch ends in a tag that holds a value, and has fewer quotes in the real file. */
function lacksQuotes(stretch: Stretch, base: string, real: string): boolean {
  const quotesIn = (text: string) => text.split(/["']/).length
  if (quotesIn(sliceOf(real, stretch.other)) >= quotesIn(sliceOf(base, stretch))) return false
  const start = base.lastIndexOf('<', stretch.end - 1)
  const end = base.indexOf('>', start) + 1
  return start !== -1 && end >= stretch.end && base.slice(start, end).search(MARK) !== -1
}

/** The stretches that differ, if the framework has written other markup over most of a render. */
function overwritten(stretches: readonly Stretch[], base: string, real: string): Stretch[] {
  const all = stretches.filter(({ isUnexpected }) => isUnexpected)
  const rendered = all.map((each) => patched(base, each, each.pieces)).join('')
  const written = all.map(({ other }) => sliceOf(real, other)).join('')
  const hasOtherTags = rendered.split('<').length !== written.split('<').length
  return hasOtherTags && rendered.length > base.length / 2 ? all : []
}

/**
 * The edits of the file that the build wrote, and the ranges of it that the build's values do not
 * explain. `built` has the states of those values.
 */
export function editsFor(file: Draft, real: string, built: Switches, aligner: Aligner) {
  const { marks } = aligner
  const base = file.base()
  const expected = piecesOf(file, base, built, marks.spellerFor(real))
  const stretches = compare(file, base, expected, real, aligner)
  // A minifier drops the quotes that the build's value can do without. Another value needs them, so
  // they are never noise: they are put back, or else they are a difference.
  const unquoted = stretches.filter((each) => each.isUnexpected && lacksQuotes(each, base, real))
  const bare = (text: string) => text.replace(/["' ]/g, '')
  const requoted = unquoted.filter(
    (each) => bare(patched(base, each, each.pieces)) === bare(sliceOf(real, each.other)),
  )
  // An edit there would mix two pages. So there is none, and a value that the file may hold is no noise.
  const foreign = new Set(overwritten(stretches, base, real))
  const differences = stretches.flatMap((stretch) => {
    const { isUnexpected, other, pieces } = stretch
    if (requoted.includes(stretch)) return []
    if (foreign.has(stretch) && pieces.some(({ text }) => text && real.includes(text))) return other
    if (unquoted.includes(stretch) && !foreign.has(stretch)) return other
    const isExcused = file.realNoise.some((each) => holds(each, other) || overlaps(each, other))
    return isUnexpected && !isExcused ? other : []
  })

  function editOf({ start, end, other, pieces }: Stretch): Edit {
    const parts = pieces.flatMap(({ region, template, start: at }, index) => [
      base.slice(pieces[index - 1]?.end ?? start, at),
      ...(region ? partsFor(region, aligner) : marks.partsOf(template)),
    ])
    const all = [...parts, base.slice(pieces.at(-1)?.end ?? start, end)].filter(
      (part) => part !== '',
    )
    return structuredClone([other.start, other.end - other.start, ...all])
  }
  // Where no code comes or goes, the injector follows a policy's hashes with no edit.
  const varies = ({ template }: Piece) =>
    file.regions.length > 0 || marks.standInsIn(template).length > 0
  const edits = () =>
    stretches
      .filter((each) => requoted.includes(each) || (each.pieces.some(varies) && !foreign.has(each)))
      .map(editOf)
  return { edits, differences }
}
