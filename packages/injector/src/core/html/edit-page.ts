import { escapeAt } from './escape.ts'
import { MAX_PLACEHOLDER_LENGTH, type Placeholders } from './placeholders.ts'
import { PositionTracker } from './position.ts'

/** Told of each placeholder filled: where its text stands in the output, and how long that is. */
export type OnFill = (placeholder: string, at: number, length: number) => void

// V8 skips through a page seven times faster for this than `indexOf` does for the id alone.
const TAG_ID = /__rep__["'\s>]/g
const OLD_TAG = /<script(?=\s)[^<>]*\sid\s*=\s*["']?__rep__["'\s>]/iy
const OLD_TAG_END = /<\/script\s{0,16}>/gi
const LONGEST_OLD_TAG_END = '</script>'.length + 16
const UNFINISHED_TAG = /<(?:s(?:c(?:r(?:i(?:p(?:t(?:\s[^>]*)?)?)?)?)?)?)?$/iy
const MAX_HELD = 4096
const MAX_UNTRACKED = 256 * 1024
// Telling code from a string reads the script so far, which is quadratic without a bound.
const MAX_SCRIPT_READING = 1024 * 1024

/**
 * Fills placeholders and drops tags injected earlier, as a page streams by. Most pages have
 * neither, so text is only tokenized once something that looks like one turns up.
 */
export class PageEditor {
  /** May be replaced between writes. */
  placeholders: Placeholders
  readonly #onFill: OnFill | undefined
  #tracker: PositionTracker | undefined
  #untracked = ''
  #held = ''
  #dropping = false
  #written = 0
  #scriptRead = 0

  constructor(placeholders: Placeholders, onFill?: OnFill) {
    this.placeholders = placeholders
    this.#onFill = onFill
  }

  /** Gives the edited text, less an ending that may be the start of something to edit. */
  write(piece: string, last: boolean): string {
    const text = this.#held + piece
    let output = ''
    let at = 0
    let oldTag = findOldTag(text, 0)
    let placeholder = this.#findPlaceholder(text, 0)

    for (;;) {
      if (this.#dropping) {
        OLD_TAG_END.lastIndex = at
        if (!OLD_TAG_END.test(text)) {
          this.#held = text.slice(Math.max(at, text.length - LONGEST_OLD_TAG_END))
          return output
        }
        at = OLD_TAG_END.lastIndex
        this.#dropping = false
      }
      if (oldTag < at) oldTag = findOldTag(text, at)
      if (placeholder && placeholder.index < at) placeholder = this.#findPlaceholder(text, at)

      if (placeholder && placeholder.index < oldTag) {
        const end = placeholder.index + placeholder[0].length
        output += this.#pass(text.slice(at, placeholder.index))
        at = placeholder.index
        // How to fill an unquoted attribute depends on what follows.
        if (end === text.length && !last) break
        output += this.#pass(this.#fill(placeholder[0], text.charAt(end)))
        at = end
      } else if (oldTag < text.length) {
        output += this.#pass(text.slice(at, oldTag))
        this.#dropping = this.#catchUp().inText
        if (!this.#dropping) output += this.#pass('<')
        at = oldTag + 1
      } else {
        const end = last ? text.length : safeEnd(text, at, this.placeholders)
        output += this.#pass(text.slice(at, end))
        at = end
        break
      }
    }
    this.#held = text.slice(at)
    return output
  }

  /** Whether the page's last piece would pass unchanged. `has` searches that piece. */
  wouldPass(has: (text: string) => boolean): boolean {
    const isIdle = this.#held === '' && !this.#dropping
    return isIdle && !has('__rep__') && !this.placeholders.signs.some(has)
  }

  #findPlaceholder(text: string, from: number): RegExpExecArray | null {
    const { pattern } = this.placeholders
    const first = text.indexOf('%', from)
    pattern.lastIndex = first
    return first === -1 ? null : pattern.exec(text)
  }

  #fill(placeholder: string, next: string): string {
    const value = this.placeholders.values.get(placeholder)
    if (value === undefined) return placeholder
    const { position } = this.#catchUp()
    if ('before' in position && position.before && position.before.length > 256) {
      this.#scriptRead += position.before.length
      if (this.#scriptRead > MAX_SCRIPT_READING) position.before = undefined
    }
    const text = escapeAt(position, value, next)
    if (text === undefined) return placeholder
    this.#onFill?.(placeholder, this.#written, text.length)
    return text
  }

  #pass(text: string): string {
    this.#written += text.length
    this.#untracked += text
    if (this.#untracked.length > MAX_UNTRACKED) this.#catchUp()
    return text
  }

  #catchUp(): PositionTracker {
    this.#tracker ??= new PositionTracker()
    this.#tracker.feed(this.#untracked)
    this.#untracked = ''
    return this.#tracker
  }
}

/** Where the next thing that looks like a tag of ours starts, or Infinity. */
function findOldTag(text: string, from: number): number {
  TAG_ID.lastIndex = from
  while (TAG_ID.test(text)) {
    const start = lastOpening(text, from, TAG_ID.lastIndex)
    OLD_TAG.lastIndex = start
    if (start !== -1 && OLD_TAG.test(text)) return start
  }
  return Infinity
}

function lastOpening(text: string, from: number, to: number): number {
  const near = Math.max(from, to - MAX_HELD)
  const index = text.slice(near, to).lastIndexOf('<')
  return index === -1 ? -1 : near + index
}

/** How much of `text` cannot turn out to be part of a placeholder or an old tag. */
function safeEnd(text: string, from: number, { unfinished }: Placeholders): number {
  const opening = lastOpening(text, from, text.length)
  UNFINISHED_TAG.lastIndex = opening
  if (opening !== -1 && UNFINISHED_TAG.test(text)) return opening
  unfinished.lastIndex = Math.max(from, text.length - MAX_PLACEHOLDER_LENGTH - 1)
  return unfinished.exec(text)?.index ?? text.length
}
