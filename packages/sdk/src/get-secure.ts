import { own, readPayload, scope, type Values } from './payload.ts'
import type { SensitiveKey, SensitiveValues } from './register.ts'
import { REPError } from './rep-error.ts'
import { unseal } from './unseal.ts'

/**
 * A sensitive value, decrypted on first use and kept for the page's life. Rejects with `REPError`
 * if it is not set or cannot be fetched. On a server it comes from `REP_SENSITIVE_<key>`.
 */
export function getSecure<Key extends SensitiveKey>(
  key: Key,
): Promise<NonNullable<SensitiveValues[Key]>>
/** A sensitive value, or `fallback` if it is not set. It still rejects if it cannot be fetched. */
export function getSecure<Key extends SensitiveKey, Fallback>(
  key: Key,
  fallback: Fallback,
): Promise<NonNullable<SensitiveValues[Key]> | Fallback>
export async function getSecure(key: string, ...fallback: unknown[]): Promise<unknown> {
  const payload = readPayload()
  if (payload) {
    // A worker is not told whether anything is sealed, so it has to ask.
    payload.secrets ??=
      payload.sensitive || payload.base
        ? unseal(payload).catch((error) => {
            payload.secrets = undefined
            throw error
          })
        : {}
  }
  const value = payload
    ? own((await payload.secrets) as Values, key)
    : scope.process?.env?.[`REP_SENSITIVE_${key}`]
  if (value === undefined && !fallback.length) {
    throw new REPError(`[REP] ${key} is not set.`)
  }
  return value ?? fallback[0]
}
