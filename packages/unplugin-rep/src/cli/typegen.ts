import { existsSync, readFileSync } from 'node:fs'
import { MANIFEST_NAME, type Manifest, readManifest } from 'rep-injector/internal'
import { writeIfChanged } from '../model/write-if-changed.ts'
import { formatTypes, HEADER } from '../outputs/dts/format-types.ts'
import { findOwnTypes } from '../outputs/dts/own-types.ts'
import { defaultTypesFile, typedManifest } from '../outputs/dts/write-types.ts'
import { loadProject } from '../project/project.ts'
import { createScanner } from '../project/scan.ts'
import { builtManifests, isFolder, manifestAt } from './inputs.ts'
import { count, Misuse, type Outcome } from './outcome.ts'

export function typegen(flags: { manifest?: string; output?: string }): Outcome {
  const root = process.cwd()
  const manifest =
    flags.manifest === undefined ? predictManifest(root) : readManifest(manifestAt(flags.manifest))
  const text = formatTypes(manifest, findOwnTypes(root))
  const { output = defaultTypesFile(root) } = flags
  if (output === '-') return { code: 0, text: text.trimEnd() }

  if (isFolder(output)) throw new Misuse(`${output} is a folder. Name a file in it.`)
  const before = existsSync(output) ? readFileSync(output, 'utf8').trim() : ''
  if (before !== '' && !before.startsWith(HEADER)) {
    throw new Misuse(`${output} was not generated, so it is kept. Remove it, or name another file.`)
  }
  writeIfChanged(output, text)
  return { code: 0, text: `${output} types ${count(manifest.variables.size, 'variable')}.` }
}

/** The manifest that the next build would write, as far as that can be told without the bundler. */
function predictManifest(root: string): Manifest {
  // Only an earlier build knows the plugin's options: its prefixes, `variables` and `schema`.
  const [built] = builtManifests().map(readManifest)
  const loaded = loadProject({}, { root, mode: 'production', prefixes: built?.prefixes })
  const variables = new Map(built?.variables)
  for (const [name, own] of loaded.declared.variables) {
    variables.set(name, { ...variables.get(name), ...own })
  }
  const project = { ...loaded, declared: { ...loaded.declared, variables } }
  const scanner = createScanner(project)
  const manifest = typedManifest(
    project,
    scanner.files().flatMap((file) => scanner.readsIn(file)),
  )
  if (manifest.variables.size > 0 || built || existsSync(MANIFEST_NAME)) return manifest
  throw new Misuse(
    `No ${MANIFEST_NAME} here, and no variable is read. Run this in the app's folder, or name a manifest with --manifest.`,
  )
}
