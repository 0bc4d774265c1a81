import { existsSync } from 'node:fs'
import type { Compilation, Compiler, NormalModule } from 'webpack'
import { checkBuild } from '../../build/check.ts'
import { openFrameworkBuild } from '../../build/framework.ts'
import type { WebpackFramework } from '../../build/webpack-framework.ts'
import type { BuiltModule } from '../../checks/missed-reads.ts'
import { pagesAt } from '../../html/pages.ts'
import { type Messages, messageOf, NAME, orStop, stop } from '../../model/error.ts'
import type { Options } from '../../model/options.ts'
import { stepsAside } from '../../model/platforms.ts'
import type { Read } from '../../model/reads.ts'
import { noteBundled } from '../../outputs/frozen/search/inputs.ts'
import { uniqueReads } from '../../outputs/read-store.ts'
import type { HostBase } from '../../project/host.ts'
import { hostOf } from './config.ts'
import { addDefinitions, withholdValues } from './define.ts'
import { joinDevServer, mountOn } from './dev-server.ts'
import { joinFederation } from './federation.ts'
import { keepPlaceholders, templatesOf } from './html.ts'
import { isRspack, unreadablePlugins } from './internals.ts'
import {
  addLoaderRules,
  addLoaderWhereNeeded,
  loadModule,
  readsOf,
  report,
  toCheck,
} from './modules.ts'
import { finishAfterEmit } from './output.ts'
import { setBase } from './runtime-base.ts'
import { joinServiceWorkers } from './service-workers.ts'
import { type CompilerState, STATE, stateOf } from './state.ts'
import { frozenInTemplates } from './template-reads.ts'

const UNSEEN =
  'The loader of unplugin-rep did not run on this file. Look for a "!" prefix on its import, or for a loader that answers in its pitch phase.'

function setUp(
  compiler: Compiler,
  options: Options,
  frameworks: WebpackFramework[],
  base?: HostBase,
): void {
  const { hooks, webpack } = compiler
  const state: CompilerState = {
    build: openFrameworkBuild(frameworks, compiler, options, { ...hostOf(compiler), base }),
    frameworks,
    load: (...args) => loadModule(state, ...args),
    reads: [],
    compiled: Promise.resolve(),
  }
  Object.assign(compiler, { [STATE]: state })
  const isAside = stepsAside(options)
  const templates = templatesOf(compiler)
  let reads: Read[] = []
  let isSound = false
  let modules: BuiltModule[] = []

  const define = addDefinitions(compiler, state, isAside ? [] : templates)
  let messages: Messages = define()
  if (!isAside) withholdValues(compiler, state)
  if (isRspack(compiler)) addLoaderRules(compiler, templates)
  else addLoaderWhereNeeded(compiler, state, templates)
  const pagesIn = isAside ? () => [] : keepPlaceholders(compiler, state)
  if (!isAside) {
    joinServiceWorkers(compiler, state)
    joinDevServer(compiler, state)
    joinFederation(compiler, state)
    for (const each of frameworks) each.setUp?.(compiler, mountOn)
  }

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
        noteBundled(state.build.project.root, [(module as NormalModule).resource ?? ''])
      }
    })
  })

  function check(compilation: Compilation): void {
    const { project } = state.build
    for (const file of project.files) {
      compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file)
    }
    const [sources, emitted] = [pagesAt(templates), pagesIn(compilation)]
    const rendered = emitted.filter(({ file }) => !compilation.getAsset(file)?.info.copied)
    const result = checkBuild(project, {
      reads,
      modules,
      pages: [...sources, ...emitted],
      unseenCause: UNSEEN,
    })
    report(compilation, messages)
    report(compilation, { warnings: unreadablePlugins(compiler) })
    report(compilation, result)
    isSound = result.errors.length === 0
    state.reads = uniqueReads([
      ...reads,
      ...result.found,
      ...frozenInTemplates(state, sources, rendered),
    ])
    state.onReads?.()
  }

  hooks.thisCompilation.tap(NAME, (compilation) => {
    reads = []
    modules = []
    isSound = false
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => check(compilation))
  })

  // A dev server keeps a manifest of its own.
  finishAfterEmit(compiler, state, () => isSound && !state.onReads)
}

/** The plugin for webpack and for Rspack, whose compiler is alike in all that is used here. */
export function applyToCompiler(
  given: object,
  options: Options,
  known: readonly WebpackFramework[],
): void {
  const compiler = given as Compiler
  const detect = () => known.filter((each) => each.detect(compiler))
  let base: HostBase | undefined
  compiler.hooks.environment.tap(NAME, () => {
    const isDev = compiler.options.mode === 'development' || process.env.WEBPACK_SERVE
    if (!options.runtimeBase || isDev || stepsAside(options)) return
    const frameworks = detect()
    if (frameworks.some((each) => each.base === false)) return
    if (options.scope === 'own')
      stop('A build with scope "own" finds its files by its own URL. Remove "runtimeBase".')
    base = setBase(compiler)
    for (const each of frameworks) if (each.base) base = { ...base, ...each.base(compiler, base) }
  })
  // By `initialize` every plugin has been applied, so our place in the list does not matter.
  compiler.hooks.initialize.tap({ name: NAME, stage: 1000 }, () => {
    if (stateOf(compiler)) stop('The plugin is listed twice. Remove one.')
    orStop(() => setUp(compiler, options, detect(), base))
  })
}
