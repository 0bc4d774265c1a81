import { LRUCache } from 'lru-cache'

/** A refusal in seconds to wait, or else the end of the ticket's window while it is open. */
export interface Claim {
  retryAfter?: number
  expiresAt?: number
}

/** Who has asked for keys, and which tickets are redeemed. All workers share one. */
export type Ledger = (
  client: string,
  ticket?: { id: string; issuedAt: number },
) => Claim | Promise<Claim>

const MINUTE = 60_000
const TICKET_LIFE = 60 * MINUTE

export function createLedger(ttl: number, maxRate: number, capacity = 50_000): Ledger {
  // A spent ticket must not come back to life by being forgotten.
  let forgottenUpTo = 0
  // A bound by size, unlike `max`, allocates nothing until it is needed.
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
