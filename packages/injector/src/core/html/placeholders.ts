import {
  ASSET_URL_NAME,
  BASE_URL_NAME,
  escapeRegExp,
  MAX_PLACEHOLDER_NAME,
  NEXT_PREFIX,
  PUBLIC_PREFIX,
  placeholderPattern,
  prefixesOrStandard,
} from '../base/names.ts'

/** What each `%NAME%` in a page stands for, keyed with its percent signs. */
export interface Placeholders {
  values: ReadonlyMap<string, string>
  prefixes: readonly string[]
  /** Finds anything shaped like one. Global: set `lastIndex` before use. */
  pattern: RegExp
  /** Finds what may be the start of one at the end of a text. Global too. */
  unfinished: RegExp
  /** A page that has none of these texts has no placeholder. */
  signs: string[]
  /** What hashes in the page's own policy become. `pattern`, `unfinished` and `signs` cover them too. */
  hashes?: ReadonlyMap<string, string>
}

export interface PublicValues {
  public: [name: string, value: string][]
  /** Public variables that are declared and have no value. */
  unset: readonly string[]
  /** The manifest's prefixes. */
  prefixes: readonly string[]
}

/** Printable ASCII, which reads the same in any charset, less what would break a fill record. */
const FILLABLE_PREFIX = /^(?:(?![%,<>])[!-~]){1,128}$/

/** The longest that the text between the percent signs can be, with its prefix. */
export const MAX_PLACEHOLDER_LENGTH = 128 + MAX_PLACEHOLDER_NAME

export function createPlaceholders(
  given: PublicValues,
  basePath: string,
  assetUrl = basePath,
): Placeholders {
  // Next has no placeholders, so its prefix counts only where a manifest names it.
  const prefixes = prefixesOrStandard(given.prefixes).filter(
    (prefix) =>
      FILLABLE_PREFIX.test(prefix) && (prefix !== NEXT_PREFIX || given.prefixes.length > 0),
  )
  const entries = [...given.public, ...given.unset.map((name) => [name, ''] as const)]
  const values = new Map([
    [`%${BASE_URL_NAME}%`, `${basePath}/`],
    [`%${ASSET_URL_NAME}%`, `${assetUrl}/`],
  ])
  for (const [name, value] of entries) {
    for (const prefix of [PUBLIC_PREFIX, ...prefixes]) values.set(`%${prefix}${name}%`, value)
  }
  const symbols = prefixes.join('').replace(/\w/g, '').replace(/./g, '\\$&')
  const unfinished = new RegExp(`%[\\w${symbols}]{0,${MAX_PLACEHOLDER_LENGTH}}$`, 'g')
  // `REP_` begins both the public prefix and the names of the two URLs.
  const signs = ['REP_', ...prefixes]
  return { values, prefixes, pattern: placeholderPattern(prefixes), unfinished, signs }
}

export function withHashes(given: Placeholders, hashes: ReadonlyMap<string, string>): Placeholders {
  if (hashes.size === 0) return given
  const old = [...hashes.keys()]
  return {
    ...given,
    hashes,
    pattern: new RegExp([given.pattern.source, ...old.map(escapeRegExp)].join('|'), 'g'),
    unfinished: new RegExp(`${given.unfinished.source}|s(?:h(?:a[\\w+/=-]*)?)?$`, 'g'),
    signs: [...given.signs, ...old],
  }
}
