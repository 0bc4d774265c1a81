import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import { MANIFEST_NAME, PLACES_NAME, PRERENDERED_COMMENT } from 'rep-injector/internal'
import { type BaseOutput, followBase, liftBaseFolder } from '../base/follow-base.ts'
import { findSecretsInOutput } from '../checks/secrets.ts'
import { handWrittenPages } from '../html/pages.ts'
import { stopOn } from '../model/error.ts'
import { PAGE } from '../model/file-kinds.ts'
import { markOf } from '../model/marks.ts'
import type { FilledFiles } from '../model/options.ts'
import type { Read } from '../model/reads.ts'
import {
  disk,
  type Folder,
  type OutputFile,
  type Storage,
  servedFiles,
} from '../outputs/folders.ts'
import { type Finished, makeManifest } from '../outputs/manifest.ts'
import { uniqueReads } from '../outputs/read-store.ts'
import { findReadsLeft } from '../outputs/reads-left.ts'
import { withAddressFiles } from '../prerender/address-files.ts'
import { type BuiltPage, listPages } from '../prerender/list-pages.ts'
import { addToList, namesInList, type Prerendered } from '../prerender/output.ts'
import { takeFirstRender } from '../prerender/render/first-render.ts'
import { findIn, readFilledFiles, type TextFiles } from '../prerender/text-files.ts'
import { manifestFileOf } from '../project/declarations.ts'
import type { Project } from '../project/project.ts'
import { checkAtExit } from './at-exit.ts'
import { type Search, searchOutput } from './search-output.ts'

/** What a bundler or a framework has written. */
export interface Output {
  folders: readonly Folder[]
  /** What `recordPrerendered` found in its prerendered files. */
  site?: Prerendered
  /** Whether the app's code may have written this served file, where `site` does not cover it. */
  isRendered?(name: string): boolean
  /** Further folders whose code tells which reads are left. Default: the server's among `folders`. */
  code?: readonly Folder[]
  /** The framework's own reasons to refuse it, which are told together with ours. */
  errors?: readonly string[]
  /** For a build under `runtimeBase`. */
  base?: BaseOutput
}

/** A build whose output is whole. */
export interface Built extends Output {
  project: Project
  reads: readonly Read[]
  /** The served files with a content hash in their name. Browsers may keep only those for good. Default: the injector guesses. */
  hashed?: readonly string[]
  /** The read marks in the browser's chunks, for a host that may move those or inline them in its server. */
  marks?: readonly string[]
  /** Default: the project's options. */
  filled?: FilledFiles
  /** The folder whose files are copied into the output. Default: `public`. */
  publicDir?: string
  /** Default: the disk. */
  storage?: Storage
}

/** The files that `placeholdersIn` and `settingsIn` name. One in `public` may be copied only after the build. */
function textFilesOf(built: Built, files: readonly OutputFile[]): TextFiles {
  const { project, folders, publicDir = join(project.root, 'public') } = built
  const served = folders.filter(({ kind }) => kind !== 'server').map(({ path }) => path)
  function find(name: string) {
    const own = files.find((file) => file.name === name)
    if (own) return { file: own.path, content: own.read() }
    return findIn([publicDir, ...served].filter(Boolean), name)
  }
  return readFilledFiles(project, find, served.length > 0 ? (built.filled ?? project.options) : {})
}

/** The pages that visitors may get. Only those that this build wrote are marked, and only if `marks`. */
function pagesOf({ project }: Built, files: readonly OutputFile[], marks: boolean): BuiltPage[] {
  const paths = new Set(files.map(({ path }) => path))
  const built = files
    .filter(({ name }) => PAGE.test(name))
    .map(({ path, read, write, isEditable }) => ({
      read,
      write: marks && isEditable ? write : undefined,
      hasCopy: ['gz', 'br', 'zst'].some((ending) => paths.has(`${path}.${ending}`)),
    }))
  // A script often copies a hand-written page into the output after the build, unless the build has
  // made a page from it.
  const isSource = (file: string) =>
    files.some(({ name, isEditable }) => isEditable && name === basename(file))
  const byHand = handWrittenPages(project.root)
    .filter(({ file }) => !isSource(file))
    .map(({ file }) => ({ read: () => readFileSync(file) }))
  return [...built, ...byHand]
}

const real = (path: string) => (existsSync(path) ? realpathSync(path) : path)

