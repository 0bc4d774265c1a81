import type { Log } from '../core/base/log.ts'
import { localUrl } from '../core/options/health-url.ts'
import type { Options } from '../core/options/options.ts'
import type { Status } from '../core/serve/endpoints.ts'
import { probe } from '../http/probe.ts'

/** Less than `rep-injector healthcheck` waits for us. */
const WAIT = 3000

/** What `url` gave, unless that was a 2xx. Many apps route only a GET, and allow only `localhost`. */
export async function whyNotReady(url: string): Promise<string | undefined> {
  const { status = 0, reason } = await probe(url, WAIT, { host: 'localhost' }, 'GET')
  return status >= 200 && status < 300 ? undefined : String(reason ?? status)
}

/**
 * Gives `status()`, less health while `--health-path` fails. The request goes through our own `port`,
 * and so reaches whatever serves that path. Checks that overlap share one.
 */
export function followHealthPath(
  options: Options,
  log: Log,
  { status, port }: { status(): Status; port(): number },
): () => Promise<Status> {
  const { healthPath } = options
  let pending: Promise<void> | undefined
  let failure: string | undefined

  async function check(): Promise<void> {
    const reason = await whyNotReady(localUrl(options, port()) + healthPath)
    if (reason && reason !== failure) {
      const message = `--health-path gave ${reason}. Health is 503 until it gives a 2xx.`
      log.warn({ event: 'rep.health.unready', reason }, message)
    } else if (failure && !reason)
      log.info({ event: 'rep.health.ready' }, '--health-path gives a 2xx.')
    failure = reason
    pending = undefined
  }

  return async () => {
    if (healthPath === undefined || status() !== 'healthy') return status()
    pending ??= check()
    await pending
    return failure && status() === 'healthy' ? 'unready' : status()
  }
}
