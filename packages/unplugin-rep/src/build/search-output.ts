// The step of `finishBuild` that finds the build's value of a run-time variable wherever it stayed.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import {
  BUILT_SCRIPT,
  fileKey,
  formatSearched,
  isSearchedFile,
  type Manifest,
  PLACES_NAME,
  parsePlaces,
} from 'rep-injector/internal'
import { safeName } from '../checks/secrets.ts'
import type { FrozenUse, Read } from '../model/reads.ts'
import { type Folder, holds, nameIn, type OutputFile, servedFiles } from '../outputs/folders.ts'
import { openInputs, type Traced } from '../outputs/frozen/search/explain.ts'
import { soughtAtStart } from '../outputs/frozen/search/for-start.ts'
import { type Find, occurrences, rarityOf } from '../outputs/frozen/search/literals.ts'
import { writes } from '../outputs/frozen/search/made-first.ts'
import { findsIn, usesAt, usesInLibraries } from '../outputs/frozen/search/uses.ts'
import { candidatesOf } from '../outputs/frozen/search/variables.ts'
import { hasher } from '../prerender/output.ts'
import { ADDRESS } from '../project/followed-settings.ts'
import type { Built } from './finish.ts'

/** The record of this many files takes a fifth of a manifest's limit. */
const MOST_RECORDED = 20_000

export interface Search {
  uses: FrozenUse[]
  /** For each folder that gets the manifest, the comment that lets a start search the files added later. */
  record(manifest: Manifest): (folder: string) => string
  /** The uses in files that this process has written since. */
  usesSince(): FrozenUse[]
}

const NOTHING: Search = { uses: [], record: () => () => '', usesSince: () => [] }

/** The benchmark reads these measures. */
function timed<Result>(work: () => Result): Result {
  const start = performance.now()
  const result = work()
  performance.measure('unplugin-rep:search', { start })
  return result
}

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false })
const isNew = (path: string): boolean => (statOf(path)?.mtimeMs ?? 0) >= performance.timeOrigin

/** The text files, each name once. A server's folder may lie in a served one. */
function searchable(files: readonly OutputFile[], folders: readonly Folder[]): OutputFile[] {
  const served = folders.filter(({ kind }) => kind !== 'server').map(({ path }) => path)
  const inner = folders.filter(({ path }) => !served.some((each) => holds(path, each)))
  const texts = files.filter(
    ({ name, path }) => isSearchedFile(name) && !inner.some((each) => holds(each.path, path)),
  )
  return [...new Map(texts.toReversed().map((file) => [file.name, file])).values()]
}

