import type { Options } from '../core/options/options.ts'
import type { Source } from '../core/sources/source.ts'
import * as load from '../core/values/load.ts'
import { runScript, scriptOf } from './config-script.ts'
import { nodeHost } from './node-host.ts'

// The checks of a start, bound to Node. They are apart from node-readers.ts, which every build loads.

export function findManifest(staticDir?: string): string | undefined {
  return load.findManifest(nodeHost, staticDir)
}

export function checkConfig(given: Partial<Options>, sources?: Source[]): load.Config {
  return load.checkConfig(nodeHost, given, sources)
}

/** Throws if the app's own config refuses the values. A manifest may have been copied without that script. */
export function checkConfigScript(config: load.Config): void {
  if (nodeHost.files.exists(scriptOf(config))) runScript(nodeHost, config)
}
