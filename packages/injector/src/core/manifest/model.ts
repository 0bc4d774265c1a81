import type { OtherNames, Tier } from '../base/names.ts'
import type { Searched } from './searched.ts'

export const PROTOCOL_VERSION = '0.1.0'
export const MANIFEST_NAME = '.rep.yaml'
/** Beside the manifest of a Next server whose config reads variables: that config, to be run at start. */
export const CONFIG_SCRIPT = '.rep-config.cjs'

/** Ends a manifest that has such a list. REP's schema has no key for it. */
export const PRERENDERED_COMMENT = '# prerendered files: listed in .rep-prerendered'

/** Starts the list of variables whose `frozen` is `known`. Earlier injectors would refuse a new key. */
export const KNOWN_FROZEN_COMMENT = '# known frozen uses:'

/** Starts the line that gives `Manifest.base`, as in `# base path: BASE or /app/`. */
export const BASE_COMMENT = '# base path:'

export const TYPES = ['string', 'url', 'number', 'boolean', 'csv', 'json', 'enum'] as const
export const FORMATS = ['email', 'port', 'integer'] as const
export const RELOAD_MODES = ['file_watch', 'signal', 'poll'] as const

/** Where the build's value of a variable went into the output, and what that value was. */
export interface Frozen {
  places: string[]
  /** How many places are not listed. */
  more?: number
  /** Of a public value. With neither this nor `unset`, any value counts as different. */
  digest?: string
  unset?: boolean
  /** Whether the build saw a use in its output. Without this, each use is only suspected. */
  known?: boolean
  /**
   * The conditions of the values that a use is seen to change, where it leaves the others as they are.
   * With `known`, there is no other use.
   */
  when?: string[]
}

/** One variable's entry in `.rep.yaml`. */
export interface Variable extends OtherNames {
  tier: Tier
  type?: (typeof TYPES)[number]
  format?: (typeof FORMATS)[number]
  required?: boolean
  default?: string
  description?: string
  example?: string
  /** A regular expression that the whole value must match. */
  pattern?: string
  values?: string[]
  /** Bounds a number's value, a list's item count, or any other value's length. */
  min?: number
  max?: number
  /** `false` accepts a public value that looks like a secret. */
  guardrails?: boolean
  deprecated?: boolean
  deprecated_message?: string
  /** How `default` was made from other public variables, such as `https://${HOST}/v1`. */
  default_from?: string
  /** `false` marks a name that no browser reads. It is published only if it is set as `REP_PUBLIC_X`. */
  in_page?: boolean
  /** Marks such a name that server code reads. */
  on_server?: boolean
  /** Its value comes from `CONFIG_SCRIPT`, and no operator sets it. */
  computed?: boolean
  frozen?: Frozen
}

/** Whether the running app may read a variable. Any other is only compared and derived from. */
export const isInUse = ({ in_page, on_server }: Variable): boolean =>
  in_page !== false || on_server === true

/** The variables that a script of the build computes at start, and that a browser reads. */
export const computedInPage = (manifest?: Manifest): string[] =>
  [...(manifest?.variables ?? [])].flatMap(([name, { computed, in_page }]) =>
    computed && in_page !== false ? name : [],
  )

export interface Settings {
  strict_guardrails?: boolean
  hot_reload?: boolean
  hot_reload_mode?: (typeof RELOAD_MODES)[number]
  hot_reload_poll_interval?: string
  session_key_ttl?: string
  session_key_max_rate?: number
  allowed_origins?: string[]
}

/** The variable whose value is the path that the app is served under. */
interface BaseVariable {
  name: string
  /** The base while it has no value, with no slash at its end. */
  otherwise: string
  /** Whether the config's base ends in no slash, and so neither should the value. */
  hasNoSlash?: boolean
  /** The name under which the host itself reads its asset URL. */
  assets?: string
}

export interface Manifest {
  variables: ReadonlyMap<string, Variable>
  settings: Settings
  /** The prefixes that the app's source uses. Empty when unknown. */
  prefixes: readonly string[]
  /** Whether the build listed prerendered files in a file beside this one. */
  prerendered?: boolean
  base?: BaseVariable
  searched?: Searched
}

/** Orders entries by name, the same way in every locale. */
export function byName([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : a > b ? 1 : 0
}
