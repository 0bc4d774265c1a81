import {
  createCipheriv,
  createHmac,
  createSecretKey,
  randomFillSync,
  timingSafeEqual,
} from 'node:crypto'

export interface Ticket {
  id: string
  issuedAt: number
  key: Buffer
}

export interface Sealer {
  /** Encrypts the sensitive values under a key that no other page has. */
  seal(): { ticket: string; blob: string; key: Buffer }
  /** The key of a ticket that this secret issued. */
  open(ticket: string): Ticket | undefined
}

// A ticket is a time, random bytes, and a proof that we made both. Its key is derived from it,
// so issuing one stores nothing, and no number of page views can push another page's key out.
const TIME = 6
const BODY = TIME + 14
const PROOF = 16

const pool = Buffer.alloc((BODY - TIME) * 512)
let used = pool.length

export function createSealer(secret: Buffer, plaintext: string, integrity: string): Sealer {
  // HKDF-SHA512 with its extract step done once. One block of expansion is then a single HMAC.
  const extracted = createSecretKey(createHmac('sha512', 'rep-session-key').update(secret).digest())
  const info = Buffer.alloc(BODY + 1, 1)
  const message = Buffer.from(plaintext)
  const additional = Buffer.from(integrity)

  function derive(ticket: Buffer): { key: Buffer; proof: Buffer; nonce: Buffer } {
    ticket.copy(info, 0, 0, BODY)
    const bytes = createHmac('sha512', extracted).update(info).digest()
    return {
      key: bytes.subarray(0, 32),
      proof: bytes.subarray(32, 48),
      nonce: bytes.subarray(48, 60),
    }
  }

  return {
    seal() {
      if (used === pool.length) {
        randomFillSync(pool)
        used = 0
      }
      const ticket = Buffer.allocUnsafe(BODY + PROOF)
      ticket.writeUIntBE(Date.now(), 0, TIME)
      used += pool.copy(ticket, TIME, used, used + BODY - TIME)
      const { key, proof, nonce } = derive(ticket)
      proof.copy(ticket, BODY)

      const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(additional)
      const blob = Buffer.concat([
        nonce,
        cipher.update(message),
        cipher.final(),
        cipher.getAuthTag(),
      ])
      return { ticket: ticket.toString('base64url'), blob: blob.toString('base64'), key }
    },

    open(text) {
      if (!/^[\w-]{48}$/.test(text)) return undefined
      const ticket = Buffer.from(text, 'base64url')
      const { key, proof } = derive(ticket)
      if (!timingSafeEqual(proof, ticket.subarray(BODY))) return undefined
      return { id: ticket.toString('latin1', 0, BODY), issuedAt: ticket.readUIntBE(0, TIME), key }
    },
  }
}
