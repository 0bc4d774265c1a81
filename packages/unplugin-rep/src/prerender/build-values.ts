import { PUBLIC_PREFIX } from 'rep-injector/internal'
import { tierOf } from '../model/rules.ts'
import { buildValue } from '../project/build-values.ts'
import { exportToProcess } from '../project/own-environment.ts'
import { namesWithValues, type Project } from '../project/project.ts'

/** Puts the build's public values in `process.env`, where the built server reads them while it prerenders. */
export function exportBuildValues(
  project: Project,
  prefixes: readonly string[] = project.rules.listedPrefixes,
): void {
  const entries = namesWithValues(project, prefixes)
    .filter(({ name }) => tierOf(name, project.rules) === 'public')
    .map(({ name, prefix }) => [PUBLIC_PREFIX + name, buildValue(project, name, [prefix])])
  exportToProcess(Object.fromEntries(entries))
}
