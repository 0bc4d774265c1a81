import { getSecure, onChange, type PublicKey, type SensitiveKey } from '../index.ts'
import { readPayload, scope } from '../payload.ts'

/** A sensitive value on its way: `loading` at first, then a `value` or an `error`. */
export interface SecureState {
  value: string | null
  loading: boolean
  error: Error | null
}

export const LOADING: SecureState = { value: null, loading: true, error: null }

/** `onChange` without its warning: a component is written once for servers with and without hot reload. */
export function watchKey(key: PublicKey | SensitiveKey, changed: () => void): () => void {
  return readPayload()?._meta?.hot_reload ? onChange(key, changed) : () => {}
}

/** Reports a sensitive value once it arrives and whenever it changes, until told to stop. */
export function watchSecure(key: SensitiveKey, report: (state: SecureState) => void): () => void {
  // On a server it stays loading, or it would be rendered into the page's source.
  if (!scope.document && !readPayload()) return () => {}
  let stopped = false
  const load = async () => {
    const state = await getSecure(key).then(
      (value) => ({ value, loading: false, error: null }),
      (error: Error) => ({ value: null, loading: false, error }),
    )
    if (!stopped) report(state)
  }
  load()
  const unwatch = watchKey(key, load)
  return () => {
    stopped = true
    unwatch()
  }
}
