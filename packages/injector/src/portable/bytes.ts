import { sha256 } from '@noble/hashes/sha2.js'
import { base64urlnopad } from '@scure/base'
import { utf8Units } from '../core/base/escapes.ts'
import type { Bytes, Hash } from '../core/base/host.ts'

/** Well within the number of arguments that a call may have. */
const CHUNK = 16_384

function hashFrom(state: ReturnType<typeof sha256.create>): Hash {
  return {
    update: (more) => hashFrom(state.update(more)),
    copy: () => hashFrom(state.clone()),
    digest: () => base64urlnopad.encode(state.digest()),
  }
}

// A loop over bytes is slow in an interpreter, so reading leaves it to `fromCharCode`.
export const bytes: Bytes = {
  toText(source, encoding) {
    // The copy is aligned, as a view of two-byte units must be.
    const units =
      encoding === 'latin1' ? source : new Uint16Array(source.slice().buffer, 0, source.length >> 1)
    const parts: string[] = []
    for (let at = 0; at < units.length; at += CHUNK)
      parts.push(Reflect.apply(String.fromCharCode, null, units.subarray(at, at + CHUNK)))
    return parts.join('')
  },
  fromText(text, encoding) {
    const { length } = text
    const units = encoding === 'latin1' ? new Uint8Array(length) : new Uint16Array(length)
    for (let i = 0; i < length; i++) units[i] = text.charCodeAt(i)
    return new Uint8Array(units.buffer)
  },
  concat(parts) {
    const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0))
    let at = 0
    for (const part of parts) {
      whole.set(part, at)
      at += part.length
    }
    return whole
  },
  equals(a, b) {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
    return a.length === b.length
  },
  searchIn(source) {
    const whole = this.toText(source, 'latin1')
    return (text) => whole.includes(text)
  },
  createSha256: () => hashFrom(sha256.create()),
}

export const toUtf8 = (text: string): Uint8Array => bytes.fromText(utf8Units(text), 'latin1')
