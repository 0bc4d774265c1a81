import { callingFiles } from '../../runtime/parts/env-reads.ts'
import { proxyEnv } from '../../runtime/parts/proxy-env.ts'
import type { RenderJob, RenderRead } from './job.ts'

// This runs in the thread that renders, before any of the app's code.

const OWN_NAME = 'REP_PUBLIC_'
const STACK_DEPTH = 64

function callers(): Pick<RenderRead, 'files' | 'atLoad'> {
  const files = [...new Set(callingFiles(STACK_DEPTH))]
  return { files, atLoad: files.some((file) => file.startsWith('node:internal/modules/')) }
}

export const keyOfRead = ({ name, atLoad, files }: RenderRead): string =>
  `${name} ${atLoad} ${files}`

/** Gives this thread's environment the job's values, and notes each read. */
export function watchRender(job: RenderJob) {
  const { variables } = job
  const reads = new Map<string, RenderRead>()

  function note(name: string, fetched = false): void {
    if (!Object.hasOwn(variables, name)) return
    const read = { name, ...callers() }
    const key = keyOfRead(read)
    const known = reads.get(key)
    reads.set(key, {
      ...read,
      ...known,
      ...(fetched && { fetched }),
      times: (known?.times ?? 0) + 1,
    })
  }

  // The runtime asks for these names on each read. They are not listed, so a copy of the object is no read.
  const unlisted = new Map<string, string | undefined>()
  for (const [name, { envNames, value }] of Object.entries(variables)) {
    delete process.env[OWN_NAME + name]
    unlisted.set(OWN_NAME + name, value)
    for (const key of value === undefined ? [] : envNames) process.env[key] = value
  }
  proxyEnv({ unlisted, onRead: (key) => unlisted.has(key) && note(key.slice(OWN_NAME.length)) })

  function takeReads(): RenderRead[] {
    const taken = [...reads.values()]
    reads.clear()
    return taken
  }
  return { noteRead: note, takeReads }
}
