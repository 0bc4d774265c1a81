/** Leaves `^`, `$`, `|`, `.` and brackets only where they have their special meaning. */
const skeleton = (source: string): string => source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_')

/** The injector turns the `u` flag on when it sees one of these, and has no other way to be told. */
const SHOWS_UNICODE = /\\[pPu]\{/
/** Matches nothing, and is one of those. */
const UNICODE_MARK = String.raw`\p{L}{0}`
const ANYTHING = String.raw`[\s\S]*`

/** Whether the expression has the `u` flag, and would mean something else without it. */
function needsUnicode({ source, unicode, ignoreCase }: RegExp): boolean {
  const feels = /\\[DWSpPu]|\[\^|[^\0-\x7f]/.test(source) || skeleton(source).includes('.')
  return unicode && (ignoreCase || feels)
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
  // Joined, its groups would be numbered anew, and both must go by the same flags.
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
