// The parts of Angular's builder API that we use. The package must install without Angular, so
// nothing is imported from it: it is loaded from the app's workspace.
//
// These are private or experimental. The matrix notices a change in each.
// - `codePlugins`, `buildPlugins` and `middleware`, and the `angular:` namespace (plugin.ts), stand in
//   for the environment file and mount in the dev server. A build asserts that the plugin ran.
// - `ɵgetOrCreateAngularServerApp`, `angular-app-manifest.mjs`, and `workerData.outputFiles` for a static
//   site (render.ts, site.ts) render routes again. A page that fails is reported as frozen.
// - `ng-server-context` and `prerendered-routes.json` (site.ts) tell which pages are prerendered.
// - The `hashTable` of `ngsw.json` (finish.ts) lets Angular's service worker accept filled files.
// - The names in `assets-chunks`, the keys of its server's manifests and the URL of a worker (base.ts)
//   let a build follow the base of the start.
// - The names of its hashed files (finish.ts) tell which ones browsers may keep for good.

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Plugin } from 'esbuild'
import {
  findPackageJson,
  labelled,
  type Middleware,
  messageOf,
  requireHost,
  stop,
} from '../../kit.ts'
import { iterate, OLDEST } from './compat.ts'

export type Json = Record<string, unknown>

export interface BuilderTarget {
  project: string
  target: string
  configuration?: string
}

export interface Context {
  workspaceRoot: string
  target?: BuilderTarget
  logger: Record<'info' | 'warn' | 'error', (message: string) => void>
  getProjectMetadata(project: string): Promise<{ root?: string; sourceRoot?: string }>
  getTargetOptions(target: BuilderTarget): Promise<Json>
  getBuilderNameForTarget(target: BuilderTarget): Promise<string>
  validateOptions(options: Json, builder: string): Promise<Json>
  addTeardown(teardown: () => void): void
}

export interface Outcome {
  success: boolean
  error?: string
}

type Builder = (
  options: Json,
  context: Context,
  angular: ReturnType<typeof loadAngular>,
) => AsyncIterable<Outcome>

interface DevExtensions {
  buildPlugins: Plugin[]
  middleware: Middleware[]
  indexHtmlTransformer(html: string): Promise<string>
}

export const APPLICATION = 'unplugin-rep:application'
export const BUILD = '@angular/build'
export const DEVKIT = '@angular-devkit/build-angular'

/** The package whose builders the workspace used. `DEVKIT` wraps `BUILD`, with options of its own. */
function findPackage(root: string) {
  const own = join(root, 'package.json')
  const listsBuild = existsSync(own) && readFileSync(own, 'utf8').includes(`"${BUILD}"`)
  for (const name of listsBuild ? [BUILD, DEVKIT] : [DEVKIT, BUILD]) {
    const file = findPackageJson(root, name)
    if (file) return { name, require: createRequire(file) }
  }
  return stop(
    `Angular's builders are not installed. Install ${BUILD}, which Angular 19 and later have.`,
  )
}

/** Stops unless the workspace has an Angular that works. */
export function loadAngular(root: string) {
  const { name, require } = findPackage(root)
  requireHost(OLDEST, require('./package.json').version)
  const api = require(name)
  return {
    /** Checks options against one of Angular's builders, and adds its defaults. */
    validate: (context: Context, builder: string, options: Json) =>
      context.validateOptions(options, `${name}:${builder}`),
    build: (options: Json, context: Context, codePlugins: Plugin[]): AsyncIterable<Outcome> =>
      api.buildApplication(options, context, { codePlugins }),
    serve(options: Json, context: Context, extensions: DevExtensions): AsyncIterable<Outcome> {
      if (name === BUILD) return api.executeDevServerBuilder(options, context, extensions)
      const { indexHtmlTransformer: indexHtml, ...rest } = extensions
      return iterate(api.executeDevServerBuilder(options, context, { indexHtml }, rest))
    },
    extractI18n: (options: Json, context: Context): Promise<Outcome> =>
      api.executeExtractI18nBuilder(options, context),
    /** A context in which our build targets look like Angular's own. */
    disguise: (context: Context): Context => ({
      ...context,
      async getBuilderNameForTarget(target) {
        const builder = await context.getBuilderNameForTarget(target)
        return builder === APPLICATION ? `${name}:application` : builder
      },
      async getTargetOptions(target) {
        const { rep: _, ...options } = await context.getTargetOptions(target)
        return options
      },
    }),
  }
}

/**
 * The options that the user gave. The CLI adds an empty list or object for each one in our schema
 * that has none, which to Angular may mean something else.
 */
async function givenOptions(options: Json, context: Context): Promise<Json> {
  const inFile = context.target ? await context.getTargetOptions(context.target) : {}
  const isEmpty = (value: unknown) =>
    value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => key in inFile || !isEmpty(value)),
  )
}

/** What the CLI loads. Our own errors are printed as they are, with no stack. */
export function defineBuilder(builder: Builder): object {
  // The CLI runs in the workspace, or in a folder of it.
  const { require } = findPackage(process.cwd())
  return require('@angular-devkit/architect').createBuilder(async function* (
    options: Json,
    context: Context,
  ) {
    try {
      yield* builder(
        await givenOptions(options, context),
        context,
        loadAngular(context.workspaceRoot),
      )
    } catch (error) {
      yield { success: false, error: labelled(messageOf(error)) }
    }
  })
}
