import { prefixesOrStandard } from '../base/names.ts'

/** What each `%NAME%` in a page stands for, keyed with its percent signs. */
export interface Placeholders {
  values: ReadonlyMap<string, string>
  /** Finds anything shaped like one. Global: set `lastIndex` before use. */
  pattern: RegExp
}

export interface PublicValues {
  public: [name: string, value: string][]
  /** Public variables that are declared and have no value. */
  unset: readonly string[]
  /** The manifest's prefixes. */
  prefixes: readonly string[]
}

const MAX_NAME = 128
/** The longest that the text between the percent signs can be, with its prefix. */
export const MAX_PLACEHOLDER_LENGTH = 2 * MAX_NAME

export function createPlaceholders(revision: PublicValues, basePath: string): Placeholders {
  // Next has no HTML placeholders, and its pages hold text that is prefixed with its length.
  const own = prefixesOrStandard(revision.prefixes).filter(
    (prefix) => /^\w{1,128}$/.test(prefix) && prefix !== 'NEXT_PUBLIC_',
  )
  const prefixes = ['REP_PUBLIC_', ...own]
  const entries = [...revision.public, ...revision.unset.map((name) => [name, ''] as const)]
  const values = new Map([['%REP_BASE_URL%', `${basePath}/`]])
  for (const [name, value] of entries) {
    for (const prefix of prefixes) values.set(`%${prefix}${name}%`, value)
  }
  const starts = ['REP_BASE_', ...prefixes].join('|')
  return { values, pattern: new RegExp(`%(?:${starts})\\w{1,${MAX_NAME}}%`, 'g') }
}
