import { PositionTracker } from './position.ts'

// Elements that run nothing, hide nothing and may come before the charset declaration.
const MAY_PRECEDE = new Set(['html', 'head', 'meta', 'title', 'link', 'base', 'style'])
const DOCUMENT_START = new Set(['!doctype', 'html', 'head', 'body'])
const LOOKAHEAD = '<!doctype '.length

const SPACE = /[\t\n\f\r ]*/y
const OPENING = /<(?:(!doctype|[a-z]{1,5}(?=[\t\n\f\r />]))|[!?])/iy
// A tag that was injected earlier is no reason to inject another.
const SCRIPT = /<script(?! id="__rep__")[\t\n\f\r />]/gi
const SCRIPT_LOOKAHEAD = '<script id="__rep__"'.length

/**
 * What gets no tag unless it has a script: `text` that starts with no markup, such as a file that
 * verifies a site; all `fragments`, which do not begin as a document does; or `nothing`.
 */
export type Untagged = 'nothing' | 'text' | 'fragments'

/**
 * Finds the tag's place: right after the charset declaration, or else before the first thing
 * that could run a script or end the head.
 */
export class TagPlacer {
  /** Whether the page begins as a whole document does. Undefined until its first element. */
  isDocument: boolean | undefined
  readonly #tracker = new PositionTracker()
  readonly #untagged: Untagged
  #needsScript = false

  constructor(untagged: Untagged = 'text') {
    this.#untagged = untagged
  }

  get charset(): string | undefined {
    return this.#tracker.charset
  }

  /** How much of `text` goes before the tag. Unless `found`, pass the rest again with more. */
  advance(text: string, last: boolean): { length: number; found: boolean } {
    if (this.#needsScript) return this.#findScript(text, 0, last)
    const tracker = this.#tracker
    let at = 0
    for (;;) {
      if (tracker.inText) {
        if (tracker.charset !== undefined) return { length: at, found: true }
        SPACE.lastIndex = at
        SPACE.test(text)
        at = SPACE.lastIndex
        const unfinished =
          at === text.length ||
          (text[at] === '<' && text.length - at < LOOKAHEAD && !text.includes('>', at))
        if (unfinished && !last) return { length: at, found: false }

        OPENING.lastIndex = at
        const opening = OPENING.exec(text)
        const name = opening?.[1]?.toLowerCase()
        const isComment = opening !== null && name === undefined
        if (!isComment && this.isDocument === undefined) {
          this.isDocument = DOCUMENT_START.has(name ?? '')
          const isText = at < text.length && text[at] !== '<'
          this.#needsScript =
            this.#untagged === 'fragments' ? !this.isDocument : this.#untagged === 'text' && isText
          if (this.#needsScript) return this.#findScript(text, at, last)
        }
        if (!isComment && name !== '!doctype' && !MAY_PRECEDE.has(name ?? ''))
          return { length: at, found: true }
      }
      if (at === text.length) return { length: at, found: last }
      const end = text.indexOf('>', at) + 1 || text.length
      tracker.feed(text.slice(at, end))
      at = end
    }
  }

  #findScript(text: string, from: number, last: boolean): { length: number; found: boolean } {
    const opening = text.lastIndexOf('<')
    const unfinished =
      opening >= from && text.length - opening < SCRIPT_LOOKAHEAD && !text.includes('>', opening)
    const end = unfinished && !last ? opening : text.length
    let at = from
    SCRIPT.lastIndex = from
    for (let match = SCRIPT.exec(text); match && match.index < end; match = SCRIPT.exec(text)) {
      this.#tracker.feed(text.slice(at, match.index))
      at = match.index
      if (this.#tracker.inText) return { length: at, found: true }
    }
    this.#tracker.feed(text.slice(at, end))
    return { length: end, found: false }
  }
}

/** For a file that may be fetched as well as shown. An `index.html` is always a page. */
export function untaggedIn(name: string): Untagged {
  return /(^|[\\/])index\.html?$/i.test(name) ? 'nothing' : 'fragments'
}
