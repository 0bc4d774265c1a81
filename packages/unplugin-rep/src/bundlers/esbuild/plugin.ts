import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { BuildOptions, BuildResult, OnEndResult, PluginBuild } from 'esbuild'
import { ConfigError, MANIFEST_NAME } from 'rep-injector/internal'
import { openBuild } from '../../build/open-build.ts'
import { handWrittenPages, pagesAt, readPages } from '../../html/pages.ts'
import { fileOf } from '../../model/file-filter.ts'
import { PAGE } from '../../model/file-kinds.ts'
import type { Options } from '../../model/options.ts'
import { RUNTIME_FILES, RUNTIME_ID } from '../../model/runtime-file.ts'
import { writeIfChanged } from '../../model/write-if-changed.ts'
import { createReadStore } from '../../outputs/read-store.ts'
import { finishOutput } from '../../outputs/shared-folder.ts'
import { textOf } from '../../project/defines.ts'
import type { Host } from '../../project/host.ts'
import { createModules, messages } from './modules.ts'
import { loadLast } from './other-plugins.ts'
import { outputFile, serveModuleWorkers } from './service-workers.ts'

const SIDES = { browser: 'browser', node: 'server', neutral: undefined } as const

function hostOf({ absWorkingDir, define = {}, platform = 'browser' }: BuildOptions): Host {
  return {
    root: absWorkingDir ?? process.cwd(),
    mode: textOf(define['process.env.NODE_ENV']) || process.env.NODE_ENV || 'production',
    side: SIDES[platform],
    defines: [define],
    builtIns: platform === 'neutral' ? {} : { 'process.env': ['NODE_ENV'] },
  }
}

function failure(error: unknown): OnEndResult {
  if (error instanceof ConfigError) return { errors: messages([error.message]) }
  throw error
}

export async function setUpEsbuild(esbuild: PluginBuild, options: Options): Promise<void> {
  const config = esbuild.initialOptions
  let build = openBuild(options, hostOf(config))
  const { root } = build.project.host
  const outDir = config.outdir ?? (config.outfile && dirname(config.outfile))
  const store = createReadStore()
  let isFirst = true
  let lastSummary = ''
  const shows = (kind: 'warning' | 'error') =>
    config.logLevel !== 'silent' && (config.logLevel !== 'error' || kind === 'error')
  config.define = build.withhold(config.define ?? {}) as Record<string, string>

  const modules = createModules(config, () => build, store)
  // A file is watched only if some answer names it, and any one answer will do.
  let watchFiles: string[] | undefined
  function watched<T extends { watchFiles?: string[] }>(result: T): T {
    const all = watchFiles && [...(result.watchFiles ?? []), ...watchFiles]
    watchFiles = undefined
    return all ? { ...result, watchFiles: all } : result
  }
  const earlier = loadLast(esbuild, {
    edit: async (args, result) => watched(await modules.edit(args, result)),
    register: ({ onLoad }) =>
      onLoad({ filter: modules.filter, namespace: 'file' }, async (args) =>
        watched(await modules.load(args)),
      ),
  })
  const mayHaveWorkers = !!outDir && build.project.host.side !== 'server'
  if (earlier.length > 0 || mayHaveWorkers) config.metafile = true

  // Standard input passes no hook.
  const { stdin } = config
  const inStdin =
    stdin &&
    (await modules.edit(
      { path: resolve(root, stdin.sourcefile ?? '<stdin>'), suffix: '' },
      { contents: stdin.contents, loader: stdin.loader },
    ))
  const stdinReads = store.all()
  if (stdin) config.stdin = { ...stdin, contents: inStdin?.contents ?? '' }

  esbuild.onResolve({ filter: new RegExp(`^${RUNTIME_ID}$`) }, () => ({ path: RUNTIME_FILES.esm }))

  // A rebuild loads every file again, so nothing is carried over.
  esbuild.onStart(() => {
    store.keep(() => false)
    modules.seen.clear()
    watchFiles = build.project.files
    try {
      if (!isFirst) build = build.reopen()
      isFirst = false
    } catch (error) {
      return failure(error)
    }
    return { errors: inStdin?.errors, warnings: inStdin?.warnings }
  })

  function finish(result: BuildResult): OnEndResult {
    const { metafile, outputFiles } = result
    const dir = resolve(root, outDir ?? 'dist')
    const inputs = Object.keys(metafile?.inputs ?? {}).map((id) => resolve(root, fileOf(id)))
    const missed = earlier.length > 0 ? modules.missed(inputs.filter(existsSync), root) : []
    const pages = readPages(build.project, [
      ...handWrittenPages(root, dir),
      ...pagesAt(inputs.filter((file) => PAGE.test(file))),
      ...(outputFiles ?? []).flatMap((file) =>
        PAGE.test(file.path) ? { file: file.path, html: file.text } : [],
      ),
    ])
    if (pages.errors.length > 0) return { errors: messages(pages.errors) }
    const reads = [...stdinReads, ...store.all(), ...pages.reads]
    const output = finishOutput(build.project, config.entryPoints, dir, reads)
    const warnings = [
      ...missed,
      ...build.check(reads, []).warnings,
      ...pages.warnings,
      ...output.warnings,
    ]
    if (mayHaveWorkers) warnings.push(...serveModuleWorkers(build.project, dir, result))
    if (output.yaml !== undefined && outDir) {
      const file = join(dir, MANIFEST_NAME)
      output.written = config.write !== false
      if (output.written) writeIfChanged(file, output.yaml)
      else outputFiles?.push(outputFile(file, output.yaml))
    }
    if (shows('warning') && output.summary !== lastSummary)
      process.stderr.write(`${output.summary}\n`)
    lastSummary = output.summary
    return { warnings: messages(warnings) }
  }

  esbuild.onEnd(async (result) => {
    let found: OnEndResult = {}
    try {
      if (result.errors.length === 0) found = finish(result)
    } catch (error) {
      found = failure(error)
    }
    // esbuild has closed its log by now, and only adds these to the result.
    for (const kind of ['warning', 'error'] as const) {
      const list = shows(kind) ? found[`${kind}s`] : undefined
      if (!list?.length) continue
      const color = config.color ?? !!process.stderr.isTTY
      process.stderr.write((await esbuild.esbuild.formatMessages(list, { kind, color })).join(''))
    }
    return found
  })
}
