import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { ConfigError, MANIFEST_NAME } from 'rep-injector/internal'
import type { Plugin, PluginContext, TransformPluginContext, TransformResult } from 'rollup'
import type { Build } from '../../build/open-build.ts'
import { handWrittenPages, readPages } from '../../html/pages.ts'
import { NAME } from '../../model/error.ts'
import { fileOf } from '../../model/file-filter.ts'
import { NOT_CODE, PAGE, SCRIPT } from '../../model/file-kinds.ts'
import type { Options } from '../../model/options.ts'
import type { Side } from '../../model/rules.ts'
import { RUNTIME_FILES, RUNTIME_ID } from '../../model/runtime-file.ts'
import { createReadStore } from '../../outputs/read-store.ts'
import { finishOutput, type Output } from '../../outputs/shared-folder.ts'
import { serveModuleWorkers } from '../../workers/rollup-bundle.ts'
import { type Input, openFor } from './config.ts'

// Neither looks like a package, so that no `external` option takes the runtime out of the bundle.
const SPECIFIER = `./${NAME}-runtime`
const RESOLVED = `\0${RUNTIME_ID}`
const SIDES: Record<string, Side> = { browser: 'browser', node: 'server' }
const RUNTIME = { esm: SPECIFIER, cjs: SPECIFIER }

function stop(context: Pick<PluginContext, 'error'>, message: string): never {
  return context.error({ message, stack: '' })
}

async function orStop<T>(context: Pick<PluginContext, 'error'>, step: () => T): Promise<T> {
  try {
    return await step()
  } catch (error) {
    if (error instanceof ConfigError) stop(context, error.message)
    throw error
  }
}

/** The plugins for Rollup and for Rolldown. */
export function rollupPlugins(options: Options, isRolldown: boolean): Plugin[] {
  const store = createReadStore()
  // Set in the `options` hook, which runs before Rolldown reads a filter.
  const early = { id: { include: SCRIPT, exclude: NOT_CODE }, code: /^/ }
  const late = { id: { exclude: NOT_CODE }, code: /^/ }
  let build: Build
  let inputs: unknown
  let outputs: Output[] = []
  let lastSummary = ''
  let isFresh = false
  /** This one type-checks what it is given, so there scripts too are rewritten once compiled. */
  let needsSource = false

  async function rewrite(
    context: TransformPluginContext,
    source: string,
    id: string,
  ): Promise<TransformResult> {
    const { code, map, reads, errors, warnings } = build.rewrite(source, id, {
      runtime: RUNTIME,
      parse: (text) => context.parse(text),
    })
    if (errors.length > 0) stop(context, errors.join('\n'))
    for (const warning of warnings) context.warn(warning)
    store.set(id, reads)
    return { code, map: ((await map?.()) as never) ?? null, meta: { [NAME]: true } }
  }

  const isEarly = (id: string) => SCRIPT.test(id) && !needsSource

  const main: Plugin = {
    name: NAME,
    async options(given) {
      const input = given as Input
      const { watchMode } = this.meta
      build = await orStop(this, () => openFor(options, input, { isRolldown, watchMode }))
      isFresh = true
      // The rules may change between rebuilds, but a filter is read only once.
      if (isRolldown && !watchMode) early.code = late.code = build.filter
      const define = input.transform?.define
      if (!define) return null
      return { ...input, transform: { ...input.transform, define: build.withhold(define) } }
    },
    async buildStart(input) {
      const { platform } = input as { platform?: string }
      const side = SIDES[platform ?? ''] ?? build.project.host.side
      inputs = input.input
      outputs = []
      needsSource = input.plugins?.some((plugin) => plugin?.name === 'rpt2') ?? false
      for (const file of build.project.files) this.addWatchFile(file)
      if (!isFresh || side !== build.project.host.side)
        build = await orStop(this, () => build.reopen({ side }))
      isFresh = false
    },
    watchChange: (id) => store.forget(fileOf(id)),
    // A module from the cache would bring no reads, and may have been rewritten under other rules.
    shouldTransformCachedModule: ({ code, meta }) =>
      meta[NAME] || build.filter.test(code) ? true : null,
    resolveId: {
      order: 'pre',
      filter: { id: /unplugin-rep[-/]runtime$/ },
      handler: (id) =>
        id === SPECIFIER || id === RESOLVED ? { id: RESOLVED, moduleSideEffects: false } : null,
    },
    load: {
      filter: { id: /unplugin-rep\/runtime$/ },
      handler(id) {
        if (id !== RESOLVED) return null
        const source = readFileSync(RUNTIME_FILES.esm, 'utf8')
        return build.rewrite(source, RUNTIME_FILES.esm).code ?? source
      },
    },
    transform: {
      order: 'pre',
      filter: early,
      handler(source, id) {
        return isEarly(id) && build.filter.test(source) ? rewrite(this, source, id) : null
      },
    },
    buildEnd() {
      store.keep((id) => !!this.getModuleInfo(id))
      for (const warning of build.check(store.all(), []).warnings) this.warn(warning)
    },
    generateBundle: {
      order: 'post',
      async handler({ dir, file, format }, bundle) {
        const project = build.project
        if (build.project.host.side !== 'server')
          for (const warning of serveModuleWorkers(project, bundle, format)) this.warn(warning)
        const outDir = resolve(project.root, dir ?? (file ? dirname(file) : 'dist'))
        const emitted = Object.values(bundle).flatMap((each) =>
          each.type === 'asset' && PAGE.test(each.fileName)
            ? { file: each.fileName, html: Buffer.from(each.source).toString() }
            : [],
        )
        // A page in the output folder that is emitted again is a leftover of the last build.
        const onDisk = handWrittenPages(project.root, outDir).filter(
          (page) => !emitted.some((each) => resolve(outDir, each.file) === page.file),
        )
        const pages = readPages(project, [...onDisk, ...emitted])
        if (pages.errors.length > 0) stop(this, pages.errors.join('\n'))
        const reads = [...store.all(), ...pages.reads]
        const output = await orStop(this, () => finishOutput(project, inputs, outDir, reads))
        if (output.yaml !== undefined)
          this.emitFile({ type: 'asset', fileName: MANIFEST_NAME, source: output.yaml })
        if (outputs.push(output) > 1) return
        for (const warning of [...pages.warnings, ...output.warnings]) this.warn(warning)
        if (output.summary !== lastSummary) this.info(output.summary.replace(/^\[.*?\] /, ''))
        lastSummary = output.summary
      },
    },
    writeBundle() {
      for (const output of outputs) output.written = true
    },
  }

  const compiled: Plugin = {
    name: `${NAME}:compiled`,
    transform: {
      order: 'post',
      filter: late,
      handler(source, id) {
        const isLate = !isEarly(id) && id !== RESOLVED
        return isLate && build.filter.test(source) ? rewrite(this, source, id) : null
      },
    },
  }

  return [main, compiled]
}
