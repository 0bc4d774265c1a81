// Under `runtimeBase`, a host builds with these in place of its base and its assets' URL. They are
// computed, so that no copy of this file holds one, and are long enough for a call to take their place.

const NAME_LENGTH = 39
const BASE_NAME = 'rep0base0'.padEnd(NAME_LENGTH, 'x7')
const ASSETS_NAME = 'rep0assets0'.padEnd(NAME_LENGTH, 'x7')

export const BASE_STAND_IN = `/${BASE_NAME}`
export const ASSETS_STAND_IN = `/${ASSETS_NAME}`

/** How a place writes `/shop/eu`, and the root. */
export const FORMS = {
  path: (path: string) => path,
  link: (path: string) => path || '/',
  unrooted: (path: string) => path.replace(/^\//, ''),
  folder: (path: string) => path && `${path.replace(/^\//, '')}/`,
}

export interface BasePlace {
  start: number
  end: number
  isAssets: boolean
  form: keyof typeof FORMS
  /** How a slash is spelled there, as in `\/` or `%2F`. */
  slash: string
}

export interface BaseRules {
  /** Matches the end of the text before a stand-in that is a whole URL, and so `/` at the root. */
  slashAtRoot?: RegExp
  /** Whether a served file moves to the asset URL. Undefined for a name that is no file's. */
  moves?(name: string): boolean | undefined
}

const SLASH = String.raw`\\*/|\\+u002[fF]|%(?:25)*2[fF]`
const [SLASH_BEFORE, SLASH_AFTER] = [new RegExp(`(?:${SLASH})$`), new RegExp(`^(?:${SLASH})`)]
const BEFORE_URL = /(?:^|["'`(=,;<>\s])$/
const BEFORE_LINK = /(?:\b(?:href|action|src)\\*["']?\s*[=:]\s*\\*["'`]?|\burl=)$/i
const JOINED = /^(?:["'`]\s*(?:\+|\.concat)|\$\{)/
const FILE_NAME = /^\/([^"'`\\?#&)<>\s]+)/

export function holdsBase(content: { includes(text: string): boolean }): boolean {
  return content.includes(BASE_NAME) || content.includes(ASSETS_NAME)
}

export function findStandIns(text: string, { slashAtRoot, moves }: BaseRules = {}): BasePlace[] {
  const found = text.matchAll(new RegExp(`${BASE_NAME}|${ASSETS_NAME}`, 'g'))
  return [...found].map(({ 0: name, index }): BasePlace => {
    const end = index + NAME_LENGTH
    const after = text.slice(end, end + 300)
    const next = SLASH_AFTER.exec(after)?.[0] ?? ''
    const slash = SLASH_BEFORE.exec(text.slice(Math.max(0, index - 12), index))?.[0]
    if (!slash) {
      const form = next ? 'folder' : 'unrooted'
      return { start: index, end: end + next.length, isAssets: false, form, slash: next || '/' }
    }
    const start = index - slash.length
    const before = text.slice(Math.max(0, start - 80), start)
    const startsUrl = BEFORE_URL.test(before)
    const isLink =
      (startsUrl && /^[?#]/.test(after)) || BEFORE_LINK.test(before) || slashAtRoot?.test(before)
    const file = FILE_NAME.exec(after)?.[1]
    return {
      start,
      end,
      // After an origin, as in a page's `og:image`, only a path can stand.
      isAssets: startsUrl && ((file ? moves?.(file) : undefined) ?? name === ASSETS_NAME),
      form: isLink && !next && !JOINED.test(after) ? 'link' : 'path',
      slash,
    }
  })
}

export function replacePlaces(
  text: string,
  places: readonly BasePlace[],
  write: (place: BasePlace) => string,
): string {
  const pieces = places.map(
    (place, i) => text.slice(places[i - 1]?.end ?? 0, place.start) + write(place),
  )
  return pieces.join('') + text.slice(places[places.length - 1]?.end ?? 0)
}

/** For a file that the build wrote, and never for a rendered page. Neither path ends in a slash. */
export function swapStandIns(
  text: string,
  { base, assets }: { base: string; assets?: string },
  rules?: BaseRules,
): string {
  return replacePlaces(text, findStandIns(text, rules), ({ isAssets, form, slash }) =>
    FORMS[form]((isAssets && assets) || base)
      .split('/')
      .join(slash)
      .replace(/:/g, slash[0] === '%' ? `${slash.slice(0, -2)}3A` : ':'),
  )
}

/** Code for a `define` that gives `text`, and of which a minifier cannot fold a test or the length. */
export const unfoldable = (text: string): string =>
  `((globalThis.__repUnset || String)(${JSON.stringify(text)}))`
