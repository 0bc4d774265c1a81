export interface KeyRequest {
  /** Empty where the server cannot tell. Only each page's own rate is then limited. */
  address: string
  /** A ticket that this server issued. */
  ticket?: { id: string; issuedAt: number }
  /** Whether a page asks that has no such ticket: a worker, or one that another replica served. */
  isRenewal?: boolean
}

/** The verdict on one key request. With neither field, the ticket is spent or unknown. */
export interface Claim {
  /** Seconds to wait, when the client is over its rate. */
  retryAfter?: number
  /** When the ticket stops giving its key. */
  expiresAt?: number
}

/** Limits how often a client asks for keys, and how long a ticket works. All workers share one. */
export type KeyLimiter = (request: KeyRequest) => Promise<Claim>

const MINUTE = 60_000
const TICKET_LIFE = 60 * MINUTE
/** Each page load asks once, and one address may be a whole office. */
const CLIENTS_PER_ADDRESS = 100

/** A client is one page at an address. The requests of an address that no page made are one more. */
export function createKeyLimiter(ttl: number, maxRate: number, capacity = 50_000): KeyLimiter {
  // Not a library's store, as those sweep by a timer, which workerd ends with its request.
  const counts = new Map<string, { hits: number; until: number }>()

  function secondsToWait(key: string, limit: number): number {
    const now = Date.now()
    for (const [oldest, { until }] of counts) {
      if (until > now) break
      counts.delete(oldest)
    }
    // Addresses can be invented.
    if (counts.size >= capacity) counts.clear()
    const count = counts.get(key) ?? { hits: 0, until: now + MINUTE }
    counts.set(key, count)
    return ++count.hits > limit ? Math.ceil((count.until - now) / 1000) : 0
  }

  const redeemed = new Map<string, { issuedAt: number; expiresAt: number }>()
  const oldestFirst = redeemed.entries()
  // A ticket dropped from `redeemed` would look new, so tickets issued up to this time are refused.
  let forgottenUpTo = 0

  function forgetOldest(): void {
    const [id, { issuedAt }] = oldestFirst.next().value as [string, { issuedAt: number }]
    redeemed.delete(id)
    forgottenUpTo = Math.max(forgottenUpTo, issuedAt)
  }

  return async ({ address, ticket, isRenewal }) => {
    const retryAfter =
      (isRenewal ? 0 : secondsToWait(`${address} ${ticket?.id ?? ''}`, maxRate)) ||
      (address ? secondsToWait(address, maxRate * CLIENTS_PER_ADDRESS) : 0)
    if (retryAfter) return { retryAfter }
    if (!ticket) return {}

    const now = Date.now()
    const { id, issuedAt } = ticket
    if (!redeemed.has(id) && issuedAt > forgottenUpTo && now - issuedAt < TICKET_LIFE) {
      redeemed.set(id, { issuedAt, expiresAt: now + ttl })
      if (redeemed.size > capacity) forgetOldest()
    }
    const expiresAt = redeemed.get(id)?.expiresAt ?? 0
    return expiresAt > now ? { expiresAt } : {}
  }
}
