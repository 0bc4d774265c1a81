import { announce } from './announce.ts'
import type { Payload } from './payload.ts'
import { openSharedStream } from './shared-stream.ts'
import { unseal } from './unseal.ts'

/** Keeps `payload` current and its listeners told, until the returned function is called. */
export function followChanges(payload: Payload): () => void {
  const seen = [payload._meta?.integrity]
  let timer: number

  // The replica that answers may not have reloaded yet, so an expected change that does not show
  // is asked for again, as is a failed request, at growing intervals.
  const refreshSecrets = (expected?: boolean, delay = 100) => {
    clearTimeout(timer)
    timer = setTimeout(async () => {
      try {
        const before = (await payload.secrets) ?? {}
        const after = await unseal(payload)
        payload.secrets = after
        if (announce(payload, before, after) || !expected) return
      } catch {
        // The old values stay until a later try succeeds.
      }
      if (delay < 1e5) refreshSecrets(expected, delay * 8)
    }, delay)
  }

  return openSharedStream(payload._meta?.hot_reload as string, (change) => {
    if (change.tier === 'sensitive') return refreshSecrets(true)
    const before = payload.public
    const { [change.key]: _, ...others } = before
    payload.public =
      change.public ??
      (change.value === undefined ? others : { ...before, [change.key]: change.value })
    announce(payload, before, payload.public)
    if (change.integrity && payload.secrets && !seen.includes(change.integrity)) {
      seen.push(change.integrity)
      refreshSecrets()
    }
  })
}
