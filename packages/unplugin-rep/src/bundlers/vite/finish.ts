import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Environment, Plugin, Rollup } from 'vite'
import { type Built, finishBuild, type Output } from '../../build/finish.ts'
import { printToStderr } from '../../build/summary.ts'
import { orStop } from '../../model/error.ts'
import { fileOf } from '../../model/file-filter.ts'
import { marksIn } from '../../model/marks.ts'
import { filledNames } from '../../model/options.ts'
import { bundleFolder, holds, servedFiles } from '../../outputs/folders.ts'
import type { Finished } from '../../outputs/manifest.ts'
import { uniqueReads } from '../../outputs/read-store.ts'
import { hashedInBundle, storageIn } from '../../outputs/rollup-bundle.ts'
import { lendBuildValues } from '../../prerender/build-values.ts'
import { recordPrerendered } from '../../prerender/index.ts'
import { bundlesOf, type EnvironmentBuild, forgetRemoved, recordBundle } from './related-builds.ts'
import { type State, sideOf } from './state.ts'

/** The last summary of each root. A framework may load the config, and so the plugin, for each environment. */
const printed = new Map<string, { environment: string; summary: string }>()

/** Prints how the build of `environment` has ended. */
function report(state: State, environment: string, finished: Finished): void {
  const { warnings, summary, namesSummary, frozenSummary } = finished
  const { root, logger, logLevel } = state.config
  for (const warning of warnings) state.warn(warning)
  // An app's other environments often add nothing.
  const last = printed.get(root)
  if (last?.summary === summary && last.environment !== environment) return
  printed.set(root, { environment, summary })
  logger.info(namesSummary)
  if (!frozenSummary) return
  // Some plugins turn Vite's log off.
  if (logLevel === 'silent' || logLevel === 'error') printToStderr(frozenSummary)
  else logger.warn(frozenSummary)
}

/** One output of an environment. */
function bundleOf(
  state: State,
  environment: Environment,
  options: Rollup.NormalizedOutputOptions,
  files: Rollup.OutputBundle,
  marks: readonly string[] | undefined,
): EnvironmentBuild {
  const { name, config } = environment
  const { root } = state.config
  const path = resolve(root, options.dir ?? '.')
  const names = Object.keys(files)
  // By default Vite empties only a folder inside the root. Any other may hold files that are no output.
  const isEmptied = config.build.emptyOutDir ?? (path !== root && holds(root, path))
  return {
    environment: name,
    reads: [...state.storeOf(name).all(), ...state.sharedStore.all()],
    hashed: [
      ...hashedInBundle(files as never, options as never),
      ...names.filter((each) => state.hashedInWorkers.has(each)),
    ],
    folders: [bundleFolder(path, isEmptied ? undefined : names, sideOf(environment))],
    marks,
    // Frameworks move a server's assets, and leave its chunks.
    witness: join(path, names.find((each) => files[each]?.type === 'chunk') ?? names[0] ?? ''),
  }
}

/** The whole app, from the builds of its environments and what a framework has made of them. */
function builtOf(state: State, bundles: readonly EnvironmentBuild[], output?: Output): Built {
  const { publicDir } = state.config
  const folders = bundles.flatMap((each) => each.folders).filter(({ path }) => existsSync(path))
  return {
    project: state.build.project,
    reads: state.reads(),
    // Frameworks move styles and images from the server's output to the client's.
    hashed: [...new Set(bundles.flatMap(({ hashed }) => hashed))],
    marks: bundles.flatMap(({ marks = [] }) => marks),
    publicDir,
    ...output,
    folders: output
      ? [...output.folders, ...folders.map(({ path }) => ({ path, kind: 'server' as const }))]
      : folders,
  }
}

