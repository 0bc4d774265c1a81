import { utf8Units } from '../base/escapes.ts'
import type { ServingHost } from '../base/host.ts'

export interface Ticket {
  id: string
  issuedAt: number
  key: Uint8Array
}

export interface Sealer {
  /** Encrypts the sensitive values under a key that no other page has. */
  seal(): { ticket: string; blob: string; key: Uint8Array }
  /** The key of a ticket that this secret issued. */
  open(ticket: string): Ticket | undefined
}

// A ticket is a time, random bytes, and a proof that we made both. Its key is derived from it,
// so issuing one stores nothing, and no number of page views can push another page's key out.
const TIME = 6
const BODY = TIME + 14
const PROOF = 16

const pool = new Uint8Array((BODY - TIME) * 512)
let used = pool.length

export function createSealer(
  host: ServingHost,
  secret: Uint8Array,
  plaintext: string,
  integrity: string,
): Sealer {
  const toBytes = (text: string) => host.bytes.fromText(utf8Units(text), 'latin1')
  // HKDF-SHA512 with its extract step done once. One block of expansion is then a single HMAC.
  const expand = host.hmacSha512(host.hmacSha512(toBytes('rep-session-key'))(secret))
  const info = new Uint8Array(BODY + 1).fill(1)
  const issued = new Uint8Array(BODY + PROOF)
  const message = toBytes(plaintext)
  const additional = toBytes(integrity)

  function derive(ticket: Uint8Array): Record<'key' | 'proof' | 'nonce', Uint8Array> {
    info.set(ticket.subarray(0, BODY))
    const bytes = expand(info)
    return {
      key: bytes.subarray(0, 32),
      proof: bytes.subarray(32, 48),
      nonce: bytes.subarray(48, 60),
    }
  }

  return {
    seal() {
      if (used === pool.length) {
        host.fillRandom(pool)
        used = 0
      }
      for (let i = TIME - 1, time = host.now(); i >= 0; i--, time = Math.floor(time / 256))
        issued[i] = time % 256
      issued.set(pool.subarray(used, used + BODY - TIME), TIME)
      used += BODY - TIME
      const { key, proof, nonce } = derive(issued)
      issued.set(proof, BODY)
      const blob = host.encrypt(key, nonce, additional, message)
      return { ticket: host.encode(issued, 'base64url'), blob: host.encode(blob, 'base64'), key }
    },

    open(text) {
      if (!/^[\w-]{48}$/.test(text)) return undefined
      const ticket = host.decode(text, 'base64url')
      const { key, proof } = derive(ticket)
      if (!host.isSameSecret(proof, ticket.subarray(BODY))) return undefined
      const issuedAt = ticket.subarray(0, TIME).reduce((time, byte) => time * 256 + byte, 0)
      return { id: host.bytes.toText(ticket.subarray(0, BODY), 'latin1'), issuedAt, key }
    },
  }
}
