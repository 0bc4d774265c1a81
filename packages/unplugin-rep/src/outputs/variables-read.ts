import { ConfigError, type Named, splitName } from 'rep-injector/internal'
import { formatAt, formatPlace, withFrames } from '../model/places.ts'
import {
  isDependency,
  isRunTimeRead,
  type NamedRead,
  type Read,
  type WholeRead,
} from '../model/reads.ts'
import { buildValue } from '../project/build-values.ts'
import { namesWithValues, type Project } from '../project/project.ts'
import { wholeOfSdk } from '../transform/find/sdk-calls.ts'
import { followedReads } from './followed.ts'

/** A library that tries `VITE_X`, then `NEXT_PUBLIC_X`, means one variable, and is not the app's to rename. */
function isOneValue(project: Project, a: NamedRead, b: NamedRead): boolean {
  if (!isDependency(a.file) && !isDependency(b.file)) return false
  const values = [a, b].flatMap(({ name, prefix }) => buildValue(project, name, [prefix]) ?? [])
  return new Set(values).size <= 1
}

function refuseCollisions(project: Project, reads: NamedRead[]): void {
  const firsts = new Map<string, NamedRead>()
  const collisions = new Map<string, string>()
  for (const read of reads) {
    const first = firsts.get(read.name) ?? read
    firsts.set(read.name, first)
    if (first.envName === read.envName || isOneValue(project, first, read)) continue
    const both = [first, read].map((each) => `${each.envName} (${formatPlace(each, project.root)})`)
    const fix = 'Rename one, or list one in the "static" option.'
    const message = `${both.sort().join(' and ')} both become ${read.name}. ${fix}`
    collisions.set(read.name, withFrames(message, [first, read]))
  }
  if (collisions.size > 0) throw new ConfigError([...collisions.values()].sort().join('\n'))
}

/** The names that the bundler's own object would hold, given a value for each in an example file. */
function namesInWhole(project: Project, { object, prefixes }: WholeRead): Named[] {
  const { rules, host, defined, exampleNames } = project
  const named = (keys: readonly string[]) =>
    keys.flatMap((key) => splitName(key, rules.prefixes) ?? [])
  // A bundler with no prefix of its own has in that object only what `define` puts there.
  const given = named(
    defined.flatMap((each) => (each.object === object && !each.alone ? each.key : [])),
  )
  const all =
    given.length > 0 && !host.prefixes?.length
      ? given
      : [...namesWithValues(project, prefixes), ...named(exampleNames)]
  return all.filter(({ prefix }) => prefixes.includes(prefix))
}

/**
 * The variables that the app reads at run time, by name without prefix, each with the prefixes that
 * it is read under. Throws `ConfigError` on a collision.
 */
export function variablesRead(project: Project, reads: readonly Read[]): Map<string, string[]> {
  const { rules } = project
  const named = reads.filter(isRunTimeRead)
  refuseCollisions(project, named)

  // A whole object can also reach any name that the source mentions.
  const wholes = reads.filter((read) => read.kind === 'whole')
  const mentions = reads.flatMap((read) =>
    read.kind === 'mention' && wholes.length > 0 && !rules.shutOut?.includes(read.prefix)
      ? read
      : [],
  )
  const reached = [...wholes.flatMap((whole) => namesInWhole(project, whole)), ...mentions].filter(
    ({ envName }) => !rules.static.includes(envName),
  )
  const callPrefixes = wholeOfSdk(rules).prefixes
  const called = reads.flatMap((read) =>
    read.kind === 'call' ? callPrefixes.map((prefix) => ({ ...read, prefix })) : [],
  )

  const variables = new Map<string, string[]>()
  // The most certain kind of read decides a variable's prefixes.
  for (const kind of [called, reached, named] as Named[][]) {
    const found = new Map<string, Set<string>>()
    for (const { name, prefix } of kind)
      found.set(name, (found.get(name) ?? new Set<string>()).add(prefix))
    for (const [name, prefixes] of found) variables.set(name, [...prefixes].sort())
  }
  // A library's variable answers to the library's name for it and to the app's.
  for (const read of reads) {
    if (read.kind !== 'library') continue
    const known = [...(variables.get(read.name) ?? callPrefixes), read.prefix].filter(Boolean)
    variables.set(read.name, [...new Set(known)].sort())
  }
  return variables
}

export const readsAsPublic = (read: Read, name: string): boolean =>
  ((read.kind === 'call' && !read.secure) || isRunTimeRead(read)) && read.name === name

/** The undeclared names that the source gives to `getSecure`, and which are therefore sensitive. */
export function sensitiveByCall(project: Project, reads: readonly Read[]): Set<string> {
  const names = new Set<string>()
  for (const read of reads) {
    if (read.kind !== 'call' || !read.secure || project.declared.variables.has(read.name)) continue
    // The transform takes an undeclared name for public, and may have embedded its value.
    const isAlsoPublic = reads.some((other) => readsAsPublic(other, read.name))
    // Only a call outside the project's own source leaves its name among the fallbacks.
    const isEmbedded =
      project.options.fallback &&
      project.rules.fallbacks?.[read.name] !== undefined &&
      reads.some(({ kind }) => kind === 'whole')
    if (isAlsoPublic || isEmbedded) {
      throw new ConfigError(
        formatAt(
          read,
          project.root,
          `${read.name} is read as a sensitive value here, and may be taken for public elsewhere. Declare its tier.`,
        ),
      )
    }
    names.add(read.name)
  }
  return names
}

/** The bundler's reads, with those that the host makes by itself. */
export function withHostReads(project: Project, bundled: readonly Read[]): Read[] {
  return [
    ...bundled,
    ...followedReads(project),
    ...(project.host.reads?.(project.rules, project) ?? []),
  ]
}
