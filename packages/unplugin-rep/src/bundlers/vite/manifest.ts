import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { Plugin } from 'vite'
import { printToStderr } from '../../build/finish.ts'
import { orStop, stopOn } from '../../model/error.ts'
import { fileOf } from '../../model/file-filter.ts'
import { hashedInBundle } from '../../outputs/hashed-files.ts'
import { type Finished, finishBuild } from '../../outputs/manifest.ts'
import { type BuildRecord, openBuildRecord } from '../../outputs/recorded-builds.ts'
import { recordPrerendered } from '../../prerender/index.ts'
import { addToList, type Prerendered, writeManifestWith } from '../../prerender/output.ts'
import type { PrerenderedSite } from '../../prerender/site.ts'
import { findIn, readTextFiles } from '../../prerender/text-files.ts'
import type { State } from './state.ts'

export function workerFilesPlugin(state: State): Plugin {
  return {
    name: 'unplugin-rep:worker-files',
    generateBundle(options, bundle) {
      for (const name of hashedInBundle(bundle as never, options as never))
        state.hashedInWorkers.add(name)
    },
  }
}

/** The last summary of each root. React Router loads the config, and so the plugin, for each environment. */
const printed = new Map<string, { environment: string; summary: string }>()

/** Emits `.rep.yaml` and the types, and ends the build with the summary. */
export function manifestPlugin(state: State): Plugin {
  /** The folders that each environment's current build has written. */
  const written = new Map<string, string[]>()
  /** The files with a content hash in each environment's current build. */
  const hashedIn = new Map<string, string[]>()
  /** The source files in each file of the server's build. */
  const sources = new Map<string, string[]>()
  /** What a framework made of the bundles, once it is done. */
  let output: (Prerendered & { folders: readonly string[] }) | undefined
  let stale = false

  const outDirOf = (dir = '.') => resolve(state.config.root, dir)
  const record = (): BuildRecord =>
    openBuildRecord(state.config.cacheDir, state.build.project.host, state.warn)

  function finish(environment: string, outDir: string) {
    const reads = [...state.storeOf(environment).all(), ...state.sharedStore.all()]
    const others = record().otherThan(environment)
    const folders = [output?.folders ?? [], outDir, others.map((other) => other.outDir)].flat()
    const { publicDir } = state.config
    const find = (name: string) => findIn(publicDir ? [...folders, publicDir] : folders, name)
    const texts = readTextFiles(state.build.project, find)
    const late = [...texts.reads, ...(output?.frozen ?? [])]
    const all = [...reads, ...others.flatMap((other) => other.reads), ...late]
    const hashed = hashedIn.get(environment) ?? []
    // Frameworks move styles and images from the server's output to the client's.
    const allHashed = [...hashed, ...others.flatMap((other) => other.hashed ?? [])]
    const finished = orStop(() => finishBuild(state.build.project, all, outDir, allHashed))
    return { reads, hashed, others, texts, ...finished }
  }

  function noteHashed(environment: string, options: object, bundle: object): void {
    const own = hashedInBundle(bundle as never, options as never)
    const ofWorkers = Object.keys(bundle).filter((name) => state.hashedInWorkers.has(name))
    const earlier = hashedIn.get(environment) ?? []
    hashedIn.set(environment, [...new Set([...earlier, ...own, ...ofWorkers])])
  }

  /** Writes the manifest to this build's folders and to those of the app's other builds. */
  function write(environment: string, dirs: string[]): Finished {
    const [outDir = ''] = dirs
    const { reads, hashed, others, texts, ...finished } = finish(environment, outDir)
    stopOn(texts.errors)
    if (finished.yaml === undefined) return finished
    const base = state.config.base.startsWith('/') ? state.config.base.replace(/\/$/, '') : ''
    const list = addToList(output?.list, texts.listed, base)
    const built = [...dirs, ...others.map((other) => other.outDir)].filter(existsSync)
    for (const folder of new Set([...built, ...(output?.folders ?? [])]))
      writeManifestWith(folder, finished.yaml, list)
    record().add(environment, { outDir, reads, hashed })
    return { ...finished, warnings: [...finished.warnings, ...texts.warnings] }
  }

  function printFrozen(frozenSummary: string): void {
    const { logger, logLevel } = state.config
    if (!frozenSummary) return
    // Some plugins turn Vite's log off.
    if (logLevel === 'silent' || logLevel === 'error') printToStderr(frozenSummary)
    else logger.warn(frozenSummary)
  }

  function report(environment: string, { warnings, summary, frozenSummary }: Finished): void {
    for (const warning of warnings) state.warn(warning)
    // An app's other environments often add nothing.
    const last = printed.get(state.config.root)
    if (last?.summary === summary && last.environment !== environment) return
    printed.set(state.config.root, { environment, summary })
    state.config.logger.info(summary.replace(frozenSummary, '').trimEnd())
    printFrozen(frozenSummary)
  }

  const reportsLater = () => state.frameworks.some((each) => each.defersSummary?.(state))

  /** A framework may finish after the last bundle has closed, and so after the summary. */
  async function finishOutput(
    name: string,
    dirs: string[],
    folders: readonly string[],
    site?: PrerenderedSite,
  ) {
    const { reads, others, frozenSummary: before } = finish(name, dirs[0] ?? '')
    const all = [...reads, ...others.flatMap((other) => other.reads)]
    const sourcesOf = (file: string) => sources.get(file)
    const { project } = state.build
    const prerendered =
      site && (await orStop(() => recordPrerendered(project, all, { sourcesOf, ...site })))
    output = { frozen: [], ...prerendered, folders }
    const { frozenSummary } = write(name, dirs)
    if (written.size === 0 && !reportsLater() && frozenSummary !== before)
      printFrozen(frozenSummary)
  }

  return {
    name: 'unplugin-rep:manifest',
    apply: 'build',
    enforce: 'post',
    watchChange(id) {
      stale ||= state.build.project.files.some((file) => resolve(file) === resolve(id))
    },
    buildStart() {
      if (stale) state.build = orStop(() => state.build.reopen())
      stale = false
      output = undefined
      written.delete(this.environment.name)
      hashedIn.delete(this.environment.name)
      if (!this.meta.watchMode) return
      for (const file of state.build.project.files.filter(existsSync)) this.addWatchFile(file)
    },
    generateBundle(options, bundle) {
      const { dir } = options
      noteHashed(this.environment.name, options, bundle)
      record().forgetRemoved()
      const { yaml } = finish(this.environment.name, outDirOf(dir))
      if (yaml !== undefined)
        this.emitFile({ type: 'asset', fileName: MANIFEST_NAME, source: yaml })
    },
    writeBundle(options, bundle) {
      const { dir } = options
      const { name } = this.environment
      // Again, since later plugins add files.
      noteHashed(name, options, bundle)
      const dirs = [...(written.get(name) ?? []), outDirOf(dir)]
      written.set(name, dirs)
      state.writeManifest = () => void write(name, dirs)
      state.endBuild = () => report(name, write(name, dirs))
      state.finishOutput = (folders, site) => finishOutput(name, dirs, folders, site)
      for (const file of this.environment.config.consumer === 'server'
        ? Object.values(bundle)
        : []) {
        if (file.type === 'chunk')
          sources.set(join(outDirOf(dir), file.fileName), file.moduleIds.map(fileOf))
      }
    },
    // Last of all, since vite-plugin-pwa builds its service worker, which may read more, in this hook.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const { name } = this.environment
        const dirs = written.get(name)
        if (!dirs) return
        written.delete(name)
        const finished = write(name, dirs)
        if (!reportsLater()) report(name, finished)
      },
    },
  }
}
