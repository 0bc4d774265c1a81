import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import type { NextConfig } from 'next'
import { ConfigError, MANIFEST_NAME, repName, resolveConfig } from 'rep-injector/internal'
import type { Build } from '../../build/open-build.ts'
import { assertHost, labelled, messageOf, stop, stopOn } from '../../model/error.ts'
import { type Finished, finishBuild } from '../../outputs/manifest.ts'
import { createReadStore } from '../../outputs/read-store.ts'
import { withAfterCompile } from './after-compile.ts'
import { type App, stopForWrongRoot, warn } from './app.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { findConfigReads } from './checks/build-time-reads.ts'
import { formatFrozen, WAYS_OUT } from './checks/frozen.ts'
import { findInlinedReads, sentinelEnv } from './checks/inlined-reads.ts'
import { assertClientBundled, assertInternals } from './checks/internals.ts'
import { leaksInConfig } from './checks/leaks.ts'
import { generatedFolder, writeModule, writeReads } from './generated.ts'
import { openNextBuild } from './index.ts'
import { BUILD_VARIABLE, readRecords } from './loader/records.ts'
import { withLoader } from './loader/register.ts'
import {
  assertServerOutput,
  compiledPages,
  finishServerOutput,
  renderPagesOnRequest,
} from './output/server.ts'
import { completeStandalone } from './output/standalone.ts'
import { handlersForStart } from './start.ts'

const LOG = 'executed.log'

/** A build whose code Next has compiled. */
interface Compiled {
  app: App
  build: Build
  distDir: string
  /** The folder of the loader's records. */
  scratch: string
}

