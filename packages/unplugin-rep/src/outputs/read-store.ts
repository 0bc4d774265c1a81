import { normalize } from 'node:path'
import { fileOf } from '../model/file-filter.ts'
import type { Read } from '../model/reads.ts'

export type ReadStore = ReturnType<typeof createReadStore>

/** Each read once, in an order that does not depend on the bundler's. */
export function uniqueReads(reads: readonly Read[]): Read[] {
  const unique = new Map(reads.map((read) => [JSON.stringify(read), read]))
  return [...unique.values()].sort(
    (a, b) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  )
}

/** The reads of each module, kept current across rebuilds. One file may be several modules. */
export function createReadStore() {
  const byId = new Map<string, readonly Read[]>()
  let sorted: readonly Read[] | undefined

  function keep(test: (id: string) => boolean): void {
    sorted = undefined
    for (const id of byId.keys()) if (!test(id)) byId.delete(id)
  }

  return {
    keep,
    set(id: string, reads: readonly Read[]): void {
      sorted = undefined
      if (reads.length > 0) byId.set(id, reads)
      else byId.delete(id)
    },
    /** Call it when a file changes: if its reads are gone, the transform is not called for it again. */
    forget(file: string): void {
      // On Windows a watcher's path has backslashes, and Vite's id or a glob's match has none.
      const path = normalize(file)
      keep((id) => normalize(fileOf(id)) !== path)
    },
    /** It is the same list until a change. */
    all(): readonly Read[] {
      sorted ??= uniqueReads([...byId.values()].flat())
      return sorted
    },
  }
}
