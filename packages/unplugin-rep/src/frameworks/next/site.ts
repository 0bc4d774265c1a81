import { readFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import {
  isFile,
  noPage,
  type PrerenderedSite,
  type Render,
  type RenderedPage,
  renderInWorker,
} from '../../kit.ts'
import type { App } from './app.ts'
import { formatOf, steadyFile } from './export/format.ts'
import type { Exported } from './export/internals.ts'
import { type PageRead, READS, type RenderInput } from './render.ts'

export interface Export extends Exported {
  app: App
  distDir: string
  /** Whether to keep Next from answering with what the first render cached. */
  skipsCache: boolean
}

/** Next prerenders these for a server's sake, and an export may lack some of their files. */
const STATUS_PAGE = /^\/(?:_not-found|404|500)$/

const routeOf = (page: string): string => page.slice(1) || 'index'

/** The name of a route's page or Flight in the export, but for its extension. */
function stemOf({ app }: Export, route: string): string {
  return app.config.trailingSlash && route !== 'index' ? `${route}/index` : route
}

/** The names in the export of a file that Next wrote as it rendered `page`. */
function namesOf(given: Export, page: string, file: string): string[] {
  const from = (folder: string) => relative(folder, file).replaceAll(sep, '/')
  if (file.startsWith(given.outDir + sep)) return [from(given.outDir)]
  const [, route, kind] =
    /^(?:server\/(?:app|pages)|export)\/(.*)\.(\w+)$/.exec(from(given.distDir)) ?? []
  if (!route) return []
  if (kind === 'body') return [route]
  if (kind === 'json') return [`_next/data/${given.buildId}/${route}.json`]
  const segment = /\.segments\/(.*)\.segment$/.exec(route)?.[1]
  if (segment) {
    // On Windows, some versions of Next keep a segment's folders.
    const names = [segment, segment.replaceAll('/', '.')].map((each) =>
      `${page}/__next.${each}.txt`.replace(/^\/+/, ''),
    )
    return names.filter((name, at) => at === 1 || isFile(join(given.outDir, name))).slice(0, 1)
  }
  if (kind === 'rsc') return [`${stemOf(given, route)}.txt`]
  const copies = /^(?:_not-found|404)$/.test(route) ? ['404.html', '404/index.html'] : []
  return [`${stemOf(given, route)}.html`, ...copies]
}

function pagesOf(given: Export): string[] {
  const pages = new Set(given.rounds.flatMap((round) => Object.keys(round.pages)))
  pages.delete('/_global-error')
  if (!isFile(join(given.outDir, `${stemOf(given, '500')}.html`))) pages.delete('/500')
  // The first of these that Next rendered gives 404.html.
  const notFound = ['/_not-found', '/404', '/404.html'].filter((page) => pages.has(page))
  for (const page of notFound.slice(1)) pages.delete(page)
  return [...pages]
}

function inputFor({ app, rounds, skipsCache }: Export): RenderInput {
  const own = rounds.map(({ request, pages }) => {
    // One page that fails must not end the thread.
    const failing = { prerenderEarlyExit: false, staticGenerationRetryCount: 1 }
    const experimental = { ...request.nextConfig?.experimental, ...failing }
    const changes = {
      nextConfig: { ...request.nextConfig, experimental },
      // The app's own store must not be given stand-ins.
      cacheHandler: undefined,
      ...(skipsCache && { fetchCacheKeyPrefix: crypto.randomUUID() }),
    }
    return { request: { ...request, ...changes }, pages }
  })
  return { next: app.requireFromNext.resolve('./package.json'), rounds: JSON.stringify(own) }
}

/** The written export. Its files are read, and rendered again, with their Flight in the steady form. */
export function openSite(given: Export) {
  const { app, distDir, outDir } = given
  const pathOf = (name: string) => join(outDir, name)
  const inWorker = renderInWorker('next', inputFor(given))
  /** The HTML files of each page that has been rendered again. */
  const htmlOf = new Map<string, string[]>()
  /** The pages that read through the SDK, whose tests of a value no search of the source finds. */
  const withSdk = new Set<string>()

  function read(name: string): string | undefined {
    return isFile(pathOf(name)) ? steadyFile(name, readFileSync(pathOf(name), 'latin1')) : undefined
  }

  /** Undefined unless the export has the same files for the page, and each can be compared. */
  function asExported(page: string, written: Record<string, string>): RenderedPage['files'] {
    const files: Record<string, string> = {}
    for (const [file, text] of Object.entries(written)) {
      for (const name of namesOf(given, page, file)) {
        const isThere = isFile(pathOf(name))
        if (!isThere && STATUS_PAGE.test(page)) continue
        if (name.endsWith('.html')) htmlOf.set(page, [...new Set(htmlOf.get(page)).add(name)])
        const steady = isThere ? steadyFile(name, text) : undefined
        if (steady === undefined) return undefined
        files[name] = steady
      }
    }
    // `getStaticProps` may answer that the page is not found.
    const isGone = Object.keys(files).length === 0
    return isGone && isFile(pathOf(`${stemOf(given, routeOf(page))}.html`)) ? noPage() : files
  }

  const render: Render = (job, onPage) =>
    inWorker(job, (rendered) => {
      const { [READS]: log = '[]', ...written } = rendered.files ?? {}
      const ran: PageRead[] = JSON.parse(Buffer.from(log, 'latin1').toString())
      const own = ran.flatMap(({ envName, atLoad, file }) =>
        Object.entries(job.variables).flatMap(([name, { envNames }]) =>
          envNames.includes(envName) ? { name, atLoad, files: [file] } : [],
        ),
      )
      // A noted read that matches no rewritten one went through the SDK.
      const isOwn = (read: { name: string }) => own.some(({ name }) => name === read.name)
      const others = rendered.reads.filter((read) => read.fetched || read.atLoad || !isOwn(read))
      if (rendered.files && !others.every(isOwn)) withSdk.add(rendered.page)
      const files = rendered.files && asExported(rendered.page, written)
      onPage({ ...rendered, files, reads: [...own, ...others] })
    })

  const site: PrerenderedSite = {
    pages: pagesOf(given),
    // `finishBuild` searches the finished export for secrets.
    files: [],
    read,
    ownPackage: 'next',
    render,
    format: formatOf(read),
    pathOf,
    fileOf: (page) =>
      [`${stemOf(given, routeOf(page))}.html`, page.slice(1)].find((name) => isFile(pathOf(name))),
    firstPathOf: (page) =>
      ['app/%.html', 'pages/%.html', 'app/%.body']
        .map((each) =>
          join(
            distDir,
            'server',
            each.replace('%', () => routeOf(page)),
          ),
        )
        .find(isFile),
    sourcesOf: (file) => [resolve(app.root, file)],
    base: app.config.basePath,
  }
  return { site, htmlOf, withSdk }
}