/** The folder for this build's records. Next's workers inherit its path through the environment. */
function scratchFolder(): string {
  const inherited = process.env[BUILD_VARIABLE]
  if (inherited) return inherited
  const folder = join(tmpdir(), `unplugin-rep-${crypto.randomUUID()}`)
  process.env[BUILD_VARIABLE] = folder
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

function writeModules(app: App, folder: string): void {
  const isExport = app.config.output === 'export'
  writeReads(app, folder)
  const steps = [isExport && 'renderInPlace', !app.options.fallback && 'requireValues']
  const start = steps.flatMap((step) =>
    step ? `exports.${step}(require("react-dom/client"));` : [],
  )
  writeModule(join(folder, 'client.cjs'), 'next-page', start.join('\n'))
  if (!isExport) return
  const append = `process.getBuiltinModule("fs").appendFileSync(process.env.${BUILD_VARIABLE} + "/${LOG}", line)`
  const watch = `exports.readsIn = exports.watchReads(require("react"), (line) => ${append});`
  writeModule(join(folder, 'prerender.cjs'), 'next-prerender', watch)
}

/** The config for `next build`. Its workers and `next typegen` load it too, so it starts nothing. */
export function configureBuild(app: App): NextConfig {
  const { config } = app
  const isExport = config.output === 'export'
  if (isExport && process.env.TURBOPACK && !app.canInjectClient) {
    stop(
      'An export needs code to run before hydration, which Turbopack does not allow in this version of Next. Upgrade next, or build with webpack.',
    )
  }
  const build = openNextBuild(app, 'production')
  const { project } = build
  stopOn(leaksInConfig(project, config))
  const scratch = scratchFolder()

  const folder = generatedFolder(app, 'build')
  writeModules(app, folder)
  const handlers = isExport ? undefined : wrapCacheHandlers(app, folder)
  handlers?.write()

  const loading = withLoader(app, project, folder, isExport ? 'export' : 'server')
  const env = { ...sentinelEnv(project), ...config.env }
  return withAfterCompile(app, { ...loading, ...handlers?.settings, env }, (folders) =>
    afterCompile({ app, build, distDir: folders.distDir, scratch }, folders.projectDir).catch(
      (error) => {
        // Next prints an error from its hook twice, so the message is printed here instead.
        console.error(`\n${labelled(messageOf(error))}\n`)
        stop('The build was stopped: see above.')
      },
    ),
  )
}

/** Between compiling and prerendering: every read is known, and no page has been rendered. */
async function afterCompile(compiled: Compiled, projectDir: string): Promise<void> {
  const { app, build, distDir, scratch } = compiled
  const { project } = build
  const { root, config } = app
  if (realpathSync(projectDir) !== realpathSync(root))
    stopForWrongRoot(`The app is in ${projectDir}, not ${root}.`)
  assertInternals(app)
  if (config.output === 'export') assertClientBundled(distDir)

  const records = readRecords(scratch)
  const store = createReadStore()
  for (const { side, file, reads } of records) store.set(`${side} ${file}`, reads)
  // Next shows no plugin its module graph. `findInlinedReads` finds the reads that the loader missed.
  const checked = build.check(store.all(), [])
  // The list of hashed files is empty, since the injector knows `_next/static` for what it is.
  const finished = finishBuild(project, [...store.all(), ...checked.frozen], undefined, [])
  const warnings = [...records, finished, checked].flatMap((each) => each.warnings)
  for (const warning of new Set(warnings)) warn(warning)

  const inConfig = await findConfigReads(project, (name) => {
    const variable = finished.manifest.variables.get(name)
    return !!variable && variable.in_page !== false
  })
  // An export reports its frozen reads after prerendering, which finds more of them.
  const inLists = config.output === 'export' ? [] : records.flatMap(({ frozen }) => frozen)
  stopOn([
    ...checked.errors,
    ...findInlinedReads(project, distDir, records),
    ...formatFrozen(inConfig, root, WAYS_OUT.config),
    ...formatFrozen(inLists, root, WAYS_OUT.server),
  ])

  // Code that checks its values on import gets the declared defaults, as it will at run time.
  const { variables } = resolveConfig({ sources: project.sources, manifest: finished.manifest })
  for (const { name, tier, value } of variables.values()) {
    if (tier === 'public') process.env[repName(name, 'public')] = value
  }
  const pages = config.output === 'export' ? [] : compiledPages(distDir)
  if (config.output !== 'export' && renderPagesOnRequest(root, distDir)) {
    console.log(
      labelled(
        'Pages Router pages with no data function will render on request, with the run-time values. Next reports this as getInitialProps in _app.',
      ),
    )
  }

  // Next has no hook that runs after it writes the standalone folder or the export. A worker thread
  // may be terminated with no `exit` event.
  assertHost(isMainThread, 'Next', 'finish the output after the build')
  // Loaded here, so that only an export pays for the tokenizer and the diff.
  const finishExport =
    config.output === 'export'
      ? (await import('./export/index.ts')).watchExport(
          { app, project, distDir, records },
          join(scratch, LOG),
        )
      : undefined
  // Next has no hook after a build: https://github.com/vercel/next.js/issues/39540
  process.prependOnceListener('exit', (code) => {
    try {
      if (code === 0) afterBuild(compiled, finished, pages, finishExport)
    } catch (error) {
      console.error(error instanceof ConfigError ? labelled(messageOf(error)) : error)
      rmSync(outputOf(compiled), { recursive: true, force: true })
      process.exitCode = 1
    }
  })
}

/** The path that makes a build deployable. It is deleted when the build is refused. */
function outputOf({ app: { root, config }, distDir }: Compiled): string {
  if (config.output === 'standalone') return join(distDir, 'standalone')
  if (config.output !== 'export') return join(distDir, 'BUILD_ID')
  return resolve(root, (config.distDir ?? '.next') === '.next' ? 'out' : (config.distDir as string))
}

function afterBuild(
  compiled: Compiled,
  finished: Finished,
  pages: string[],
  finishExport?: (outDir: string, yaml: string | undefined) => void,
): void {
  const { app, build, distDir } = compiled
  const { project } = build
  const { yaml, summary } = finished
  const output = outputOf(compiled)
  // The first half of a split build may write no output.
  const isSplit = process.argv.some((each) => each.startsWith('--experimental-build-mode'))
  if (isSplit && !existsSync(output)) return
  assertHost(existsSync(output), 'Next', `find its output at ${output}`)
  if (finishExport) {
    finishExport(output, yaml)
  } else {
    assertServerOutput(distDir, pages)
    finishServerOutput(app, distDir)
    handlersForStart(app).write()
    if (app.config.output === 'standalone') completeStandalone(app, project, distDir, finished)
    if (yaml !== undefined) writeFileSync(join(distDir, MANIFEST_NAME), yaml)
  }
  console.log(summary)
}
