import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { Plugin } from 'vite'
import { writeIfChanged } from '../../model/write-if-changed.ts'
import { type Finished, finishBuild } from '../../outputs/manifest.ts'
import {
  type Environment,
  forgetRemovedBuilds,
  otherBuilds,
  recordBuild,
} from '../../outputs/recorded-builds.ts'
import { reloadProject } from './config.ts'
import { orStop, type State, warn } from './state.ts'

/** Emits `.rep.yaml` and the types, and ends the build with the summary. */
export function manifestPlugin(state: State): Plugin {
  let outDirs: string[] = []
  let stale = false
  let hasBuilt = false
  let ahead: NodeJS.Immediate | undefined
  /** A build asks three times, and seldom has read more in between. */
  let last: { inputs: unknown[]; finished: Finished } | undefined

  function finish(environment: Environment, outDir: string) {
    const own = [state.reads.all(), state.workerReads.all()]
    const reads = own.flat()
    const others = otherBuilds(state.config, environment)
    const inputs = [...own, outDir, JSON.stringify(others)]
    if (!last?.inputs.every((input, at) => input === inputs[at])) {
      const all = [...reads, ...others.flatMap((other) => other.reads)]
      last = { inputs, finished: orStop(() => finishBuild(state.project, all, outDir)) }
    }
    return { reads, others, ...last.finished }
  }

  function finishAhead(environment: Environment & { config: { build: { outDir: string } } }): void {
    // Whether another build's output stays is known only once Vite has emptied the folder.
    if (otherBuilds(state.config, environment).length > 0) return
    try {
      finish(environment, outDirOf(environment.config.build.outDir))
    } catch {
      // `generateBundle` meets the same error, and can stop the build with it.
    }
  }

  /** Writes the manifest to this build's folders and to those of the app's other builds that are still there. */
  function write(environment: Environment, dirs: string[]): Finished {
    const [outDir = ''] = dirs
    const { reads, others, ...finished } = finish(environment, outDir)
    if (finished.yaml === undefined) return finished
    for (const dir of [...dirs, ...others.map((other) => other.outDir)].filter(existsSync))
      writeIfChanged(join(dir, MANIFEST_NAME), finished.yaml)
    recordBuild(state.config, environment, { outDir, reads })
    return finished
  }

  const outDirOf = (dir = '.') => resolve(state.config.root, dir)

  return {
    name: 'unplugin-rep:manifest',
    apply: 'build',
    enforce: 'post',
    watchChange(id) {
      stale ||= state.project.files.some((file) => resolve(file) === resolve(id))
    },
    buildStart() {
      if (stale) reloadProject(state)
      stale = false
      outDirs = []
      last = undefined
      if (this.meta.watchMode)
        for (const file of state.project.files.filter(existsSync)) this.addWatchFile(file)
    },
    buildEnd(error) {
      // An earlier build may have had modules that this one has not.
      if (hasBuilt) state.reads.keep((id) => !!this.getModuleInfo(id))
      hasBuilt = true
      // Rolldown goes on in its own threads, which leaves this one free to work ahead.
      if (!error) ahead = setImmediate(finishAhead, this.environment)
    },
    renderError: () => clearImmediate(ahead),
    generateBundle({ dir }) {
      clearImmediate(ahead)
      forgetRemovedBuilds(state.config)
      const { yaml } = finish(this.environment, outDirOf(dir))
      if (yaml !== undefined)
        this.emitFile({ type: 'asset', fileName: MANIFEST_NAME, source: yaml })
    },
    writeBundle({ dir }) {
      const { environment } = this
      // `closeBundle` starts a new list, and a framework may ask after that.
      const dirs = outDirs
      dirs.push(outDirOf(dir))
      state.writeManifest = () => write(environment, dirs)
    },
    // Last of all, since vite-plugin-pwa builds its service worker, which may read more, in this hook.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        if (outDirs.length === 0) return
        const { warnings, summary } = write(this.environment, outDirs)
        for (const warning of warnings) warn(state, warning)
        state.config.logger.info(summary)
        outDirs = []
      },
    },
  }
}
