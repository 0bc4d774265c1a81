import { type Layer, type Position, PositionTracker } from 'rep-injector/internal'
import type { Range } from '../../model/escapes.ts'
import type { StandIn } from '../stand-ins.ts'
import { type FileFormat, type FileKind, kindOf } from './file-format.ts'
import { type Found, findForms, type Steps } from './forms.ts'
import { sliceOf } from './hunks.ts'
import { neededInFile, neededInScript } from './needed-layers.ts'
import { detectLayers } from './seen-layers.ts'

/** Where a stand-in stands in a file. */
export interface Place extends Range {
  standIn: StandIn
  /** What the app made of the value. */
  steps: Steps
  /** The escapes that the framework applied. */
  seen: Layer[]
  /** The steps, and the escapes that keep any value text there. Undefined where the build's value must stay. */
  layers: Layer[] | undefined
}

/** What a layer that we add would change, in a value that the app means as markup or code. */
const MEANINGFUL: Partial<Record<Layer, RegExp>> = { html: /<|&#?\w+;/, js: /\\/ }

/** The layers that a place in a page needs last; undefined where no value can stand. */
function neededInPage(position: Position): Layer[] | undefined {
  if (position.in === 'tag') return undefined
  if (position.in === 'attribute') {
    if (position.before !== undefined && !/^\s*=\s*["']/.test(position.before)) return undefined
    return position.name.startsWith('on') ? ['js', 'html'] : ['html']
  }
  if (position.in !== 'raw' || /html|template/i.test(position.type)) return ['html']
  if (position.element === 'style') return ['css']
  return position.element === 'script' ? neededInScript(position) : ['html']
}

/** Gives a function to call with each piece of text that comes before a place. */
function followPosition(kind: FileKind): (piece: string) => Layer[] | undefined {
  const tracker = new PositionTracker()
  let before = ''
  // The quotes in an unescaped stand-in would mislead the tokenizer, so it is fed a letter for each.
  return (piece) => {
    if (kind !== 'html') {
      before += `${piece}x`
      return neededInFile(kind, before.slice(0, -1))
    }
    tracker.feed(piece)
    const needed = neededInPage(tracker.position)
    tracker.feed('x')
    return needed
  }
}

/** `seen`, with what the place needs and the framework did not apply. */
function completeLayers(seen: Layer[], needed: Layer[], built = ''): Layer[] | undefined {
  const last = needed.at(-1)
  if (last === 'js' || last === 'code') {
    if (seen.at(-1) === 'json') return [...seen.slice(0, -1), 'js']
  } else if (last === 'html' && seen.at(-1) === 'html') return seen
  const isRaw = seen.length === 0
  if (isRaw && needed.some((layer) => MEANINGFUL[layer]?.test(built))) return undefined
  return [...seen, ...(isRaw || !last ? needed : [last])]
}

const detected = new Map<string, Layer[] | undefined>()

function layersOf(sample: string, text: string, needed: Layer[] | undefined): Layer[] | undefined {
  const outermost = needed?.at(-1) === 'html' ? 'html' : 'json'
  const key = `${outermost} ${sample} ${text}`
  if (!detected.has(key))
    detected.set(key, detectLayers(sample, Buffer.from(text, 'latin1').toString(), outermost))
  return detected.get(key)
}

/** A place, with no steps yet among its layers. */
function escapesAt(
  text: string,
  found: Found,
  needed: Layer[] | undefined,
): Pick<Place, 'start' | 'end' | 'seen' | 'layers'> | undefined {
  const { standIn, choices, start, end } = found
  if (choices.length === 0) return { start, end, seen: [], layers: undefined }
  if (standIn.shape === 'number') {
    const isBare = /^[:,[=(\s][,}\]);\s]$/.test(`${text[start - 1]}${text[end]}`)
    const inScript = needed?.at(-1) === 'js' || needed?.at(-1) === 'code'
    return { start, end, seen: [], layers: [inScript && isBare ? 'literal' : 'number'] }
  }
  const shown = sliceOf(text, found)
  // An origin or a host is text anywhere. A script may escape its slashes, and nothing depends on how.
  if (!found.text.includes('&')) {
    const inUrl: Layer[] = /%25/.test(shown) ? ['url', 'url'] : /%/.test(shown) ? ['url'] : []
    return { start, end, seen: [...inUrl, 'json'], layers: inUrl }
  }
  const seen = layersOf(found.text, shown, needed)
  if (!seen) return undefined
  const isQuoted = text[start - 1] === '"' && text[end] === '"'
  if (standIn.typed && isQuoted && seen.join() === 'json' && needed?.at(-1) === 'js')
    return { start: start - 1, end: end + 1, seen: [], layers: ['literal'] }
  return { start, end, seen, layers: needed && completeLayers(seen, needed, standIn.built) }
}

/** The stand-ins that came through whole or by known steps, in order. Any other is no place. */
export function findPlaces(
  name: string,
  text: string,
  standIns: readonly StandIn[],
  format: FileFormat,
): Place[] {
  const found = format.formsIn?.(name, text) ?? findForms(text, standIns)
  if (found.length === 0) return []
  const neededAfter = followPosition(kindOf(name, text, format))
  let from = 0
  return found.flatMap((each) => {
    const place = escapesAt(text, each, neededAfter(text.slice(from, each.start)))
    from = each.end
    if (!place) return []
    const { start: at, seen, layers: own } = place
    const layers = own && (format.layersAt?.({ name, text, at, layers: own, seen }) ?? own)
    const [steps = []] = each.choices
    return {
      ...place,
      standIn: each.standIn,
      steps,
      layers: layers ? [...steps, ...layers] : undefined,
    }
  })
}
