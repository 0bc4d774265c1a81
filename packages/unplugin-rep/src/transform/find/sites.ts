import type { Named } from 'rep-injector/internal'
import type { EnvObject } from '../../model/rules.ts'

/** What stands in for a piece of source. */
export type Value =
  /** One variable's run-time value. */
  | ({ type: 'variable'; tier: 'public' | 'sensitive' | 'server' } & Named)
  /** The whole object, listing its variables under `prefixes`. */
  | { type: 'whole'; object: EnvObject; spelt: string; prefixes: string[] }
  /** An object literal with just the keys that a pattern takes, after those of `spread`. */
  | { type: 'pick'; entries: [key: string, value: Value][]; spread?: string }
  /** The path that the app is served under. Only with `rules.runtimeBase`. */
  | { type: 'base' }
  /** Source text: a read that stays the bundler's, or the answer to a guard. */
  | { type: 'code'; code: string }

/** A range of the source to replace. Ranges never overlap. */
export interface Site {
  start: number
  end: number
  value: Value
}

/** `object.key`, spelt as a bundler's `define` expects it. */
export function memberCode(object: string, key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${object}.${key}` : `${object}[${JSON.stringify(key)}]`
}
