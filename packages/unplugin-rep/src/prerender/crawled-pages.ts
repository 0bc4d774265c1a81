import { parse } from 'node:path'
import type { Edit } from 'rep-injector/internal'
import type { SourceFile } from '../project/scan.ts'
import type { PageResult } from './passes.ts'
import type { PrerenderedSite } from './site.ts'
import { PAGE_LINK } from './variants/unwritten.ts'

const slugOf = (path: string) => parse(path).name

const choosersOf = ([, , ...parts]: Edit): string[] =>
  parts.flatMap((part) => (typeof part === 'object' && 'by' in part ? part.by[0] : []))

/**
 * The variables by which a page has the only links to another, which a crawler may then have found
 * for the build's values alone. A page that has a source of its own name needs no link.
 */
export function findCrawledBy(
  site: PrerenderedSite,
  sources: readonly SourceFile[],
  results: readonly PageResult[],
): { page: PageResult; name: string }[] {
  const own = new Set(sources.flatMap(({ file }) => file.split(/[\\/]/).map(slugOf)))
  const slugs = new Set((site.allPages ?? site.pages).map(slugOf))
  const byFile = new Map(results.flatMap((page) => page.files.map((name) => [name, page] as const)))
  const linksIn = (file: string) =>
    [...(site.read(file) ?? '').matchAll(PAGE_LINK)].flatMap(
      ({ 0: whole, 1: link = '', index }) => {
        const [slug, end] = [slugOf(link), index + whole.length]
        if (!slug || own.has(slug) || !slugs.has(slug)) return []
        const names = (byFile.get(file)?.edits.get(file) ?? [])
          .filter(([at, length]) => at < end && end - link.length < at + length)
          .flatMap(choosersOf)
        return { file, slug, names }
      },
    )

  const hasChoice = (file: string) =>
    byFile
      .get(file)
      ?.edits.get(file)
      ?.some((edit) => choosersOf(edit).length > 0)
  const varied = site.files
    .filter(hasChoice)
    .flatMap((file) => linksIn(file).filter(({ names }) => names.length > 0))
  const fixed = new Set<string>()
  for (const file of varied.length > 0 ? site.files : [])
    for (const { slug, names } of linksIn(file))
      if (names.length === 0 && slug !== slugOf(byFile.get(file)?.page ?? '')) fixed.add(slug)
  return varied.flatMap(({ file, slug, names }) => {
    const page = byFile.get(file)
    return page && !fixed.has(slug) ? names.map((name) => ({ page, name })) : []
  })
}
