import { fileOf } from './file-filter.ts'
import type { Read } from './reads.ts'

export type ReadStore = ReturnType<typeof createReadStore>

/** The reads of each module, kept current across rebuilds. One file may be several modules. */
export function createReadStore() {
  const byId = new Map<string, readonly Read[]>()

  function keep(test: (id: string) => boolean): void {
    for (const id of byId.keys()) if (!test(id)) byId.delete(id)
  }

  return {
    keep,
    set(id: string, reads: readonly Read[]): void {
      if (reads.length > 0) byId.set(id, reads)
      else byId.delete(id)
    },
    /** A changed file that no longer matches the filter never comes back to say so. */
    forget(file: string): void {
      keep((id) => fileOf(id) !== file)
    },
    /** Each read once, in an order that does not depend on the bundler's. */
    all(): Read[] {
      const unique = new Map([...byId.values()].flat().map((read) => [JSON.stringify(read), read]))
      return [...unique.values()].sort(
        (a, b) =>
          Number(a.file > b.file) - Number(a.file < b.file) ||
          a.line - b.line ||
          a.column - b.column,
      )
    },
  }
}
