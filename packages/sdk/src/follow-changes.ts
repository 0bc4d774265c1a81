import { announce } from './announce.ts'
import type { Payload } from './payload.ts'
import { openSharedStream } from './shared-stream.ts'
import { unseal } from './unseal.ts'

/** Keeps `payload` current and its listeners told, until the returned function is called. */
export function followChanges(payload: Payload, url: string): () => void {
  const seen = [payload._meta?.integrity]
  let timer: number

  // The replica that answers may not have reloaded yet, so an expected change that does not show
  // is asked for again, as is a failed request, at growing intervals.
  const refreshSecrets = (expected?: boolean, delay = 100) => {
    clearTimeout(timer)
    if (delay > 5e5) return
    timer = setTimeout(async () => {
      try {
        const before = (await payload.secrets) ?? {}
        const after = await unseal(payload)
        payload.secrets = Promise.resolve(after)
        if (announce(payload, before, after) || !expected) return
      } catch {
        // The old values stay until a later try succeeds.
      }
      refreshSecrets(expected, delay * 8)
    }, delay)
  }

  return openSharedStream(url, (change) => {
    if (change.tier === 'sensitive') return refreshSecrets(true)
    const before = payload.public
    payload.public = change.public ?? { ...before, [change.key]: change.value as string }
    if (change.value === undefined) delete payload.public[change.key]
    announce(payload, before, payload.public)
    if (change.public && payload.secrets && !seen.includes(change.integrity)) {
      seen.push(change.integrity)
      refreshSecrets()
    }
  })
}
