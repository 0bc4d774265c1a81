import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_NAME, PLACES_NAME } from 'rep-injector/internal'
import type { Compilation, Compiler } from 'webpack'
import { createSummaryPrinter, finish } from '../../build/finish.ts'
import { openFrameworkBuild } from '../../build/framework.ts'
import type { WebpackFramework } from '../../build/webpack-framework.ts'
import type { BuiltModule } from '../../checks/missed-reads.ts'
import { pagesAt } from '../../html/pages.ts'
import { type Messages, messageOf, NAME, orStop, stop } from '../../model/error.ts'
import { requireHost } from '../../model/host-versions.ts'
import type { Options } from '../../model/options.ts'
import type { Read } from '../../model/reads.ts'
import { hashedInAssets } from '../../outputs/hashed-files.ts'
import type { Output } from '../../outputs/shared-folder.ts'
import { hostOf, isRspack, unreadablePlugins } from './config.ts'
import { addDefinitions, withholdValues } from './define.ts'
import { joinDevServer, mountOn } from './dev-server.ts'
import { joinFederation } from './federation.ts'
import { keepPlaceholders, templatesOf } from './html.ts'
import {
  addLoaderRules,
  addLoaderWhereNeeded,
  loadModule,
  readsOf,
  report,
  toCheck,
} from './modules.ts'
import { followValuesInWorkbox, serveModuleWorkers } from './service-workers.ts'
import { type CompilerState, STATE, stateOf } from './state.ts'
import { frozenInTemplates } from './template-reads.ts'
import { printWarnings } from './warnings.ts'

const UNSEEN =
  'The loader of unplugin-rep did not run on this file. Look for a "!" prefix on its import, or for a loader that answers in its pitch phase.'

function setUp(compiler: Compiler, options: Options, frameworks: WebpackFramework[]): void {
  const { hooks, webpack } = compiler
  const state: CompilerState = {
    build: openFrameworkBuild(frameworks, compiler, options, hostOf(compiler)),
    frameworks,
    load: (...args) => loadModule(state, ...args),
    reads: [],
    compiled: Promise.resolve(),
  }
  Object.assign(compiler, { [STATE]: state })
  const templates = templatesOf(compiler)
  let reads: Read[] = []
  let output: Output | undefined
  let list: Buffer | undefined
  let modules: BuiltModule[] = []
  const printSummary = createSummaryPrinter()

  const define = addDefinitions(compiler, state, templates)
  let messages: Messages = define()
  withholdValues(compiler, state)
  if (isRspack(compiler)) addLoaderRules(compiler, templates)
  else addLoaderWhereNeeded(compiler, state, templates)
  const pagesIn = keepPlaceholders(compiler, state)
  followValuesInWorkbox(compiler, state)
  serveModuleWorkers(compiler, state)
  joinDevServer(compiler, state)
  joinFederation(compiler, state)
  for (const each of frameworks) each.setUp?.(compiler, mountOn)
  if (frameworks.some((each) => each.stopsOnWarnings?.(compiler))) printWarnings(compiler)

  hooks.watchRun.tap(NAME, () => {
    try {
      state.build = state.build.reopen()
      messages = define()
    } catch (error) {
      messages = { errors: [messageOf(error)], warnings: [] }
    }
  })

  // This hook is for child compilers too, such as the one that builds a service worker.
  hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.finishModules.tap(NAME, (finished) => {
      for (const module of finished) {
        reads.push(...readsOf(module))
        modules.push(...toCheck(module))
      }
    })
  })

  function end(compilation: Compilation): void {
    const { project } = state.build
    for (const file of project.files) {
      compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file)
    }
    const { name, entry } = compiler.options
    const outDir = compilation.getPath(compiler.outputPath, {})
    const [sources, emitted] = [pagesAt(templates), pagesIn(compilation)]
    const rendered = emitted.filter(({ file }) => !compilation.getAsset(file)?.info.copied)
    const result = finish(state.build, {
      reads: [...reads, ...frozenInTemplates(state, sources, rendered)],
      modules,
      pages: [...sources, ...emitted],
      unseenCause: UNSEEN,
      emitted: (file) => compilation.getAsset(file)?.source.buffer(),
      target: state.onReads
        ? undefined
        : { inputs: [name, entry], outDir, hashed: hashedInAssets(compilation.getAssets()) },
    })
    report(compilation, messages)
    report(compilation, { warnings: unreadablePlugins(compiler) })
    report(compilation, result)
    output = result.output
    list = result.list
    state.reads = result.reads
    state.onReads?.()
  }

  hooks.thisCompilation.tap(NAME, (compilation) => {
    reads = []
    modules = []
    output = undefined
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => end(compilation))
  })

  // The manifest is no asset, or Workbox would precache a file that the injector never serves.
  hooks.afterEmit.tapAsync(NAME, (compilation, done) => {
    const files = compiler.outputFileSystem
    if (output?.yaml === undefined || !files) return done()
    output.written = true
    const file = join(compilation.getPath(compiler.outputPath, {}), MANIFEST_NAME)
    files.writeFile(file, output.yaml, (error) =>
      error || !list ? done(error) : files.writeFile(join(file, '..', PLACES_NAME), list, done),
    )
  })

  // The summary bypasses the infrastructure log, which Create React App turns off.
  hooks.done.tap(NAME, (stats) => {
    const { preset } = compiler.options.stats as { preset?: unknown }
    const isQuiet = ['none', 'errors-only', false].includes(preset as string)
    if (output && !stats.hasErrors()) printSummary(output, isQuiet)
  })
}

/** The plugin for webpack and for Rspack, whose compiler is alike in all that is used here. */
export function applyToCompiler(
  given: object,
  options: Options,
  known: readonly WebpackFramework[],
): void {
  const compiler = given as Compiler
  // By `initialize` every plugin has been applied, so our place in the list does not matter.
  compiler.hooks.initialize.tap({ name: NAME, stage: 1000 }, () => {
    if (stateOf(compiler)) stop('The plugin is listed twice. Remove one.')
    const frameworks = known.filter((each) => each.detect(compiler))
    orStop(() => setUp(compiler, options, frameworks))
  })
}

/** Checks the version ahead of unplugin's own `apply`, which throws a TypeError on Rspack 0. */
export function refusingOldCompilers<Plugin extends { apply(compiler: never): void }>(
  plugin: Plugin,
): Plugin {
  const applyPlugin = plugin.apply.bind(plugin)
  function apply(compiler: Compiler): void {
    // webpack 4 has no `compiler.webpack`. Rspack's has the version of webpack that it imitates too.
    const own = compiler.webpack as { version: string; rspackVersion?: string } | undefined
    if (own?.rspackVersion) requireHost('Rspack', own.rspackVersion)
    else requireHost('webpack', own?.version)
    applyPlugin(compiler as never)
  }
  return Object.assign(plugin, { apply })
}
