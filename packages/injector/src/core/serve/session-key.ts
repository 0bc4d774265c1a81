import type { ServingHost } from '../base/host.ts'
import type { Log } from '../base/log.ts'
import { parseQuery } from '../base/web-globals.ts'
import type { Options } from '../options/options.ts'
import { type Answer, jsonAnswer } from './answer.ts'
import { createKeyLimiter, type KeyLimiter } from './key-limiter.ts'
import type { RequestHead } from './request.ts'
import type { Snapshot } from './snapshot.ts'

export interface KeyContext {
  host: ServingHost
  options: Pick<Options, 'allowedOrigins' | 'sessionKeyTtl' | 'sessionKeyMaxRate'>
  log: Log
  /** The one that workers share. Without it, the process has its own. */
  keyLimiter?: KeyLimiter
  counters?: { keysIssued: number; keysRejected: number; keysRateLimited: number }
  snapshot(): Snapshot
}

/** Who asks, as far as the server can tell. */
export interface Asker {
  /** Empty if it is not known. */
  address: string
  /** Whether the request's `X-Forwarded-Host` counts. */
  isBehindProxy: boolean
}

/** `GET /rep/session-key`: trades a page's ticket for its key. */
export function sessionKeyRoute({
  host,
  options,
  log,
  counters = { keysIssued: 0, keysRejected: 0, keysRateLimited: 0 },
  snapshot,
  keyLimiter = createKeyLimiter(options.sessionKeyTtl, options.sessionKeyMaxRate),
}: KeyContext) {
  function isAllowed({ headers }: RequestHead, { isBehindProxy }: Asker): boolean {
    const { origin, 'sec-fetch-site': site } = headers
    if (origin === undefined) return site !== 'cross-site' && site !== 'same-site'
    if (options.allowedOrigins.includes(origin)) return true
    if (site === 'cross-site' || site === 'same-site') return false
    const forwarded = isBehindProxy ? headers['x-forwarded-host'] : ''
    const hosts = [
      headers.host,
      String(forwarded ?? '')
        .split(',')[0]
        ?.trim(),
    ]
    // TLS usually ends at a proxy in front, so the scheme seen here says nothing of the page's.
    return hosts.some((own) => own && (origin === `https://${own}` || origin === `http://${own}`))
  }

  return async (req: RequestHead, asker: Asker): Promise<Answer> => {
    // A forged X-Forwarded-For can be kilobytes long, and the address is both stored and logged.
    const client = asker.address.slice(0, 45)
    const who = client || 'a client'
    const { origin } = req.headers
    const cors = origin &&
      options.allowedOrigins.includes(origin) && {
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Expose-Headers': 'Retry-After',
      }
    const headers = { Vary: 'Origin', ...cors }
    const reject = (status: number, reason: string, error: string): Answer => {
      counters.keysRejected++
      log.warn(
        { event: 'rep.session_key.rejected', client, reason },
        `Refused a key to ${who}: ${error}`,
      )
      return jsonAnswer(status, { error }, headers)
    }
    if (!isAllowed(req, asker))
      return reject(403, 'origin', 'This origin is not allowed. See --allowed-origins.')

    const query = parseQuery(req.url?.split('?')[1])
    const { sealer, integrity } = snapshot()
    const ticket = sealer.open(query.get('ticket') ?? '')
    // A web worker has no ticket, but its browser names itself by this header.
    const isFromPage = query.has('ticket') || 'sec-fetch-site' in req.headers
    const { retryAfter, expiresAt } = await keyLimiter({
      address: client,
      ticket: ticket && { id: ticket.id, issuedAt: ticket.issuedAt },
      isRenewal: !ticket && isFromPage && query.has('renew'),
    })
    if (retryAfter) {
      counters.keysRateLimited++
      const error = 'Too many key requests. See --session-key-max-rate and --trust-proxy.'
      log.warn(
        { event: 'rep.session_key.rate_limited', client },
        `Refused a key to ${who}: ${error}`,
      )
      return jsonAnswer(429, { error }, { ...headers, 'Retry-After': retryAfter })
    }

    const issue = (key: Uint8Array, until: number, renewal?: object): Answer => {
      counters.keysIssued++
      log.info(
        { event: 'rep.session_key.issued', client, renewed: Boolean(renewal) },
        `Issued a key to ${who}.`,
      )
      const body = {
        key: host.encode(key, 'base64'),
        expires_at: new Date(until).toISOString(),
        ...renewal,
      }
      return jsonAnswer(200, body, headers)
    }
    if (ticket && expiresAt) return issue(ticket.key, expiresAt)
    if (!query.has('renew'))
      return reject(410, 'ticket', 'This ticket is spent or unknown. Load the page again.')
    const { key, blob } = sealer.seal()
    return issue(key, Date.now() + options.sessionKeyTtl, { sensitive: blob, integrity })
  }
}
