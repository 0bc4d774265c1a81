/** Replaces escapes and character classes with `_`, so that any `^`, `$`, `|`, `.` or bracket left is syntax. */
const skeleton = (source: string): string => source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_')

/** The injector turns the `u` flag on when it sees one of these, and has no other way to be told. */
const SHOWS_UNICODE = /\\[pPu]\{/
/** Matches the empty string. Added to a pattern, it makes the injector turn the `u` flag on. */
const UNICODE_MARK = String.raw`\p{L}{0}`
const ANYTHING = String.raw`[\s\S]*`

/** Whether the expression has the `u` flag, and would mean something else without it. */
function needsUnicode({ source, unicode, ignoreCase }: RegExp): boolean {
  const isAffected = /\\[DWSpPu]|\[\^|[^\0-\x7f]/.test(source) || skeleton(source).includes('.')
  return unicode && (ignoreCase || isAffected)
}

function fitsManifest({ source, flags, unicode }: RegExp): boolean {
  const bare = skeleton(source)
  if (/[vy]/.test(flags)) return false
  if (flags.includes('m') && /[$^]/.test(bare)) return false
  if (flags.includes('s') && bare.includes('.')) return false
  return unicode || !SHOWS_UNICODE.test(source)
}

/** A library searches for its expression anywhere in a value. The manifest's must match all of it. */
function wholeValue({ source }: RegExp): string {
  let top = skeleton(source)
  for (let before = ''; before !== top; ) [before, top] = [top, top.replace(/\([^()]*\)/g, '_')]
  const branches = top.split('|')
  const head = branches.every((branch) => branch.startsWith('^')) ? '' : ANYTHING
  const tail = branches.every((branch) => branch.endsWith('$')) ? '' : ANYTHING
  return head + (branches.length > 1 && head + tail ? `(?:${source})` : source) + tail
}

/** Whether `next` can join `earlier` in the one pattern that a variable has. */
export function canJoin(earlier: readonly RegExp[], next: RegExp): boolean {
  const [first] = earlier
  if (!fitsManifest(next)) return false
  if (!first) return true
  // Joining renumbers groups, which breaks backreferences, and leaves one set of flags for all.
  return (
    !/\\[1-9k]|\(\?<\w/.test(next.source) &&
    first.ignoreCase === next.ignoreCase &&
    needsUnicode(first) === needsUnicode(next)
  )
}

/** One manifest `pattern` that holds when all of `patterns` do. */
export function joinPatterns(patterns: readonly RegExp[]): string | undefined {
  const sources = patterns.map(wholeValue)
  const last = sources.pop()
  if (last === undefined) return undefined
  const ahead = sources.map((source) => `(?=${source})`).join('')
  const joined = ahead ? `${ahead}(?:${last})` : last
  const mark = patterns.some(needsUnicode) && !SHOWS_UNICODE.test(joined) ? UNICODE_MARK : ''
  return (patterns[0]?.ignoreCase ? '(?i)' : '') + joined + mark
}
