import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  type FileFormat,
  holdsStandIn,
  type PrerenderedSite,
  type Render,
  type RenderedPage,
  type RenderRead,
  renderInWorker,
} from '../../kit.ts'
import type { App } from './app.ts'
import { layersInFlight, lengthsInFlight, parseFlight, passesToClient } from './export/flight.ts'
import type { Batch } from './export/internals.ts'
import { type PageRead, READS, type RenderInput } from './render.ts'
import { splitPage } from './runtime/parts/split-page.ts'

/** Ends the name of a route's data, which is examined as a page of its own, and of a page's data. */
export const DATA = '#data'

/** What the renders showed of one route. */
export interface Route {
  /** By their paths in Next's build folder, with no `.body`. */
  files: Set<string>
  reads: PageRead[]
  /** Whether a component is given a value by the server, and so may test it unseen. */
  passesValue: boolean
}

const isFlight = (name: string) => name.endsWith('.rsc') || /^server\/app\/.*#data$/.test(name)

export const format: FileFormat = {
  kindOf: (name) => (isFlight(name) || name.endsWith(DATA) ? 'script' : undefined),
  parseData: parseFlight,
  lengthsIn: (text, name) => (isFlight(name) ? lengthsInFlight(text, name) : []),
  layersAt({ name, text, at, layers, seen }) {
    const isUnescaped = ['number', 'literal', 'origin'].includes(layers.join())
    if (isFlight(name)) return isUnescaped ? layers : layersInFlight(text, at, seen)
    // A page's CSS is put right by rendering it in place, so it need not restrict the value.
    return !(name.endsWith('.html') && layers.includes('css')) && layers
  },
}

export const pathInBuild = (distDir: string, name: string): string =>
  [join(distDir, `${name}.body`)].find((each) => existsSync(each)) ?? join(distDir, name)

function readPart(distDir: string, name: string): string | undefined {
  const file = pathInBuild(distDir, name.replace(DATA, ''))
  if (!existsSync(file)) return undefined
  const text = readFileSync(file, 'latin1')
  if (!/\.html(?:#data)?$/.test(name) || file.endsWith('.body')) return text
  return splitPage(text)?.[name.endsWith(DATA) ? 'data' : 'markup']
}

interface Renderer {
  app: App
  distDir: string
  batches: Batch[]
  /** Whether a read ran in code whose result is the route's data. */
  feedsData(read: PageRead): boolean
  /** Whether to keep Next from answering with what the first render cached. */
  skipsCache: boolean
}

function inputFor({ app, distDir, batches, skipsCache }: Renderer): RenderInput {
  const batch = {
    ...batches[0],
    exportPaths: batches.flatMap(({ exportPaths }) => exportPaths),
    // The app's own store must not be given stand-ins.
    cacheHandler: undefined,
    ...(skipsCache && { fetchCacheKeyPrefix: crypto.randomUUID() }),
  }
  const next = app.requireFromNext.resolve('./package.json')
  return { next, distDir, batch: JSON.stringify(batch) }
}

/** What Next has prerendered, with each route as two pages: its markup and its data. */
export function openSite(renderer: Renderer) {
  const { app, distDir, batches, feedsData } = renderer
  const paths = batches.flatMap(({ exportPaths }) => exportPaths.map(({ path }) => path))
  const routes = new Map<string, Route>()
  /** The name of each variable that has had a stand-in, by its full name. */
  const probed = new Map<string, string>()
  const inWorker = renderInWorker('next', inputFor(renderer))

  /** The files of the markup and of the data. Undefined if a page cannot be taken apart. */
  function sortFiles(
    route: Route,
    files: RenderedPage['files'],
    hasStandIn: (text: string) => boolean,
  ) {
    const markup: [string, string][] = []
    const data: [string, string][] = []
    for (const [path, text] of Object.entries(files ?? {})) {
      const name = path.replace(/\.body$/, '')
      route.files.add(name)
      if (!path.endsWith('.html')) {
        data.push([name, text])
        continue
      }
      const parts = splitPage(text)
      if (!parts) return undefined
      markup.push([name, parts.markup])
      data.push([name + DATA, parts.data])
      route.passesValue ||= isFlight(name + DATA)
        ? passesToClient(parseFlight(parts.data), hasStandIn)
        : hasStandIn(parts.data)
    }
    // Rows come in the order in which they were ready, which is no difference.
    const ordered = data.map(([name, text]): [string, string] => {
      const real = isFlight(name) && !hasStandIn(text) ? (readPart(distDir, name) ?? text) : text
      const tree = real === text ? undefined : parseFlight(real)
      return [name, tree && isDeepStrictEqual(tree, parseFlight(text)) ? real : text]
    })
    return [Object.fromEntries(markup), Object.fromEntries(ordered)]
  }

  const render: Render = (job, onPage) => {
    const variables = Object.entries(job.variables)
    for (const [name, { envNames }] of variables)
      for (const each of envNames) probed.set(each, name)
    const asked = new Set(job.pages)
    const pages = [...new Set(job.pages.map((page) => page.replace(DATA, '')))]
    const hasStandIn = (text: string) => holdsStandIn(job, text)
    const named = (reads: PageRead[]): RenderRead[] =>
      reads.flatMap(({ envName = '', atLoad, file }) =>
        variables.flatMap(([name, { envNames }]) =>
          envNames.includes(envName) ? { name, atLoad, files: [file] } : [],
        ),
      )

    return inWorker({ ...job, pages }, ({ page, files: given, reads: noted, hasSkipped }) => {
      const { [READS]: log = '[]', ...files } = given ?? {}
      const own: PageRead[] = JSON.parse(Buffer.from(log, 'latin1').toString())
      const route = routes.get(page) ?? { files: new Set(), reads: [], passesValue: false }
      routes.set(page, route)
      route.reads.push(...own)
      const [markup, data] = (given && sortFiles(route, files, hasStandIn)) ?? []
      const all = named(own)
      const inData = named(own.filter(feedsData))
      const fetched = noted.filter((read) => read.fetched)
      // A noted read that matches no rewritten one went through the SDK.
      const others = noted.filter((read) => !all.some(({ name }) => name === read.name))
      // A failed page may hold any variable.
      const any = variables.map(([name]) => ({ name, atLoad: false, files: [] }))
      // A route handler has no markup.
      const inMarkup = Object.keys(markup ?? {}).length > 0 ? [...all, ...others, ...fetched] : []
      const parts: RenderedPage[] = [
        { page, files: markup, reads: markup ? inMarkup : any },
        { page: page + DATA, files: data, reads: data ? [...inData, ...fetched] : any },
      ]
      for (const part of parts) if (asked.has(part.page)) onPage({ ...part, hasSkipped })
    })
  }

  const site: PrerenderedSite = {
    pages: paths.flatMap((path) => [path, path + DATA]),
    // `finishBuild` searches the finished export for secrets.
    files: [],
    read: (name) => readPart(distDir, name),
    render,
    format,
    pathOf: (name) => pathInBuild(distDir, name.replace(DATA, '')),
    sourcesOf: (file) => [resolve(app.root, file)],
    base: app.config.basePath,
  }
  return { site, routes, probed }
}
