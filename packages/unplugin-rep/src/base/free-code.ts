// Frees built scripts and styles of the stand-ins, so that each has the same bytes under any base. An
// edit is padded to the length of what it replaces, which keeps source maps right.
import type { Node } from '@babel/types'
import { BUILT_SCRIPT } from 'rep-injector/internal'
import { stop } from '../model/error.ts'
import {
  ASSETS_STAND_IN,
  BASE_STAND_IN,
  type BasePlace,
  type BaseRules,
  findStandIns,
  holdsBase,
  replacePlaces,
  swapStandIns,
} from '../runtime/parts/base.ts'
import { type NativeParse, parseSource } from '../transform/ast/parse.ts'
import { isComputed, type Path, rangeOf, textOf, walk } from '../transform/ast/walk.ts'
import { applyEdits, type Edit } from '../transform/edits.ts'
import { callOf, inBrowser, type PathFunction } from './path-functions.ts'

interface Context extends BaseRules {
  parse?: NativeParse
}

const MAP_COMMENT = /(?:\/\/# (?:sourceMappingURL|debugId)=\S+\s*)*$/
/** The start of a style's URL or of an import. Both are resolved from the file that has them. */
const URL_IN_FILE = new RegExp(
  String.raw`(?=["'/])(?<=(?:[(,]|import|from)\s*)(["']?)(?:${BASE_STAND_IN}|${ASSETS_STAND_IN})`,
  'g',
)
/** The files that `freeServed` takes. */
export const CODE_FILE = /\.(?:[cm]?js|css|map)$/

/** What takes the place of a literal, or undefined if the node is none that can be computed. */
function computed(code: string, path: Path, places: BasePlace[], call: PathFunction) {
  const { node, parent, key } = path
  const source = textOf(code, node)
  const joined = (text: string, inside: BasePlace[]) =>
    replacePlaces(text, inside, (place) => `${text[0]}+${callOf(call, place)}+${text[0]}`)
  const within = (inner: string, [open, close] = '()') =>
    (open + inner).padEnd(source.length - 1) + close

  if (
    node.type === 'StringLiteral' &&
    !(key === 'source' && /Decl/.test(parent?.node.type ?? ''))
  ) {
    const isKey = key === 'key' && !isComputed(parent?.node)
    // A key names a file or a route on this server.
    const own = places.map((place) => ({ ...place, isAssets: place.isAssets && !isKey }))
    return within(joined(source, own), isKey ? '[]' : '()')
  }
  if (node.type === 'TemplateElement') {
    const inTemplate = (place: BasePlace) =>
      `\${${callOf(call, place).padEnd(place.end - place.start - 3)}}`
    return replacePlaces(source, places, inTemplate)
  }
  if (node.type !== 'RegExpLiteral' && !('regex' in node)) return undefined
  const at = source.lastIndexOf('/')
  const pattern = JSON.stringify(source.slice(1, at))
  return within(`RegExp(${joined(pattern, findStandIns(pattern))},"${source.slice(at + 1)}")`)
}

/** `code` with a call in the place of each stand-in in a string, a template or a regular expression. */
export function freeScript(name: string, code: string, call: PathFunction, context: Context) {
  const parsed = parseSource(code, name, context.parse)
  if (!('program' in parsed))
    stop(`${name} holds the base path, and cannot be read as a script (${parsed.reason}).`)
  const places = findStandIns(code, context)
  const edits: Edit[] = []
  walk(parsed.program, (path) => {
    const { start, end } = rangeOf(path.node)
    const inside = places.filter((place) => start < place.end && place.end <= end)
    if (inside.length === 0) return false
    const own = inside.map((each) => ({
      ...each,
      start: each.start - start,
      end: each.end - start,
    }))
    const text = computed(code, path, own, call)
    return text === undefined || void edits.push({ start, end, text })
  })
  const isDeclared = (node: Node) =>
    node.type === 'FunctionDeclaration' && node.id?.name === call.name
  if (edits.length > 0 && !parsed.program.body.some(isDeclared)) {
    const tail = code.slice(-1000)
    const at = code.length - tail.length + tail.search(MAP_COMMENT)
    edits.push({ start: at, end: at, text: `\n;${call.code}\n` })
  }
  return applyEdits(code, edits, name).code
}

/**
 * A script, a style sheet or a source map that visitors get, under its `name` within the served folder.
 * A style sheet keeps a stand-in that is in no URL, such as one in a selector.
 */
export function freeServed(name: string, text: string, context: Context): string {
  if (!holdsBase(text)) return text
  const depth = name.split('/').length
  const top = '../'.repeat(depth - 1).slice(0, -1) || '.'
  const relative = (code: string) =>
    code.replace(URL_IN_FILE, (all, quote) => (quote + top).padStart(all.length))
  if (name.endsWith('.css')) return relative(text)
  const isScript = BUILT_SCRIPT.test(name)
  const rest = isScript ? relative(freeScript(name, text, inBrowser(depth), context)) : text
  // Only comments and a map's sources are left.
  return swapStandIns(rest, { base: '' })
}
