import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowRef,
} from 'vue'
import type { PublicKey, PublicValue, SensitiveKey } from '../index.ts'
import { scope } from '../payload.ts'
import { current, serverRendered, type UseRepOptions } from './server-rendered.ts'
import { LOADING, type SecureState, watchKey, watchSecure } from './watch.ts'

type ReadonlyRef<Value> = Readonly<Ref<Value>>

function stopWithScope(stop: () => void): void {
  if (getCurrentScope()) onScopeDispose(stop)
}

/** A public value as a ref that follows changes until its component or scope ends. */
export function useRep<Key extends PublicKey>(key: Key): ReadonlyRef<PublicValue<Key>>
export function useRep<Key extends PublicKey, Fallback>(
  key: Key,
  fallback: Fallback,
  options?: UseRepOptions,
): ReadonlyRef<NonNullable<PublicValue<Key>> | Fallback>
export function useRep(
  key: PublicKey,
  fallback?: unknown,
  options?: UseRepOptions,
): ReadonlyRef<unknown> {
  const instance = getCurrentInstance()
  // During setup a component has an element only if it is hydrating one.
  const matchesServer = instance && (instance.vnode.el || !scope.document)
  const value = shallowRef(matchesServer ? serverRendered(key, options) : current(key, fallback))
  const refresh = () => {
    value.value = current(key, fallback)
  }
  if (matchesServer) onMounted(refresh)
  stopWithScope(watchKey(key, refresh))
  return computed(() => value.value ?? fallback)
}

/** A sensitive value as three refs. It is never rendered on a server. */
export function useRepSecure(key: SensitiveKey): {
  [Field in keyof SecureState]: ReadonlyRef<SecureState[Field]>
} {
  const state = shallowRef(LOADING)
  stopWithScope(
    watchSecure(key, (next) => {
      state.value = next
    }),
  )
  return {
    value: computed(() => state.value.value),
    loading: computed(() => state.value.loading),
    error: computed(() => state.value.error),
  }
}
