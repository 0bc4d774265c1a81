import { type Readable, readable } from 'svelte/store'
import type { PublicKey, PublicValue, SensitiveKey } from '../index.ts'
import { current } from './server-rendered.ts'
import { LOADING, type SecureState, watchKey, watchSecure } from './watch.ts'

/** A public value as a store that follows changes while it has subscribers. */
export function repStore<Key extends PublicKey>(key: Key): Readable<PublicValue<Key>>
export function repStore<Key extends PublicKey, Fallback>(
  key: Key,
  fallback: Fallback,
): Readable<NonNullable<PublicValue<Key>> | Fallback>
export function repStore(key: PublicKey, fallback?: unknown): Readable<unknown> {
  return readable<unknown>(undefined, (set) => {
    const refresh = () => set(current(key, fallback) ?? fallback)
    refresh()
    return watchKey(key, refresh)
  })
}

/** A sensitive value as a store, fetched for the first subscriber. It is never rendered on a server. */
export function repSecureStore(key: SensitiveKey): Readable<SecureState> {
  return readable(LOADING, (set) => watchSecure(key, set))
}
