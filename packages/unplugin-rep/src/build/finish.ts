import { join } from 'node:path'
import type { BuiltModule, CheckOptions } from '../checks/missed-reads.ts'
import { type Page, readPages } from '../html/pages.ts'
import { type Messages, messageOf } from '../model/error.ts'
import type { Read } from '../model/reads.ts'
import { createReadStore } from '../outputs/read-store.ts'
import { finishOutput, type Output, type Target } from '../outputs/shared-folder.ts'
import { addToList } from '../prerender/output.ts'
import { findIn, readTextFiles, type TextFile, type TextFiles } from '../prerender/text-files.ts'
import type { Project } from '../project/project.ts'
import type { Build } from './open-build.ts'

/** What a bundler has gathered by the end of a build. */
export interface Gathered extends CheckOptions {
  reads: readonly Read[]
  /** Source pages first, then emitted ones. */
  pages: readonly Page[]
  modules: Iterable<BuiltModule>
  /** Where the manifest goes. Left out under a dev server, which keeps its own. */
  target?: Target
  /** A file that is about to be written, by its path within the output folder. */
  emitted?(name: string): string | Uint8Array | undefined
}

export interface Result extends Messages {
  /** Those of the modules and of the pages. */
  reads: readonly Read[]
  /** Undefined after an error. The caller emits its `yaml`. */
  output?: Output
  /** The list of text files to fill. The caller writes it beside the manifest, as `PLACES_NAME`. */
  list?: Buffer
}

/** A file in `public` may be copied only after the bundler is done. */
function textFilesOf(project: Project, { target, emitted }: Gathered): TextFiles {
  const folders = [join(project.root, 'public'), target?.outDir ?? []].flat()
  function find(name: string): TextFile | undefined {
    const content = emitted?.(name)
    return content === undefined ? findIn(folders, name) : { file: name, content }
  }
  // A dev server fills each as it is asked for.
  return readTextFiles(project, find, target && project.host.side !== 'server' ? undefined : [])
}

/** The end of a build: reads the pages, runs the closing checks, and makes the manifest and types. */
export function finish(build: Build, gathered: Gathered): Result {
  const { modules, target } = gathered
  // A file may be in the graph several times, and the closing check counts its reads.
  const store = createReadStore()
  store.set('', gathered.reads)
  const pages = readPages(build.project, gathered.pages)
  const checked = build.check(store.all(), modules, gathered)
  const texts = textFilesOf(build.project, gathered)
  const reads = [...store.all(), ...pages.reads, ...texts.reads, ...checked.frozen]
  const errors = [...checked.errors, ...pages.errors, ...texts.errors]
  const warnings = [...checked.warnings, ...pages.warnings, ...texts.warnings]
  if (errors.length > 0 || !target) return { reads, errors, warnings }
  try {
    const text = addToList(undefined, texts.listed)
    const output = finishOutput(build.project, { ...target, hasList: !!text }, reads)
    const list = text && output.yaml ? Buffer.from(text, 'latin1') : undefined
    return { reads, errors, warnings: [...warnings, ...output.warnings], output, list }
  } catch (error) {
    return { reads, errors: [messageOf(error)], warnings }
  }
}

export const printToStderr = (text: string): unknown => process.stderr.write(`${text}\n`)

/**
 * Prints a build's summary, unless the rebuild before it had the same one. Under a quiet host only
 * the frozen uses are printed.
 */
export function createSummaryPrinter() {
  let last = ''
  return ({ summary, frozenSummary }: Output, isQuiet: boolean, print = printToStderr): void => {
    if (summary !== last && !isQuiet) print(summary)
    else if (summary !== last && frozenSummary) printToStderr(frozenSummary)
    last = summary
  }
}
