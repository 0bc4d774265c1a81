import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  BASE_STAND_IN,
  type Build,
  checkOptions,
  envFilesFor,
  isGenerated,
  labelled,
  openBuild,
  refuseOwnScope,
  stepsAside,
  stop,
  tinyglobby,
} from '../../kit.ts'
import { hostBaseOf } from './base.ts'
import { PREFIX, type Replace } from './environment/read-environment.ts'
import type { BuilderTarget, Context } from './internals.ts'
import { basePathOf } from './output.ts'

/** The options of Angular's application builder that we read. */
interface BuildOptions {
  baseHref?: string
  define?: Record<string, string>
  fileReplacements?: { replace: string; with: string }[]
  index?: string | false | { input: string }
  polyfills?: string | string[]
  rep?: unknown
  serviceWorker?: string | false
}

/** One application of a workspace, as its build target describes it. */
export interface App {
  workspaceRoot: string
  sourceRoot: string
  build: Build
  replace: Replace
  /** The source of its page. */
  index: string[]
  /** Those that are files of the app. */
  polyfills: string[]
  hasServiceWorker: boolean
  warn(message: string): void
}

const UNSUPPORTED = ['include', 'exclude'] as const

/** Whether the app has declared `import.meta.env` itself. */
function typesMetaEnv(sourceRoot: string): boolean {
  return tinyglobby()
    .globSync('**/*.d.ts', { cwd: sourceRoot, absolute: true, ignore: '**/node_modules/**' })
    .map((file) => readFileSync(file, 'utf8'))
    .some((text) => !isGenerated(text) && /interface\s+ImportMeta\b|vite\/client/.test(text))
}

/** Throws `ConfigError`. */
export async function openApp(
  context: Context,
  { project, configuration }: BuilderTarget,
  given: BuildOptions,
  command: 'build' | 'serve',
): Promise<App> {
  const { workspaceRoot } = context
  const { baseHref, define = {}, fileReplacements = [], index, polyfills, rep } = given
  const metadata = await context.getProjectMetadata(project)
  const root = resolve(workspaceRoot, metadata.root ?? '')
  const sourceRoot = resolve(workspaceRoot, metadata.sourceRoot ?? join(root, 'src'))
  const inWorkspace = (path: string) => resolve(workspaceRoot, path)

  const options = checkOptions(rep)
  refuseOwnScope(options, 'Angular')
  const unsupported = UNSUPPORTED.find((name) => options[name])
  if (unsupported) stop(`The "${unsupported}" option does not work in Angular. Remove it.`)
  const defaultMode = command === 'build' ? 'production' : 'development'
  const mode = configuration?.split(',').at(-1)?.trim() || defaultMode
  const dts = (options.dts ?? true) === true ? join(sourceRoot, 'rep-env.d.ts') : options.dts
  const followsBase = options.runtimeBase && command === 'build' && !stepsAside(options)
  const build = openBuild(
    { ...options, dts },
    {
      root,
      mode,
      prefixes: [PREFIX],
      basePath: followsBase ? BASE_STAND_IN : basePathOf(baseHref),
      base: followsBase ? hostBaseOf({ ...given }) : undefined,
      envFiles: [...new Set([workspaceRoot, root])].flatMap((folder) => envFilesFor(folder, mode)),
      defines: [define],
      builtIns: { 'import.meta.env': [] },
      configFiles: [],
      lacksMetaEnvType: !typesMetaEnv(sourceRoot),
    },
  )
  const replacements = new Map(
    fileReplacements.map((each) => [inWorkspace(each.replace), inWorkspace(each.with)]),
  )
  const page = typeof index === 'object' ? index.input : (index ?? join(sourceRoot, 'index.html'))
  return {
    workspaceRoot,
    sourceRoot,
    build,
    replace: (file) => replacements.get(file) ?? file,
    index: page ? [inWorkspace(page)] : [],
    polyfills: [polyfills ?? []]
      .flat()
      .map(inWorkspace)
      .filter((file) => existsSync(file)),
    hasServiceWorker: !!given.serviceWorker,
    warn: (message) => context.logger.warn(labelled(message)),
  }
}
