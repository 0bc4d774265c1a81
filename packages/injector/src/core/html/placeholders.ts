import { prefixesOrStandard } from '../base/names.ts'
import type { Release } from '../payload/revision.ts'

/** What each `%NAME%` in a page stands for, keyed with its percent signs. */
export interface Placeholders {
  values: ReadonlyMap<string, string>
  /** Finds anything shaped like one. Global: set `lastIndex` before use. */
  pattern: RegExp
}

const MAX_NAME = 128
/** The longest that the text between the percent signs can be, with its prefix. */
export const MAX_PLACEHOLDER_NAME = 2 * MAX_NAME

export function createPlaceholders(
  release: Pick<Release, 'public' | 'unset' | 'prefixes'>,
  basePath: string,
): Placeholders {
  // Next has no HTML placeholders, and its pages hold text that is prefixed with its length.
  const own = prefixesOrStandard(release.prefixes).filter(
    (prefix) => /^\w{1,128}$/.test(prefix) && prefix !== 'NEXT_PUBLIC_',
  )
  const prefixes = ['REP_PUBLIC_', ...own]
  const entries = [...release.public, ...release.unset.map((name) => [name, ''] as const)]
  const values = new Map([['%REP_BASE_URL%', `${basePath}/`]])
  for (const [name, value] of entries) {
    for (const prefix of prefixes) values.set(`%${prefix}${name}%`, value)
  }
  const starts = ['REP_BASE_', ...prefixes].join('|')
  return { values, pattern: new RegExp(`%(?:${starts})\\w{1,${MAX_NAME}}%`, 'g') }
}
