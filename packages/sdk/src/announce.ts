import { type Listener, own, type Payload, type Values } from './payload.ts'

/** Tells the listeners of each difference between two sets. Returns whether there was any. */
export function announce(payload: Payload, before: Values, after: Values): true | undefined {
  let changed: true | undefined
  for (const key of Object.keys({ ...before, ...after })) {
    if (own(before, key) === own(after, key)) continue
    changed = true
    for (const listener of [...(payload.listeners as Set<Listener>)]) {
      try {
        listener(key, own(after, key) ?? '', own(before, key))
      } catch (error) {
        // One broken listener must not keep the change from the others.
        console.error(error)
      }
    }
  }
  return changed
}
