import { escapeRegExp } from 'rep-injector/internal'
import { createFileFilter, fileOf } from '../model/file-filter.ts'
import { COMPONENT, SCRIPT } from '../model/file-kinds.ts'
import { groupBy } from '../model/group-by.ts'
import { readSource } from '../model/places.ts'
import { type Finding, isDependency, isRunTimeRead, type Read } from '../model/reads.ts'
import { type Side, tierOf } from '../model/rules.ts'
import { buildValue } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { scriptIn } from '../transform/ast/markup.ts'
import { findReads } from '../transform/find/find-reads.ts'
import { survivesIn } from './statement.ts'

/** A module in the bundler's graph. A test, a dead file or a type-only import is none. */
export interface BuiltModule {
  id: string
  /** Its code after every plugin. Left out for a module that is known never to have reached us. */
  code?(): string | null | undefined
}

export interface CheckOptions {
  /** Why a file may not have reached the transform in this bundler, and the fix. */
  unseenCause?: string
  /** Default: the host's. */
  side?: Side
}

const WHOLE = 'whole'
const TAKES_OBJECT = /\b(?:process|import\.meta)\.env(?![\w.?!])/
const DESTRUCTURES = /\}\s*=\s*(?:process|import\.meta)\b/
const UNSEEN =
  'No loader or hook of unplugin-rep was given this file. Check that no other plugin takes it over.'
const REPLACED =
  'Another plugin replaced the read before unplugin-rep saw it. Take the name out of that plugin, or list it in the "static" option.'

const keyOf = (read: Read): string => (read.kind === WHOLE ? WHOLE : read.envName)

/** Whether the text may hold more reads than were seen. It spares nearly every file a parse. */
function createSuspicion({ rules }: Project): (text: string, seen: Map<string, Read[]>) => boolean {
  const prefixes = rules.prefixes.map(escapeRegExp).join('|')
  const names = new RegExp(String.raw`(\benv[!?.["'\x60]{1,4})?\b((?:${prefixes})\w+)`, 'g')
  return (text, seen) => {
    if (!text.includes('env')) return false
    if (seen.size === 0 && TAKES_OBJECT.test(text)) return true
    const members = new Map<string, number>()
    const destructures = DESTRUCTURES.test(text)
    for (const [, isMember, key = ''] of text.matchAll(names)) {
      if (rules.static.includes(key) || !(isMember || destructures)) continue
      members.set(key, (members.get(key) ?? 0) + (isMember ? 1 : 0))
    }
    return [...members].some(([key, count]) => Math.max(count, 1) > (seen.get(key)?.length ?? 0))
  }
}

const occurrences = (text: string, part: string): number => text.split(part).length - 1

/** Whether the build-time value stands in the compiled code more often than in the source. */
function gainedValue(project: Project, read: Read, source: string, code: string): boolean {
  const value = read.kind !== WHOLE && buildValue(project, read.name, [read.prefix])
  if (!value) return false
  const inner = JSON.stringify(value).slice(1, -1)
  const count = (text: string) =>
    [...'"\'`'].reduce((sum, quote) => sum + occurrences(text, quote + inner + quote), 0)
  return count(code) > count(source)
}

/** `inBrowser` says that the value is known to be in code for a browser. */
function findingAt(project: Project, read: Read, cause: string, inBrowser = false): Finding {
  const subject = read.kind === WHOLE ? read.object : read.envName
  const tier = read.kind === WHOLE ? 'public' : tierOf(read.name, project.rules)
  if (tier !== 'public' && inBrowser) {
    const message = `${subject} is a ${tier} variable, and another plugin has put its value in the bundle. Take the name out of that plugin.`
    return { ...read, level: 'error', message }
  }
  return { ...read, level: 'warning', message: `${subject} is not read at run time. ${cause}` }
}

/**
 * The closing check: compares each source file of the build with the `reads` that the transform
 * recorded.
 */
export function findMissedReads(
  project: Project,
  reads: readonly Read[],
  modules: Iterable<BuiltModule>,
  { unseenCause = UNSEEN, side = project.host.side }: CheckOptions = {},
): Finding[] {
  const isOurs = createFileFilter(project.options, project.root)
  const isSuspect = createSuspicion(project)
  const recorded = groupBy(reads, ({ file }) => file)
  const sources = [...modules].filter(({ id, code }) => {
    const file = fileOf(id)
    // Reading every dependency again would cost more than the whole transform.
    if (code && isDependency(file)) return false
    return (SCRIPT.test(file) || COMPONENT.test(file)) && isOurs(id)
  })

  return [...groupBy(sources, ({ id }) => fileOf(id))].flatMap(([file, parts]) => {
    const text = readSource(file)
    const seen = groupBy(recorded.get(file) ?? [], keyOf)
    if (text === undefined || !isSuspect(text, seen)) return []
    const script = scriptIn(text, file)
    const onDisk = findReads(script, file, project.rules).reads.filter(
      (read) => isRunTimeRead(read) || read.kind === WHOLE,
    )
    const isUnseen = parts.some(({ code }) => !code)
    const compiled = parts.flatMap((part) => part.code?.() ?? [])
    // A bundler may list a module that it found no need to load.
    if (!isUnseen && compiled.length === 0) return []
    const code = compiled.join('\n')
    const left = isUnseen ? [] : findReads(code, file, project.rules).reads.map(keyOf)

    return [...groupBy(onDisk, keyOf)].flatMap(([key, group]) => {
      if (group.length <= (seen.get(key)?.length ?? 0)) return []
      // Which of several was missed cannot be told, as the places of the rest are found by order.
      const [read] = group as [Read]
      if (isUnseen || left.includes(key)) return findingAt(project, read, unseenCause)
      const isBuiltIn = gainedValue(project, read, text, code)
      // A compiler may have removed the code instead, as one for the server does with an effect.
      const isReplaced = isBuiltIn || group.every((each) => survivesIn(code, script, each))
      return isReplaced ? findingAt(project, read, REPLACED, isBuiltIn && side !== 'server') : []
    })
  })
}
