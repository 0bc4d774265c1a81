import type { Named } from 'rep-injector/internal'
import type { NamedRead } from '../../model/reads.ts'
import type { EnvObject } from '../../model/rules.ts'
import type { Purity } from './purity.ts'
import type { Specifier } from './specifiers.ts'

/** A read that is part of a module's specifier. */
interface Picks {
  read: NamedRead
  specifier: Specifier
}

/** What replaces a piece of source. */
export type Value =
  /** One variable's run-time value. */
  | ({
      type: 'variable'
      tier: 'public' | 'sensitive' | 'server'
      picks?: Picks
      built?: string
    } & Named)
  /** The whole object, listing its variables under `prefixes`. `objectCode` names the original. */
  | { type: 'whole'; object: EnvObject; objectCode: string; prefixes: string[] }
  /** An object literal with just the keys that a pattern takes, after those of `spread`. */
  | { type: 'pick'; entries: [key: string, value: Value][]; spread?: string }
  /** The path that the app is served under. Only with `rules.runtimeBase`. */
  | { type: 'base' }
  /** Source text: a read that is left to the bundler, or the result of an existence check. */
  | { type: 'code'; code: string }

/** A range of the source to replace. Ranges never overlap. */
export interface Site {
  start: number
  end: number
  value: Value
  purity?: Purity
}

/** `object.key`, in the form that a bundler's `define` matches. */
export function memberCode(object: string, key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${object}.${key}` : `${object}[${JSON.stringify(key)}]`
}
