import { LRUCache } from 'lru-cache'

/** The verdict on one key request. With neither field, the ticket is spent or unknown. */
export interface Claim {
  /** Seconds to wait, when the client is over its rate. */
  retryAfter?: number
  /** When the ticket stops giving its key. */
  expiresAt?: number
}

/** Limits how often a client asks for keys, and how long a ticket works. All workers share one. */
export type KeyLimiter = (
  client: string,
  ticket?: { id: string; issuedAt: number },
) => Claim | Promise<Claim>

const MINUTE = 60_000
const TICKET_LIFE = 60 * MINUTE

export function createKeyLimiter(ttl: number, maxRate: number, capacity = 50_000): KeyLimiter {
  // A ticket evicted from `redeemed` would look new, so tickets issued up to this time are refused.
  let forgottenUpTo = 0
  // lru-cache allocates all of `max` at once, and nothing in advance for `maxSize`.
  const bound = { maxSize: capacity, sizeCalculation: () => 1 }
  const clients = new LRUCache<string, { count: number; until: number }>(bound)
  const redeemed = new LRUCache<string, { issuedAt: number; expiresAt: number }>({
    ...bound,
    dispose: ({ issuedAt }) => {
      forgottenUpTo = Math.max(forgottenUpTo, issuedAt)
    },
  })

  return (client, ticket) => {
    const now = Date.now()
    const known = clients.get(client)
    const usage = known && known.until > now ? known : { count: 0, until: now + MINUTE }
    clients.set(client, usage)
    if (++usage.count > maxRate) return { retryAfter: Math.ceil((usage.until - now) / 1000) }
    if (!ticket) return {}

    const { id, issuedAt } = ticket
    if (!redeemed.has(id) && issuedAt > forgottenUpTo && now - issuedAt < TICKET_LIFE) {
      redeemed.set(id, { issuedAt, expiresAt: now + ttl })
    }
    const expiresAt = redeemed.peek(id)?.expiresAt ?? 0
    return expiresAt > now ? { expiresAt } : {}
  }
}
