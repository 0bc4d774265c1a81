import { ConfigError } from 'rep-injector/internal'
import type { ResolvedConfig } from 'vite'
import type { DevSession } from '../../dev/session.ts'
import type { Kit } from '../../frameworks/sveltekit/index.ts'
import type { Options } from '../../model/options.ts'
import { createReadStore, type ReadStore } from '../../outputs/read-store.ts'
import type { Host, Project } from '../../project/project.ts'

/** What the parts of one `rep()` share. Vite's config is resolved before any other hook runs. */
export interface State {
  options: Options
  config: ResolvedConfig
  host: Host
  project: Project
  underVitest: boolean
  /** The reads of a build. Workers are bundled apart, so the main module graph cannot vouch for theirs. */
  reads: ReadStore
  workerReads: ReadStore
  /** Holds the reads instead while a dev server runs. */
  session?: DevSession
  /** SvelteKit's config, in such an app. */
  kit?: Kit
  /** Brings the written manifest up to date, for what a framework builds or copies on its own. */
  writeManifest?: () => void
}

export function createState(options: Options): State {
  return { options, reads: createReadStore(), workerReads: createReadStore() } as State
}

export function warn({ config }: State, message: string): void {
  config.logger.warn(`[unplugin-rep] ${message}`)
}

/** Vite prints an error's stack, which would only bury a message that already says what to do. */
export function stop(message: string): never {
  const error = new Error(`[unplugin-rep] ${message}`)
  error.stack = `Error: ${error.message}`
  throw error
}

/** Runs a step of the core, whose errors are the developer's to mend. */
export function orStop<T>(step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (error instanceof ConfigError) stop(error.message)
    throw error
  }
}
