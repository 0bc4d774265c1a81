import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { envNames, type Manifest, splitName, type Tier } from 'rep-injector/internal'
import type { Read } from '../../model/reads.ts'
import { writeIfChanged } from '../../model/write-if-changed.ts'
import { ADDRESS } from '../../project/followed-settings.ts'
import type { Project } from '../../project/project.ts'
import { collect } from '../collect.ts'
import { directivesFor } from './directives.ts'
import { formatTypes, type OwnTypes } from './format-types.ts'
import { findOwnTypes } from './own-types.ts'
import { haveSameMeaning } from './same-meaning.ts'

/** Cached, because a dev server writes the types each time that a read changes. */
const ownTypes = new WeakMap<Project, OwnTypes>()

/** A stock tsconfig includes `src` alone, or else the whole project. */
export function defaultTypesFile(root: string): string {
  return join(existsSync(join(root, 'src')) ? 'src' : '.', 'rep-env.d.ts')
}

/**
 * What to type: the manifest as a build would write it, without the names that only an SDK call
 * knows. If those were typed, a misspelt `get('TITEL')` would pass the type check.
 */
export function typedManifest(
  project: Project,
  reads: readonly Read[],
  manifest: Manifest = collect(project, reads).manifest,
): Manifest {
  const namesOf = (list: readonly Read[]) =>
    list.flatMap((read) => ('name' in read ? read.name : []))
  const isCall = ({ kind }: Read): boolean => kind === 'call'
  const called = new Set(namesOf(reads.filter(isCall)))
  const known = new Set([
    ...project.declared.variables.keys(),
    ...namesOf(reads.filter((read) => !isCall(read))),
  ])
  const hasValue = (name: string, tier: Tier): boolean =>
    envNames(name, tier, manifest.prefixes).some((key) =>
      project.sources.some(({ values }) => values.has(key)),
    )
  const typed = [...manifest.variables].filter(
    ([name, { tier, in_page, read_as, computed }]) =>
      in_page !== false &&
      !read_as &&
      !computed &&
      name !== ADDRESS &&
      (!called.has(name) || known.has(name) || hasValue(name, tier)),
  )
  return { ...manifest, variables: new Map(typed) }
}

/** The public variables that `declared` lacks. A sensitive one is a promise, declared or not. */
export function undeclaredIn(
  { variables }: Manifest,
  declared: Manifest['variables'],
): Set<string> {
  const entries = [...variables].filter(
    ([name, { tier }]) => tier === 'public' && !declared.has(name),
  )
  return new Set(entries.map(([name]) => name))
}

/** Leaves the file as the app's formatter made it, unless the types have changed. */
export function writeTypesFile(file: string, text: string): void {
  const before = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (haveSameMeaning(before, text)) return
  writeIfChanged(file, before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text)
}

/** Writes `rep-env.d.ts` where the `dts` option says, and only if it changed. */
export function writeTypes(project: Project, reads: readonly Read[], manifest?: Manifest): void {
  const { root, options } = project
  if (options.dts === false) return
  const file = typeof options.dts === 'string' ? options.dts : defaultTypesFile(root)
  const own = ownTypes.get(project) ?? findOwnTypes(root)
  ownTypes.set(project, own)
  // No code reads a file's settings from an env object, and `rep typegen` does not see them.
  const ofCode = reads.filter(({ kind }) => kind !== 'setting')
  const typed = typedManifest(project, ofCode, ofCode.length < reads.length ? undefined : manifest)
  const loose = options.strictTypes
    ? new Set<string>()
    : undeclaredIn(typed, project.declared.variables)
  const metaStatics = project.host.lacksMetaEnvType
    ? project.rules.static.filter((key) => splitName(key, project.rules.listedPrefixes))
    : undefined
  writeTypesFile(
    resolve(root, file),
    formatTypes({ manifest: typed, loose, metaStatics }, own, directivesFor(root)),
  )
}
