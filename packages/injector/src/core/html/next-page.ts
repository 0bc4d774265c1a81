// Next has no HTML placeholders, so `%NEXT_PUBLIC_X%` in one of its pages is the app's own text.
// Filling it would also corrupt the page's RSC payload, where a long text is prefixed with its
// length. Next and Vite can write the same manifest, so only the page shows which it is.

/** Both of Next's routers put one of these in the head: its scripts, or the marks of `next/head`. */
const NEXT_IN_HEAD = /\/_next\/static\/|\sdata-n(?:ext-head|-css)=|"next-head-count"/
const HEAD_END = /<\/head[\s>]|<body[\s>]/i
/** The payloads themselves, which stay whole even under a head that gave no sign. */
const NEXT_DATA = />\(?self\.__next_f[.=]|<script id="__NEXT_DATA__"/
const LONGEST_SIGN = 32
const MAY_START_PLACEHOLDER = /%(?:N|$)/
const MAX_HELD = 1024 * 1024

/** Finds out whether Next rendered a page, as it streams by. */
export class NextPageDetector {
  isNext = false
  #inHead = true
  #tail = ''
  #held = ''

  get isHolding(): boolean {
    return this.#held !== ''
  }

  /** Gives the text that may be edited now. A placeholder in the head waits for the verdict. */
  write(piece: string, last: boolean): string {
    const recent = this.#tail + piece
    this.#tail = recent.slice(-LONGEST_SIGN)
    if (this.#inHead) {
      const end = recent.search(HEAD_END)
      this.isNext ||= NEXT_IN_HEAD.test(end === -1 ? recent : recent.slice(0, end))
      this.#inHead = end === -1
    }
    this.isNext ||= NEXT_DATA.test(recent)

    const text = this.#held + piece
    const decided = this.isNext || !this.#inHead || last || text.length > MAX_HELD
    const from = decided ? -1 : text.search(MAY_START_PLACEHOLDER)
    this.#held = from === -1 ? '' : text.slice(from)
    return from === -1 ? text : text.slice(0, from)
  }
}
