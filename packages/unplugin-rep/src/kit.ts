// All that a framework may use of the core, the most usual first. docs/architecture.md shows how to add
// one. Two kinds of file go without it: a render.ts runs in a thread, and imports prerender/render/entry.ts;
// a file in a framework's runtime folder goes into the app, and imports the core's runtime.

// Describe the framework. `ViteFramework` and `WebpackFramework` are what index.ts exports, `Host`
// is what it may change in a build, and `InitRow` is what init.ts exports.

export type { InitRow } from './build/init-row.ts'
export type { ViteContext, ViteFramework } from './build/vite-framework.ts'
export type { WebpackFramework } from './build/webpack-framework.ts'
export type { Options } from './model/options.ts'
export type { ConfigAtStart, Host } from './project/host.ts'

// Finish a build. On Vite: `context.finish({ folders, site: await context.examine(site) })`.

export type { Output } from './build/finish.ts'
export {
  aroundBuildApp,
  exportViteEnv,
  hasPlugin,
  hydrationPlugin,
} from './build/vite-prerender.ts'
export type { Folder } from './outputs/folders.ts'

// Describe what was prerendered, in site.ts. `renderInWorker` runs the framework's render.ts.

export { parseDevalue } from './prerender/compare/devalue.ts'
export type { FileFormat } from './prerender/compare/file-format.ts'
export { keepText } from './prerender/keep-text.ts'
export type { Prerendered } from './prerender/output.ts'
export { watchFirstRender } from './prerender/render/first-render.ts'
export type {
  Render,
  RenderedPage,
  RenderJob,
} from './prerender/render/job.ts'
export { noPage } from './prerender/render/no-page.ts'
export { renderInWorker } from './prerender/render/render-in-worker.ts'
export type { PrerenderedSite } from './prerender/site.ts'
export { filesAt, filesIn, type WrittenFiles, watchFolder } from './prerender/written-files.ts'
export { MUTED } from './runtime/parts/env-reads.ts'

// Follow `runtimeBase`: put a stand-in in the host's setting, and describe that as the `Host`'s `base`.

export { crawlAsAtRoot, withoutBase } from './base/crawl.ts'
export { liftBaseFolder } from './base/follow-base.ts'
export { freeServed } from './base/free-code.ts'
export { variableInSetting } from './outputs/base-variable.ts'
export {
  ASSETS_STAND_IN,
  BASE_STAND_IN,
  holdsBase,
  swapStandIns,
  unfoldable,
} from './runtime/parts/base.ts'

// Stop a build, or warn. `assertHost` guards a private part of the host, and `requireHost` its version.

export { ConfigError } from 'rep-injector/internal'
export {
  assertHost,
  hostMismatch,
  labelled,
  messageOf,
  NAME,
  orStop,
  stop,
  stopOn,
} from './model/error.ts'
export { isOlder, OLDEST_BUNDLER, requireHost } from './model/host-versions.ts'

// Ask what the project declares, reads and was built with.

export type { Manifest, Variable } from 'rep-injector/internal'
export { checkGuardrails, isInUse } from 'rep-injector/internal'
export { safeName, secretsIn } from './checks/secrets.ts'
export { computedName, type Rules, type Side, tierOf } from './model/rules.ts'
export { variablesRead } from './outputs/variables-read.ts'
export { buildValue, SHORTEST_SECRET, secretNames } from './project/build-values.ts'
export { namesWithValues, type Project } from './project/project.ts'
export {
  createScanner,
  LARGEST_SOURCE,
  readSources,
  type SourceFile,
  scanReads,
} from './project/scan.ts'

// Names and their prefixes.

export {
  envNames,
  isSystemName,
  type Named,
  NEXT_PREFIX,
  namesToSet,
  PUBLIC_PREFIX,
  repName,
  STANDARD_PREFIXES,
  splitName,
} from 'rep-injector/internal'
export { ENV_OBJECTS, type EnvObject } from './model/rules.ts'

// Report a read, or a frozen use, at a place in the source.

export { pagesAt, readPages } from './html/pages.ts'
export {
  formatAt,
  formatFindings,
  formatPlace,
  placeAt,
  readSource,
  withFrames,
} from './model/places.ts'
export {
  type Finding,
  type FrozenUse,
  frozenUse,
  isDependency,
  isRunTimeRead,
  type NamedRead,
  type Place,
  type Read,
} from './model/reads.ts'
export { CREDENTIAL } from './project/build-values.ts'
export { ADDRESS, addressOf } from './project/followed-settings.ts'
export type { HostSetting } from './project/host.ts'
export { findPlaceholders } from './transform/find/placeholders.ts'

// Load build-time values as the framework does.

