import type { Host } from '../base/host.ts'
import type { Manifest } from '../manifest/model.ts'
import { writeLayers } from '../places/layers.ts'
import { PLACES_NAME, readPlaces } from '../places/list.ts'
import type { Problem } from './report.ts'
import type { Resolution } from './resolve.ts'

interface Built {
  manifest?: Manifest
  manifestPath?: string
  staticDir?: string
}

/**
 * Adds the list of prerendered files, and a problem for each value that one of its places cannot
 * hold. `--skip-validation` does not excuse those: the value could only be left out in silence.
 */
export function withPlaces(host: Host, resolution: Resolution, built: Built): Resolution {
  const { manifest, manifestPath, staticDir } = built
  if (manifest && !manifest.prerendered) return resolution
  const { join, dirname, resolve } = host.paths
  // `inject` keeps a folder's own list current, so that one comes first.
  const folders = [staticDir ?? [], manifestPath === undefined ? [] : dirname(manifestPath)].flat()
  const path = folders.map((dir) => join(dir, PLACES_NAME)).find((each) => host.files.exists(each))
  if (path === undefined) {
    if (!manifest) return resolution
    const message = `${PLACES_NAME} is not beside ${manifestPath}, so prerendered files keep the build's values. Copy it there from the build's output.`
    const notice = { level: 'warn', event: 'rep.prerendered.missing', message } as const
    return { ...resolution, notices: [...resolution.notices, notice] }
  }

  const problems = new Map<string, Problem>()
  for (const [name, layers] of readPlaces(host, path).slots) {
    const found = resolution.variables.get(name)
    const written = writeLayers(layers, found?.tier === 'public' ? found.value : '')
    if (typeof written === 'string') continue
    const message = `stands in a prerendered file where it must ${written.needs}.`
    problems.set(name, { name, kind: 'invalid', message })
  }
  return {
    ...resolution,
    placesPath: resolve(path),
    problems: [...resolution.problems, ...problems.values()],
  }
}
