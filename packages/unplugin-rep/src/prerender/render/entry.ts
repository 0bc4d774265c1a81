import type { RenderJob } from './job.ts'

// All that a framework's render.ts imports from the core. It runs in a new thread for each render.

export { MUTED } from '../../runtime/parts/env-reads.ts'
export { proxyEnv } from '../../runtime/parts/proxy-env.ts'
export { holdsStandIn } from '../stand-ins.ts'
export { noPage } from './no-page.ts'

/** The URL to give a page for a file that the build has not made. A variant that has it is frozen. */
export const UNWRITTEN = '/zqunwritten'

/** By path within the served folder. */
export type Files = Record<string, string | Uint8Array>

/** Gives a page's files. Undefined, or a throw, if the page fails. */
export type RenderPage = (page: string) => Promise<Files | undefined>

export interface RenderThread {
  job: RenderJob
  /** Counts a read that does not go through our runtime. `name` has no prefix. */
  noteRead(name: string): void
  /** The files that this thread has written since the last call, by path. None of them reaches the real disk. */
  takeWritten(): Map<string, () => Buffer>
}

/** What render.ts exports as `start`. It loads the built app, once the thread has the job's values. */
export type Start<Input> = (input: Input, thread: RenderThread) => Promise<RenderPage>

export const bodyOf = async (response: Response): Promise<Uint8Array> =>
  new Uint8Array(await response.arrayBuffer())

/** The innermost frames of the caller's stack, its own among them. */
export function stackOf(frames: number): string {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = frames + 1
  const { stack = '' } = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return stack
}
