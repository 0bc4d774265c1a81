import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { NextConfig } from 'next'
import { ConfigError, MANIFEST_NAME, repName, resolveConfig } from 'rep-injector/internal'
import { leaksInConfig, leaksInExport } from '../../checks/secrets.ts'
import { type Finished, finishBuild } from '../../outputs/manifest.ts'
import { createReadStore } from '../../outputs/read-store.ts'
import type { Project } from '../../project/project.ts'
import type { App } from './app.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { findConfigReads } from './checks/build-time-reads.ts'
import { formatFrozen, frozenInExport, frozenInScripts, WAYS_OUT } from './checks/frozen.ts'
import { findTripped, tripwires } from './checks/inlined-reads.ts'
import { generatedFolder, writeModule, writeReads } from './generated.ts'
import { loadNextProject } from './index.ts'
import { BUILD_VARIABLE, type FileRecord, readRecords } from './loader/records.ts'
import { withLoader } from './loader/register.ts'
import { finishServerOutput, renderPagesOnRequest } from './output/server.ts'
import { completeStandalone } from './output/standalone.ts'
import { handlersForStart } from './start.ts'
import { warn } from './stop.ts'

const LOG = 'executed.log'

interface Build {
  app: App
  project: Project
  distDir: string
  /** The folder of the loader's records. */
  scratch: string
}

function stopOn(problems: string[]): void {
  if (problems.length > 0) throw new ConfigError(problems.join('\n'))
}

/** The folder for this build's records. A worker inherits it from the process that named it. */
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
  const { config, root } = app
  const isExport = config.output === 'export'
  if (isExport && process.env.TURBOPACK && !app.canInjectClient) {
    throw new ConfigError(
      'An export needs code to run before hydration, which Turbopack does not allow in this version of Next. Upgrade next, or build with webpack.',
    )
  }
  const project = loadNextProject(app, 'production')
  stopOn(leaksInConfig(project, config.env))
  const scratch = scratchFolder()

  const folder = generatedFolder(app, 'build')
  writeModules(app, folder)
  const handlers = isExport ? undefined : wrapCacheHandlers(app, folder)
  handlers?.write()

  return {
    ...withLoader(app, project, folder, isExport ? 'export' : 'server'),
    ...handlers?.settings,
    env: { ...tripwires(project), ...config.env },
    compiler: {
      ...config.compiler,
      async runAfterProductionCompile(metadata) {
        await config.compiler?.runAfterProductionCompile?.(metadata)
        if (realpathSync(metadata.projectDir) !== realpathSync(root)) {
          throw new Error(
            `[unplugin-rep] The app is in ${metadata.projectDir}, not ${root}. Run next from the app's folder, or call withRep in its next.config.`,
          )
        }
        await afterCompile({ app, project, distDir: metadata.distDir, scratch }).catch((error) => {
          if (!(error instanceof ConfigError)) throw error
          // Next prints what this hook throws twice.
          console.error(`\n[unplugin-rep] ${error.message}\n`)
          throw Object.assign(new Error('unplugin-rep stopped the build: see above.'), {
            stack: '',
          })
        })
      },
    },
  }
}

/** Between compiling and prerendering: every read is known, and no page has been rendered. */
async function afterCompile(build: Build): Promise<void> {
  const { app, project, distDir, scratch } = build
  const { root, config } = app
  const records = readRecords(scratch)
  const store = createReadStore()
  for (const { side, file, reads } of records) store.set(`${side} ${file}`, reads)
  const finished = finishBuild(project, store.all())
  for (const warning of new Set([
    ...records.flatMap((each) => each.warnings),
    ...finished.warnings,
  ]))
    warn(warning)

  const inConfig = await findConfigReads(project, (name) => finished.manifest.variables.has(name))
  // An export's list waits for the prerender, which adds to it.
  const inLists = config.output === 'export' ? [] : records.flatMap(({ frozen }) => frozen)
  stopOn([
    ...findTripped(project, distDir, records),
    ...formatFrozen(inConfig, root, WAYS_OUT.config),
    ...formatFrozen(inLists, root, WAYS_OUT.server),
  ])

  // Code that checks its values on import gets the declared defaults, as it will at run time.
  const { variables } = resolveConfig({ sources: project.sources, manifest: finished.manifest })
  for (const { name, tier, value } of variables.values()) {
    if (tier === 'public') process.env[repName(name, 'public')] = value
  }
  if (config.output !== 'export' && renderPagesOnRequest(root, distDir)) {
    console.log(
      '[unplugin-rep] Pages Router pages with no data function will render on request, with the run-time values. Next reports this as getInitialProps in _app.',
    )
  }

  // Next has no hook that follows the standalone folder or the export.
  process.prependOnceListener('exit', (code) => {
    try {
      if (code === 0) afterBuild(build, records, finished)
    } catch (error) {
      console.error(error instanceof ConfigError ? `[unplugin-rep] ${error.message}` : error)
      rmSync(outputOf(build), { recursive: true, force: true })
      process.exitCode = 1
    }
  })
}

/** What a deployment would take, and so what a refused build must not leave behind. */
function outputOf({ app: { root, config }, distDir }: Build): string {
  if (config.output === 'standalone') return join(distDir, 'standalone')
  if (config.output !== 'export') return join(distDir, 'BUILD_ID')
  return resolve(root, (config.distDir ?? '.next') === '.next' ? 'out' : (config.distDir as string))
}

function afterBuild(build: Build, records: FileRecord[], finished: Finished): void {
  const { app, project, distDir, scratch } = build
  const { yaml, summary } = finished
  const output = outputOf(build)
  if (!existsSync(output)) return
  const isExport = app.config.output === 'export'
  if (isExport) {
    const frozen = [
      ...records.flatMap((each) => each.frozen),
      ...frozenInExport(join(scratch, LOG), records, app.root),
      ...frozenInScripts(project, output, records),
    ]
    stopOn([...formatFrozen(frozen, app.root, WAYS_OUT.export), ...leaksInExport(project, output)])
  } else {
    finishServerOutput(app, distDir)
    handlersForStart(app).write()
    if (app.config.output === 'standalone') completeStandalone(app, project, distDir, finished)
  }
  if (yaml !== undefined) writeFileSync(join(isExport ? output : distDir, MANIFEST_NAME), yaml)
  console.log(summary)
}
