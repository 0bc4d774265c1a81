import { PositionTracker } from './position.ts'

// Elements that run nothing, hide nothing and may come before the charset declaration.
const MAY_PRECEDE = new Set(['html', 'head', 'meta', 'title', 'link', 'base', 'style'])
const DOCUMENT_START = new Set(['!doctype', 'html', 'head', 'body'])
const LOOKAHEAD = '<!doctype '.length

const SPACE = /[\t\n\f\r ]*/y
const OPENING = /<(?:(!doctype|[a-z]{1,5}(?=[\t\n\f\r />]))|[!?])/iy

/**
 * Finds the tag's place: right after the charset declaration, or else before the first thing
 * that could run a script or end the head.
 */
export class TagPlacer {
  /** Whether the page begins as a whole document does. Undefined until its first element. */
  isDocument: boolean | undefined
  readonly #tracker = new PositionTracker()

  get charset(): string | undefined {
    return this.#tracker.charset
  }

  /** How much of `text` goes before the tag. Unless `found`, pass the rest again with more. */
  advance(text: string, last: boolean): { length: number; found: boolean } {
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
        if (!isComment) this.isDocument ??= DOCUMENT_START.has(name ?? '')
        if (!isComment && name !== '!doctype' && !MAY_PRECEDE.has(name ?? ''))
          return { length: at, found: true }
      }
      if (at === text.length) return { length: at, found: last }
      const end = text.indexOf('>', at) + 1 || text.length
      tracker.feed(text.slice(at, end))
      at = end
    }
  }
}
