import { attempt, ConfigError } from '../core/base/config-error.ts'
import { checkFolder } from '../core/options/check-folder.ts'
import type { Options } from '../core/options/options.ts'
import { readRuleFiles, resolveRules } from '../core/rules/load.ts'
import type { Rules } from '../core/rules/model.ts'
import type { Source } from '../core/sources/source.ts'
import type { Config } from '../core/values/load.ts'
import { ownPaths } from '../core/values/withheld.ts'
import { loadWithScript } from './config-script.ts'
import { nodeHost } from './node-host.ts'
import { type AcceptedFolder, describeFolder } from './served-folder.ts'

/** All that is read and checked before an app is served, at a start and at each reload. */
export interface App extends Config {
  rules: Rules
  /** Configuration files, which are never served. */
  secrets: string[]
  folder?: AcceptedFolder
}

/** Throws with every problem. `kept` are sources that are not to be read again. */
export function loadApp(given: Partial<Options>, kept?: readonly Source[]): App {
  const complaints: string[] = []
  const { staticDir, fallback } = given
  const folder = staticDir ? describeFolder(staticDir) : undefined
  if (staticDir) attempt(complaints, () => checkFolder(nodeHost, staticDir, fallback))
  const config = attempt(complaints, () => loadWithScript(nodeHost, given, kept))
  const files = attempt(complaints, () => readRuleFiles(nodeHost, given))
  const resolved =
    config && files && attempt(complaints, () => resolveRules(nodeHost, files, config))
  if (!config || !files || !resolved || complaints.length > 0)
    throw new ConfigError(complaints.join('\n'))
  config.resolution.notices.push(...resolved.notices)
  const secrets = [...ownPaths(config), ...files.paths]
  return { ...config, rules: resolved.rules, secrets, folder }
}

/** The same for a reload, where a manifest that has gone is a refusal and does not turn the checks off. */
export function reloadApp(given: Partial<Options>, last: App, kept?: readonly Source[]): App {
  const { manifestPath } = last
  const isLost = manifestPath !== undefined && !nodeHost.files.exists(manifestPath)
  return loadApp(isLost ? { ...given, manifest: manifestPath } : given, kept)
}
