import { readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import {
  type FrozenUse,
  groupBy,
  hasher,
  type ListEdit,
  listKeyOf,
  namesWrittenBy,
  PLACES_NAME,
  type Project,
  parsePlaces,
  recordPrerendered,
  type Slot,
  stop,
} from '../../../kit.ts'
import type { App } from '../app.ts'
import { FOR_PROPS } from '../checks/build-time-reads.ts'
import type { FileRecord } from '../loader/records.ts'
import type { Executed } from '../runtime/next-prerender.ts'
import { joinPage, splitPage } from '../runtime/parts/split-page.ts'
import { DATA, openSite, pathInBuild } from '../site.ts'
import { watchGuards } from './guards.ts'
import type { Batch } from './internals.ts'
import { hydrationEdit, joinEdits, withHydration } from './page-parts.ts'

/** A file in Next's build folder. */
export interface ExaminedFile {
  name: string
  digest: string
  edits: ListEdit[]
  /** For a page, the variables whose values of the build stay in its markup, by their full names. */
  stale: string[]
}

/** What a second render showed of an export. */
export interface Examined {
  buildId: string
  slots: Slot[]
  files: ExaminedFile[]
  /** The uses that stay in a route's data, which no browser can put right. */
  frozen: FrozenUse[]
  /** The uses that are for the start to refuse: guards, and those that change only some values. */
  reported: FrozenUse[]
  /** The full names of the variables for which `frozen` is known to be whole. */
  followed: string[]
  /** The keys of the reads that the second render ran. */
  repeated: Set<string>
  /** The routes that are rendered in the browser in place of being hydrated. */
  inPlace: string[]
}

export interface Export {
  app: App
  /** With the values that the first render had. */
  project: Project
  distDir: string
  records: FileRecord[]
  /** The reads that the first render ran. */
  executed: Executed[]
}

export const keyOfRead = ({ file, envName, inServerComponent }: Executed) =>
  `${file} ${envName} ${inServerComponent}`

/** Renders the export again, and prepares the pages in Next's build folder to be filled and hydrated. */
export async function examineExport(given: Export, batches: Batch[]): Promise<Examined> {
  const { app, project, distDir, records, executed } = given
  const forProps = records
    .flatMap(({ frozen }) => frozen)
    .filter(({ where }) => where === FOR_PROPS)
  const feedsData = ({ file, envName, inServerComponent }: Executed) =>
    inServerComponent ||
    forProps.some((read) => read.subject === envName && read.file === resolve(app.root, file))
  const skipsCache = executed.some(feedsData)
  const { site, routes, probed } = openSite({ app, distDir, batches, feedsData, skipsCache })
  const reads = records.flatMap((record) => record.reads)
  const watched = watchGuards(site)
  const { list, frozen: uses } = await recordPrerendered(project, reads, watched.site)
  const guards = await watched.findGuards((envName, page) => {
    const ran = routes.get(page)?.reads.map(({ file }) => resolve(app.root, file))
    const own = reads.filter((read) => read.kind === 'whole' || read.envName === envName)
    const named = own.toSorted((a, b) => Number(a.kind === 'whole') - Number(b.kind === 'whole'))
    return (
      named.find(({ file }) => ran?.includes(file)) ??
      named[0] ?? { file: app.root, line: 1, column: 1 }
    )
  })
  const frozen = uses.filter(({ when }) => !when)
  const rendered = [...routes.values()].filter(({ files }) => files.size > 0)
  if (rendered.length === 0) stop('No page could be rendered.')
  const places = list === undefined ? undefined : parsePlaces(hasher, list, PLACES_NAME)
  const editsOf = (name: string) => places?.named(name)?.edits() ?? []

  // Two renders do not show a test that both pass alike, and hydration would keep the attributes
  // that it chose. So a page hydrates only if the source of its components just shows the values.
  const onServer = new Map(records.flatMap((r) => (r.side === 'server' ? [[r.file, r]] : [])))
  const mayTest = (read: Executed) =>
    !read.inServerComponent &&
    !onServer.get(resolve(app.root, read.file))?.uses?.shown.includes(read.envName ?? '')
  const seen = rendered.flatMap((route) => route.reads)
  const repeated = new Set(seen.map(keyOfRead))
  const mayAllTest = [
    ...seen.filter(({ atLoad }) => atLoad),
    ...executed.filter((read) => !repeated.has(keyOfRead(read))),
  ].some(mayTest)

  // Top-level code runs once, not once a page. Count its read as live if the value shows in any
  // page's data, in the router that it feeds.
  const dataFiles = rendered.flatMap(({ files }) =>
    [...files].map((name) => name.replace(/\.html$/, `$&${DATA}`)),
  )
  const shownBy = (router: string) =>
    namesWrittenBy(
      dataFiles.filter((name) => name.startsWith(`server/${router}/`)).flatMap(editsOf),
      places?.slots ?? [],
    )
  const [inApp, inPages] = [shownBy('app'), shownBy('pages')]
  function isFollowed(envName: string, name: string): boolean {
    const own = seen.filter((read) => read.envName === envName)
    if (!own.some(({ atLoad }) => atLoad)) return true
    const feedsApp = own.some(({ inServerComponent }) => inServerComponent)
    const feedsPages = forProps.some(({ subject }) => subject === envName)
    return (!feedsApp || inApp.includes(name)) && (!feedsPages || inPages.includes(name))
  }

  const byPage = groupBy(frozen, ({ page = '' }) => page)
  const inPlace: string[] = []
  const files = [...routes].flatMap(([path, route]) =>
    [...route.files]
      .filter((name) => site.read(name))
      .map((name): ExaminedFile => {
        const file = pathInBuild(distDir, name)
        const text = readFileSync(file, 'latin1')
        const parts = file.endsWith('.html') ? splitPage(text) : undefined
        if (!parts)
          return { name, digest: listKeyOf(hasher, text), edits: editsOf(name), stale: [] }
        const stale = [path, path + DATA].flatMap((page) => byPage.get(page) ?? [])
        const hydrates =
          stale.length === 0 && !mayAllTest && !route.passesValue && !route.reads.some(mayTest)
        if (!hydrates) inPlace.push(path)
        const edits = joinEdits(parts, editsOf(name), editsOf(name + DATA))
        const html = edits.length > 0 ? joinPage(parts) : hydrates ? withHydration(text) : text
        if (hydrates && edits.length > 0)
          edits.push(hydrationEdit(html, namesWrittenBy(edits, places?.slots ?? [])))
        writeFileSync(file, html, 'latin1')
        edits.sort(([a], [b]) => a - b)
        return {
          name,
          digest: listKeyOf(hasher, html),
          edits,
          stale: stale.map(({ envName }) => envName),
        }
      }),
  )
  return {
    ...{ buildId: batches[0]?.buildId ?? '', slots: places?.slots ?? [], files, repeated, inPlace },
    followed: [...probed]
      .filter(([envName, name]) => isFollowed(envName, name))
      .map(([envName]) => envName),
    reported: [
      ...uses.flatMap((use) => (use.when ? { ...use, page: use.page?.replace(DATA, '') } : [])),
      ...guards,
    ],
    frozen: frozen.flatMap((use) =>
      use.page?.endsWith(DATA) ? { ...use, page: use.page.replace(DATA, '') } : [],
    ),
  }
}
