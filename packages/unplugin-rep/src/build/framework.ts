import type { Options } from '../model/options.ts'
import type { Side } from '../model/rules.ts'
import { withCallersOf } from '../project/config-files.ts'
import type { Host } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import type { EnvModule } from '../transform/env-modules.ts'
import { type Build, openBuild } from './open-build.ts'

/**
 * What a framework changes in a build. `Config` is the config that it is found in. A framework on
 * Vite adds the hooks of `ViteFramework`.
 */
export interface Framework<Config> {
  name: string
  detect(config: Config): boolean
  /** The prefixes that mark its public variables. */
  prefixes?: readonly string[]
  /** Options that the user's own override. */
  defaults?: Options
  /** Options that override the user's own. */
  overrides?: Options
  /** Laid over what the bundler's config says: its env loader, its defines, what it inlines. */
  host?(config: Config, bundler: Host): Partial<Host>
  /** The specifiers of `envModules`. A bundler needs them before it has a config. */
  envModuleIds?: readonly string[]
  /** Its own modules that give out variables. Each use of one of their exports becomes a read. */
  envModules?(config: Config, project: Project, side: Side): EnvModule[]
}

/** `openBuild`, as the frameworks that were detected in `config` would have it. */
export function openFrameworkBuild<Config>(
  frameworks: readonly Framework<Config>[],
  config: Config,
  options: Options,
  bundler: Host,
): Build {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const defaults = frameworks.flatMap((each) => Object.entries(each.defaults ?? {}))
  const overrides = frameworks.flatMap((each) => Object.entries(each.overrides ?? {}))
  let host = bundler
  for (const each of frameworks) {
    const prefixes = [...(host.prefixes ?? []), ...(each.prefixes ?? [])]
    host = { ...host, prefixes, ...each.host?.(config, host) }
  }
  const merged = Object.fromEntries([...defaults, ...given, ...overrides])
  return openBuild(withCallersOf(options, merged), host)
}
