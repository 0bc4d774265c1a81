import { unescape as fromUrl } from 'node:querystring'
import { UNWRITTEN } from '../render/entry.ts'
import type { PrerenderedSite } from '../site.ts'

const LINK = /\s(?:href|src|srcset)=["']?(\/[^/\s"'>?#][^\s"'>?#]*)/g
/** A value is a part of such a link. */
const WITH_VALUE = /[\u0100-\ud7ff]|undefined/

/**
 * Gives the function that finds a template's links to what the build would have written for that
 * template, and has not. Links that the text `known` has too are left out.
 */
export function createUnwrittenFinder({
  pages,
  allPages = pages,
  base = '',
  lacks,
}: PrerenderedSite) {
  const pathOf = (url: string) =>
    (url.startsWith(`${base}/`) ? url.slice(base.length) : url).replace(
      /(?:\/index)?\.html$|\/$/,
      '',
    )
  const folderOf = (path: string) => /^\/[^/]+(?=\/)/.exec(path)?.[0]
  const written = new Set(allPages.map((page) => pathOf(page.replace(/^\/?/, '/'))))
  const folders = new Set([...written].map(folderOf))
  folders.delete(undefined)
  // A link outside the folders of pages may lead to a server, or to another app on the same host.
  const isUnwritten = (path: string) =>
    lacks?.(path) || (folders.has(folderOf(path)) && !/\.\w+$/.test(path) && !written.has(path))

  return (template: string, known: string): string[] =>
    template.includes(UNWRITTEN.slice(1))
      ? [UNWRITTEN]
      : [...template.matchAll(LINK)].flatMap(([, link = '']) =>
          known.includes(link) || WITH_VALUE.test(link) || !isUnwritten(pathOf(fromUrl(link)))
            ? []
            : link,
        )
}
