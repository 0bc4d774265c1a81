import { announce } from './announce.ts'
import type { Payload } from './payload.ts'
import { openSharedStream } from './shared-stream.ts'
import { unseal } from './unseal.ts'

/** Keeps `payload` current and its listeners told, until the returned function is called. */
export function followChanges(payload: Payload): () => void {
  const seen = new Set([payload._meta?.integrity])
  let timer: number

  // The replica that answers may not have reloaded yet, so an expected change that does not show
  // is asked for again, as is a failed request, at growing intervals.
  const refreshSecrets = (expected?: boolean, delay = 100) => {
    clearTimeout(timer)
    timer = setTimeout(async () => {
      try {
        const after = await unseal(payload)
        const before = (await payload.secrets) ?? {}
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
    payload.public = change.public ?? { ...before, [change.key]: change.value as string }
    if (change.key && change.value === undefined) delete payload.public[change.key]
    announce(payload, before, payload.public)
    // Each snapshot has its own integrity, so a new one may hide a sensitive change that we missed.
    if (change.public && payload.secrets && !seen.has(change.integrity)) {
      seen.add(change.integrity)
      refreshSecrets()
    }
  })
}
