import { ConfigError } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { hashedFilesIn } from '../manifest/hashed-files.ts'
import { MANIFEST_NAME, type Manifest } from '../manifest/model.ts'
import { findChanged, findMarkedPage } from '../places/check-folder.ts'
import { describeChanged } from '../places/fill.ts'
import { findLaterPage } from '../places/later-build.ts'
import { writeLayers } from '../places/layers.ts'
import { PLACES_NAME, readPlaces } from '../places/list.ts'
import { ASSETS_SLOT, hasSlot } from '../places/paths.ts'
import type { Problem } from './report.ts'
import type { Resolution } from './resolve.ts'

interface Built {
  manifest?: Manifest
  manifestPath?: string
  staticDir?: string
  /** Whether `--manifest` named the manifest. */
  isNamed?: boolean
  /** Whether the caller is about to fill each listed file, and so checks it then. */
  fillsAll?: boolean
  assetUrl?: string
}

const FIXED_ASSETS =
  'This build cannot follow --asset-url. That takes the plugin\'s "runtimeBase" option, and a config that names no other host for the assets.'
const DOTFILES = '`cp dist/*` and many uploads leave dotfiles behind.'

/** A manifest in the working directory may be the project's own, which holds declarations only. */
function refuseLostManifest(host: Host, { manifestPath, staticDir, isNamed }: Built): void {
  const { files, paths } = host
  if (staticDir === undefined || isNamed || files.exists(paths.join(staticDir, MANIFEST_NAME)))
    return
  const text = manifestPath && host.bytes.toText(files.read(manifestPath), 'latin1')
  const page = text && hashedFilesIn(text) ? undefined : findMarkedPage(host, staticDir)
  if (page === undefined) return
  const own = paths.join(paths.dirname(page), MANIFEST_NAME)
  const wayOut = files.exists(own)
    ? `Name the build's own folder, or give --manifest ${own}.`
    : `${DOTFILES} Copy the build's whole folder, or name the file with --manifest.`
  throw new ConfigError(
    `${page} needs the ${MANIFEST_NAME} of its build, and ${staticDir} has none. ${wayOut}`,
  )
}

function refuseEarlierManifest(host: Host, { manifestPath }: Built): void {
  const page = manifestPath && findLaterPage(host, manifestPath)
  if (!page) return
  throw new ConfigError(
    `${page} is from another build than ${manifestPath}. ${DOTFILES} Copy the build's whole folder, as with \`cp -r dist/. target\`.`,
  )
}

/**
 * Refuses a build that has lost its manifest or its list, or whose listed files were edited. Adds
 * the list, and a problem for each value that one of its places cannot hold. `--skip-validation`
 * excuses none of these: a value could only be left out in silence.
 */
export function withPlaces(host: Host, resolution: Resolution, built: Built): Resolution {
  const { manifest, manifestPath, staticDir } = built
  refuseLostManifest(host, built)
  refuseEarlierManifest(host, built)
  if (manifest && !manifest.prerendered) {
    if (built.assetUrl) throw new ConfigError(FIXED_ASSETS)
    return resolution
  }
  const { join, dirname, resolve } = host.paths
  // `inject` keeps a folder's own list current, so that one comes first.
  const folders = [staticDir ?? [], manifestPath === undefined ? [] : dirname(manifestPath)].flat()
  const path = folders.map((dir) => join(dir, PLACES_NAME)).find((each) => host.files.exists(each))
  if (path === undefined) {
    if (!manifest && built.assetUrl) throw new ConfigError(FIXED_ASSETS)
    if (!manifest) return resolution
    throw new ConfigError(
      `${PLACES_NAME} is not beside ${manifestPath}, so the build's pages cannot be filled. ${DOTFILES} Copy it there from the build's output.`,
    )
  }

  const list = readPlaces(host, path)
  if (built.assetUrl && !hasSlot(list, ASSETS_SLOT)) throw new ConfigError(FIXED_ASSETS)
  // Each file's edits are otherwise parsed only when it is asked for.
  for (const entry of list.entries()) entry.edits()
  const changed = built.fillsAll
    ? undefined
    : findChanged(host, list, staticDir ?? dirname(path), staticDir !== undefined)
  if (changed !== undefined) throw new ConfigError(describeChanged(changed))

  const problems = new Map<string, Problem>()
  for (const [name, layers] of list.slots) {
    const found = resolution.variables.get(name)
    const written = writeLayers(layers, found?.tier === 'public' ? found.value : '')
    if (typeof written === 'string' || resolution.problems.some((each) => each.name === name))
      continue
    const message = `stands in a prerendered file where it must ${written.needs}.`
    problems.set(name, { name, kind: 'invalid', message })
  }
  return {
    ...resolution,
    placesPath: resolve(path),
    problems: [...resolution.problems, ...problems.values()],
  }
}
