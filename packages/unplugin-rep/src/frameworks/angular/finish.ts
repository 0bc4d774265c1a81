import { findPassedOn } from '../../checks/passed-on.ts'
import { stopOn } from '../../model/error.ts'
import { formatFindings } from '../../model/places.ts'
import { finishBuild } from '../../outputs/manifest.ts'
import type { Output } from '../../outputs/shared-folder.ts'
import { recordPrerendered } from '../../prerender/index.ts'
import { writeManifestWith } from '../../prerender/output.ts'
import type { PrerenderedSite } from '../../prerender/site.ts'
import type { App } from './app.ts'
import { withBuildValues } from './environment/declare.ts'
import type { Gathered } from './gather.ts'
import type { Folders } from './output.ts'

/** Writes the manifest beside what Angular has written. Throws `ConfigError`. */
export async function finishApp(
  { build }: App,
  { settings, reads, errors, warnings }: Gathered,
  folders: Folders,
  site: PrerenderedSite | undefined,
): Promise<Output> {
  const project = withBuildValues(build.project, settings)
  stopOn(errors)
  const passedOn = findPassedOn(project, reads)
  const prerendered = site && (await recordPrerendered(project, reads, site))
  const frozen = [...passedOn.flatMap((each) => each.frozen ?? []), ...(prerendered?.frozen ?? [])]
  // The types were written before the build.
  const untyped = { ...project, options: { ...project.options, dts: false } }
  const finished = finishBuild(untyped, [...reads, ...frozen], folders.browser)
  for (const folder of [folders.browser, folders.server ?? []].flat())
    if (finished.yaml !== undefined) writeManifestWith(folder, finished.yaml, prerendered?.list)
  const ofDefines = formatFindings(passedOn, project.root).warnings
  return { ...finished, warnings: [...warnings, ...ofDefines, ...finished.warnings], written: true }
}