/** Changes when a served file does. */
function stampOf({ project, folders }: Built): string {
  const { root, options } = project
  const named = folders.flatMap(({ path }) => filledNames(options).map((name) => join(path, name)))
  return [...servedFiles(folders, root).map(({ path }) => path), ...named]
    .map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`)
    .join()
}

/** Records each bundle, and finishes the build unless a framework does. */
export function finishPlugins(state: State): Plugin[] {
  /** What each environment's current build has written. */
  const written = new Map<string, EnvironmentBuild>()
  /** The source files in each file of the server's build. */
  const sources = new Map<string, string[]>()
  /** The read marks in each browser environment's current build. */
  const marks = new Map<string, string[]>()
  let last: { output?: Output; stamp: string; finished: Finished } | undefined
  let isStale = false

  const isLeftToFramework = () =>
    state.frameworks.findLast((each) => each.finishesBuild)?.finishesBuild?.(state.config)

  function finish(output?: Output): Finished {
    const built = builtOf(state, bundlesOf(state), output)
    const finished = orStop(() => finishBuild(built))
    last = { output, stamp: stampOf(built), finished }
    return finished
  }

  function finishIfChanged(): Finished | undefined {
    if (!last) return undefined
    const isSame = stampOf(builtOf(state, bundlesOf(state), last.output)) === last.stamp
    return isSame ? last.finished : finish(last.output)
  }

  state.reads = () =>
    uniqueReads([...state.ownReads(), ...bundlesOf(state).flatMap(({ reads }) => reads)])
  state.examine = (site) => {
    const withSources = { sourcesOf: (file: string) => sources.get(file), ...site }
    return orStop(() => recordPrerendered(state.build.project, state.reads(), withSources))
  }
  state.finish = (output) => {
    const finished = finish(output)
    report(state, 'app', finished)
    return finished
  }
  state.finishAgain = () => {
    const before = last?.finished
    const finished = finishIfChanged()
    if (finished && finished.summary !== before?.summary) report(state, 'app', finished)
  }

  const noteMarks: Plugin = {
    name: 'unplugin-rep:marks',
    apply: 'build',
    // First, since Astro takes small scripts out of the bundle, and has its server put them in pages.
    generateBundle: {
      order: 'pre',
      handler(_, files) {
        if (sideOf(this.environment) === 'server') return
        const { name } = this.environment
        const found = Object.values(files).flatMap((file) =>
          file.type === 'chunk' ? marksIn(file.code) : [],
        )
        marks.set(name, [...new Set([...(marks.get(name) ?? []), ...found])])
      },
    },
  }
  const end: Plugin = {
    name: 'unplugin-rep:finish',
    apply: 'build',
    enforce: 'post',
    watchChange(id) {
      isStale ||= state.build.project.files.some((file) => resolve(file) === resolve(id))
    },
    buildStart() {
      if (isStale) state.build = orStop(() => state.build.reopen())
      isStale = false
      last = undefined
      written.delete(this.environment.name)
      marks.delete(this.environment.name)
      forgetRemoved(state)
      if (!this.meta.watchMode) return
      for (const file of state.build.project.files.filter(existsSync)) this.addWatchFile(file)
    },
    generateBundle: {
      order: 'post',
      handler(options, files, isWrite) {
        if (isWrite || isLeftToFramework()) return
        const bundle = bundleOf(
          state,
          this.environment,
          options,
          files,
          marks.get(this.environment.name),
        )
        const path = resolve(state.config.root, options.dir ?? '.')
        const folders = bundle.folders.map((each) => ({ ...each, written: Object.keys(files) }))
        const storage = storageIn(files as never, path, this as never)
        const built = { ...builtOf(state, [bundle]), reads: bundle.reads, folders, storage }
        orStop(() => finishBuild(built))
      },
    },
    // First, for a plugin that copies or uploads the folder in this hook or the next.
    writeBundle: {
      order: 'pre',
      handler(options, files) {
        const { name, config } = this.environment
        const bundle = bundleOf(state, this.environment, options, files, marks.get(name))
        const { hashed = [], folders = [] } = written.get(name) ?? {}
        bundle.hashed = [...hashed, ...bundle.hashed]
        bundle.folders = [...folders, ...bundle.folders]
        written.set(name, bundle)
        // Vite has emptied the output folder by now, which may have removed an earlier build.
        forgetRemoved(state)
        recordBundle(state, bundle)
        const outDir = resolve(state.config.root, options.dir ?? '.')
        for (const file of config.consumer === 'server' ? Object.values(files) : []) {
          if (file.type === 'chunk')
            sources.set(join(outDir, file.fileName), file.moduleIds.map(fileOf))
        }
        if (isLeftToFramework()) return
        if (config.consumer === 'server') lendBuildValues(state.build.project)
        finish()
      },
    },
    // Last of all, since vite-plugin-pwa builds its service worker, which may read more, in this hook.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const { name } = this.environment
        const bundle = written.get(name)
        if (!bundle) return
        written.delete(name)
        recordBundle(state, { ...bundle, reads: [...bundle.reads, ...state.sharedStore.all()] })
        const finished = !isLeftToFramework() && finishIfChanged()
        if (finished) report(state, name, finished)
      },
    },
  }
  return [noteMarks, end]
}
