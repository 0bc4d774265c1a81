import {
  formatPlaces,
  markPage,
  nodeHost,
  PLACES_NAME,
  parsePlaces,
  type Span,
  spansOf,
  unmarkPage,
} from 'rep-injector/internal'
import { createCodeList } from '../html/inline-code.ts'
import type { Project } from '../project/project.ts'
import { hasher } from './output.ts'

/** One HTML file that may be served with a build. */
export interface BuiltPage {
  read(): Uint8Array
  /** Only for a page that may be marked: one that the build wrote, and whose size no server has kept. */
  write?(content: Uint8Array): void
  /** Whether a copy was made before the mark, as a `.gz` file is. */
  hasCopy?: boolean
}

/**
 * Marks each page as needing its manifest, and gives `list` with where the pages have placeholders.
 * By that the injector knows them among another server's replies. It may be run again on its result.
 */
export function listPages(
  list: string | undefined,
  pages: Iterable<BuiltPage>,
  project: Project,
): string | undefined {
  const { bytes } = nodeHost
  const spans = new Map<string, Span>()
  const inline = createCodeList(project)
  for (const page of pages) {
    const built = page.read()
    const marked = page.write ? markPage(bytes, built) : built
    if (marked !== built) page.write?.(marked)
    const forms = page.hasCopy ? [marked, unmarkPage(bytes, built)] : [marked]
    const found = forms.flatMap((form) => spansOf(bytes, form, project.rules.prefixes))
    for (const span of found) spans.set(span.join(), span)
    if (found.length > 0 || project.host.base) inline.add(built)
  }
  if (spans.size === 0 && !inline.result()) return list
  const known = list === undefined ? undefined : parsePlaces(hasher, list, PLACES_NAME)
  const sorted = [...spans].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, span]) => span)
  const header = { base: '', slots: [], ...known, spans: sorted, inline: inline.result() }
  return formatPlaces(header, known?.lines.values() ?? [])
}
