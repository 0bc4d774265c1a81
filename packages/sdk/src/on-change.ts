import { followChanges } from './follow-changes.ts'
import { type Listener, readPayload } from './payload.ts'
import type { PublicKey, SensitiveKey } from './register.ts'

type Key = PublicKey | SensitiveKey

function subscribe(listener: Listener): () => void {
  const payload = readPayload()
  if (payload?._meta?.hot_reload) {
    payload.listeners ??= new Set()
    if (!payload.listeners.size) payload.stop = followChanges(payload)
    payload.listeners.add(listener)
  } else console.warn('[REP] onChange needs --hot-reload.')
  return () => {
    if (payload?.listeners?.delete(listener) && !payload.listeners.size) payload.stop?.()
  }
}

/**
 * Calls `listener` when a variable changes; a deletion arrives as `''`.
 * Returns a function that unsubscribes.
 */
export function onChange(
  key: Key,
  listener: (next: string, previous: string | undefined) => void,
): () => void {
  return subscribe((changed, ...values) => changed === key && listener(...values))
}

/** Calls `listener` when any variable changes. Returns a function that unsubscribes. */
export function onAnyChange(
  listener: (key: Key, next: string, previous: string | undefined) => void,
): () => void {
  // Wrapped, so that one function subscribed twice is two subscriptions.
  return subscribe((...change) => listener(...change))
}
