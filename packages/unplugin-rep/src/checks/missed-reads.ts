import { envNames, escapeRegExp } from 'rep-injector/internal'
import { createFileFilter, fileOf } from '../model/file-filter.ts'
import { COMPONENT, SCRIPT } from '../model/file-kinds.ts'
import { groupBy } from '../model/group-by.ts'
import { placeAt, readSource } from '../model/places.ts'
import {
  type Finding,
  frozenUse,
  isDependency,
  isRunTimeRead,
  type Place,
  type Read,
} from '../model/reads.ts'
import { type Side, tierOf } from '../model/rules.ts'
import { buildValue, SHORTEST_SECRET, secretNames } from '../project/build-values.ts'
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
/** Group 1 is set where the object is destructured. */
const TAKES_OBJECT = /(\}\s*=\s*)?\b(?:process|import\.meta)\.env(?![\w.]|[?!]\.)/g
const DESTRUCTURES = /\}\s*=\s*(?:process|import\.meta)\b/
const UNSEEN =
  'No loader or hook of unplugin-rep was given this file. Check that no other plugin takes it over.'
const REPLACED =
  'Another plugin replaced the read before unplugin-rep saw it. Take the name out of that plugin, or list it in the "static" option.'

const isRewritten = (read: Read): boolean => isRunTimeRead(read) || read.kind === WHOLE
const keyOf = (read: Read): string => (read.kind === WHOLE ? WHOLE : read.envName)

/** Whether the text may hold more reads than were seen. It spares nearly every file a parse. */
function createSuspicion({ rules }: Project): (text: string, seen: Map<string, Read[]>) => boolean {
  const prefixed = rules.prefixes.map((prefix) => `${escapeRegExp(prefix)}\\w+`)
  const words = [...prefixed, ...rules.server.map(escapeRegExp)].join('|')
  const names = new RegExp(String.raw`(\benv[!?.["'\x60]{1,4})?\b(${words})\b`, 'g')
  return (text, seen) => {
    if (!text.includes('env')) return false
    const objects = [...text.matchAll(TAKES_OBJECT)]
    const wholes = objects.filter(([, isDestructured]) => !isDestructured || seen.size === 0)
    if (wholes.length > (seen.get(WHOLE)?.length ?? 0)) return true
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

/** Whether a value stands as a string in the compiled code more often than in the source. */
function gained(value: string | undefined, source: string, code: string): boolean {
  if (!value) return false
  const inner = JSON.stringify(value).slice(1, -1)
  const count = (text: string) =>
    [...'"\'`'].reduce((sum, quote) => sum + occurrences(text, quote + inner + quote), 0)
  return count(code) > count(source)
}

function gainedValueOf(
  { sources }: Project,
  key: string,
  source: string,
  code: string,
  shortest = SHORTEST_SECRET,
): boolean {
  return sources.some(({ values }) => {
    const value = values.get(key) ?? ''
    return value.length >= shortest && gained(value, source, code)
  })
}

function leakAt(place: Place, secret: string): Finding {
  const message = `${secret}, and another plugin has put its value in the bundle. Take the name out of that plugin, or list the file in the "exclude" option if it runs on a server only.`
  return { ...place, level: 'error', message }
}

/** A server name with no prefix is left to the bundler, so it has no read to compare. */
function unprefixedLeaks(project: Project, file: string, source: string, code: string): Finding[] {
  return project.rules.server.flatMap((name) => {
    const at = source.search(new RegExp(String.raw`\b${escapeRegExp(name)}\b`))
    if (at < 0 || !gainedValueOf(project, name, source, code)) return []
    return leakAt(placeAt(file, source, at), `${name} is a server variable`)
  })
}

/** Says which secret's value has taken the place of a read, if one has. */
function secretFor(project: Project, read: Read, source: string, code: string): string | undefined {
  if (read.kind === WHOLE) {
    const key = secretNames(project).find((each) => gainedValueOf(project, each, source, code))
    return key && `${read.object} holds ${key}, which is not public`
  }
  const tier = tierOf(read.name, project.rules)
  if (tier === 'public') return undefined
  const keys = [read.envName, ...envNames(read.name, tier, project.rules.prefixes)]
  return keys.some((key) => gainedValueOf(project, key, source, code, 1))
    ? `${read.envName} is a ${tier} variable`
    : undefined
}

/** Reads are matched to places by their order, so it is unknown which of several was missed. */
function warningAt(group: [Read, ...Read[]], seen: number, cause: string): Finding {
  const [read] = group
  const subject = read.kind === WHOLE ? read.object : read.envName
  const extent =
    seen > 0 ? ` in ${group.length - seen} of its ${group.length} places in this file` : ''
  return {
    ...read,
    level: 'warning',
    message: `${subject} is not read at run time${extent}. ${cause}`,
    frozen:
      read.kind === WHOLE ? undefined : frozenUse(read, { what: 'was not rewritten', fix: cause }),
  }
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
  const recorded = groupBy(reads.filter(isRewritten), ({ file }) => file)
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
    const onDisk = findReads(script, file, project.rules, side).reads.filter(isRewritten)
    const isUnseen = parts.some(({ code }) => !code)
    const compiled = parts.flatMap((part) => part.code?.() ?? [])
    // A bundler may list a module that it found no need to load.
    if (!isUnseen && compiled.length === 0) return []
    const code = compiled.join('\n')
    const left = isUnseen
      ? []
      : findReads(code, file, project.rules, side).reads.filter(isRewritten).map(keyOf)
    // A loader such as raw-loader exports the file's text, whose reads never run.
    if (left.length === 0 && code.includes(JSON.stringify(text).slice(1, -1))) return []

    const missed = [...groupBy(onDisk, keyOf)].flatMap(([key, found]): Finding | [] => {
      const group = found as [Read, ...Read[]]
      const [read] = group
      const count = seen.get(key)?.length ?? 0
      if (group.length <= count) return []
      if (isUnseen || left.includes(key)) return warningAt(group, count, unseenCause)
      const secret = secretFor(project, read, text, code)
      if (secret && side !== 'server') return leakAt(read, secret)
      const value = read.kind === WHOLE ? undefined : buildValue(project, read.name, [read.prefix])
      // A compiler may have removed the code instead, as one for the server does with an effect.
      const isReplaced =
        secret || gained(value, text, code) || group.every((each) => survivesIn(code, script, each))
      return isReplaced ? warningAt(group, count, REPLACED) : []
    })
    return side === 'server' ? missed : [...missed, ...unprefixedLeaks(project, file, text, code)]
  })
}