export { checkValue, sourceFrom } from 'rep-injector/internal'
export { exportBuildValues } from './prerender/build-values.ts'
export { configsIn } from './project/config-files.ts'
export { copiedEnvOf } from './project/copied-env.ts'
export { merge } from './project/declarations.ts'
export { type Defines, definedIn, definedString, keyIn } from './project/defines.ts'
export {
  envFilesFor,
  envFilesLocalLast,
  loadEnvFiles,
  parseEnvText,
  readEnvText,
} from './project/env-files.ts'
export { exportToProcess, ownEnvironment, withEnvironment } from './project/own-environment.ts'
export { joinPatterns } from './project/schema/pattern.ts'

// Make its env modules and its server's templates follow the values of the start.

export { TEMPLATE_RUNTIME, withFilledTemplate } from './html/server-templates.ts'
export { builtTag, keptValue } from './prerender/built-tag.ts'
export {
  type EnvModule,
  rewriteEnvExports,
  rewriteEnvImports,
} from './transform/env-modules.ts'

// Give the values to a service worker that is built without the app's plugins.

export { defineStandIns, patchLateWorker } from './workers/late-workers.ts'
export { isServiceWorker } from './workers/module-service-worker.ts'

// Join a dev server of its own.

export { carryOverrides } from './dev/carry-overrides.ts'
export { isServed } from './dev/compiler-server.ts'
export { intercept } from './dev/intercept.ts'
export { warnInDev } from './dev/messages.ts'
export { isAllowedHost } from './dev/overlay/own-origin.ts'
export { startPreview } from './dev/preview.ts'
export { processState } from './dev/process-state.ts'
export { countReturningPages } from './dev/returning-pages.ts'
export { createDevSession, type DevSession } from './dev/session.ts'
export type { AllowedHosts, Cors, Middleware, MountOn } from './model/dev-server.ts'

// Files and text.

export { escapeRegExp } from 'rep-injector/internal'
export { createFileFilter, fileOf } from './model/file-filter.ts'
export { EXTENSIONS, globOf, PAGE, SCRIPT } from './model/file-kinds.ts'
export { isFile } from './model/files.ts'
export { groupBy } from './model/group-by.ts'
export { tinyglobby } from './model/on-demand.ts'
export { findPackageJson, installedVersion, packageIn } from './model/packages.ts'
export { RUNTIME_FILES } from './model/runtime-file.ts'
export { writeIfChanged } from './model/write-if-changed.ts'
export { resolveScript } from './project/config-files.ts'

// The rest is for a framework that does a bundler's work itself, with no plugin of ours in its build.
// Open a build, check it, and finish it.

export { CONFIG_SCRIPT, MANIFEST_NAME, readManifest, resolveConfig } from 'rep-injector/internal'
export { checkBuild } from './build/check.ts'
export { finishBuild } from './build/finish.ts'
export { type Build, openBuild } from './build/open-build.ts'
export { createSummaryPrinter } from './build/summary.ts'
export { checkOptions, refuseOwnScope } from './model/options.ts'
export { openRecord, partIn } from './outputs/build-record.ts'
export { collect } from './outputs/collect.ts'
export { isGenerated } from './outputs/dts/format-types.ts'
export { writeTypesOrWarn } from './outputs/manifest.ts'
export { uniqueReads } from './outputs/read-store.ts'
export { recordPrerendered } from './prerender/index.ts'

// Rewrite a module.

export { markOf, markOfWhole, marksIn } from './model/marks.ts'
export { BUILT_RUNTIME, codeFilter, UNSET } from './model/rules.ts'
export { findReads } from './transform/find/find-reads.ts'
export { impure } from './transform/rewrite.ts'
export { transform } from './transform/transform.ts'
export { transformModule } from './transform/transform-module.ts'
export { SDK_MARK, workerLoaderFor } from './workers/in-worker.ts'

// Read the app's source as syntax.

export { reachableReads, type WalkContext } from './checks/reachable-reads.ts'
export { babel } from './model/on-demand.ts'
export {
  type Group,
  isGroup,
  type Literal,
  leavesOf,
  nameOfKeys,
  typeOfLiteral,
} from './model/settings.ts'
export { type Module, openModule } from './transform/ast/module-index.ts'
export { type ObjectUse, objectUsesOf, usesAtLoad } from './transform/ast/object-uses.ts'
export { keyOf, stringOf } from './transform/ast/shapes.ts'
export { closest, type Path, rangeOf, withoutCasts } from './transform/ast/walk.ts'
export { applyEdits, type Edit } from './transform/edits.ts'
export { CODE, evaluate, isIncomplete, isLiteral, type OpenImport } from './transform/evaluate.ts'

// Edit the list of prerendered files, where the framework moves them after they were examined.

export {
  type Edit as ListEdit,
  formatEntry,
  formatPlaces,
  PLACES_NAME,
  parsePlaces,
} from 'rep-injector/internal'
export { fillFolder, refusePlaceholders, refuseTemplates } from './build/aside/files.ts'
export { valuesRead } from './build/aside/values.ts'
export { stepsAside } from './model/platforms.ts'
export { hasher, namesInList } from './prerender/output.ts'
