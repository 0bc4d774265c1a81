import { dirname } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { placeholderPattern, splitName } from 'rep-injector/internal'
import { orUndefined } from '../model/error.ts'
import { PAGE } from '../model/file-kinds.ts'
import { isMarkOfWhole, markOf, marksIn } from '../model/marks.ts'
import { isRunTimeRead, type Read } from '../model/reads.ts'
import type { Project } from '../project/project.ts'
import { envKeyOf } from '../transform/find/placeholders.ts'
import { type Folder, type OutputFile, type Storage, servedFiles } from './folders.ts'
import { variablesRead, withHostReads } from './variables-read.ts'

/** The variables whose reads the bundler has left in its output, by name without prefix. */
export interface Left {
  inBrowser: ReadonlySet<string>
  /** Those that only server code reads. */
  onServer: ReadonlySet<string>
  /** Those that choose a prerendered page's variant. A start needs them, though their code may be gone. */
  choosing?: readonly string[]
}

/** Where a finished build's code is. */
export interface Code {
  served: readonly OutputFile[]
  /** The marks that are known to reach a browser, whatever the files show. */
  marks: readonly string[]
  choosing?: Left['choosing']
  /** Further folders of either side. */
  folders: readonly Folder[]
  storage?: Storage
}

/** A script may have any other ending, or none. A source map or a report may quote a dropped read. */
const NO_CODE =
  /\.(?:map|json|d\.[cm]?ts|txt|md|css|xml|avif|eot|gif|ico|jpe?g|mp[34]|[ot]tf|pdf|png|svg|wasm|web[mp]|woff2?|zip)(?:\.gz|\.br)?$/i
const RULE_FILE = /^_(?:headers|redirects)$/
const DECODERS: Record<string, (content: Buffer) => Buffer> = {
  gz: gunzipSync,
  br: brotliDecompressSync,
}

/**
 * The marks in each file that may hold a read, pages last. A placeholder that the injector will fill
 * counts as one, and a compressed file counts if it is the only copy.
 */
function* marksByFile({ rules }: Project, files: readonly OutputFile[]): Generator<string[]> {
  const paths = new Set(files.map(({ path }) => path))
  const isPage = ({ name }: OutputFile) => Number(PAGE.test(name))
  const pattern = placeholderPattern(rules.prefixes)
  for (const { name, path, read } of files.toSorted((a, b) => isPage(a) - isPage(b))) {
    const [, original = '', ending = ''] = /^(.*)\.(gz|br)$/.exec(path) ?? []
    if (NO_CODE.test(name) || paths.has(original)) continue
    const text = (orUndefined(() => DECODERS[ending]?.(read())) ?? read()).toString('latin1')
    // A rule may have `%VITE_X|origin%`.
    const filled = RULE_FILE.test(name)
      ? text.replace(/ *\| *\w+%/g, '%')
      : PAGE.test(name)
        ? text
        : ''
    const placeholders = [...filled.matchAll(pattern)]
    const named = placeholders.flatMap(
      ([, key = '']) => splitName(envKeyOf(key, rules), rules.prefixes) ?? [],
    )
    yield [...marksIn(text, rules.listedPrefixes), ...named.map((each) => markOf(each.name))]
  }
}

/** Gives a library's reads the marks that its own files have. One that has none is always published. */
function withLibraryMarks(project: Project, reads: readonly Read[]): Read[] {
  const byManifest = new Map<string, string[]>()
  return reads.map((read) => {
    if (read.kind !== 'library' || !read.manifest) return read
    const folder: Folder = { path: dirname(read.manifest), kind: 'served' }
    const all =
      byManifest.get(read.manifest) ??
      [...marksByFile(project, servedFiles([folder], project.root))].flat()
    byManifest.set(read.manifest, all)
    const marks = all.filter((mark) => mark === markOf(read.name) || isMarkOfWhole(mark))
    return marks.length > 0 ? { ...read, marks } : read
  })
}

const isLeft = (read: Read, seen: ReadonlySet<string>): boolean =>
  read.kind === 'frozen' || !read.marks || read.marks.some((mark) => seen.has(mark))

/** The variables that code with the marks `seen` can reach. */
function namesReached(project: Project, reads: readonly Read[], seen: ReadonlySet<string>) {
  // A whole object reaches the name of a dropped read too.
  const left = reads.flatMap((read): Read | [] => {
    if (isLeft(read, seen)) return read
    return isRunTimeRead(read) ? { ...read, kind: 'mention' } : []
  })
  const marked = [...variablesRead(project, reads).keys()].filter((name) => seen.has(markOf(name)))
  return new Set([...variablesRead(project, left).keys(), ...marked])
}

/**
 * Which variables are still read once the bundler has removed dead code. Undefined if every read is
 * in a browser's files, or if there are no files to tell by.
 */
export function findReadsLeft(
  project: Project,
  bundled: readonly Read[],
  { served, marks, choosing, folders, storage }: Code,
): Left | undefined {
  const { root, host } = project
  if (served.length === 0 && folders.length === 0) return undefined
  const seen = new Set(marks)
  const reads = withLibraryMarks(project, withHostReads(project, bundled))
  const isEmptyObject = (read: Read) => read.kind === 'whole' && read.object === host.emptyInBrowser
  const isMissing = (read: Read) => isEmptyObject(read) || !isLeft(read, seen)

  /** Adds the marks in `files` to `seen`. Stops, and returns true, as soon as no read is missing. */
  function search(files: readonly OutputFile[]): boolean {
    let missing = reads.filter(isMissing)
    for (const found of missing.length > 0 ? marksByFile(project, files) : []) {
      for (const mark of found) seen.add(mark)
      missing = missing.filter(isMissing)
      if (missing.length === 0) break
    }
    return missing.length === 0
  }

  if (search([...served, ...servedFiles(folders, root, storage)])) return undefined
  const others = reads.filter((read) => !isEmptyObject(read))
  const inBrowser = namesReached(project, others, seen)
  // Where the host's object would be empty, ours has only the names that the browser's files spell.
  if (reads.some((read) => isEmptyObject(read) && isLeft(read, seen))) {
    for (const [name, prefixes] of variablesRead(project, reads))
      if (prefixes.some((prefix) => seen.has(prefix + name))) inBrowser.add(name)
  }

  const servers = folders.filter(({ kind }) => kind === 'server')
  // `servedFiles` passes over a folder of a server's kind.
  search(
    servedFiles(
      servers.map((each) => ({ ...each, kind: 'assets' })),
      root,
      storage,
    ),
  )
  const onServer = [...namesReached(project, reads, seen)].filter((name) => !inBrowser.has(name))
  return { inBrowser, onServer: new Set(onServer), choosing }
}
