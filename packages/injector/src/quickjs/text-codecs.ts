// TextDecoder and TextEncoder, as far as `core` and whatwg-url use them.
import { codeUnitsOf } from '../core/html/code-units.ts'
import { bytes, toUtf8 } from '../portable/bytes.ts'

const LONE_SURROGATE = /\p{Cs}/u

class Decoder {
  readonly #encoding: string
  readonly #fatal: boolean

  constructor(encoding = 'utf-8', { fatal = false } = {}) {
    this.#encoding = encoding
    this.#fatal = fatal
  }

  decode(source: Uint8Array): string {
    try {
      return this.#decodeStrictly(source).replace(/^\ufeff/, '')
    } catch (error) {
      if (this.#fatal) throw error
      // Only a URL's host is read leniently, and one of these makes the whole of it invalid.
      return '\ufffd'
    }
  }

  #decodeStrictly(source: Uint8Array): string {
    if (this.#encoding === 'utf-8')
      return decodeURIComponent(escape(bytes.toText(source, 'latin1')))
    // `core` asks for UTF-16 only when the byte-order mark names it.
    const text = codeUnitsOf(bytes, source).read(source)
    if (source.length % 2 === 1 || LONE_SURROGATE.test(text)) throw new TypeError('Not UTF-16')
    return text
  }
}

Object.assign(globalThis, {
  TextDecoder: Decoder,
  TextEncoder: class {
    encode = toUtf8
  },
})
