import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { Plugin } from 'vite'
import { finishBuild } from '../core/finish-build.ts'
import { writeIfChanged } from '../core/write-if-changed.ts'
import { reloadProject } from './config.ts'
import { forgetRemovedBuilds, otherBuilds, recordBuild } from './other-builds.ts'
import { orStop, type State, warn } from './state.ts'

/** Emits `.rep.yaml` and the types, and ends the build with the summary. */
export function manifestPlugin(state: State): Plugin {
  let outDirs: string[] = []
  let stale = false

  function finish(environment: Parameters<typeof otherBuilds>[1], outDir: string) {
    const reads = [...state.reads.all(), ...state.workerReads.all()]
    const others = otherBuilds(state.config, environment)
    const all = [...reads, ...others.flatMap((other) => other.reads)]
    return { reads, others, ...orStop(() => finishBuild(state.project, all, outDir)) }
  }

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
      if (this.meta.watchMode)
        for (const file of state.project.files.filter(existsSync)) this.addWatchFile(file)
    },
    buildEnd() {
      state.reads.keep((id) => !!this.getModuleInfo(id))
    },
    generateBundle({ dir }) {
      forgetRemovedBuilds(state.config)
      const { yaml } = finish(this.environment, resolve(state.config.root, dir ?? '.'))
      if (yaml !== undefined)
        this.emitFile({ type: 'asset', fileName: MANIFEST_NAME, source: yaml })
    },
    writeBundle({ dir }) {
      outDirs.push(resolve(state.config.root, dir ?? '.'))
    },
    // Last of all, since vite-plugin-pwa builds its service worker, which may read more, in this hook.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const [outDir] = outDirs
        if (outDir === undefined) return
        const { reads, others, yaml, warnings, summary } = finish(this.environment, outDir)
        if (yaml !== undefined) {
          for (const dir of [...outDirs, ...others.map((other) => other.outDir)])
            writeIfChanged(join(dir, MANIFEST_NAME), yaml)
          recordBuild(state.config, this.environment, { outDir, reads })
        }
        for (const warning of warnings) warn(state, warning)
        state.config.logger.info(summary)
        outDirs = []
      },
    },
  }
}
