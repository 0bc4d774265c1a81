// What unplugin-rep builds into itself, so that development behaves as production does.
// This entry exists in the workspace only: the published package does not export it.

export { runInjector } from './commands/run-injector.ts'
export { checkValue } from './config/check-value.ts'
export { ConfigError, listProblems, nearest } from './config/config-error.ts'
export { checkGuardrails, isBrowserKey, SECRET_SHAPES } from './config/guardrails.ts'
export { findManifest, readSources, withWatchedSources } from './config/load.ts'
export { formatProblems, type Notice, type Problem } from './config/report.ts'
export { type Resolution, type Resolved, resolveConfig } from './config/resolve.ts'
export { createGateway, type Gateway } from './library/gateway.ts'
export type { Log } from './log.ts'
export { parseVariables } from './manifest/fields.ts'
export { formatManifest } from './manifest/format.ts'
export {
  envNames,
  MANIFEST_NAME,
  type Manifest,
  repName,
  type Settings,
  STANDARD_PREFIXES,
  type Tier,
  type Variable,
} from './manifest/model.ts'
export { parseManifest, readManifest } from './manifest/parse.ts'
export { parseArguments } from './options/parse-args.ts'
export { readEnvDir } from './sources/env-dir.ts'
export { parseEnvFile, readEnvFile } from './sources/env-file.ts'
export { expandSource } from './sources/expand.ts'
export { readText } from './sources/read-text.ts'
export { type Source, sourceFrom } from './sources/source.ts'
