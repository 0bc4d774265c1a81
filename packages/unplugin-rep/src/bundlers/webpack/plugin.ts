import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError, MANIFEST_NAME } from 'rep-injector/internal'
import type { Compilation, Compiler } from 'webpack'
import { NAME, openBuild } from '../../build/open-build.ts'
import { createRewriter } from '../../build/rewriter.ts'
import { pagesAt, readPages } from '../../html/pages.ts'
import type { Options } from '../../model/options.ts'
import type { Read } from '../../model/reads.ts'
import { finishOutput, type Output } from '../../outputs/shared-folder.ts'
import { isRspack, setupOf } from './config.ts'
import { addDefinitions, withholdValues } from './define.ts'
import { joinDevServer } from './dev-server.ts'
import { keepPlaceholders, templatesOf } from './html.ts'
import {
  addLoaderRules,
  addLoaderWhereNeeded,
  loadModule,
  type Messages,
  problem,
  readsOf,
  report,
} from './modules.ts'
import { followValuesInWorkbox, serveModuleWorkers } from './service-workers.ts'
import { PLUGGED, type Plugged, pluggedInto } from './state.ts'

function messageOf(error: unknown): string {
  if (error instanceof ConfigError) return error.message
  throw error
}

function plugIn(compiler: Compiler, options: Options): void {
  const { hooks, webpack } = compiler
  const build = openBuild(options, setupOf(compiler))
  const plugged: Plugged = {
    build,
    rewriter: createRewriter(build),
    load: (...args) => loadModule(plugged, ...args),
    reads: [],
    compiled: Promise.resolve(),
  }
  Object.assign(compiler, { [PLUGGED]: plugged })
  const templates = templatesOf(compiler)
  let reads: Read[] = []
  let output: Output | undefined
  let lastSummary = ''

  const define = addDefinitions(compiler, plugged, templates)
  let messages: Messages = define()
  withholdValues(compiler, build)
  if (isRspack(compiler)) addLoaderRules(compiler, templates)
  else addLoaderWhereNeeded(compiler, plugged, templates)
  const pagesIn = keepPlaceholders(compiler, build)
  followValuesInWorkbox(compiler, build)
  serveModuleWorkers(compiler, build)
  joinDevServer(compiler, plugged)

  hooks.watchRun.tap(NAME, () => {
    try {
      build.reload()
      plugged.rewriter = createRewriter(build)
      messages = define()
    } catch (error) {
      messages = { errors: [messageOf(error)], warnings: [] }
    }
  })

  // This hook is for child compilers too, such as the one that builds a service worker.
  hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.finishModules.tap(NAME, (modules) => {
      for (const module of modules) reads.push(...readsOf(module))
    })
  })

  function finish(compilation: Compilation): void {
    const project = build.project()
    for (const file of project.files) {
      compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file)
    }
    const pages = readPages(project, [...pagesAt(templates), ...pagesIn(compilation)])
    report(compilation, messages)
    report(compilation, pages)
    plugged.reads = [...reads, ...pages.reads]
    if (plugged.onReads) {
      report(compilation, { warnings: build.passedOn(reads) })
      return plugged.onReads()
    }
    try {
      const { name, entry } = compiler.options
      const outDir = compilation.getPath(compiler.outputPath, {})
      output = finishOutput(build, [name, entry], outDir, plugged.reads)
      report(compilation, output)
    } catch (error) {
      report(compilation, { errors: [messageOf(error)] })
    }
  }

  hooks.thisCompilation.tap(NAME, (compilation) => {
    reads = []
    output = undefined
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => finish(compilation))
  })

  // As an asset it would be precached and listed for loading, though the injector never serves it.
  hooks.afterEmit.tapAsync(NAME, (compilation, done) => {
    const files = compiler.outputFileSystem
    if (output?.yaml === undefined || !files) return done()
    output.written = true
    const file = join(compilation.getPath(compiler.outputPath, {}), MANIFEST_NAME)
    files.writeFile(file, output.yaml, done)
  })

  // Not through the infrastructure log, which Create React App turns off.
  hooks.done.tap(NAME, (stats) => {
    const { preset } = compiler.options.stats as { preset?: unknown }
    const isQuiet = ['none', 'errors-only', false].includes(preset as string)
    if (!output || isQuiet || stats.hasErrors() || output.summary === lastSummary) return
    lastSummary = output.summary
    process.stderr.write(`${lastSummary}\n`)
  })
}

/** The plugin for webpack and for Rspack, whose compiler is alike in all that is used here. */
export function createPlugin(options: Options): { name: string; apply(compiler: object): void } {
  return {
    name: NAME,
    apply(given) {
      const compiler = given as Compiler
      // By then every plugin has been applied and has read its options, so our position is of no account.
      compiler.hooks.initialize.tap({ name: NAME, stage: 1000 }, () => {
        if (pluggedInto(compiler)) throw problem('The plugin is listed twice. Remove one.')
        try {
          plugIn(compiler, options)
        } catch (error) {
          throw Object.assign(problem(messageOf(error)), { stack: `[${NAME}] ${messageOf(error)}` })
        }
      })
    },
  }
}
