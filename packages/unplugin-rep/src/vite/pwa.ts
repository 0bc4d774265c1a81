import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { secretNames } from '../core/build-values.ts'
import { tinyglobby } from '../core/on-demand.ts'
import { namesWithValues } from '../core/project.ts'
import { isRunTimeRead } from '../core/reads.ts'
import { type Named, splitName } from '../core/rules.ts'
import { createScanner } from '../core/scan.ts'
import { MARKER, patchServiceWorker } from './service-worker.ts'
import { type State, stop, warn } from './state.ts'

function scriptsIn(dir: string): Map<string, number> {
  const files = tinyglobby().globSync('**/*.{js,mjs}', { cwd: dir })
  return new Map(files.map((file) => [file, statSync(join(dir, file)).mtimeMs]))
}

/** Every name that the service worker could read. */
function candidates({ project }: State): Named[] {
  const { rules } = project
  const scanner = createScanner(project)
  const inSource = scanner
    .files()
    .flatMap((file) => scanner.readsIn(file))
    .filter(isRunTimeRead)
  const secrets = secretNames(project).flatMap((key) => splitName(key, rules.listedPrefixes) ?? [])
  return [...namesWithValues(project, rules.listedPrefixes), ...secrets, ...inSource]
}

/**
 * vite-plugin-pwa writes its service worker after the app, in a build of its own that takes none of
 * the app's plugins. It does take `define`, so that turns each read into a marker, and the file is
 * patched once it is written.
 */
export function pwaPlugin(state: State): Plugin {
  let pending:
    | { outDir: string; before: Map<string, number>; define: object | undefined }
    | undefined
  const setDefine = (define: object | undefined) => Object.assign(state.config, { define })
  return {
    name: 'unplugin-rep:pwa',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: ({ config }) =>
      config.consumer === 'client' &&
      state.config.plugins.some(({ name }) => name === 'vite-plugin-pwa'),
    writeBundle({ dir }) {
      const { root, define } = state.config
      const outDir = resolve(root, dir ?? '.')
      if (state.options.runtimeBase && !pending) {
        warn(
          state,
          'vite-plugin-pwa registers its service worker by a relative URL, which runtimeBase cannot correct on a deep link. Set its "injectRegister" to false, and register import.meta.env.BASE_URL + "sw.js" yourself.',
        )
      }
      pending ??= { outDir, before: scriptsIn(outDir), define }
      const markers = candidates(state).flatMap(({ envName }) =>
        ['import.meta.env', 'process.env'].map((object) => [
          `${object}.${envName}`,
          `${MARKER}.${envName}`,
        ]),
      )
      setDefine({ ...Object.fromEntries(markers.sort()), ...define })
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        if (!pending) return
        const { outDir, before, define } = pending
        pending = undefined
        setDefine(define)
        for (const [name, time] of scriptsIn(outDir)) {
          if (before.get(name) === time || basename(name).startsWith('workbox-')) continue
          const file = join(outDir, name)
          const { prelude, code, reads, errors } = patchServiceWorker(
            readFileSync(file, 'utf8'),
            name,
            state.project.rules,
          )
          if (errors.length > 0) stop(errors.join('\n'))
          state.workerReads.set(file, reads)
          writeFileSync(file, prelude + code)
          if (existsSync(`${file}.map`)) shiftMap(`${file}.map`, prelude.split('\n').length - 1)
        }
      },
    },
  }
}

function shiftMap(file: string, lines: number): void {
  const map = JSON.parse(readFileSync(file, 'utf8'))
  writeFileSync(file, JSON.stringify({ ...map, mappings: ';'.repeat(lines) + map.mappings }))
}
