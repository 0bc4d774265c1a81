import { posix } from 'node:path'
import { unescape as fromUrl } from 'node:querystring'
import { UNWRITTEN } from '../render/entry.ts'
import type { PrerenderedSite } from '../site.ts'
import { ANY_STEM } from '../stand-ins.ts'

const LINK = /\s(?:href|src|srcset)=["']?(\/[^/\s"'>?#][^\s"'>?#]*)/g
/** A value is a part of such a link. */
const WITH_VALUE = /[\u0100-\ud7ff]|undefined/

export const PAGE_LINK = /<a\s(?:[^>]*?\s)?href=["']?(\.{0,2}\/(?!\/)[^\s"'>?#]*)/g

/** Gives the functions that find the links to what the build has not written. Links that the text `known` has too are left out. */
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

  /** A template's links to what the build would have written for it. */
  const findUnwritten = (template: string, known: string): string[] =>
    template.includes(UNWRITTEN.slice(1))
      ? [UNWRITTEN]
      : [...template.matchAll(LINK)].flatMap(([, link = '']) =>
          known.includes(link) || WITH_VALUE.test(link) || !isUnwritten(pathOf(fromUrl(link)))
            ? []
            : link,
        )

  /** The paths that a page's `text` links to, and that only a render can tell from another server's. */
  const findStrays = (page: string, text: string, known: string): string[] =>
    [...text.matchAll(PAGE_LINK)].flatMap(([whole, link = '']) => {
      if (known.includes(whole) || WITH_VALUE.test(link) || link.search(ANY_STEM) !== -1) return []
      const path = link.startsWith('/') ? link : posix.join(page.replace(/[^/]*$/, ''), link)
      const own = pathOf(fromUrl(path))
      return !path.startsWith(`${base}/`) || written.has(own) || /\.\w+$/.test(own)
        ? []
        : fromUrl(path)
    })

  return { findUnwritten, findStrays }
}
