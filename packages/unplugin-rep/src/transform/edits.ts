import MagicString, { type SourceMap } from 'magic-string'

/** Text to put in place of a range. An empty range inserts it, ahead of any edit that starts there. */
export interface Edit {
  start: number
  end: number
  text: string
}

export interface Edited {
  code: string
  /** Made on request, since most builds want no source map. */
  map(): Promise<SourceMap>
}

/** Applies edits that do not overlap. `source` names the original in the map. */
export function applyEdits(original: string, edits: readonly Edit[], source?: string): Edited {
  const edited = new MagicString(original)
  let done = 0
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    // magic-string would let a later edit of the same range replace an earlier one.
    if (start < done) throw new Error(`Two edits of ${source ?? 'a script'} overlap at ${start}.`)
    if (start === end) edited.appendLeft(start, text)
    else edited.update(start, end, text)
    done = end
  }
  return {
    code: edited.toString(),
    map: async () => edited.generateMap({ source, hires: 'boundary', includeContent: !!source }),
  }
}
