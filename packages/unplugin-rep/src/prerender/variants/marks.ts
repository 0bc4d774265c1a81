import {
  ALGORITHMS,
  hashesOf,
  inlineCodeIn,
  nodeHost,
  type Part,
  policyIn,
  type Slot,
  writeLayers,
} from 'rep-injector/internal'
import type { FileFormat } from '../compare/file-format.ts'
import { findPlaces, type Place } from '../compare/find-places.ts'
import { sliceOf } from '../compare/hunks.ts'
import { spellingAt } from '../compare/spelling.ts'
import { ANY_STEM, type StandIn } from '../stand-ins.ts'
import type { Switches } from './trials.ts'

// A template is a rendered file with a mark in the place of each stand-in, and of each hash that its
// policy has of its own code. A mark is one character that no file read as latin1 has.

const FIRST_MARK = 0x100
export const MARK = /[\u0100-\ud7ff]/g

type HashPart = Extract<Part, { hashOf: number }>
type Meaning = HashPart | (Place & { slot: Slot; shown: string })

export type Marks = ReturnType<typeof createMarks>

export function createMarks(
  standIns: readonly StandIn[],
  format: FileFormat,
  /** Gets each slot that an edit needs. */
  slots: Slot[],
) {
  const meanings: Meaning[] = []
  const byKey = new Map<string, string>()
  const meaningOf = (mark: string) => meanings[mark.charCodeAt(0) - FIRST_MARK] as Meaning

  function markFor(key: string, meaning: Meaning): string {
    const mark = byKey.get(key) ?? String.fromCharCode(FIRST_MARK + meanings.push(meaning) - 1)
    byKey.set(key, mark)
    return mark
  }

  /** Gives the function that marks the hashes of `page`'s code in a piece of it. */
  function hashMarker(page: string): (piece: string) => string {
    const policy = policyIn(page)
    const hashes = (policy ? inlineCodeIn(page) : []).flatMap((code, hashOf) =>
      ALGORITHMS.filter((each) => policy.includes(each)).flatMap((algorithm) => {
        const [hash = ''] = hashesOf(nodeHost, code, [algorithm])
        return policy.includes(hash) ? { hash, part: { hashOf, algorithm } } : []
      }),
    )
    return (piece) =>
      hashes.reduce(
        (rest, { hash, part }) => rest.replaceAll(hash, markFor(JSON.stringify(part), part)),
        piece,
      )
  }

  /** Also gives, by variable, what became of its stand-ins. The worst of several counts. */
  function templateOf(name: string, text: string) {
    const fates = new Map<string, 'listed' | 'shown' | 'derived' | 'kept'>()
    const withHashes = hashMarker(text)
    const kept: string[] = []
    let template = ''
    let from = 0
    for (const place of findPlaces(name, text, standIns, format)) {
      const { standIn, layers, seen, steps } = place
      if (!layers || typeof writeLayers(layers, standIn.built ?? '') !== 'string') {
        kept.push(standIn.name)
        continue
      }
      if (!format.isListing?.({ name, text, at: place.start })) fates.set(standIn.name, 'shown')
      else if (!fates.has(standIn.name)) fates.set(standIn.name, 'listed')
      const slot: Slot = [standIn.name, [...standIn.trials.layers, ...layers]]
      const shown = sliceOf(text, place)
      template += withHashes(text.slice(from, place.start))
      template += markFor(`${slot} ${steps} ${seen} ${shown}`, { ...place, slot, shown })
      from = place.end
    }
    template += withHashes(text.slice(from))
    for (const [, index] of template.matchAll(ANY_STEM))
      fates.set(standIns[Number(index)]?.name ?? '', 'derived')
    for (const each of kept) fates.set(each, 'kept')
    return { template, fates }
  }

  /** The template with the text of each variable that has a state. */
  const show = (template: string, switches: Switches): string =>
    template.replace(MARK, (mark) => {
      const meaning = meaningOf(mark)
      if (!('slot' in meaning) || !(meaning.slot[0] in switches)) return mark
      const text = writeLayers(meaning.slot[1], switches[meaning.slot[0]] ?? '')
      return typeof text === 'string' ? text : ''
    })

  /** Gives the function that puts the build's values into a template, as `real` spells them after the text `before`. */
  function spellerFor(real: string) {
    const known = new Map<string, string>()
    function spell(meaning: Meaning, before: string): string {
      if ('slot' in meaning) return spellingAt(meaning, meaning.shown, before, real)
      const code = inlineCodeIn(real)[meaning.hashOf] ?? ''
      return hashesOf(nodeHost, code, [meaning.algorithm]).join()
    }
    return (template: string, before: string): string =>
      template.replace(MARK, (mark, at) => {
        const text = known.get(mark) ?? spell(meaningOf(mark), before + template.slice(0, at))
        known.set(mark, text)
        return text
      })
  }

  function partOf(meaning: Meaning): Part {
    if (!('slot' in meaning)) return meaning
    const index = slots.findIndex((slot) => `${slot}` === `${meaning.slot}`)
    return index === -1 ? slots.push(meaning.slot) - 1 : index
  }

  const partsOf = (template: string): Part[] =>
    template
      .split(new RegExp(`(${MARK.source})`))
      .flatMap((piece, at) => (at % 2 ? partOf(meaningOf(piece)) : piece || []))

  const standInsIn = (template: string): StandIn[] =>
    [...new Set(template.match(MARK))]
      .map(meaningOf)
      .flatMap((each) => ('slot' in each ? each.standIn : []))

  return { templateOf, show, spellerFor, partsOf, standInsIn }
}
