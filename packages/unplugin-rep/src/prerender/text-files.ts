import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  BASE_URL_NAME,
  type Edit,
  placeholderPattern,
  type Slot,
  splitName,
  writeLayers,
} from 'rep-injector/internal'
import type { Messages } from '../model/error.ts'
import { isFile } from '../model/files.ts'
import { type FilledFiles, servedName } from '../model/options.ts'
import { formatFindings } from '../model/places.ts'
import type { Read } from '../model/reads.ts'
import { buildValue } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { envKeyOf, findPlaceholders } from '../transform/find/placeholders.ts'
import { kindOf } from './compare/file-format.ts'
import { neededInFile } from './compare/needed-layers.ts'
import type { ListedFile } from './output.ts'
import { readSettingsFiles } from './settings-files.ts'

/** A file that `placeholdersIn` or `settingsIn` names. `file` is where messages say that it is. */
export interface TextFile {
  file: string
  content: string | Uint8Array
}

export interface TextFiles extends Messages {
  reads: Read[]
  /** Each numbers its own slots. */
  listed: ListedFile[]
}

const UTF_16 = /^(?:\xff\xfe|\xfe\xff)/

/** The file `name` in the first of `folders` that has it. */
export function findIn(folders: readonly string[], name: string): TextFile | undefined {
  const file = folders.map((folder) => join(folder, name)).find(isFile)
  return file === undefined ? undefined : { file, content: readFileSync(file) }
}

function listFile(project: Project, name: string, text: string): ListedFile | string {
  const { rules } = project
  const kind = kindOf(name, text, {})
  if (kind === 'html')
    return 'is a page, whose placeholders are filled already. Take it out of "placeholdersIn".'
  if (UTF_16.test(text))
    return 'is saved as UTF-16, which its readers do not take. Save it as UTF-8.'
  const slots: Slot[] = []
  const edits: Edit[] = []
  for (const { 0: all, 1: key = '', index } of text.matchAll(placeholderPattern(rules.prefixes))) {
    const named = splitName(envKeyOf(key, rules), rules.prefixes)
    if (key === BASE_URL_NAME) return `has ${all}, which only a page can. Use a relative URL.`
    if (!named) continue
    const layers = neededInFile(kind, text.slice(0, index))
    const fixed =
      rules.static.includes(key) &&
      writeLayers(layers, buildValue(project, named.name, [named.prefix]) ?? '')
    if (typeof fixed === 'object') return `has ${all} where its value must ${fixed.needs}.`
    edits.push([index, all.length, fixed === false ? slots.push([named.name, layers]) - 1 : fixed])
  }
  return { name, text, slots, edits }
}

/** Finds the placeholders in the files that the app names. The files keep them, as pages do. */
export function readTextFiles(
  project: Project,
  find: (name: string) => TextFile | undefined,
  names = project.options.placeholdersIn ?? [],
): TextFiles {
  const result: TextFiles = { reads: [], listed: [], errors: [], warnings: [] }
  for (const name of new Set(names.map(servedName))) {
    const found = find(name)
    if (!found) {
      result.warnings.push(
        `"placeholdersIn" names ${name}, which the build has not. Give its path within the output folder.`,
      )
      continue
    }
    const bytes = Buffer.from(found.content as Uint8Array)
    const { reads, findings } = findPlaceholders(bytes.toString(), found.file, project.rules)
    const { errors, warnings } = formatFindings(findings, project.root)
    const listed = listFile(project, name, bytes.toString('latin1'))
    result.reads.push(...reads)
    result.warnings.push(...warnings)
    result.errors.push(...errors)
    if (typeof listed === 'string') result.errors.push(`${name} ${listed}`)
    else if (listed.edits.length > 0) result.listed.push(listed)
  }
  return result
}

/** Reads the files of both options. */
export function readFilledFiles(
  project: Project,
  find: (name: string) => TextFile | undefined,
  { placeholdersIn = [], settingsIn = [] }: FilledFiles,
): TextFiles {
  const texts = readTextFiles(project, find, placeholdersIn)
  const settings = readSettingsFiles(project, find, settingsIn)
  return {
    reads: [...texts.reads, ...settings.reads],
    listed: [...texts.listed, ...settings.listed],
    errors: [...texts.errors, ...settings.errors],
    warnings: [...texts.warnings, ...settings.warnings],
  }
}
