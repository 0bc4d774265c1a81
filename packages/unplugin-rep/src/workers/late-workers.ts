import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type State, stop, warn } from '../bundlers/vite/state.ts'
import { isRunTimeRead } from '../model/reads.ts'
import { type Named, splitName } from '../model/rules.ts'
import { secretNames } from '../project/build-values.ts'
import { namesWithValues } from '../project/project.ts'
import { createScanner } from '../project/scan.ts'
import { writeWithLines } from '../transform/prepend.ts'
import { MARKER, patchServiceWorker } from './patch-service-worker.ts'

// vite-plugin-pwa and SvelteKit 2 make a service worker after the app, in a build that takes none of
// the app's plugins. It does take `define`, so that turns each read into a marker, and the file is
// patched once it is written.

/** Every name that the service worker could read. */
function candidates({ project }: State): Named[] {
  const { rules, declared } = project
  const scanner = createScanner(project)
  const inSource = scanner
    .files()
    .flatMap((file) => scanner.readsIn(file))
    .filter(isRunTimeRead)
  const spelt = [...declared.variables.keys()].flatMap((name) =>
    rules.listedPrefixes.map((prefix) => prefix + name),
  )
  const known = [...secretNames(project), ...spelt]
    .filter((key) => !rules.static.includes(key))
    .flatMap((key) => splitName(key, rules.listedPrefixes) ?? [])
  return [...namesWithValues(project, rules.listedPrefixes), ...known, ...inSource]
}

/** Adds the markers to `define`, and returns the function that takes them out again. */
export function defineMarkers(state: State): () => void {
  const { config } = state
  const { define } = config
  const markers = candidates(state).flatMap(({ envName }) =>
    ['import.meta.env', 'process.env'].map((object) => [
      `${object}.${envName}`,
      `${MARKER}.${envName}`,
    ]),
  )
  Object.assign(config, { define: { ...Object.fromEntries(markers.sort()), ...define } })
  return () => Object.assign(config, { define })
}

/** Patches a script in `outDir` that such a build wrote, unless it is Workbox's library. */
export function patchLateWorker(
  state: State,
  outDir: string,
  name: string,
  isModule = false,
): void {
  const file = join(outDir, name)
  const source = readFileSync(file, 'utf8')
  if (basename(name).startsWith('workbox-') || source.includes('self.__REP_V__')) return
  const patched = patchServiceWorker(source, name, state.project, isModule)
  if (patched.errors.length > 0) stop(patched.errors.join('\n'))
  if (patched.warning) warn(state, patched.warning)
  state.workerReads.set(file, patched.reads)
  writeWithLines(file, patched.code, patched.prelude)
}
