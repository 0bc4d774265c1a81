import { followChanges } from './follow-changes.ts'
import { type Listener, readPayload } from './payload.ts'
import type { PublicKey, SensitiveKey } from './register.ts'

type Key = PublicKey | SensitiveKey

/** Calls `listener` when a variable changes; a deletion arrives as `''`. Returns an unsubscribe function. */
export function onChange(
  key: Key,
  listener: (next: string, previous: string | undefined) => void,
): () => void {
  return onAnyChange((changed, next, previous) => changed === key && listener(next, previous))
}

/** Calls `listener` when any variable changes. Returns an unsubscribe function. */
export function onAnyChange(
  listener: (key: Key, next: string, previous: string | undefined) => void,
): () => void {
  const payload = readPayload()
  const url = payload?._meta?.hot_reload
  if (!url) {
    console.warn('[REP] onChange needs rep-injector --hot-reload.')
    return () => {}
  }
  // A function subscribed twice is two subscriptions.
  const entry: Listener = (...change) => listener(...change)
  payload.listeners ??= new Set()
  const { listeners } = payload
  if (!listeners.size) payload.stop = followChanges(payload, url)
  listeners.add(entry)
  return () => {
    if (listeners.delete(entry) && !listeners.size) payload.stop?.()
  }
}
