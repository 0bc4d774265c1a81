import type { Watched } from '../../runtime/parts/env-reads.ts'

/** One more render of some pages, after the framework's own. It is plain JSON. */
export interface RenderJob {
  pages: string[]
  /** Each public variable, by its name without a prefix. */
  variables: Record<string, JobVariable>
  /** Whether to run the pages' programs again, and their requests that may change something. */
  repeatsEffects?: boolean
  /** Whether to look for the reads that a cache keeps, which takes one more render of a few pages. */
  findsCached?: boolean
  /** Asks for each page's `keysRead`. */
  watched?: Watched
}

export interface JobVariable {
  /** The names that the app reads it by. */
  envNames: string[]
  /** What this render gives it. Left out for a variable that is not set. */
  value?: string
  isStandIn?: boolean
  /** What the framework's own render had. */
  built?: string
}

/** A variable that a render read. */
export interface RenderRead {
  name: string
  /** The built files on the stack, innermost first. */
  files: string[]
  /** Whether it is made once and kept, as by a module that loads or in a cache, so that any page may depend on it. */
  atLoad: boolean
  /** How often the page made it. */
  times?: number
  /** Whether it was part of a request, or was given to a program. */
  fetched?: boolean
}

export interface RenderedPage {
  page: string
  /** By path within the served folder, as latin1. Undefined if the page failed to render. */
  files?: Record<string, string>
  reads: RenderRead[]
  /** Whether a program or a request has been skipped, for this page or for one before it. */
  hasSkipped?: boolean
  /** Each read of the environment that it makes whenever it is rendered, and not just the first time. */
  keysRead?: string[]
}

/** Does a job, and reports each page as it is done. It never rejects for what the app does. */
export type Render = (job: RenderJob, onPage: (rendered: RenderedPage) => void) => Promise<void>