function openSearch(built: Built, reads: readonly Read[], given: readonly OutputFile[]): Search {
  const { project, folders, site, publicDir = join(project.root, 'public') } = built
  const candidates = candidatesOf(project, reads)
  if (candidates.length === 0 || folders.length === 0) return NOTHING
  const inputs = openInputs(project, reads, folders)
  const variables = candidates.map((each) => inputs.trace(each, candidates))
  const values = variables.map(({ value }) => value)
  const list = site?.list === undefined ? undefined : parsePlaces(hasher, site.list, PLACES_NAME)
  const filesIn = (paths: readonly Folder[]) => servedFiles(paths, project.root, built.storage)
  const onDisk = () =>
    searchable(filesIn(folders.map(({ path, kind }) => ({ path, kind }))), folders)

  function countOnServer({ value }: Traced): number {
    const servers = folders.filter(({ kind }) => kind === 'server')
    return filesIn(servers.map((each) => ({ ...each, kind: 'served' })))
      .filter(({ name }) => BUILT_SCRIPT.test(name))
      .flatMap((file) => occurrences(file.read().toString('latin1'), value)).length
  }

  /** Whether a find counts just because no input spells it. */
  function isTelling({ file, isCode }: Find, { value, written }: Traced): boolean {
    if (rarityOf(value) !== 'rare')
      return rarityOf(value) === 'word' && !isCode && !file.endsWith('.css')
    // Without the modules' list, a script may be from a file anywhere on the disk.
    return !isCode || inputs.hasGraph || written.length > 0
  }

  function usesIn(files: readonly OutputFile[]): FrozenUse[] {
    const found = new Map(variables.map((each): [Traced, Find[]] => [each, []]))
    const judged = new Set<string>()
    for (const { name, path, read } of files) {
      const text = { file: path, text: read().toString('latin1') }
      const listed = list?.named(name)
      if (site?.covers?.(name)) judged.add(path)
      for (const [{ value }, finds] of found)
        for (const find of findsIn(text, value, values, listed)) finds.push(find)
    }

    const direct: FrozenUse[] = []
    const left = new Map<Traced, Find[]>()
    for (const [variable, finds] of found) {
      const count = () => finds.length || countOnServer(variable)
      const baked = usesInLibraries(project, reads, inputs, variable, count)
      direct.push(...baked)
      if (baked.length > 0 || rarityOf(variable.value) === 'short') continue
      const unspelled = inputs.notInBundle(finds, variable)
      // An integration may have copied the site's address from the config, which no render can change.
      const copied =
        variable.name === ADDRESS ? unspelled.filter(({ file }) => judged.has(file)) : []
      for (const use of usesAt(project.root, new Map([[variable, copied]])))
        direct.push({ ...use, known: false })
      // A second render has shown that such text does not follow the variable: it may be fetched data.
      if (unspelled.some(({ file }) => judged.has(file))) variable.literals.push({ path: '' })
      const telling = unspelled.filter(
        (find) => !judged.has(find.file) && isTelling(find, variable),
      )
      left.set(variable, inputs.notInPackages(telling, variable))
    }
    const uses = [...direct, ...usesAt(project.root, left)]
    return uses.map((use) => ({ ...use, file: safeName(project, use.file) }))
  }

  // Beside a bundler's files, a folder that it does not empty may hold anyone's pages.
  const written = new Set(folders.flatMap((each) => each.written ?? []))
  const isWhole = folders.some((each) => each.kind !== 'server' && !each.written)
  const files = searchable(given, folders).filter(({ name }) => isWhole || written.has(name))
  const keyOf = ({ name, path }: OutputFile) => fileKey(name, statOf(path)?.size ?? 0)
  let seen = new Set<string>()

  function record(manifest: Manifest): (folder: string) => string {
    const values = soughtAtStart(variables, manifest)
    const writers = variables.flatMap((each) => each.writers)
    // What lay in the folder before is no output, and a script may yet copy the public files there.
    const others = [
      ...(isWhole ? [] : onDisk().filter(({ path }) => !isNew(path))),
      ...(publicDir ? searchable(filesIn([{ path: publicDir, kind: 'assets' }]), []) : []),
    ].filter(({ name }) => !writers.some((tool) => writes(tool, name)))
    seen = new Set([...files, ...others].map(keyOf))
    if (values.length === 0 || seen.size > MOST_RECORDED) return () => ''
    return (folder) => {
      const served = folders.flatMap(({ path, kind }) =>
        kind === 'server' || holds(path, folder) ? [] : nameIn(folder, path),
      )
      return formatSearched({ values, folders: served, files: [...seen].sort().join(' ') })
    }
  }

  return {
    uses: usesIn(files),
    record: (manifest) => timed(() => record(manifest)),
    usesSince() {
      return timed(() => {
        const late = onDisk().filter((file) => !seen.has(keyOf(file)) && isNew(file.path))
        const unlisted = late.filter(({ name }) => !site?.covers?.(name))
        return unlisted.length > 0 ? usesIn(unlisted) : []
      })
    },
  }
}

/** Searches the served `files`, and the server's if a library may have put a value there. */
export const searchOutput: typeof openSearch = (...given) => timed(() => openSearch(...given))
