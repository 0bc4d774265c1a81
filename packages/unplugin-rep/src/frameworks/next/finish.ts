import { existsSync, realpathSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import {
  assertHost,
  ConfigError,
  checkBuild,
  collect,
  finishBuild,
  labelled,
  type Manifest,
  messageOf,
  type Output,
  type Project,
  type Read,
  repName,
  resolveConfig,
  stopOn,
  writeTypesOrWarn,
} from '../../kit.ts'
import { type App, stopForWrongRoot, warn } from './app.ts'
import { mendClientRewrites, writeBaseScript } from './base.ts'
import { formatFrozen, WAYS_OUT } from './checks/frozen.ts'
import { findInlinedReads } from './checks/inlined-reads.ts'
import type { Carrier } from './config/carry.ts'
import { assertInternals } from './internals.ts'
import { type FileRecord, recordsIn } from './loader/records.ts'
import { findBuiltPages } from './output/built-pages.ts'
import { watchInputs } from './output/inputs.ts'
import { renderPagesOnRequest, writePlainPages } from './output/plain-pages.ts'
import {
  assertServerOutput,
  clearProjectDir,
  compiledPages,
  finishServerOutput,
} from './output/server.ts'
import { completeStandalone } from './output/standalone.ts'
import { handlersForStart } from './start.ts'

/** In the folder of the records, the file of the reads that an export's first render ran. */
export const LOG = 'executed.log'

/** A build whose code Next has compiled. */
interface Compiled {
  app: App
  project: Project
  distDir: string
  /** The folder of the loader's records. */
  scratch: string
  /** For a config that reads variables. */
  carrier?: Carrier
}

/** Readies what Next has written to `path`, and describes it. */
type Complete = (path: string) => Output

/** Stops on each read that would keep the build's value. Returns the reads, and what they declare. */
async function checkCompiled({ app, project, distDir }: Compiled, records: FileRecord[]) {
  const found = records.flatMap((record) => record.reads)
  // Next shows no plugin its module graph. `findInlinedReads` finds the reads that the loader missed.
  const checked = checkBuild(project, { reads: found })
  const reads = [...found, ...checked.found]
  const { manifest } = collect(project, reads)
  // Next checks the types next. If they cannot be written, `finishBuild` says so.
  writeTypesOrWarn(project, reads, manifest)
  const warnings = [...records, checked].flatMap((each) => each.warnings)
  for (const warning of new Set(warnings)) warn(warning)

  // An export reports these as frozen uses.
  const inLists = app.config.output === 'export' ? [] : records.flatMap(({ frozen }) => frozen)
  stopOn([
    ...checked.errors,
    ...findInlinedReads(project, distDir, records),
    ...formatFrozen(inLists, app.root, WAYS_OUT),
  ])
  return { reads, manifest }
}

async function prepareExport(compiled: Compiled, records: FileRecord[]): Promise<Complete> {
  const { app, project, distDir, scratch } = compiled
  // Loaded here, so that only an export pays for the tokenizer and the diff.
  const { watchExport } = await import('./export/index.ts')
  const findValues = watchExport({ app, project, distDir, records }, join(scratch, LOG))
  return (path) => ({
    folders: [{ path, kind: 'served' }],
    ...findValues(path),
    isRendered: (name) => !name.startsWith('_next/static/'),
  })
}

function prepareServer(compiled: Compiled, manifest: Manifest): Complete {
  const { app, project, distDir, scratch, carrier } = compiled
  watchInputs(distDir, scratch)
  const pages = compiledPages(distDir)
  if (renderPagesOnRequest(app.root, distDir)) {
    console.log(
      labelled(
        'Pages Router pages with no data function will render on request, with the run-time values. Next reports this as getInitialProps in _app.',
      ),
    )
  }
  return () => {
    assertServerOutput(distDir, pages)
    const isStandalone = app.config.output === 'standalone'
    clearProjectDir(app, distDir)
    writePlainPages(app, distDir, scratch)
    const built = findBuiltPages(app, project, distDir, scratch)
    finishServerOutput(app, distDir, built)
    handlersForStart(app).write()
    carrier?.locate(distDir)
    carrier?.write(project, distDir, app.root, distDir)
    const servers = isStandalone
      ? completeStandalone(app, project, distDir, manifest, built, carrier)
      : []
    const copies = servers.slice(-1).map((path) => join(path, relative(app.root, distDir)))
    const builds = app.base ? [distDir, ...copies] : [distDir]
    return {
      base: app.base && { server: builds.map(writeBaseScript) },
      folders: [
        { path: join(app.root, 'public'), kind: 'assets' },
        ...builds.map((path) => ({
          path: join(path, 'static'),
          kind: 'assets' as const,
          at: '_next/static',
        })),
        ...servers
          .slice(-1)
          .map((path) => ({ path: join(path, 'public'), kind: 'assets' as const })),
        ...[distDir, ...servers].map((path) => ({ path, kind: 'server' as const })),
      ],
      // The rest of the build folder has caches, and what `next dev` has compiled.
      code: [{ path: join(distDir, 'server'), kind: 'server' }],
    }
  }
}

/** The path that makes a build deployable. It is deleted when the build is refused. */
function outputOf({ app: { root, config }, distDir }: Compiled): string {
  if (config.output === 'standalone') return join(distDir, 'standalone')
  if (config.output !== 'export') return join(distDir, 'BUILD_ID')
  return resolve(root, (config.distDir ?? '.next') === '.next' ? 'out' : (config.distDir as string))
}

function afterBuild(compiled: Compiled, reads: readonly Read[], complete: Complete): void {
  const { project } = compiled
  const path = outputOf(compiled)
  // The first half of a split build may write no output.
  const isSplit = process.argv.some((each) => each.startsWith('--experimental-build-mode'))
  if (isSplit && !existsSync(path)) return
  assertHost(existsSync(path), 'Next', `find its output at ${path}`)
  // No file is listed as hashed, since the injector knows `_next/static` for what it is.
  const { warnings, summary } = finishBuild({ project, reads, hashed: [], ...complete(path) })
  warnings.forEach(warn)
  console.log(summary)
}

/** Between compiling and prerendering: every read is known, and no page has been rendered. */
export async function afterCompile(compiled: Compiled, projectDir: string): Promise<void> {
  const { app, project, distDir, scratch } = compiled
  const isExport = app.config.output === 'export'
  if (realpathSync(projectDir) !== realpathSync(app.root))
    stopForWrongRoot(`The app is in ${projectDir}, not ${app.root}.`)
  assertInternals(app)
  const records = recordsIn(scratch).all()
  const { reads, manifest } = await checkCompiled(compiled, records)

  // Code that checks its values on import gets the declared defaults, as it will at run time.
  const { variables } = resolveConfig({ sources: project.sources, manifest })
  for (const { name, tier, value } of variables.values()) {
    if (tier === 'public') process.env[repName(name, 'public')] = value
  }
  if (app.base) mendClientRewrites(distDir)
  const inBrowser = records.flatMap((each) => (each.side === 'browser' ? each.reads : []))
  const names = inBrowser.flatMap((read) => ('name' in read ? read.name : []))
  await compiled.carrier?.prepare(app.config, names)
  const complete = isExport
    ? await prepareExport(compiled, records)
    : prepareServer(compiled, manifest)

  // Next has no hook after a build: https://github.com/vercel/next.js/issues/39540
  // A worker thread may be terminated with no `exit` event.
  assertHost(isMainThread, 'Next', 'finish the output after the build')
  process.prependOnceListener('exit', (code) => {
    try {
      if (code === 0) afterBuild(compiled, reads, complete)
    } catch (error) {
      console.error(error instanceof ConfigError ? labelled(messageOf(error)) : error)
      rmSync(outputOf(compiled), { recursive: true, force: true })
      process.exitCode = 1
    }
  })
}
