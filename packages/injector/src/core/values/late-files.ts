import type { Host } from '../base/host.ts'
import { BUILT_SCRIPT, isSearchedFile, scriptsIn, standsAlone } from '../base/value-text.ts'
import { restorePlaceholders } from '../html/fill-record.ts'
import { PAGE_NAME } from '../html/place-tag.ts'
import { digestOf } from '../manifest/digest.ts'
import { isHashedName } from '../manifest/hashed-name.ts'
import type { Manifest, Variable } from '../manifest/model.ts'
import { fileKey, type Searched, type Spelling } from '../manifest/searched.ts'
import type { Options } from '../options/options.ts'
import { filesIn } from '../places/check-folder.ts'
import { readPlaces } from '../places/list.ts'
import type { Source } from '../sources/source.ts'
import { createValueFinder } from './derived.ts'
import { checkFrozen } from './frozen.ts'
import type { Findings } from './report.ts'
import type { Resolution } from './resolve.ts'

interface Start {
  manifest?: Manifest
  manifestPath?: string
  options: Options
  sources: readonly Source[]
}

/** A tool that prints a value does so early in its file. */
const MAX_BYTES_READ = 1024 * 1024
const MAX_PLACES = 3
const WAY_OUT =
  'A tool wrote the value there after the build. For it to follow a start, put a file with a placeholder among the public files, and name it in the "placeholdersIn" option.'

function readIfLate(host: Host, folder: string, name: string, seen: ReadonlySet<string>) {
  const { files, paths } = host
  const path = paths.join(folder, name)
  try {
    if (seen.has(fileKey(name, files.stat(path).size))) return undefined
    if (!PAGE_NAME.test(name)) return files.read(path, MAX_BYTES_READ)
    return restorePlaceholders(host, files.read(path))
  } catch {
    // A file that cannot be read cannot be served.
    return undefined
  }
}

/** The text of each served file that the build has not seen as it is now, and that we do not fill. */
function* lateFiles(host: Host, folders: string[], searched: Searched, placesPath?: string) {
  const seen = new Set(searched.files.split(' '))
  const list = placesPath === undefined ? undefined : readPlaces(host, placesPath)
  for (const folder of folders) {
    for (const name of filesIn(host, folder)) {
      // A hashed file is this build's, or is left from an earlier one.
      if (!isSearchedFile(name) || isHashedName(name, () => undefined)) continue
      const bytes = list?.named(name) ? undefined : readIfLate(host, folder, name, seen)
      if (!bytes) continue
      const text = host.bytes.toText(bytes, 'latin1')
      yield { name, text, skipped: PAGE_NAME.test(name) ? scriptsIn(text) : [] }
    }
  }
}

function offsetsOf(text: string, [head, length, digest]: Spelling): number[] {
  const offsets: number[] = []
  const verdicts = new Map<string, boolean>()
  for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
    if (!standsAlone(text, at, at + length)) continue
    const candidate = text.slice(at, at + length)
    if (!verdicts.has(candidate)) verdicts.set(candidate, digestOf(candidate) === digest)
    if (verdicts.get(candidate)) offsets.push(at)
  }
  return offsets
}

/** Reports each changed variable whose build-time value is in a file that was written after the build. */
export function checkLateFiles(host: Host, start: Start, resolution: Resolution): void {
  const { manifest, manifestPath, options, sources } = start
  if (!manifest || manifestPath === undefined) return
  const { join, dirname } = host.paths
  const { searched } = manifest
  const values = createValueFinder(sources, manifest)
  const changed = searched?.values.filter(({ name, digest }) => {
    const value = values.given(name) ?? values.byDefault(name)
    return value !== undefined && digestOf(value) !== digest
  })
  if (!searched || !changed?.length) return

  const { staticDir } = options
  const folders = staticDir
    ? [staticDir]
    : searched.folders.map((each) => join(dirname(manifestPath), each))
  const found = new Map(changed.map((sought) => [sought, new Set<string>()]))
  for (const { name, text, skipped } of lateFiles(host, folders, searched, resolution.placesPath)) {
    const isShown = (at: number) => skipped.every(({ start, end }) => at < start || at >= end)
    for (const [{ spellings }, names] of found)
      if (spellings.some((each) => offsetsOf(text, each).some(isShown))) names.add(name)
  }

  // A page may be named after a value that it shows.
  const secrets = [...resolution.variables.values()].filter(({ tier }) => tier !== 'public')
  const safeName = (name: string) =>
    secrets.some(({ value }) => value !== '' && name.includes(value)) ? 'a served file' : name
  const variables = new Map<string, Variable>()
  for (const [{ name, digest, known }, names] of found) {
    if (names.size === 0) continue
    const frozen = {
      places: [...names].sort().slice(0, MAX_PLACES).map(safeName),
      more: Math.max(0, names.size - MAX_PLACES),
      digest,
      // A script may be a dependency's, which spells the value by chance.
      known: known && [...names].some((each) => !BUILT_SCRIPT.test(each)),
    }
    variables.set(name, { tier: 'public', ...manifest.variables.get(name), frozen })
  }
  const late: Findings = { problems: [], notices: [] }
  checkFrozen({ ...manifest, variables }, values, options, late)
  for (const each of [...late.problems, ...late.notices]) each.message += `\n${WAY_OUT}`
  resolution.problems.push(...late.problems)
  resolution.notices.push(...late.notices)
}
