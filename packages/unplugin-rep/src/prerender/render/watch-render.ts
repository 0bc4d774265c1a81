import { fileURLToPath } from 'node:url'
import type { RenderJob, RenderRead } from './job.ts'

// This runs in the thread that renders, before any of the app's code.

const OWN_NAME = 'REP_PUBLIC_'
const STACK_DEPTH = 60

function callers(): Pick<RenderRead, 'files' | 'atLoad'> {
  const { prepareStackTrace, stackTraceLimit } = Error
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: STACK_DEPTH,
  })
  const sites = new Error().stack as unknown as NodeJS.CallSite[]
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  const files = sites.flatMap((site) => (site.isAsync() ? [] : (site.getFileName() ?? [])))
  return {
    files: [...new Set(files)].map((file) =>
      file.startsWith('file:') ? fileURLToPath(file) : file,
    ),
    atLoad: files.some((file) => file.startsWith('node:internal/modules/')),
  }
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

  const { env } = process
  for (const [name, { envNames, value }] of Object.entries(variables)) {
    delete env[OWN_NAME + name]
    for (const key of value === undefined ? [] : envNames) env[key] = value
  }
  // The runtime asks for this name on each read. It is not listed, so a copy of the object is no read.
  process.env = new Proxy(env, {
    get(_, key) {
      const name = typeof key === 'string' && key.startsWith(OWN_NAME) && key.slice(OWN_NAME.length)
      if (!name || !Object.hasOwn(variables, name)) return Reflect.get(env, key)
      note(name)
      return variables[name]?.value
    },
    set: (_, key, value) => Reflect.set(env, key, value),
  })

  function takeReads(): RenderRead[] {
    const taken = [...reads.values()]
    reads.clear()
    return taken
  }
  return { noteRead: note, takeReads }
}
