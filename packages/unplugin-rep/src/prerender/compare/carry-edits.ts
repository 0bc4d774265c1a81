import { diffArrays } from 'diff'
import { decodeHTML } from 'entities/decode'
import type { Edit, Part } from 'rep-injector/internal'
import type { Range } from '../../model/escapes.ts'
import { type FilePair, kindOf } from './file-format.ts'
import { holds, sliceOf } from './hunks.ts'

// A minifier writes a place to suit the build's value: with no quotes, or not at all if it was empty.
// So the markup round each place is served as it was rendered, and the rest of the file stays minified.

interface Token extends Range {
  kind: 'tag' | 'text' | 'code' | 'comment'
  text: string
}

const IN_TAG = String.raw`(?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*(?:>|$)`
const MARKUP = new RegExp(
  String.raw`(<!--.*?-->)|(<(script|style)(?=[\s>])${IN_TAG})(.*?)(?=<\/\3|$)|(<[/!?]?[a-z]${IN_TAG})|.[^<]*`,
  'gis',
)
const SPACE = /[\t\n\f\r ]+/g
const OPTIONAL_TAG = /^<\/?(?:html|head|body|tbody|colgroup)$/
/** A minifier drops these end tags, and trims white space across these elements. */
const LOOSE_TAG =
  /^<\/(?:p|li|d[dt]|t[dhr]|thead|tfoot|option)$|^<\/?(?:[abisuq]|abbr|button|code|em|kbd|label|mark|small|span|strong|su[bp]|time)$/
/** The words of five letters or more that a minifier adds to code. */
const KEYWORDS = 'break const continue false function return throw typeof while'
/** A minifier writes these anew, as `#fff` for `white`. */
const CODE_ATTRIBUTE = /\s(?:style|on[a-z]+)=(?:"[^"]*"|'[^']*'|\S*)/g
/** The time that a diff takes grows with the square of this. */
const MAX_EDITS = 2000

const decoded = (text: string): string =>
  /[&\x80-\xff]/.test(text) ? decodeHTML(Buffer.from(text, 'latin1').toString()) : text
const wordsIn = (text: string): string[] =>
  decoded(text)
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? []
const nameOf = ({ text }: Token): string =>
  /^<[^\s>]+?(?=\/?>|\s|$)/.exec(text)?.[0].toLowerCase() ?? ''

function tokensOf(name: string, file: string): Token[] {
  const tokens: Token[] = []
  function add(kind: Token['kind'], at: number, whole: string): void {
    const start = whole.search(/[^\t\n\f\r ]/)
    const text = whole.slice(start).replace(/(?<![\t\n\f\r ])[\t\n\f\r ]+$/, '')
    if (start !== -1) tokens.push({ kind, text, start: at + start, end: at + start + text.length })
  }
  if (!['html', 'xml'].includes(kindOf(name, file, {})))
    add(/\.(?:[cm]?js|css)$/.test(name) ? 'code' : 'text', 0, file)
  else
    for (const { 0: all, 1: comment, 2: open, 4: code = '', 5: tag, index } of file.matchAll(
      MARKUP,
    )) {
      add(comment ? 'comment' : open || tag ? 'tag' : 'text', index, open ?? all)
      if (open) add('code', index + open.length, code)
    }
  return tokens
}

/** The tags and texts that both files have, each beside its twin. */
function anchorsIn(own: Token[], others: Token[]): [Token, Token][] | undefined {
  const isFirm = (token: Token) =>
    token.kind === 'text' ||
    (token.kind === 'tag' && ![LOOSE_TAG, OPTIONAL_TAG].some((each) => each.test(nameOf(token))))
  const keyOf = (token: Token) =>
    token.kind === 'tag'
      ? `${nameOf(token)} ${wordsIn(token.text).sort()}`
      : decoded(token.text).replace(SPACE, '')
  const [a, b] = [own.filter(isFirm), others.filter(isFirm)]
  const changes = diffArrays(a.map(keyOf), b.map(keyOf), { maxEditLength: MAX_EDITS })
  return changes?.flatMap(({ added, removed, count }) => {
    const [same, twins] = [a.splice(0, added ? 0 : count), b.splice(0, removed ? 0 : count)]
    return added || removed
      ? []
      : same.map((each, at): [Token, Token] => [each, twins[at] as Token])
  })
}

