import { useCallback, useEffect, useState, useSyncExternalStore } from 'react'
import type { PublicKey, PublicValue, SensitiveKey } from '../index.ts'
import { current, serverRendered, type UseRepOptions } from './server-rendered.ts'
import { LOADING, type SecureState, watchKey, watchSecure } from './watch.ts'

/** A public value. The component renders again when it changes. */
export function useRep<Key extends PublicKey>(key: Key): PublicValue<Key>
export function useRep<Key extends PublicKey, Fallback>(
  key: Key,
  fallback: Fallback,
  options?: UseRepOptions,
): NonNullable<PublicValue<Key>> | Fallback
export function useRep(key: PublicKey, fallback?: unknown, options?: UseRepOptions): unknown {
  const subscribe = useCallback((changed: () => void) => watchKey(key, changed), [key])
  const value = useSyncExternalStore(
    subscribe,
    () => current(key, fallback),
    () => serverRendered(key, options),
  )
  return value ?? fallback
}

/** A sensitive value, fetched after mount and never rendered on a server. */
export function useRepSecure(key: SensitiveKey): SecureState {
  const [latest, setLatest] = useState({ key, state: LOADING })
  useEffect(() => watchSecure(key, (state) => setLatest({ key, state })), [key])
  return latest.key === key ? latest.state : LOADING
}
