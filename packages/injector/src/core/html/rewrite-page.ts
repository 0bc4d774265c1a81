import type { Bytes } from '../base/host.ts'
import { type CodeUnits, codeUnitsOf } from './code-units.ts'
import { type EditOptions, PageEditor } from './edit-page.ts'
import { MARK } from './mark.ts'
import { displacedCharset, TagPlacer, type Untagged } from './place-tag.ts'

export interface RewriteOptions extends EditOptions {
  /** Empty if the caller will put it in, at `tagAt`. */
  tag: string
  /** Leave the bytes alone unless they begin as a whole document does. */
  skipFragments?: boolean
  /** `text` unless given. Placeholders are filled all the same. */
  untagged?: Untagged
  /** Whether a header names the charset, so that the page's own declaration does not count. */
  hasCharset?: boolean
  /** For a page that is stored again. Otherwise the tag takes the place of the build's mark. */
  keepsMark?: boolean
}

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
  #units: CodeUnits | undefined
  #heldBytes = NOTHING
  #unplaced = ''
  #isPlaceFound = false
  /** A charset that the tag would push out of the browser's sight, and so is declared before it too. */
  #displaced: string | undefined
  #written = 0

  constructor(bytes: Bytes, options: RewriteOptions) {
    this.#bytes = bytes
    this.#options = options
    this.#placer = new TagPlacer(options.untagged)
    this.#editor = new PageEditor(options)
  }

  get isDocument(): boolean {
    return this.#placer.isDocument === true
  }

  /** The charset that the page declares for itself, ahead of the tag. */
  get charset(): string | undefined {
    return this.#units?.charset ?? this.#placer.charset ?? this.#displaced
  }

  /** The bytes in each of the page's code units. */
  get unitWidth(): number {
    return this.#units?.width ?? 1
  }

  get #skipped(): boolean {
    return this.#options.skipFragments === true && this.#placer.isDocument === false
  }

  write(chunk: Uint8Array, last = false): Uint8Array {
    if (this.#skipped) return chunk
    let bytes = this.#heldBytes.length > 0 ? this.#bytes.concat([this.#heldBytes, chunk]) : chunk
    if (!this.#units && bytes.length < 3 && !last) {
      this.#heldBytes = Uint8Array.from(bytes)
      return NOTHING
    }

    const first = !this.#units
    this.#units ??= codeUnitsOf(this.#bytes, bytes)
    const units = this.#units
    const odd = bytes.length % units.width
    this.#heldBytes = odd ? Uint8Array.from(bytes.subarray(-1)) : NOTHING
    if (odd) bytes = bytes.subarray(0, -1)

    const text = units.read(bytes)
    const edited =
      this.tagAt === undefined
        ? this.#place(text, first ? units.bom : 0, last)
        : this.#editor.write(text, last)
    const output = edited === text ? bytes : units.write(edited)
    return odd && (last || this.#skipped) ? this.#bytes.concat([output, this.#heldBytes]) : output
  }

  /**
   * The same as `write`, but cheaper for a large chunk. It is not copied for the sake of its first
   * bytes, and a last one is not made a string unless it may hold something to edit.
   */
  writeParts(chunk: Uint8Array, last: boolean): [Uint8Array, Uint8Array] {
    if (chunk.length <= LARGE) return [NOTHING, this.write(chunk, last)]
    const cut = this.tagAt === undefined ? chunk.indexOf(TAG_END, HEAD) + 1 : 0
    const start = cut === 0 ? NOTHING : this.write(chunk.subarray(0, cut))
    const rest = chunk.subarray(cut)
    const isPlain =
      last &&
      this.tagAt !== undefined &&
      this.#units?.width === 1 &&
      this.#editor.wouldPass(this.#bytes.searchIn(rest))
    return [start, isPlain ? rest : this.write(rest, last)]
  }

  end(chunk = NOTHING): Uint8Array {
    return this.write(chunk, true)
  }

  /** The same as `end`, for a caller that has the whole page as text already. */
  rewriteText(page: string, units: CodeUnits): string {
    this.#units = units
    return this.#place(page, units.bom, true)
  }

  #place(piece: string, bom: number, last: boolean): string {
    const text = this.#unplaced + piece
    const { length, found } = this.#isPlaceFound
      ? { length: 0, found: true }
      : this.#placer.advance(text.slice(bom), last)
    if (this.#skipped) {
      // The editor may hold the end of a comment that came before the fragment's first element.
      const start = bom + this.#placer.firstElementAt
      return this.#editor.write(text.slice(0, start), true) + text.slice(start)
    }
    const head = text.slice(0, bom + length)
    const rest = text.slice(bom + length)
    const before = this.#editor.write(head, found || last)
    this.#written += before.length
    this.#unplaced = rest
    this.#isPlaceFound = found && (this.isDocument || !this.#options.skipFragments)
    return this.#isPlaceFound ? before + this.#insertTag(rest, last) : before
  }

  /** Gives the tag and the edited `rest`, or nothing until more of the page has come. */
  #insertTag(rest: string, last: boolean): string {
    const { tag, hasCharset, keepsMark } = this.#options
    const mark = rest.startsWith(MARK) ? MARK : ''
    const isSettled = hasCharset || this.charset !== undefined
    const charset = isSettled
      ? ''
      : displacedCharset(rest, this.#written, tag.length || Infinity, last)
    if (charset === undefined) return ''

    const kept = keepsMark ? this.#editor.keep(mark) : ''
    const meta = charset && `<meta charset="${charset}">`
    this.#displaced = charset || undefined
    this.#unplaced = ''
    this.tagAt = (this.#written + kept.length + meta.length) * this.unitWidth
    const inserted = this.#editor.insert(meta + tag, mark.length - kept.length)
    return kept + inserted + this.#editor.write(rest.slice(mark.length), last)
  }
}
