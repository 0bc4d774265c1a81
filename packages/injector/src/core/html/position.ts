import { Tokenizer } from 'htmlparser2'

/** Where in a page the next character would stand. `before` is that region's text so far. */
export type Position =
  | { in: 'text' | 'comment' | 'tag' }
  | { in: 'attribute'; name: string; before: string | undefined }
  | { in: 'raw'; element: string; type: string; before: string | undefined }

const RAW = new Set([
  'script',
  'style',
  'title',
  'textarea',
  'xmp',
  'iframe',
  'noembed',
  'noframes',
  'plaintext',
])
const MAX_REGION = 64 * 1024
const LONGEST_NAME = 64

const ignore = (): void => {}

// The tokenizer has no callback for the start of a comment or the end of a closing tag.
const stateOf = (tokenizer: Tokenizer): unknown =>
  (tokenizer as unknown as { state: unknown }).state

/** Follows a page piece by piece, keeping at most 64 KB of it, to say what the next byte is part of. */
export class PositionTracker {
  /** The charset that a complete `<meta>` has declared. */
  charset: string | undefined

  readonly #tokenizer: Tokenizer
  readonly #textState: unknown
  #kept = ''
  #keptFrom = 0
  #regionFrom = 0
  #element = ''
  #inTag = false
  #inRaw = false
  #attribute: string | undefined
  #attributes: Record<string, string> = {}

  constructor() {
    const endTag = (end: number): void => this.#endTag(end)
    this.#tokenizer = new Tokenizer(
      { decodeEntities: false },
      {
        onopentagname: (start, end) => {
          this.#element = this.#slice(start, end).toLowerCase()
          this.#inTag = true
          this.#attributes = {}
        },
        onattribname: (start, end) => {
          this.#attribute = this.#slice(start, end).toLowerCase()
          this.#regionFrom = end
        },
        onattribdata: (start, end) => {
          const name = this.#attribute
          if (name !== 'type' && name !== 'charset' && name !== 'content' && name !== 'http-equiv')
            return
          const value = (this.#attributes[name] ?? '') + this.#slice(start, end)
          this.#attributes[name] = value.slice(0, 256)
        },
        onattribend: () => {
          this.#attribute = undefined
        },
        onclosetag: () => {
          this.#inRaw = false
        },
        onopentagend: endTag,
        onselfclosingtag: endTag,
        onattribentity: ignore,
        oncdata: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onend: ignore,
        onprocessinginstruction: ignore,
        ontext: ignore,
        ontextentity: ignore,
      },
    )
    this.#textState = stateOf(this.#tokenizer)
  }

  feed(text: string): void {
    this.#kept += text
    this.#tokenizer.write(text)
    const end = this.#keptFrom + this.#kept.length
    const inRegion =
      (this.#inRaw || this.#attribute !== undefined) && end - this.#regionFrom <= MAX_REGION
    const from = Math.min(end - LONGEST_NAME, inRegion ? this.#regionFrom : end)
    if (from <= this.#keptFrom) return
    this.#kept = this.#kept.slice(from - this.#keptFrom)
    this.#keptFrom = from
  }

  /** Whether an element could start here. */
  get inText(): boolean {
    return stateOf(this.#tokenizer) === this.#textState
  }

  get position(): Position {
    if (this.inText) return { in: 'text' }
    const before =
      this.#regionFrom < this.#keptFrom
        ? undefined
        : this.#kept.slice(this.#regionFrom - this.#keptFrom)
    if (this.#inRaw)
      return { in: 'raw', element: this.#element, type: this.#attributes.type ?? '', before }
    // `<a hidden ` has an open attribute too, but no value has begun.
    const inValue = this.#attribute !== undefined && (before === undefined || /^\s*=/.test(before))
    if (inValue) return { in: 'attribute', name: this.#attribute ?? '', before }
    return { in: this.#inTag || /<\/?[\w-]*$/.test(this.#kept) ? 'tag' : 'comment' }
  }

  #slice(start: number, end: number): string {
    return this.#kept.slice(Math.max(0, start - this.#keptFrom), end - this.#keptFrom)
  }

  #endTag(end: number): void {
    this.#inTag = false
    this.#inRaw = RAW.has(this.#element)
    this.#regionFrom = end + 1
    if (this.#element !== 'meta') return
    const { charset, content = '', 'http-equiv': header } = this.#attributes
    const viaHeader =
      header?.toLowerCase() === 'content-type'
        ? /charset\s*=\s*["']?([\w:.-]+)/i.exec(content)?.[1]
        : undefined
    this.charset ??= charset?.trim() ?? viaHeader
  }
}
