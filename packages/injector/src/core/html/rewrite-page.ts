import type { Bytes } from '../base/host.ts'
import { type CodeUnits, codeUnitsOf } from './code-units.ts'
import { type OnFill, PageEditor } from './edit-page.ts'
import { NextPageDetector } from './next-page.ts'
import { TagPlacer, type Untagged } from './place-tag.ts'
import type { Placeholders } from './placeholders.ts'

export interface RewriteOptions {
  tag: string
  placeholders: Placeholders
  /** Leave the bytes alone unless they begin as a whole document does. */
  skipFragments?: boolean
  /** `text` unless given. Placeholders are filled all the same. */
  untagged?: Untagged
  /** Positions are in code units, and do not count the tag. */
  onFill?: OnFill
}

/** Bytes that can be searched for ASCII text, as Node's Buffer can. */
type SearchableBytes = Uint8Array & { includes(text: string, from: number): boolean }

const NOTHING: Uint8Array = new Uint8Array(0)
const TAG_END = '>'.charCodeAt(0)
const HEAD = 1024
const LARGE = 8 * HEAD

/** Bytes in, bytes out: the page with one tag, if it needs one, and its placeholders filled. */
export class PageRewriter {
  /** Where the tag stands in the output, in bytes, once it is placed. Some pages get none. */
  tagAt: number | undefined

  readonly #options: RewriteOptions
  readonly #bytes: Bytes
  readonly #placer: TagPlacer
  readonly #editor: PageEditor
  /** Present for as long as it matters whether Next rendered the page. */
  #nextDetector: NextPageDetector | undefined
  #units: CodeUnits | undefined
  #heldBytes = NOTHING
  #unplaced = ''
  #written = 0

  constructor(bytes: Bytes, options: RewriteOptions) {
    this.#bytes = bytes
    this.#options = options
    this.#placer = new TagPlacer(options.untagged)
    this.#editor = new PageEditor(options.placeholders, options.onFill)
    if (options.placeholders.onNextPage) this.#nextDetector = new NextPageDetector()
  }

  get isDocument(): boolean {
    return this.#placer.isDocument === true
  }

  /** The charset that the page declares for itself, ahead of the tag. */
  get charset(): string | undefined {
    return this.#units?.charset ?? this.#placer.charset
  }

  get #skipped(): boolean {
    return this.#options.skipFragments === true && this.#placer.isDocument === false
  }

  write(chunk: Uint8Array, last = false): Uint8Array {
    if (this.#skipped) return chunk
    let bytes = this.#heldBytes.length > 0 ? this.#bytes.concat([this.#heldBytes, chunk]) : chunk
    this.#heldBytes = bytes
    if (!this.#units && bytes.length < 3 && !last) return NOTHING

    const first = !this.#units
    this.#units ??= codeUnitsOf(this.#bytes, bytes)
    const units = this.#units
    const odd = bytes.length % units.width
    this.#heldBytes = odd ? bytes.subarray(-1) : NOTHING
    if (odd) bytes = bytes.subarray(0, -1)

    const text = units.read(bytes)
    const ready = this.#detectNext(text, last)
    let edited =
      this.tagAt === undefined
        ? this.#place(ready, first ? units.mark : 0, last)
        : this.#editor.write(ready, last)
    if (this.#skipped) edited += this.#detectNext('', true)
    const output = edited === text ? bytes : units.write(edited)
    return odd && (last || this.#skipped) ? this.#bytes.concat([output, this.#heldBytes]) : output
  }

  /**
   * The same as `write`, but cheaper for a large chunk. It is not copied for the sake of its first
   * bytes, and a last one is not made a string unless it may hold something to edit.
   */
  writeParts(chunk: SearchableBytes, last: boolean): [Uint8Array, Uint8Array] {
    if (chunk.length <= LARGE) return [NOTHING, this.write(chunk, last)]
    const cut = this.tagAt === undefined ? chunk.indexOf(TAG_END, HEAD) + 1 : 0
    const start = cut === 0 ? NOTHING : this.write(chunk.subarray(0, cut))
    const isPlain =
      last &&
      this.tagAt !== undefined &&
      this.#units?.width === 1 &&
      !this.#nextDetector?.isHolding &&
      this.#editor.wouldPass((text) => chunk.includes(text, cut))
    const rest = chunk.subarray(cut)
    return [start, isPlain ? rest : this.write(rest, last)]
  }

  end(chunk = NOTHING): Uint8Array {
    return this.write(chunk, true)
  }

  /** The text that may be edited now. Next's pages get placeholders of their own. */
  #detectNext(text: string, last: boolean): string {
    const { onNextPage } = this.#options.placeholders
    if (!this.#nextDetector || !onNextPage) return text
    const ready = this.#nextDetector.write(text, last)
    if (this.#nextDetector.isNext) {
      this.#editor.placeholders = onNextPage
      this.#nextDetector = undefined
    }
    return ready
  }

  #place(piece: string, mark: number, last: boolean): string {
    const text = this.#unplaced + piece
    const { length, found } = this.#placer.advance(text.slice(mark), last)
    // Comments may come before the element that shows a page to be a fragment.
    const undecided = this.#options.skipFragments && !this.isDocument
    if (this.#skipped) return text
    const head = text.slice(0, mark + length)
    const rest = text.slice(mark + length)
    const before = undecided ? head : this.#editor.write(head, found || last)
    this.#written += before.length
    this.#unplaced = found ? '' : rest
    if (!found || undecided) return before

    this.tagAt = this.#written * (this.#units?.width ?? 1)
    return before + this.#options.tag + this.#editor.write(rest, last)
  }
}
