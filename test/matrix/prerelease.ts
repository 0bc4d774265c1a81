import { gt, prerelease, rsort } from 'semver'
import { runOk } from '../support/processes.ts'
import type { Row } from './host.ts'

/** Builds from a branch or a commit have other labels, and are on their way to no release. */
const ON_ITS_WAY = /-(?:alpha|beta|canary|next|pre|rc)\b/

/** Newest first. */
async function versionsOf(name: string): Promise<string[]> {
  const { stdout } = await runOk('npm', ['view', name, 'versions', '--json'])
  return rsort([JSON.parse(stdout)].flat(2))
}

/** The row on its host's newest prerelease. Undefined if none is ahead of the newest release. */
export async function onPrerelease(row: Row): Promise<Row | undefined> {
  const [[host, range], ...others] = Object.entries(row.packages)
  const versions = await versionsOf(host)
  const released = versions.find((each) => !prerelease(each)) ?? '0.0.0'
  const version = versions.find((each) => ON_ITS_WAY.test(each) && gt(each, released))
  if (!version) return undefined

  const packages = { ...row.packages, [host]: version }
  // A host's own packages, such as Angular's, are released together.
  for (const [name, itsRange] of others)
    if (itsRange === range && (await versionsOf(name)).includes(version)) packages[name] = version
  // No plugin's range of peers holds a prerelease.
  return { ...row, packages, node: 24, files: { ...row.files, '.npmrc': 'force=true' } }
}
