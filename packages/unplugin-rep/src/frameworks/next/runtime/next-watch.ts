// Runs in each process that prerenders for a server's build, before any of the app's code.
import { proxyEnv } from '../../../runtime/parts/proxy-env.ts'
import type { Env } from '../../../runtime/parts/variables.ts'
import { wrapCalls } from '../../../runtime/parts/wrap-calls.ts'

/** `any`: the app may have used any variable, as by copying `process.env`. It has no name. */
export type InputKind = 'started' | 'variable' | 'any' | 'file' | 'host'

/** How runtime/next-cache.ts finds the watcher. */
export interface Watched {
  __REP_WATCHER__?: {
    /** `process.env`, with no read noted. */
    env: Env
    note(kind: InputKind, name?: string): void
  }
}

const IN_NEXT = /[\\/]node_modules[\\/]@?next[\\/]/

/** Appends a line to `log` for each variable, file and host that the process uses. */
export function watchInputs(log: string): void {
  const { env, getBuiltinModule } = process
  const fs = getBuiltinModule('fs')
  const noted = new Set<string>()
  function note(kind: InputKind, name = ''): void {
    const line = `${kind} ${name}\n`
    if (noted.has(line)) return
    noted.add(line)
    fs.appendFileSync(log, line)
  }
  note('started')
  Object.assign(globalThis, { __REP_WATCHER__: { env, note } } satisfies Watched)

  proxyEnv({
    onRead: (key) => note('variable', key),
    // Next itself copies the environment, as for an edge route's sandbox.
    countsCopy() {
      // The first lines are the message, this function and the proxy's trap.
      const frames = new Error().stack?.split('\n').slice(3)
      const isApps = !IN_NEXT.test(frames?.find((frame) => /[\\/]/.test(frame)) ?? '')
      if (isApps) note('any')
      return isApps
    },
  })

  for (const owner of [fs, fs.promises])
    for (const reader of ['readFile', 'readdir', 'readFileSync', 'readdirSync'])
      wrapCalls(owner, reader, (args, read) => {
        if (typeof args[0] === 'string') note('file', args[0])
        return read(...args)
      })
  wrapCalls(getBuiltinModule('net').Socket.prototype, 'connect', (args, connect) => {
    const { host } = Object(args.flat()[0])
    if (host) note('host', host)
    return connect(...args)
  })
  getBuiltinModule('module').syncBuiltinESMExports()
}
