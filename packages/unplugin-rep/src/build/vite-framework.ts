import type {
  Connect,
  Environment,
  Plugin,
  PreviewServer,
  RenderBuiltAssetUrl,
  ResolvedConfig,
  UserConfig,
  ViteDevServer,
} from 'vite'
import type { Read } from '../model/reads.ts'
import type { Side } from '../model/rules.ts'
import type { Finished } from '../outputs/manifest.ts'
import type { Prerendered } from '../prerender/output.ts'
import type { PrerenderedSite } from '../prerender/site.ts'
import type { Project } from '../project/project.ts'
import type { EnvModule } from '../transform/env-modules.ts'
import type { TransformOptions } from '../transform/transform.ts'
import type { Output } from './finish.ts'
import type { Framework } from './framework.ts'
import type { Build } from './open-build.ts'

/** What the Vite entry lends a framework. All of it is set once Vite has resolved its config. */
export interface ViteContext {
  config: ResolvedConfig
  build: Build
  /** Those that were detected. */
  frameworks: readonly ViteFramework[]
  /** The reads so far, of every environment that has been built. */
  reads(): readonly Read[]
  /** Records the reads in a file that was built apart from the app. */
  addReads(file: string, reads: readonly Read[]): void
  /** Renders a prerendered site again, to find its values. Call it while its server's code is there. */
  examine(site: PrerenderedSite): Promise<Prerendered>
  /**
   * Ends the build, for a framework that `finishesBuild`. The folders of Vite's environments get the
   * manifest too, and with no `output` they are all that there is.
   */
  finish(output?: Output): Finished
  /** Repeats the last `finish`, if there was one and its files have changed since. */
  finishAgain(): void
  warn(message: string): void
}

export interface ViteModule {
  id: string
  code: string
  environment: Environment
}

/** A framework that runs on Vite, or a tool that changes what a Vite build is. */
export interface ViteFramework extends Framework<ResolvedConfig> {
  /** Its own modules that give out variables. Each use of one of their exports becomes a read. */
  envModules?: {
    /** Their specifiers, which Vite needs before it has a config. */
    ids: readonly string[]
    describe(config: ResolvedConfig, project: Project, side: Side): EnvModule[]
  }
  /** For one that is built with stand-ins under `runtimeBase`. */
  base?: {
    /** The name of one of its plugins, by which it is known before the config is resolved. */
    plugin: RegExp
    /** What to lay over the config. Default: the stand-ins, for Vite's base and its assets. */
    config?(
      config: UserConfig,
      workerUrl: RenderBuiltAssetUrl,
      plugins: Plugin[],
    ): UserConfig | undefined
  }
  /** Its plugins that replace reads earlier than Vite's own does. */
  replacesReadsIn?: string | string[]
  /** Whether it makes its pages without Vite's HTML hooks. */
  rendersOwnPages?: boolean
  /** Whether its dev server sends a page, after Vite's HTML hooks, ahead of Vite's middlewares. */
  servesOwnPages?: boolean
  /**
   * Whether it calls `context.finish` once its output is whole. Otherwise each bundle's end does. Of
   * several frameworks, the one that is listed last decides.
   */
  finishesBuild?(config: ResolvedConfig): boolean
  /** For one that finds and patches the service workers in its output by itself. */
  serviceWorker?: {
    /** The Vite environment that builds it. */
    environment: string
    isSource(config: ResolvedConfig, id: string): boolean
  }
  /** How to rewrite a module; `false` leaves it alone. */
  transformOptions?(config: ResolvedConfig, module: ViteModule): TransformOptions | false
  /** For one whose dev server answers ahead of Vite's middlewares. Default: `server.middlewares.use`. */
  mount?(server: ViteDevServer | PreviewServer, middleware: Connect.NextHandleFunction): void
  /**
   * Where `vite preview` finds the manifest. Default: `build.outDir`. `false` while its build
   * prerenders through that server, which must then add no tag.
   */
  previewFolder?(config: ResolvedConfig): string | false
  /** Called when a dev server's values change, just before its pages reload. */
  onValuesChange?(): void
  /** Called after any change in a dev session, such as an override that leaves the values as they were. */
  onSessionChange?(): void
  /** Its hooks. Vite is given them before anything is detected, so each must ask `isDetected`. */
  plugins?(context: ViteContext, isDetected: () => boolean): Plugin[]
}
