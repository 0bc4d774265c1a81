import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  assertHost,
  type FrozenUse,
  frozenUse,
  type Output,
  type Prerendered,
  type Project,
  recordPrerendered,
  repName,
  sourceFrom,
  tierOf,
  watchFirstRender,
} from '../../../kit.ts'
import { type App, warn } from '../app.ts'
import { FOR_PARAMS } from '../checks/build-time-reads.ts'
import { formatFrozen } from '../checks/frozen.ts'
import type { FileRecord } from '../loader/records.ts'
import type { Executed } from '../runtime/next-prerender.ts'
import { openSite } from '../site.ts'
import { readyForBase } from './base.ts'
import { afterExport, type Exported } from './internals.ts'
import { writeFiles } from './write-files.ts'

interface Compiled {
  app: App
  project: Project
  distDir: string
  records: FileRecord[]
}

/** The reads that the first render ran. */
function readLog(log: string): Executed[] {
  const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []
  return lines.map((line) => JSON.parse(line))
}

/** No further render lists the pages, so only the source tells of these. */
function usesInLists({ records }: Compiled, executed: Executed[]): FrozenUse[] {
  const why = {
    what: `is read ${FOR_PARAMS}`,
    fix: 'Give the list a variable of its own, with no NEXT_PUBLIC_ prefix, or list this one in the "static" option.',
  }
  const ran = new Set(executed.map(({ envName }) => envName))
  return records
    .flatMap(({ frozen }) => frozen)
    .flatMap((read) =>
      read.where === FOR_PARAMS && ran.has(read.envName) ? frozenUse(read, why) : [],
    )
}

/** Code that only the build runs is given no sensitive value, as its result is in the export. */
function refuseSensitive({ app, project, records }: Compiled): string[] {
  const reads = records
    .flatMap(({ frozen }) => frozen)
    .filter(({ name }) => tierOf(name, project.rules) === 'sensitive')
  return formatFrozen(reads, app.root, [
    'read this sensitive variable in a component, once it runs in the browser',
    "give the build a variable of its own, with tier: 'server'",
  ])
}

async function examine(given: Compiled, exported: Exported, log: string): Promise<Prerendered> {
  const { project, records } = given
  const executed = readLog(log)
  const skipsCache = executed.some(({ inServerComponent }) => inServerComponent)
  const { site, htmlOf, withSdk } = openSite({ ...given, ...exported, skipsCache })
  // The first render also had the declared defaults.
  const defaults = Object.entries(process.env).filter(([key]) =>
    key.startsWith(repName('', 'public')),
  )
  const sources = [...project.sources, sourceFrom('the build', Object.fromEntries(defaults))]
  const reads = records.flatMap((record) => record.reads)
  const { list, chosenBy, frozen } = await recordPrerendered({ ...project, sources }, reads, site)
  const hasNoList = project.options.manifest === false && list !== undefined
  if (hasNoList)
    warn(
      "With no manifest, an export's files keep the build's values, and only its scripts get the start's.",
    )
  const stale = hasNoList
    ? site.pages
    : frozen.flatMap(({ page, when }) => (when ? [] : (page ?? [])))
  const inPlace = new Set([...stale, ...withSdk].flatMap((page) => htmlOf.get(page) ?? []))
  return {
    list: writeFiles(exported.outDir, site, list, inPlace),
    chosenBy,
    frozen: [...frozen, ...usesInLists(given, executed)],
  }
}

/** Has the export rendered again once Next has written it. The result describes it for `finishBuild`. */
export function watchExport(given: Compiled, log: string) {
  const { app, distDir, project } = given
  // Some versions of Next join two `--require` options into one path for their workers.
  if (!/(?:^|\s)(?:-r|--require)\b/.test(process.env.NODE_OPTIONS ?? ''))
    watchFirstRender(project.root, project.rules.listedPrefixes)
  let site: Prerendered | undefined
  let failure: unknown
  // Next would print an error as its own, and leave the export in place.
  afterExport(app, distDir, async (exported) => {
    try {
      site = await examine(given, exported, log)
    } catch (error) {
      failure = error
    }
  })

  return (outDir: string): Pick<Output, 'site' | 'errors' | 'base'> => {
    if (failure) throw failure
    assertHost(site, 'Next', 'render an export again')
    const covers = (name: string) =>
      !name.startsWith('_next/static/') && !existsSync(join(app.root, 'public', name))
    if (app.base) readyForBase(outDir, covers)
    return { site: { ...site, covers }, errors: refuseSensitive(given) }
  }
}
