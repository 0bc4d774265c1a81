import { existsSync } from 'node:fs'
import { join, sep } from 'node:path'
import { inspect } from 'node:util'
import { MANIFEST_NAME, PRERENDERED_COMMENT } from 'rep-injector/internal'
import type { Read } from '../model/reads.ts'
import { writeIfChanged } from '../model/write-if-changed.ts'
import type { Project } from '../project/project.ts'
import { type Finished, finishBuild } from './manifest.ts'
import { createReadStore } from './read-store.ts'

/** One finished build. `yaml` stays current as other builds into its folder finish. */
export interface Output extends Finished {
  /** Set by the caller once `yaml` is on disk. */
  written: boolean
}

/** Where a build writes. Several may share a folder, so `inputs` identifies this one. */
export interface Target {
  inputs: unknown
  outDir: string
  /** The files in `outDir` that have a content hash in their name. */
  hashed?: readonly string[]
  /** Whether a list of files to fill is written beside the manifest. */
  hasList?: boolean
}

interface Entry extends Omit<Target, 'inputs'> {
  project: Project
  reads: readonly Read[]
  output?: Output
}

/** An app and its workers are often separate builds of one process, which need one manifest. */
const entries = new Map<string, Entry>()

const holds = (outer: Entry, inner: Entry) =>
  join(inner.outDir, sep).startsWith(join(outer.outDir, sep))

/** Under other options a name may have another tier, so such builds must not share their reads. */
function isSameApp(a: Entry, b: Entry): boolean {
  const [first, second] = [a, b].map(({ project }) => {
    const { root, declared, options } = project
    return inspect([root, declared, options.defaults], { depth: null, maxArrayLength: null })
  })
  return first === second
}

function finishEntry(entry: Entry): Finished {
  const store = createReadStore()
  for (const [key, other] of entries) {
    if (other === entry || (holds(entry, other) && isSameApp(entry, other)))
      store.set(key, other.reads)
  }
  const inFolder = [...entries.values()].filter(({ outDir }) => outDir === entry.outDir)
  const hashed = entry.hashed && inFolder.flatMap((each) => each.hashed ?? [])
  const finished = finishBuild(entry.project, store.all(), entry.outDir, hashed)
  const isListing = finished.yaml !== undefined && inFolder.some(({ hasList }) => hasList)
  return isListing ? { ...finished, yaml: `${finished.yaml}${PRERENDERED_COMMENT}\n` } : finished
}

/** Throws `ConfigError`. */
export function finishOutput(
  project: Project,
  { inputs, outDir, hashed, hasList }: Target,
  reads: readonly Read[],
): Output {
  const entry: Entry = { project, outDir, hashed, hasList, reads }
  entries.set(inspect([outDir, inputs], { depth: null }), entry)
  const output = { ...finishEntry(entry), written: false }
  entry.output = output
  for (const other of entries.values()) {
    if (other === entry || !other.output?.yaml || !holds(other, entry)) continue
    const file = join(other.outDir, MANIFEST_NAME)
    if (isSameApp(other, entry)) {
      const { yaml = other.output.yaml } = finishEntry(other)
      other.output.yaml = yaml
      if (other.output.written && existsSync(file)) writeIfChanged(file, yaml)
    } else if (other.outDir === outDir && output.yaml) {
      output.warnings.push(
        `Another build with other declarations writes ${MANIFEST_NAME} to the same folder, so one replaces the other. Give both the same options.`,
      )
    }
  }
  return output
}
