import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { labelled, messageOf, type Output, type Place, repName, sourceFrom } from '../../../kit.ts'
import { warn } from '../app.ts'
import { FOR_PARAMS, FOR_PROPS } from '../checks/build-time-reads.ts'
import {
  formatFrozen,
  frozenInExport,
  frozenInScripts,
  readLog,
  WAYS_OUT,
} from '../checks/frozen.ts'
import { listOf } from '../list-of.ts'
import type { KeptRead } from '../loader/records.ts'
import { readyForBase } from './base.ts'
import { type Examined, type Export, examineExport, keyOfRead } from './examine.ts'
import { afterPrerender, type Batch } from './internals.ts'
import { locateFiles } from './out-files.ts'
import { withHydration } from './page-parts.ts'

/** The reads whose values of the build stay in the export for good. */
function findFrozen(
  { app, records, executed }: Export,
  examined: Examined | undefined,
): KeptRead[] {
  const ran = frozenInExport(executed, records, app.root)
  const isAt = (a: Place) => (b: Place) =>
    a.file === b.file && a.line === b.line && a.column === b.column
  const listed = records
    .flatMap(({ frozen }) => frozen)
    .filter((read) => read.where !== FOR_PARAMS || ran.some(isAt(read)))
  if (!examined) return [...listed, ...ran]

  const missed = executed.filter((read) => !examined.repeated.has(keyOfRead(read)))
  const forProps = listed.filter(({ where }) => where === FOR_PROPS)
  // The second render follows what Server Components and `getStaticProps` do, and nothing else.
  const unfollowed = [
    ...listed.filter(({ where }) => where !== FOR_PROPS),
    ...frozenInExport(missed, records, app.root),
    ...frozenInExport(
      executed.filter(({ inServerComponent, envName }) => !inServerComponent || !envName),
      records,
      app.root,
    ).filter((read) => !forProps.some(isAt(read))),
  ]
  const compared = records.flatMap((record) => record.uses?.compared ?? [])
  const kept = [...forProps, ...ran].flatMap((read) => {
    // A comparison may be false in both renders, and then only the source shows the branch.
    if (compared.some(isAt(read))) return { ...read, where: `${read.where}, and is compared` }
    const use = examined.frozen.find(({ envName }) => envName === read.subject)
    if (use) return { ...read, where: `${read.where}, and ${use.what} (${use.page})` }
    return examined.followed.includes(read.subject) ? [] : read
  })
  return [...unfollowed, ...kept]
}

/** For an export whose render read no variable. */
function hydrateAll(outDir: string): void {
  for (const page of globSync('**/*.html', { cwd: outDir, absolute: true }))
    writeFileSync(page, withHydration(readFileSync(page, 'latin1')), 'latin1')
}

const IN_PLACE =
  'Rendered in the browser in place of being hydrated, as a component may compute with a value'

/**
 * Has the export rendered a second time once Next has prerendered it. The result finds the values in
 * the written export, and refuses one that would stay.
 */
export function watchExport(given: Omit<Export, 'executed'>, log: string) {
  const { app, project, records } = given
  // The first render also had the declared defaults.
  const defaults = Object.entries(process.env).filter(([key]) =>
    key.startsWith(repName('', 'public')),
  )
  const sources = [...project.sources, sourceFrom('the build', Object.fromEntries(defaults))]
  let examined: Examined | undefined
  let obstacle = 'That needs Next 15 or later, in a version that this unplugin-rep knows.'
  const examine = async (batches: Batch[]) => {
    const executed = readLog(log)
    try {
      if (executed.length > 0)
        examined = await examineExport(
          { ...given, project: { ...project, sources }, executed },
          batches,
        )
    } catch (error) {
      obstacle = messageOf(error)
    }
  }
  try {
    afterPrerender(app, examine)
  } catch {
    // This Next has moved the parts that it needs, which `obstacle` says.
  }

  return (outDir: string): Pick<Output, 'site' | 'errors' | 'base'> => {
    const hasManifest = project.options.manifest !== false
    const executed = readLog(log)
    const located = examined && locateFiles(examined, outDir, app.config.basePath)
    if (examined && !located) obstacle = 'Its files are not where they were expected.'
    if (!hasManifest) obstacle = 'That needs a manifest.'
    const followed = located && hasManifest ? examined : undefined
    if (!followed && executed.length > 0)
      warn(
        `The export was not rendered a second time, so its HTML shows the build's values until scripts run, and only client code may read a variable. ${obstacle}`,
      )
    const frozen = [
      ...findFrozen({ ...given, executed }, followed),
      ...frozenInScripts(project, outDir, records, followed && located?.stale),
    ]
    const errors = formatFrozen(frozen, app.root, WAYS_OUT.export)
    if (executed.length === 0) hydrateAll(outDir)
    if (errors.length === 0 && followed?.inPlace.length)
      console.log(labelled(`${IN_PLACE}: ${listOf(followed.inPlace)}`))
    const covers = (name: string) =>
      !name.startsWith('_next/static/') && !existsSync(join(app.root, 'public', name))
    const site = { list: located?.list, frozen: followed?.reported ?? [], covers }
    return { site, errors, base: app.base && readyForBase(outDir) }
  }
}
