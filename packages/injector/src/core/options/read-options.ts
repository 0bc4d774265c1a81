import { listProblems, nearest } from '../base/config-error.ts'
import { FLAGS, type Flag } from './flags.ts'
import type { Options } from './options.ts'
import { readOption } from './parse-args.ts'

/** The flags that both `repMiddleware` and `createHandler` take. Durations are text such as `'30s'`. */
export interface CommonOptions {
  strict?: boolean
  skipValidation?: boolean
  refuseFrozen?: boolean
  allowFrozen?: string | string[]
  refuseDefaults?: boolean
  /** The path that the app and `/rep/*` lie under, as the browser sees it. Default: `REP_GATEWAY_BASE_PATH`. */
  basePath?: string
  /** Default: `REP_GATEWAY_ASSET_URL`. */
  assetUrl?: string
  /** Paths whose pages you wrote whole, with no user's text. Their placeholders are filled. */
  fill?: string | string[]
  sessionKeyTtl?: string
  sessionKeyMaxRate?: number
  allowedOrigins?: string[]
  logFormat?: 'json' | 'text'
  logLevel?: 'debug' | 'info' | 'warn' | 'error' | 'silent'
}

export const COMMON_KEYS: readonly (keyof CommonOptions)[] = [
  ...(['strict', 'skipValidation', 'refuseFrozen', 'allowFrozen', 'refuseDefaults'] as const),
  ...(['basePath', 'assetUrl', 'fill', 'sessionKeyTtl', 'sessionKeyMaxRate'] as const),
  ...(['allowedOrigins', 'logFormat', 'logLevel'] as const),
]

/** Reads the options of the function `owner` as the flags of the same names. Throws with every problem. */
export function readOptions(
  owner: string,
  keys: readonly string[],
  input: object,
): Partial<Options> {
  const complaints: string[] = []
  const given: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(input)) {
    if (value === undefined) continue
    if (keys.includes(key)) {
      given[key] = readOption(FLAGS.get(key) as Flag, [value].flat().map(String), key, complaints)
    } else {
      const meant = nearest(key, keys)
      complaints.push(
        `${key} is not an option. ${meant ? `Did you mean ${meant}?` : `They are ${keys.join(', ')}.`}`,
      )
    }
  }
  if (complaints.length > 0) throw listProblems(`the options of ${owner}`, complaints)
  return given
}
