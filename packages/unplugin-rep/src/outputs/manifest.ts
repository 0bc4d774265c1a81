import { ConfigError, formatHashedFiles, formatManifest } from 'rep-injector/internal'
import { labelled } from '../model/error.ts'
import { isDependency, type Read } from '../model/reads.ts'
import { computedName } from '../model/rules.ts'
import { ADDRESS } from '../project/followed-settings.ts'
import type { Project } from '../project/project.ts'
import { withBaseVariable } from './base-variable.ts'
import { type Collected, collect } from './collect.ts'
import { writeTypes } from './dts/write-types.ts'
import { describeUses } from './frozen/record.ts'
import type { Left } from './reads-left.ts'

export interface Finished extends Collected {
  /** The text of `.rep.yaml`. */
  yaml: string
  /** The same for a folder that visitors get, without the defaults that only a server needs. */
  servedYaml: string
  /** A few lines for the end of the build: `namesSummary`, and then `frozenSummary`. */
  summary: string
  /** The run-time and the static names. */
  namesSummary: string
  /** The `Frozen:` lines, or ''. Print them however quiet the host is. */
  frozenSummary: string
}

function listOf(
  { manifest }: Collected,
  names: Iterable<string>,
  spell = (name: string) => name,
): string {
  const withTiers = [...names].map((name) => {
    const { tier, read_as, computed } = manifest.variables.get(name) ?? {}
    const shown = read_as ?? (computed ? name.replace(computedName(''), 'env.') : spell(name))
    return tier === 'public' ? shown : `${shown} (${tier})`
  })
  return [...new Set(withTiers)].join(', ')
}

function summarizeFrozen(collected: Collected, root: string): string {
  const { frozen } = collected
  if (frozen.size === 0) return ''
  const heading = labelled(`Frozen: ${listOf(collected, frozen.keys())}`)
  return [heading, ...describeUses(frozen, root)].join('\n')
}

function summarize(collected: Collected, reads: readonly Read[]): string {
  const { static: statics, runTime, unpublished, spell } = collected
  const lines = [
    `Run-time: ${
      listOf(
        collected,
        runTime.filter((name) => name !== ADDRESS),
        spell,
      ) || 'none'
    }`,
  ]
  if (unpublished.length > 0) lines.push(`Not published: ${listOf(collected, unpublished, spell)}`)
  if (statics.length > 0) lines.push(`Static: ${statics.join(', ')}`)
  if (reads.some(({ kind, file }) => kind === 'whole' && !isDependency(file))) {
    lines.push('The app takes the whole env object. Declare any name that it builds at run time.')
  }
  return lines.map(labelled).join('\n')
}

/** Returns a warning if the types cannot be written: a read-only checkout is no reason to lose a build. */
export function writeTypesOrWarn(...given: Parameters<typeof writeTypes>): string[] {
  try {
    writeTypes(...given)
    return []
  } catch (error) {
    const { message } = error as Error
    return [`The types could not be written (${message}). Set "dts" to another path or to false.`]
  }
}

/**
 * Collects the reads into the manifest and the summary, and writes the types. Throws `ConfigError` on
 * a collision, and on a frozen use under `frozen: 'error'`.
 */
export function makeManifest(
  project: Project,
  reads: readonly Read[],
  hashed?: readonly string[],
  left?: Left,
): Finished {
  const collected = collect(project, reads, left)
  const frozenSummary = summarizeFrozen(collected, project.root)
  if (frozenSummary && project.options.frozen === 'error')
    throw new ConfigError(`${frozenSummary}\nThe "frozen" option is "error", so the build stops.`)
  // The types are of the source, which still has the reads that the bundler dropped.
  collected.warnings.push(
    ...writeTypesOrWarn(project, reads, left ? undefined : collected.manifest),
  )
  const format = ({ manifest }: Collected) =>
    formatManifest(withBaseVariable(project, manifest)) + (hashed ? formatHashedFiles(hashed) : '')
  const yaml = format(collected)
  const servedYaml = left?.onServer.size
    ? format(collect(project, reads, { ...left, onServer: new Set() }))
    : yaml
  const namesSummary = summarize(collected, reads)
  const summary = [namesSummary, frozenSummary].filter(Boolean).join('\n')
  return { ...collected, yaml, servedYaml, summary, namesSummary, frozenSummary }
}
