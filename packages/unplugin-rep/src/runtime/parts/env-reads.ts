// Watches `process.env` in a thread that prerenders. A framework's own render and a further one count alike by it.
import { proxyEnv } from './proxy-env.ts'

export interface Watched {
  /** A key that starts with one of these counts. */
  prefixes: string[]
  /** The folder of the plugin's own files. */
  own: string
}

/** The global by which a framework says that it looks at the environment for itself. */
export const MUTED = '__repIsMuted'
/** The variable that hands a `Watched` and the log's path to other threads and processes. */
export const READ_LOG = '__REP_READ_LOG__'

/** The keys that name no variable. `unknown` means that the log is not whole. */
export const SIGNS = { listed: '*', started: '+', joined: '-', unknown: '?' }

const MOST_LINES = 100_000
/** Nuxt builds its prerenderer in node_modules/.cache. */
const IN_LIBRARY = /^node:|[\\/]node_modules[\\/](?!\.cache)/

/** The files of the innermost frames of the stack. */
export function callingFiles(frames: number): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: frames,
  })
  const sites = new Error().stack as unknown as NodeJS.CallSite[]
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  const { fileURLToPath } = process.getBuiltinModule('url')
  return sites
    .flatMap((site) => (site.isAsync() ? [] : (site.getFileName() ?? [])))
    .map((file) => (file.startsWith('file:') ? fileURLToPath(file) : file))
}

/** Gives `onRead` each key that is read. The result stops that, and tells whether the watch was still in place. */
export function watchEnv({ prefixes, own }: Watched, onRead: (key: string) => void) {
  const { env } = process
  let isOver = false

  function note(key: string): void {
    if (isOver || Reflect.get(globalThis, MUTED)) return
    if (key === SIGNS.listed || prefixes.some((each) => key.startsWith(each))) onRead(key)
  }
  function countsCopy(): boolean {
    queueMicrotask(() => {
      // The copy may have taken this object's place.
      if (!isOver && process.env !== watched) onRead(SIGNS.unknown)
    })
    const isApps = callingFiles(24).some((file) => !IN_LIBRARY.test(file) && !file.startsWith(own))
    if (isApps) note(SIGNS.listed)
    return isApps
  }
  const watched = proxyEnv({ onRead: note, countsCopy })

  return (): boolean => {
    isOver = true
    if (process.env !== watched) return false
    process.env = env
    return true
  }
}

/** Appends `<time> <key>` to `log` for each read in this thread. The result stops that. */
export function logReads({ log, ...watched }: Watched & { log: string }, hasJoined = false) {
  const { closeSync, openSync, writeSync } = process.getBuiltinModule('fs')
  const file = openSync(log, 'a')
  let lines = 0
  function write(key: string): void {
    if (++lines <= MOST_LINES)
      writeSync(file, `${Date.now()} ${lines < MOST_LINES ? key : SIGNS.unknown}\n`)
  }
  // A thread that is given no `env` ignores NODE_OPTIONS. It shows as one that started and never joined.
  const onWorker = () => write(SIGNS.started)
  process.on('worker', onWorker)
  if (hasJoined) write(SIGNS.joined)
  const stop = watchEnv(watched, write)

  return (): void => {
    process.off('worker', onWorker)
    if (!stop()) write(SIGNS.unknown)
    closeSync(file)
  }
}
