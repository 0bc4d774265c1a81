import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { MANIFEST_NAME } from 'rep-injector/internal'
import { stepsAside } from '../model/platforms.ts'
import { openRecord } from '../outputs/build-record.ts'
import { collect } from '../outputs/collect.ts'
import { type Folder, holds } from '../outputs/folders.ts'
import type { Finished } from '../outputs/manifest.ts'
import { fillFolder } from './aside/files.ts'
import { type Built, finishBuild } from './finish.ts'

// Under webpack, Rollup and esbuild, an app and its workers are often separate builds of one process.
// Only their folders tell that they are related.

/** One run of a bundler. */
interface BundlerRun extends Pick<Built, 'project' | 'reads' | 'hashed' | 'storage'> {
  /** Undefined for a bundle that goes to standard output. */
  folder: Folder | undefined
}

type Recorded = BundlerRun & { folder: Folder }

const record = () => openRecord<Recorded>('bundles')

/** Under other declarations a name may have another tier, so such builds must not share their reads. */
function isSameApp(a: BundlerRun, b: BundlerRun): boolean {
  const [first, second] = [a, b].map(({ project }) => {
    const { root, declared, options } = project
    return inspect([root, declared, options.defaults], { depth: null, maxArrayLength: null })
  })
  return first === second
}

const writesManifest = ({ project }: BundlerRun) => project.options.manifest !== false

/** A bundle, with all else that the same app has built into its folder. */
function withOthersInFolder(bundle: Recorded): Built {
  const { folder } = bundle
  const ofApp = record()
    .all()
    .filter((other) => isSameApp(bundle, other))
  const inside = ofApp.filter((other) => holds(folder.path, other.folder.path))
  const beside = inside.filter((other) => other.folder.path === folder.path)
  return {
    ...bundle,
    filled: {
      placeholdersIn: beside.flatMap(({ project }) => project.options.placeholdersIn ?? []),
      settingsIn: beside.flatMap(({ project }) => project.options.settingsIn ?? []),
    },
    reads: inside.flatMap(({ reads }) => reads),
    hashed: bundle.hashed && beside.flatMap(({ hashed = [] }) => hashed),
    folders: beside.map((each) => each.folder),
    // A server's manifest also serves the pages, whose scripts are built elsewhere.
    code: (folder.kind === 'server' ? ofApp : inside)
      .filter((other) => other.folder.kind === 'server' || !beside.includes(other))
      .map((other) => other.folder),
  }
}

/** A build that steps aside has no manifest and no summary. */
function finishAside({ project, folder, storage }: BundlerRun): Finished {
  if (folder) fillFolder(project, folder, storage)
  const texts = { yaml: '', servedYaml: '', summary: '', namesSummary: '', frozenSummary: '' }
  return { ...collect(project, []), ...texts, warnings: [] }
}

/** `finishBuild` for a bundle whose folder others may share. `inputs` tells it from them. */
export function finishBundle(given: BundlerRun, inputs: unknown): Finished {
  if (stepsAside(given.project.options)) return finishAside(given)
  const { folder } = given
  if (!folder) return finishBuild({ ...given, folders: [] })
  const bundle = { ...given, folder }
  record().set(inspect([folder.path, inputs], { depth: null }), bundle)
  const finished = finishBuild(withOthersInFolder(bundle))

  for (const other of record().all()) {
    const { path, kind } = other.folder
    if (other === bundle || !(holds(path, folder.path) || kind === 'server')) continue
    if (!existsSync(join(path, MANIFEST_NAME))) continue
    if (path !== folder.path) {
      if (isSameApp(other, bundle) && !other.storage) finishBuild(withOthersInFolder(other))
    } else if (!isSameApp(other, bundle) && [other, bundle].every(writesManifest)) {
      finished.warnings.push(
        `Another build with other declarations writes ${MANIFEST_NAME} to the same folder, so one replaces the other. Give both the same options.`,
      )
    }
  }
  return finished
}
