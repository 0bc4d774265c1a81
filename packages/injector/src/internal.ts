// What unplugin-rep builds into itself, so that development behaves as production does.
// This entry exists in the workspace only: the published package does not export it.
// It only re-exports: with code of its own, each build would load all that it names.

export { runInjector } from './commands/run-injector.ts'
export { attempt, ConfigError, listProblems, nearest } from './core/base/config-error.ts'
export { asJson, ENTITIES, percentDecoded, utf8Units, wellFormed } from './core/base/escapes.ts'
export { scriptSafe, unicodeEscape } from './core/base/json.ts'
export type { Log } from './core/base/log.ts'
export {
  ASSET_URL_NAME,
  BASE_URL_NAME,
  envNames,
  escapeRegExp,
  MAX_PLACEHOLDER_NAME,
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
export { boolean } from './core/base/scalars.ts'
export { BUILT_SCRIPT, isSearchedFile, scriptsIn, standsAlone } from './core/base/value-text.ts'
export { decodeText, encodingOf, NOT_TEXT } from './core/base/web-globals.ts'
export { escapeAt } from './core/html/escape.ts'
export { markPage, unmarkPage } from './core/html/mark-page.ts'
export { createPlaceholders } from './core/html/placeholders.ts'
export {
  ALGORITHMS,
  followInPage,
  hashesOf,
  type InlineCode,
  inlineCodeIn,
  type ListedCode,
  newHashes,
  policyIn,
  withValues,
} from './core/html/policy.ts'
export { type Position, PositionTracker } from './core/html/position.ts'
export { openFileFiller } from './core/inject/prerendered.ts'
export { describeCondition, meets } from './core/manifest/conditions.ts'
export { digestOf } from './core/manifest/digest.ts'
export { parseVariables } from './core/manifest/fields.ts'
export { formatManifest } from './core/manifest/format.ts'
export { formatHashedFiles, hashedFilesIn } from './core/manifest/hashed-files.ts'
export { isHashedName } from './core/manifest/hashed-name.ts'
export {
  CONFIG_SCRIPT,
  type Frozen,
  isInUse,
  MANIFEST_NAME,
  type Manifest,
  PRERENDERED_COMMENT,
  type Settings,
  type Variable,
} from './core/manifest/model.ts'
export { MANIFEST_FOLDERS } from './core/manifest/output-folders.ts'
export { parseManifest } from './core/manifest/parse.ts'
export { fileKey, formatSearched, type Searched, spellingOf } from './core/manifest/searched.ts'
export { assetUrl, basePath, parseBasePath } from './core/options/base-path.ts'
export { parseArguments } from './core/options/parse-args.ts'
export { createPayload } from './core/payload/payload.ts'
export { createRevision } from './core/payload/revision.ts'
export { createEditor, createFiller } from './core/places/fill.ts'
export { asParsed, type Layer, writeLayers } from './core/places/layers.ts'
export {
  type Case,
  type Edit,
  formatEntry,
  formatPlaces,
  keyOf,
  MAX_LIST_BYTES,
  type Part,
  PLACES_NAME,
  type PlacesList,
  parsePlaces,
  type Slot,
  type Span,
} from './core/places/list.ts'
export { ASSETS_SLOT, BASE_SLOT } from './core/places/paths.ts'
export { spansOf } from './core/serve/spans.ts'
export { parseEnvFile } from './core/sources/env-file.ts'
export { expandSource } from './core/sources/expand.ts'
export { type Source, sourceFrom } from './core/sources/source.ts'
export { fillTemplate, inputsIn, inputsOf } from './core/values/derived.ts'
export { checkGuardrails, isBrowserKey, SECRET_SHAPES } from './core/values/guardrails.ts'
export type { Config } from './core/values/load.ts'
export { formatProblems, type Notice, type Problem } from './core/values/report.ts'
export type { Resolution, Resolved } from './core/values/resolve.ts'
export { findSharedNames } from './core/values/shared-names.ts'
export { isSystemName } from './core/values/system-names.ts'
export { createGateway, type Gateway } from './middleware/gateway.ts'
export { checkValue, resolveConfig } from './server/node-checks.ts'
export { nodeHost } from './server/node-host.ts'
export { checkConfig, checkConfigScript, findManifest } from './server/node-load.ts'
export {
  readEnvFile,
  readManifest,
  readText,
} from './server/node-readers.ts'
export { killTree } from './server/process-group.ts'
export { renameWhenFree } from './server/rename.ts'
