import { readPayload, scope } from './payload.ts'
import type { PublicValues } from './register.ts'
import { warnMissing } from './warn-missing.ts'

const PREFIX = 'REP_PUBLIC_'

/** Every public value, frozen as it is now, laid over `fallbacks` if any are given. */
export function getAll(fallbacks?: Partial<PublicValues>): Readonly<PublicValues> {
  const payload = readPayload()
  const entries = payload
    ? Object.entries(payload.public)
    : Object.entries(scope.process?.env ?? {})
        .filter(([name]) => name.startsWith(PREFIX))
        .map(([name, value]) => [name.slice(PREFIX.length), value])
  if (!payload && !entries.length && !fallbacks) warnMissing()
  return Object.freeze({ ...fallbacks, ...Object.fromEntries(entries) })
}
