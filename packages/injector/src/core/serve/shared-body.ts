import type { Bytes } from '../base/host.ts'

/**
 * The bytes of a reply that must be seen whole. Replies that are the same so far share one of
 * these, so a file is held once however many clients are getting it.
 */
export class SharedBody {
  readonly #bytes: Bytes
  #buffer = new Uint8Array(0)
  #length = 0

  constructor(bytes: Bytes) {
    this.#bytes = bytes
  }

  /** The body that has `chunk` at `offset`: this one, or a new one if this has other bytes there. */
  with(chunk: Uint8Array, offset: number): SharedBody {
    const known = Math.min(chunk.length, this.#length - offset)
    if (this.#bytes.equals(this.#buffer.subarray(offset, offset + known), chunk.subarray(0, known)))
      return this.#append(chunk.subarray(known))
    return new SharedBody(this.#bytes).#append(this.start(offset)).#append(chunk)
  }

  /** These bytes never change. */
  start(length: number): Uint8Array {
    return this.#buffer.subarray(0, length)
  }

  #append(bytes: Uint8Array): this {
    const length = this.#length + bytes.length
    if (length > this.#buffer.length) {
      const held = this.start(this.#length)
      this.#buffer = new Uint8Array(Math.max(length, 2 * this.#length))
      this.#buffer.set(held)
    }
    this.#buffer.set(bytes, this.#length)
    this.#length = length
    return this
  }
}
