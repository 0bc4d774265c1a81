import type { Options } from '../model/options.ts'
import { stepsAside } from '../model/platforms.ts'
import { withBaseReads } from '../outputs/base-variable.ts'
import { isWithheld } from '../project/build-values.ts'
import { type Defines, without } from '../project/defines.ts'
import type { Host } from '../project/host.ts'
import { loadProject, type Project } from '../project/project.ts'
import { scanReads } from '../project/scan.ts'
import { createAsideRewriter } from './aside/rewriter.ts'
import { announce, refuseSecrets } from './aside/values.ts'
import { createRewriter, type Rewriter } from './rewriter.ts'

/** One build, in any bundler. Nothing in it changes: a rebuild opens another. */
export interface Build extends Rewriter {
  readonly project: Project
  /** A copy of one of the user's `define` objects that holds no run-time or secret value. */
  withhold(defines: Defines): Defines
  /** The next build, from the files as they are now. Throws `ConfigError`. */
  reopen(changes?: Partial<Host>): Build
}

/** The names that a config copied from the `.env` files into the environment, as `dotenv` does. */
function copiedNames({ sources }: Project): string[] {
  const inFiles = new Map(sources.slice(0, -1).flatMap(({ values }) => [...values]))
  return [...inFiles].flatMap(([key, value]) =>
    sources.at(-1)?.values.get(key) === value ? key : [],
  )
}

function openAside(options: Options, host: Host): Build {
  const project = loadProject(
    { ...options, fallback: true },
    { ...host, runtimeBase: false, base: undefined },
  )
  refuseSecrets(project, scanReads(project))
  announce(project)
  return {
    ...createAsideRewriter(project),
    project,
    withhold: (defines) => defines,
    reopen: (changes) => openAside(options, { ...host, ...changes }),
  }
}

/** Reads the project as a host's config sees it. Only `reopen` gives `copied`. Throws `ConfigError`. */
export function openBuild(options: Options, host: Host, copied?: readonly string[]): Build {
  if (stepsAside(options)) return openAside(options, host)
  const loaded = loadProject(options, host, copied)
  const withBase = withBaseReads(loaded)
  const project = withBase === host ? loaded : loadProject(options, withBase, copied)
  return {
    ...createRewriter(project),
    project,
    withhold: (defines) => without(defines, (key) => isWithheld(project, key)),
    // In later builds the copied names follow the files, so that an edit shows.
    reopen: (changes) =>
      openBuild(options, { ...host, ...changes }, copied ?? copiedNames(project)),
  }
}