/** Whether `edited` has the same elements and text as `rendered`, and no new word. If not, a tool did more than minify. */
function isMinified(rendered: Token[], edited: Token[]): boolean {
  const outlineOf = (tokens: Token[]) =>
    tokens.map((token) => {
      if (token.kind === 'text') return decoded(token.text).replace(SPACE, '')
      const name = token.kind === 'tag' ? nameOf(token) : ''
      return name.startsWith('</') || OPTIONAL_TAG.test(name) ? '' : name
    })
  const known = rendered.flatMap(({ text }) => wordsIn(text)).join('')
  const isNew = (word: string, { kind }: Token) =>
    !known.includes(word) &&
    (kind !== 'code' || (/^[a-z]{5}/.test(word) && !KEYWORDS.includes(word)))
  return (
    outlineOf(rendered).join('') === outlineOf(edited).join('') &&
    !edited.some((token) =>
      wordsIn(token.text.replace(CODE_ATTRIBUTE, '')).some((word) => isNew(word, token)),
    )
  )
}

/** Some edits, with the range between the anchors round them, and what the edited file has there. */
interface Stretch extends Range {
  other: Range
  edits: Edit[]
}

function stretchesOf({ real, other }: FilePair, edits: readonly Edit[], anchors: [Token, Token][]) {
  const stretches: Stretch[] = []
  // A text that touches a value may have been escaped to suit it.
  const marginOf = ({ kind }: Token) => Number(kind === 'text')
  for (const edit of edits) {
    const [at, length] = edit
    const before = anchors.findLast(([own]) => own.end + marginOf(own) <= at)
    const after = anchors.find(([own]) => own.start - marginOf(own) >= at + length)
    const last = stretches.at(-1)
    const joined = last && (before?.[0].end ?? 0) <= last.end ? stretches.pop() : undefined
    stretches.push({
      start: joined?.start ?? before?.[0].end ?? 0,
      end: after?.[0].start ?? real.length,
      other: {
        start: joined?.other.start ?? before?.[1].end ?? 0,
        end: after?.[1].start ?? other.length,
      },
      edits: [...(joined?.edits ?? []), edit],
    })
  }
  return stretches
}

/** One edit that puts a stretch back as it was rendered, less the comments and white space that were dropped. */
function restored({ real, other }: FilePair, stretch: Stretch, tokens: Token[]): Edit {
  const minified = sliceOf(other, stretch.other)
  const dropped = tokens.filter(({ kind, text }) => kind === 'comment' && !minified.includes(text))
  const between = (start: number, end: number) =>
    dropped
      .filter((each) => holds({ start, end }, each))
      .reduce((rest, { text }) => rest.replace(text, ''), real.slice(start, end))
  const parts: Part[] = []
  let from = stretch.start
  for (const [at, length, ...own] of stretch.edits) {
    parts.push(between(from, at), ...own)
    from = at + length
  }
  let [head, tail] = [String(parts.shift()), between(from, stretch.end)]
  // White space that was dropped beside an empty value, or beside a word, may yet be needed.
  if (stretch.edits.every(([, length]) => length > 0)) {
    if (real[stretch.start - 1] === '>' && !/^\s/.test(minified))
      head = head.replace(/^[\t\n\r ]+/, '')
    if (real[stretch.end] === '<' && !/\s$/.test(minified)) tail = tail.replace(/[\t\n\r ]+$/, '')
  }
  const all = [head, ...parts, tail].filter((part) => part !== '')
  return [stretch.other.start, minified.length, ...all]
}

/** The edits of the file as it was rendered (`real`), for the file as a later step left it (`other`). */
export function carryEdits(file: FilePair, edits: readonly Edit[]) {
  const [own, others] = [tokensOf(file.name, file.real), tokensOf(file.name, file.other)]
  const anchors = anchorsIn(own, others)
  const carried: Edit[] = []
  const lost = anchors ? [] : [...edits]
  for (const stretch of anchors ? stretchesOf(file, edits, anchors) : []) {
    const shift = stretch.other.start - stretch.start
    const rendered = own.filter((token) => holds(stretch, token))
    if (sliceOf(file.real, stretch) === sliceOf(file.other, stretch.other))
      carried.push(...stretch.edits.map(([at, ...rest]): Edit => [at + shift, ...rest]))
    else if (
      isMinified(
        rendered,
        others.filter((token) => holds(stretch.other, token)),
      )
    )
      carried.push(restored(file, stretch, rendered))
    else lost.push(...stretch.edits)
  }
  return { carried, lost }
}