/** The folders that get the manifest. Undefined if one of them has the project's own. */
function manifestFolders({ project, folders }: Built): string[] | undefined {
  const source = manifestFileOf(project.options, project.root)
  if (!source) return []
  const paths = new Set(folders.flatMap(({ path, kind }) => (kind === 'assets' ? [] : path)))
  const isOwn = (path: string) => real(join(path, MANIFEST_NAME)) === real(source)
  return [...paths].some(isOwn) ? undefined : [...paths]
}

/** Writes the manifest, with the list of files to fill beside it. With no `finished`, removes both. */
function writeManifest(
  built: Built,
  finished?: Finished,
  list?: string,
  searchedFor?: (folder: string) => string,
): void {
  const { folders, storage = disk } = built
  for (const folder of manifestFolders(built) ?? []) {
    const isServed = folders.some(({ path, kind }) => path === folder && kind === 'served')
    const declared = isServed ? finished?.servedYaml : finished?.yaml
    const yaml = declared && declared + (searchedFor?.(folder) ?? '')
    const manifest = yaml && list ? `${yaml}${PRERENDERED_COMMENT}\n` : yaml
    storage.write(join(folder, PLACES_NAME), list ? Buffer.from(list, 'latin1') : undefined)
    storage.write(join(folder, MANIFEST_NAME), manifest ? Buffer.from(manifest) : undefined)
  }
}

/** Ends the build again as the process exits, if a file that was written meanwhile holds a value. */
function searchAgainAtExit(built: Built, search: Search): void {
  const folder = built.folders.find(({ kind }) => kind === 'served')?.path
  if (folder === undefined || built.storage) return
  const manifestNow = () => String(disk.read(join(folder, MANIFEST_NAME)))
  const manifest = manifestNow()
  checkAtExit(folder, () => {
    // A script may have moved the output, or built another app in its place.
    const uses = manifestNow() === manifest ? search.usesSince() : []
    if (uses.length === 0) return undefined
    const folders = built.folders.filter(({ path }) => existsSync(path))
    return finishBuild({ ...built, folders, reads: [...built.reads, ...uses] }).frozenSummary
  })
}

function runSteps(given: Built): Finished {
  const { project, publicDir = join(project.root, 'public') } = given
  const { base, basePath } = project.host
  for (const { path, kind } of base ? given.folders : [])
    if (kind !== 'server') liftBaseFolder(path)
  const files = servedFiles(given.folders, project.root, given.storage)
  const site = withAddressFiles(project, given.site, files, publicDir)
  const built = { ...given, site }

  const texts = textFilesOf(built, files)
  const secrets = findSecretsInOutput(project, files, built.isRendered)
  stopOn([...(built.errors ?? []), ...texts.errors, ...secrets])
  const withTexts = addToList(site?.list, texts.listed, basePath)
  const followed = base ? followBase(built, files, withTexts) : { ...built, list: withTexts }

  const reads = uniqueReads([...built.reads, ...texts.reads, ...(site?.frozen ?? [])])
  const left = findReadsLeft(project, reads, {
    served: files,
    marks: [...(built.marks ?? []), ...namesInList(site?.list).map(markOf)],
    choosing: site?.chosenBy,
    folders: built.code ?? built.folders.filter(({ kind }) => kind === 'server'),
    storage: built.storage,
  })
  const search = searchOutput(built, reads, files)
  const finished = makeManifest(project, [...reads, ...search.uses], followed.hashed, left)
  finished.warnings.push(...texts.warnings)

  const targets = manifestFolders(built)
  const marks = !!targets?.length && finished.manifest.variables.size > 0
  const list = listPages(followed.list, pagesOf(built, files, marks), project)
  writeManifest(built, finished, list, search.record(finished.manifest))
  searchAgainAtExit(built, search)
  if (!targets) {
    finished.warnings.push(
      `No manifest was written, as it would replace the project's own ${MANIFEST_NAME}. Build into a folder of its own.`,
    )
  }
  return finished
}

/**
 * Ends a build on any host, once its output is written: checks that output, and writes the manifest
 * and the types. The caller prints the result's warnings and summary. Throws `ConfigError`. It waits
 * for nothing, since Next's build ends in the process's `exit` event.
 */
export function finishBuild(built: Built): Finished {
  // A build that has prerendered nothing is still being watched.
  takeFirstRender(built.project.root)
  try {
    return runSteps(built)
  } catch (error) {
    // An earlier build's manifest would let the injector serve what was refused.
    writeManifest(built)
    throw error
  }
}
