import { announce } from './announce.ts'
import type { PublicKey, SensitiveKey } from './index.ts'
import { type Payload, scope, type Values } from './payload.ts'

type Changes<Key extends string> = { [Name in Key]?: string | undefined }

const VERSION = '0.1.0'
const NO_STREAM = 'rep:testing'

function testPayload(): Payload {
  if (scope.__REP__?._meta?.hot_reload !== NO_STREAM) {
    scope.__REP__ = {
      public: {},
      secrets: {},
      _meta: {
        version: VERSION,
        injected_at: new Date().toISOString(),
        integrity: '',
        hot_reload: NO_STREAM,
      },
      // The first listener opens the stream. With this one in place, none of the app's is the first.
      listeners: new Set([() => {}]),
    }
  }
  return scope.__REP__
}

function merge(values: Values, changes: Changes<string>): Values {
  const entries = Object.entries({ ...values, ...changes }).filter(
    ([, value]) => value !== undefined,
  )
  for (const [key, value] of entries) {
    if (typeof value !== 'string') {
      throw new TypeError(`[REP] ${key} must be a string, as it is in the environment.`)
    }
  }
  return Object.fromEntries(entries) as Values
}

/** Sets public values and calls their listeners at once. `undefined` deletes; other keys stay. */
export function setPublic(changes: Changes<PublicKey>): void {
  const payload = testPayload()
  const before = payload.public
  payload.public = merge(before, changes)
  announce(payload, before, payload.public)
}

/** The same for the values of `getSecure`, which then needs no network. */
export function setSensitive(changes: Changes<SensitiveKey>): void {
  const payload = testPayload()
  const before = payload.secrets as Values
  const after = merge(before, changes)
  payload.secrets = after
  announce(payload, before, after)
}

/** Forgets every value and listener. Call it after each test. */
export function reset(): void {
  scope.__REP__?.stop?.()
  delete scope.__REP__
  delete scope.__REP_WARNED__
}
