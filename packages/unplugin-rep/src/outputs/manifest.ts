import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import {
  ConfigError,
  formatHashedFiles,
  formatManifest,
  MANIFEST_NAME,
} from 'rep-injector/internal'
import { labelled } from '../model/error.ts'
import { isDependency, type Read } from '../model/reads.ts'
import { manifestFileOf } from '../project/declarations.ts'
import type { Project } from '../project/project.ts'
import { type Collected, collect } from './collect.ts'
import { writeTypes } from './dts/write-types.ts'
import { describeUses } from './frozen/record.ts'

export interface Finished extends Collected {
  /** The text of `<outDir>/.rep.yaml`; undefined when none is to be written. */
  yaml: string | undefined
  /** A few lines for the end of the build. */
  summary: string
  /** The `Frozen:` lines that end `summary`, or ''. Print them however quiet the host is. */
  frozenSummary: string
}

const LONGEST_LIST = 12

function listOf(names: string[]): string {
  const rest = names.length - LONGEST_LIST
  return names.slice(0, LONGEST_LIST).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

function withTiers({ manifest }: Collected, names: Iterable<string>): string[] {
  return [...names].map((name) => {
    const tier = manifest.variables.get(name)?.tier
    return tier === 'public' ? name : `${name} (${tier})`
  })
}

function summarizeFrozen(collected: Collected, root: string): string {
  const { frozen } = collected
  if (frozen.size === 0) return ''
  const heading = labelled(`Frozen: ${listOf(withTiers(collected, frozen.keys()))}`)
  return [heading, ...describeUses(frozen, root)].join('\n')
}

function summarize(collected: Collected, reads: readonly Read[]): string {
  const { static: statics, runTime } = collected
  const lines = [`Run-time: ${listOf(withTiers(collected, runTime)) || 'none'}`]
  if (statics.length > 0) lines.push(`Static: ${listOf(statics)}`)
  if (reads.some(({ kind, file }) => kind === 'whole' && !isDependency(file))) {
    lines.push('The app takes the whole env object. Declare any name that it builds at run time.')
  }
  return lines.map(labelled).join('\n')
}

const real = (path: string) => (existsSync(path) ? realpathSync(path) : path)

/**
 * The end of a build: collects the reads and writes the types. The caller emits `yaml`, and prints
 * `warnings` and `summary`. Throws `ConfigError` on a collision, and on a frozen use under
 * `frozen: 'error'`. Without `hashed`, the injector guesses which files' names have a content hash.
 */
export function finishBuild(
  project: Project,
  reads: readonly Read[],
  outDir?: string,
  hashed?: readonly string[],
): Finished {
  const collected = collect(project, reads)
  const frozenSummary = summarizeFrozen(collected, project.root)
  if (frozenSummary && project.options.frozen === 'error')
    throw new ConfigError(`${frozenSummary}\nThe "frozen" option is "error", so the build stops.`)
  try {
    writeTypes(project, reads, collected.manifest)
  } catch (error) {
    // A read-only checkout is no reason to lose the build.
    collected.warnings.push(
      `The types could not be written (${(error as Error).message}). Set "dts" to another path or to false.`,
    )
  }
  const source = manifestFileOf(project.options, project.root)
  const overwrites =
    source && outDir !== undefined && real(join(outDir, MANIFEST_NAME)) === real(source)
  if (overwrites) {
    collected.warnings.push(
      `No manifest was written, as it would replace the project's own ${MANIFEST_NAME}. Build into a folder of its own.`,
    )
  }
  const list = hashed ? formatHashedFiles(hashed) : ''
  const yaml = source && !overwrites ? formatManifest(collected.manifest) + list : undefined
  const summary = [summarize(collected, reads), frozenSummary].filter(Boolean).join('\n')
  return { ...collected, yaml, summary, frozenSummary }
}
