import { type Listener, own, type Payload, type Values } from './payload.ts'

/** Tells the listeners of each difference between two sets. Returns whether there was any. */
export function announce(payload: Payload, before: Values, after: Values): true | undefined {
  let changed: true | undefined
  for (const key of Object.keys({ ...before, ...after })) {
    const next = own(after, key)
    const previous = own(before, key)
    if (next === previous) continue
    changed = true
    for (const listener of [...(payload.listeners as Set<Listener>)]) {
      try {
        listener(key, next ?? '', previous)
      } catch (error) {
        // One broken listener must not keep the change from the others.
        console.error(error)
      }
    }
  }
  return changed
}
