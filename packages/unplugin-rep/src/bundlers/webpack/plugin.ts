import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { Compilation, Compiler } from 'webpack'
import { openBuild } from '../../build/open-build.ts'
import { pagesAt, readPages } from '../../html/pages.ts'
import type { Messages } from '../../model/error.ts'
import { messageOf, NAME, orStop } from '../../model/error.ts'
import type { Options } from '../../model/options.ts'
import type { Read } from '../../model/reads.ts'
import { finishOutput, type Output } from '../../outputs/shared-folder.ts'
import { hostOf, isRspack } from './config.ts'
import { addDefinitions, withholdValues } from './define.ts'
import { joinDevServer } from './dev-server.ts'
import { keepPlaceholders, templatesOf } from './html.ts'
import {
  addLoaderRules,
  addLoaderWhereNeeded,
  loadModule,
  problem,
  readsOf,
  report,
} from './modules.ts'
import { followValuesInWorkbox, serveModuleWorkers } from './service-workers.ts'
import { PLUGGED, type Plugged, pluggedInto } from './state.ts'

function plugIn(compiler: Compiler, options: Options): void {
  const { hooks, webpack } = compiler
  const plugged: Plugged = {
    build: openBuild(options, hostOf(compiler)),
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
  withholdValues(compiler, plugged)
  if (isRspack(compiler)) addLoaderRules(compiler, templates)
  else addLoaderWhereNeeded(compiler, plugged, templates)
  const pagesIn = keepPlaceholders(compiler, plugged)
  followValuesInWorkbox(compiler, plugged)
  serveModuleWorkers(compiler, plugged)
  joinDevServer(compiler, plugged)

  hooks.watchRun.tap(NAME, () => {
    try {
      plugged.build = plugged.build.reopen()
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
    const { project } = plugged.build
    for (const file of project.files) {
      compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file)
    }
    const pages = readPages(project, [...pagesAt(templates), ...pagesIn(compilation)])
    report(compilation, messages)
    report(compilation, pages)
    plugged.reads = [...reads, ...pages.reads]
    report(compilation, plugged.build.check(reads, []))
    if (plugged.onReads) return plugged.onReads()
    try {
      const { name, entry } = compiler.options
      const outDir = compilation.getPath(compiler.outputPath, {})
      output = finishOutput(project, [name, entry], outDir, plugged.reads)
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
export function applyToCompiler(given: object, options: Options): void {
  const compiler = given as Compiler
  // By then every plugin has been applied and has read its options, so our position is of no account.
  compiler.hooks.initialize.tap({ name: NAME, stage: 1000 }, () => {
    if (pluggedInto(compiler)) throw problem('The plugin is listed twice. Remove one.')
    orStop(() => plugIn(compiler, options))
  })
}
