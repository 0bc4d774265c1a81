// What unplugin-rep builds into itself, so that development behaves as production does.
// This entry exists in the workspace only: the published package does not export it.

import * as text from './core/base/read-text.ts'
import type { Manifest } from './core/manifest/model.ts'
import * as manifest from './core/manifest/parse.ts'
import type { Options } from './core/options/options.ts'
import * as envDir from './core/sources/env-dir.ts'
import * as envFile from './core/sources/env-file.ts'
import type { Source } from './core/sources/source.ts'
import * as load from './core/values/load.ts'
import { nodeHost } from './server/node-host.ts'

export { runInjector } from './commands/run-injector.ts'
export { ConfigError, listProblems, nearest } from './core/base/config-error.ts'
export type { Log } from './core/base/log.ts'
export {
  BASE_URL_NAME,
  envNames,
  escapeRegExp,
  type Named,
  NEXT_PREFIX,
  namesToSet,
  PUBLIC_PREFIX,
  parseRepName,
  placeholderPattern,
  repName,
  SECRET_PREFIX,
  STANDARD_PREFIXES,
  splitName,
  type Tier,
} from './core/base/names.ts'
export { checkValue } from './core/manifest/check-value.ts'
export { parseVariables } from './core/manifest/fields.ts'
export { formatManifest } from './core/manifest/format.ts'
export {
  MANIFEST_NAME,
  type Manifest,
  type Settings,
  type Variable,
} from './core/manifest/model.ts'
export { parseManifest } from './core/manifest/parse.ts'
export { parseArguments } from './core/options/parse-args.ts'
export { parseEnvFile } from './core/sources/env-file.ts'
export { expandSource } from './core/sources/expand.ts'
export { type Source, sourceFrom } from './core/sources/source.ts'
export { checkGuardrails, isBrowserKey, SECRET_SHAPES } from './core/values/guardrails.ts'
export { formatProblems, type Notice, type Problem } from './core/values/report.ts'
export { type Resolution, type Resolved, resolveConfig } from './core/values/resolve.ts'
export { createGateway, type Gateway } from './middleware/gateway.ts'

// The functions of `core` that read files, bound to Node.

export const readText = (what: string, path: string): string => text.readText(nodeHost, what, path)
export const readManifest = (path: string): Manifest => manifest.readManifest(nodeHost, path)
export const readEnvFile = (path: string): Source => envFile.readEnvFile(nodeHost, path)
export const readEnvDir = (path: string): Source => envDir.readEnvDir(nodeHost, path)

export function findManifest(staticDir?: string): string | undefined {
  return load.findManifest(nodeHost, staticDir)
}

export function withWatchedSources<T extends Partial<Options>>(given: T): T {
  return load.withWatchedSources(nodeHost, given)
}

export function readSources(
  options: Pick<Options, 'envFile' | 'envDir' | 'envExpand'>,
  env: NodeJS.ProcessEnv,
  complaints: string[],
): Source[] {
  return load.readSources({ ...nodeHost, env }, options, complaints)
}
