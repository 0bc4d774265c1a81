import { pathToFileURL } from 'node:url'
import {
  BASE_STAND_IN,
  holdsBase,
  type PrerenderedSite,
  renderInWorker,
  type WrittenFiles,
} from '../../kit.ts'
import { FALLBACK, type Router } from './internals.ts'
import type { Page, RenderInput } from './render.ts'
import { parseTurboStream } from './turbo-stream.ts'

/** The pages by their paths, which include the basename, as the files' names do. */
export function pagesIn(files: readonly string[], hasShell: boolean): Record<string, Page> {
  const names = new Set(files)
  const shell = hasShell && (names.has(FALLBACK) ? FALLBACK : 'index.html')
  const pages = files.flatMap((file): [string, Page][] => {
    if (file === shell) return [[`/${file}`, { kind: 'shell', file }]]
    // Before 7.2 the build also writes its list of routes, which no server renders.
    if (/(?:^|\/)__manifest$|\.data$/.test(file)) return []
    const path = `/${file}`.replace(/\/index\.html$/, '')
    const data = [`${path}.data`, `${path}/_.data`, `${path}/_root.data`]
      .map((each) => each.slice(1))
      .find((each) => names.has(each))
    return [[path || '/', { kind: path === `/${file}` ? 'resource' : 'document', file, data }]]
  })
  return Object.fromEntries(pages)
}

/** What React Router has prerendered with the server build in the file `server`. */
export function siteOf(
  router: Router,
  written: WrittenFiles,
  server: string,
  mode: string,
): PrerenderedSite {
  const pages = pagesIn(written.files, router.hasShell)
  const base = holdsBase(router.basename) ? BASE_STAND_IN : ''
  const input: RenderInput = { server: pathToFileURL(server).href, router, mode, pages, base }
  return {
    ...written,
    pages: Object.keys(pages),
    fileOf: (page) => pages[page]?.file,
    format: { parseData: parseTurboStream },
    ownPackage: 'react-router',
    // One of several bundles has only some of the routes. Pages that are not rendered are frozen uses.
    render: router.serverBundles > 1 ? async () => {} : renderInWorker('react-router', input),
  }
}
