// The files that `settingsIn` names. Each stays as it is, and the list says where its literals stand.
import { isUtf8 } from 'node:buffer'
import {
  isSystemName,
  type Layer,
  type Part,
  PUBLIC_PREFIX,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import { servedName } from '../model/options.ts'
import { createLocator } from '../model/places.ts'
import { nameOfKeys, typeOfLiteral } from '../model/settings.ts'
import type { Project } from '../project/project.ts'
import { LARGEST_SOURCE } from '../project/scan.ts'
import { moduleOf } from '../transform/ast/module-index.ts'
import { parseSource } from '../transform/ast/parse.ts'
import { rangeOf } from '../transform/ast/walk.ts'
import { isItem } from '../transform/evaluate.ts'
import { type FileSetting, findSettings } from '../transform/settings-file.ts'
import type { ListedFile } from './output.ts'
import type { TextFile, TextFiles } from './text-files.ts'

const JSON_START = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\{/
const AS_SCRIPT = '_='
/** A string that a template leaves to `envsubst`. */
const REFERENCE = /^\$(?:([A-Z]\w*)|\{([A-Z]\w*)\})$/

/** The settings in a file's text, each with its range, or what is wrong with the file. */
export function parseSettings(bytes: Buffer) {
  if (bytes.length > LARGEST_SOURCE) return 'is too large for a file of settings.'
  if (!isUtf8(bytes)) return 'is not saved as UTF-8. Save it so.'
  const text = bytes.toString()
  const isJson = JSON_START.test(text)
  const lead = isJson ? AS_SCRIPT : ''
  const parsed = parseSource(lead + text, 'settings.js')
  if (!('program' in parsed))
    return `is neither JSON nor a script (line ${parsed.line}: ${parsed.reason}).`
  const settings = findSettings(moduleOf('', lead + text, parsed.program)).map((setting) => {
    const { start, end } = rangeOf(setting.node)
    return { ...setting, start: start - lead.length, end: end - lead.length }
  })
  return settings.length > 0
    ? { text, isJson, settings }
    : 'has no settings. It must be a JSON object, or a script such as `window.env = { apiUrl: "…" }`.'
}

/** A key in capitals is a name already: `I18N` must not become `I18_N`. */
const envNameOf = (keys: readonly string[]): string =>
  keys.map((key) => (/^[A-Z\d_]+$/.test(key) ? key : nameOfKeys([key]))).join('_')

/** `declared` is the developer's type. It decides where the literal leaves that open. */
function declarationOf({ value }: FileSetting, declared: Variable['type']): Variable {
  if (value === null) return { tier: 'public', type: declared === 'csv' ? undefined : declared }
  if (!Array.isArray(value))
    return { tier: 'public', type: typeOfLiteral(value), default: String(value) }
  const isList = value.every(isItem) && (declared ? declared === 'csv' : value.length > 0)
  return isList
    ? { tier: 'public', type: 'csv', default: value.join() }
    : { tier: 'public', type: 'json', default: JSON.stringify(value) }
}

const LAYERS: Partial<Record<NonNullable<Variable['type']>, Layer>> = {
  number: 'literal',
  boolean: 'boolean',
  csv: 'list',
  json: 'array',
}

/** What takes a literal's place, where `slot` is its value as text. */
function quoted({ value }: FileSetting, name: string, slot: number, source: string): Part[] {
  const quote = /^['`]/.exec(source)?.[0] ?? '"'
  if (value !== null) return [quote, slot, quote]
  const ifSet = (otherwise: string): Part => ({ ifSet: [name], use: [quote], otherwise })
  return [ifSet('null'), slot, ifSet('')]
}

/** Adds one file's reads, list entry and warnings to `result`. Returns what is wrong with it instead. */
function adopt(project: Project, fileName: string, found: TextFile, result: TextFiles) {
  const { rules, declared, sources } = project
  const bytes = Buffer.from(found.content as Uint8Array)
  const parsed = parseSettings(bytes)
  if (typeof parsed === 'string') return parsed
  const { text, isJson, settings } = parsed
  const locate = createLocator(found.file, text)
  const listed: ListedFile = {
    name: fileName,
    text: bytes.toString('latin1'),
    slots: [],
    edits: [],
  }
  const paths = new Map<string, string>()

  for (const setting of settings) {
    const { keys, value, start, end } = setting
    const [envName, path] = [envNameOf(keys), keys.join('.')]
    // Such a key, as `"//"` is, has no name that an environment could hold.
    if (!/^\w+$/.test(envName)) continue
    const { name, prefix } = splitName(envName, rules.prefixes) ?? { name: envName, prefix: '' }
    const other = paths.get(name) ?? path
    if (other !== path) return `has ${other} and ${path}, which both become ${name}. Rename one.`
    paths.set(name, path)

    const own = declared.variables.get(name)
    const declares = declarationOf(setting, own?.type)
    // A secret's name is refused once all variables are known.
    const isFree = (each: string) => !isSystemName(each, sources) && !/^REP_/i.test(each)
    const referred =
      typeof value === 'string' ? REFERENCE.exec(value)?.slice(1).join('') : undefined
    if (referred && isFree(referred)) declares.default = ''
    const from = [referred ?? [], envName].flat().filter(isFree)
    if (from.length > 0) declares.from = from
    else if (!own?.from)
      result.warnings.push(
        `${path} in ${fileName} is not read from ${envName}, since that name has another use. Give it a name with "from", as in variables: { ${name}: { from: ['APP_${name}'] } }.`,
      )
    const named = !declares.from
      ? { envName: PUBLIC_PREFIX + name, prefix: PUBLIC_PREFIX }
      : { envName, prefix }
    result.reads.push({ kind: 'setting', name, ...named, declares, ...locate(start) })

    const source = text.slice(start, end)
    const layer =
      value === null && declares.type === 'json' ? 'data' : LAYERS[declares.type ?? 'string']
    const slot = listed.slots.push([name, [layer ?? (isJson ? 'json' : 'js')]]) - 1
    const parts = layer ? [slot] : quoted(setting, name, slot, source)
    const [at, length] = [Buffer.byteLength(text.slice(0, start)), Buffer.byteLength(source)]
    // `{ apiUrl }` keeps its key.
    listed.edits.push(
      setting.isShorthand ? [at + length, 0, ': ', ...parts] : [at, length, ...parts],
    )
  }
  result.listed.push(listed)
  return undefined
}

/** Gives each literal in the files that the app names a read, and a place in the list. */
export function readSettingsFiles(
  project: Project,
  find: (name: string) => TextFile | undefined,
  names: readonly string[],
): TextFiles {
  const result: TextFiles = { reads: [], listed: [], errors: [], warnings: [] }
  const withPlaceholders = project.options.placeholdersIn?.map(servedName) ?? []
  for (const name of new Set(names.map(servedName))) {
    const found = find(name)
    const problem = withPlaceholders.includes(name)
      ? '"placeholdersIn" names too. Keep one.'
      : found
        ? adopt(project, name, found, result)
        : 'the build has not. Give its path within the output folder.'
    if (problem) result.errors.push(`"settingsIn" names ${name}, which ${problem}`)
  }
  return result
}
