import { readFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { isFile } from '../model/files.ts'
import { isDependency, type Read } from '../model/reads.ts'
import type { Project } from '../project/project.ts'
import { LARGEST_SOURCE, readSources, type SourceFile } from '../project/scan.ts'
import type { PrerenderedSite } from './site.ts'

/**
 * The code that may test or change a variable: the app's sources, any other file that has a read, and
 * the rest of a workspace folder that has one.
 */
export function sourcesFor(
  project: Project,
  reads: readonly Read[],
  { sourceFolders = [] }: PrerenderedSite,
): SourceFile[] {
  const readers = [...new Set(reads.map(({ file }) => file))].filter(isFile)
  const outside = readers.filter(
    (file) => !isDependency(file) && /^\.\.[\\/].*[\\/]/.test(relative(project.root, file)),
  )
  const roots = new Set([project.root, ...sourceFolders, ...outside.map(dirname)])
  const all = [
    ...[...roots].flatMap((root) => readSources({ ...project, root }, LARGEST_SOURCE)),
    ...readers.map((file) => ({ file, text: readFileSync(file, 'utf8') })),
  ]
  const small = all.filter(({ text }) => text.length <= LARGEST_SOURCE)
  return [...new Map(small.map((each) => [each.file, each])).values()]
}
