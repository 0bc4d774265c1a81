import type { SourceMap } from 'magic-string'

/** Text to put in place of a range. An empty range inserts it, ahead of any edit that starts there. */
export interface Edit {
  start: number
  end: number
  text: string
}

export interface Edited {
  code: string
  map(): Promise<SourceMap>
}

/** Applies edits that do not overlap. `source` names the original in the map. */
export function applyEdits(original: string, edits: readonly Edit[], source?: string): Edited {
  const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
  let code = ''
  let done = 0
  for (const { start, end, text } of ordered) {
    if (start < done) throw new Error(`Two edits of ${source ?? 'a script'} overlap at ${start}.`)
    code += original.slice(done, start) + text
    done = end
  }

  async function map(): Promise<SourceMap> {
    // Most builds make no map, and need not load this.
    const { default: MagicString } = await import('magic-string')
    const edited = new MagicString(original)
    for (const { start, end, text } of ordered) {
      if (start === end) edited.appendLeft(start, text)
      else edited.update(start, end, text)
    }
    return edited.generateMap({ source, hires: 'boundary', includeContent: !!source })
  }

  return { code: code + original.slice(done), map }
}
