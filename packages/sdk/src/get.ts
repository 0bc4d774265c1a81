import { own, readPayload, scope } from './payload.ts'
import type { PublicKey, PublicValues } from './register.ts'
import { warnMissing } from './warn-missing.ts'

/** A public value. On a server it comes from `REP_PUBLIC_<key>` in the environment. */
export function get<Key extends PublicKey>(key: Key): PublicValues[Key]
/** A public value, or `fallback` if it is not set. An empty string counts as set. */
export function get<Key extends PublicKey, Fallback>(
  key: Key,
  fallback: Fallback,
): NonNullable<PublicValues[Key]> | Fallback
export function get(key: string, ...fallback: unknown[]): unknown {
  const payload = readPayload()
  const value = payload ? own(payload.public, key) : scope.process?.env?.[`REP_PUBLIC_${key}`]
  if (value === undefined && !fallback.length && !payload) warnMissing()
  return value ?? fallback[0]
}
