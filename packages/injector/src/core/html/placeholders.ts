import {
  BASE_URL_NAME,
  MAX_PLACEHOLDER_NAME,
  NEXT_PREFIX,
  PUBLIC_PREFIX,
  placeholderPattern,
  prefixesOrStandard,
} from '../base/names.ts'

/** What each `%NAME%` in a page stands for, keyed with its percent signs. */
export interface Placeholders {
  values: ReadonlyMap<string, string>
  /** Finds anything shaped like one. Global: set `lastIndex` before use. */
  pattern: RegExp
  /** Finds what may be the start of one at the end of a text. Global too. */
  unfinished: RegExp
  /** A page that has none of these texts has no placeholder. */
  signs: string[]
  /** The ones to use in a page that Next rendered, where they differ. */
  onNextPage?: Placeholders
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

export function createPlaceholders(values: PublicValues, basePath: string): Placeholders {
  const prefixes = prefixesOrStandard(values.prefixes).filter((prefix) =>
    FILLABLE_PREFIX.test(prefix),
  )
  const others = underPrefixes(
    prefixes.filter((prefix) => prefix !== NEXT_PREFIX),
    values,
    basePath,
  )
  // Next's prefix counts only where a manifest names it, and never in Next's own pages.
  if (!values.prefixes.includes(NEXT_PREFIX)) return others
  return { ...underPrefixes(prefixes, values, basePath), onNextPage: others }
}

function underPrefixes(prefixes: string[], given: PublicValues, basePath: string): Placeholders {
  const entries = [...given.public, ...given.unset.map((name) => [name, ''] as const)]
  const values = new Map([[`%${BASE_URL_NAME}%`, `${basePath}/`]])
  for (const [name, value] of entries) {
    for (const prefix of [PUBLIC_PREFIX, ...prefixes]) values.set(`%${prefix}${name}%`, value)
  }
  const symbols = prefixes.join('').replace(/\w/g, '').replace(/./g, '\\$&')
  const unfinished = new RegExp(`%[\\w${symbols}]{0,${MAX_PLACEHOLDER_LENGTH}}$`, 'g')
  // `REP_` begins both the public prefix and the name of the base URL.
  const signs = ['REP_', ...prefixes]
  return { values, pattern: placeholderPattern(prefixes), unfinished, signs }
}
