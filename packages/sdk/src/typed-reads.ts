import { get } from './get.ts'
import type { PublicKey } from './register.ts'
import { REPError } from './rep-error.ts'

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** `parse` accepts exactly what the injector does for the type, and gives undefined otherwise. */
function read(key: PublicKey, fallback: unknown[], type: string, parse: (text: string) => unknown) {
  const text = fallback.length ? get(key, undefined) : get(key)
  // The injector never type-checks an empty string, so it cannot be an error here.
  if (!text) return fallback[0]
  const value = parse(text)
  if (value === undefined) throw new REPError(`[REP] ${key} must be ${type}.`)
  return value
}

/** A public value as a finite number. Undefined if unset or empty; throws `REPError` if ill-typed. */
export function getNumber(key: PublicKey): number | undefined
export function getNumber<Fallback>(key: PublicKey, fallback: Fallback): number | Fallback
export function getNumber(key: PublicKey, ...fallback: unknown[]): unknown {
  return read(key, fallback, 'a number', (text) =>
    NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined,
  )
}

/** A public `true`, `false`, `1` or `0`, in any case. Undefined if unset or empty; throws `REPError` if ill-typed. */
export function getBoolean(key: PublicKey): boolean | undefined
export function getBoolean(key: PublicKey, fallback: boolean): boolean
export function getBoolean(key: PublicKey, ...fallback: unknown[]): unknown {
  return read(key, fallback, 'true, false, 1 or 0', (text) =>
    /^(true|false|1|0)$/i.test(text) ? /^(true|1)$/i.test(text) : undefined,
  )
}

/** A public value split on commas, trimmed, without empty items. Undefined if unset; `[]` if empty. */
export function getList(key: PublicKey): string[] | undefined
export function getList(key: PublicKey, fallback: string[]): string[]
export function getList(key: PublicKey, ...fallback: unknown[]): unknown {
  const text = fallback.length ? get(key, undefined) : get(key)
  const items = text?.split(',').map((item) => item.trim())
  return items?.filter(Boolean) ?? fallback[0]
}

/** A public value parsed as JSON. Undefined if unset or empty; throws `REPError` if ill-typed. */
export function getJson<Value = unknown>(key: PublicKey): Value | undefined
export function getJson<Value = unknown>(key: PublicKey, fallback: Value): Value
export function getJson(key: PublicKey, ...fallback: unknown[]): unknown {
  return read(key, fallback, 'JSON', (text) => {
    try {
      return JSON.parse(text)
    } catch {
      return undefined
    }
  })
}
