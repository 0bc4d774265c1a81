import { subscribe } from 'node:diagnostics_channel'
import { mkdirSync, statSync, watch } from 'node:fs'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { NextConfig } from 'next'
import { envNames } from 'rep-injector/internal'
import type { Middleware } from '../../dev/chain.ts'
import { createDevSession, type DevSession } from '../../dev/session.ts'
import { exportToProcess } from '../../project/own-environment.ts'
import type { App } from './app.ts'
import { generatedFolder, writeModule, writeReads } from './generated.ts'
import { loadNextProject } from './index.ts'
import { readRecords } from './loader/records.ts'
import { withLoader } from './loader/register.ts'
import { warn } from './stop.ts'

// Next loads a config more than once, and each time a new copy of this module may come with it.
const STARTED = Symbol.for('unplugin-rep.next-dev')
/** `next dev` starts its server again when it ends with this code. */
const RESTART = 77

/** A new `revision` makes the bundler run every module that reads a value again, and reload pages. */
function writeModules(app: App, folder: string, scripts: string[], revision: number): void {
  // Left to bubble up in a browser, the update would draw a warning from Fast Refresh.
  const stamp = `if (typeof window !== "undefined" && module.hot) {
  module.hot.accept();
  module.hot.dispose(() => location.reload());
}
exports.revision = ${revision};
`
  // Where Next has no place for a module that runs first, the first read brings it.
  const needsLift = process.env.TURBOPACK && !app.canInjectClient
  const lift = needsLift ? 'if (typeof window !== "undefined") require("./client.cjs");' : ''
  writeReads(app, folder, stamp + lift)
  const start = `exports.startPage(require("react-dom/client"), ${JSON.stringify(scripts)});`
  writeModule(join(folder, 'client.cjs'), 'next-dev', stamp + start)
}

/** Next resets `process.env` whenever a `.env` file changes, so this is done for each request. */
function exportValues(session: DevSession): void {
  const entries = [...session.resolution().variables.values()].flatMap(({ name, tier, value }) =>
    envNames(name, tier, [])
      .slice(0, tier === 'server' ? 2 : 1)
      .map((envName) => [envName, value]),
  )
  exportToProcess(Object.fromEntries(entries))
}

/** Keeps the session's reads current. The loader sees packages too, but never a read's removal. */
function followReads(session: DevSession, records: string): () => void {
  const changedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs
  const known = new Map<string, number | undefined>()
  mkdirSync(records, { recursive: true })
  const said = new Set<string>()
  const take = (name: string | null) => {
    for (const { file, reads, warnings, writtenAt } of readRecords(records, name ?? undefined)) {
      if (writtenAt < (changedAt(file) ?? Number.POSITIVE_INFINITY)) continue
      known.set(file, changedAt(file))
      session.setReads(file, reads)
      for (const warning of warnings) if (said.size < said.add(warning).size) warn(warning)
    }
  }
  take(null)
  watch(records, { persistent: false }, (_, name) => take(name))
  return () => {
    for (const file of new Set(session.reads().map((read) => read.file))) {
      if (known.has(file) && known.get(file) !== changedAt(file)) session.fileChanged(file)
      known.set(file, changedAt(file))
    }
  }
}

function startSession(app: App, folder: string): Middleware {
  const session = createDevSession({
    load: () => loadNextProject(app, 'development'),
    warn,
    basePath: app.config.basePath,
    scan: true,
    allowedHosts: app.config.allowedDevOrigins?.map((host) => host.replace(/^\*+/, '')),
  })
  const announce = () => {
    exportValues(session)
    writeModules(app, folder, session.scripts, Date.now())
  }
  const dropRemovedReads = followReads(session, join(folder, 'records'))
  announce()
  session.onChange(({ values, rules }) => {
    if (rules && process.env.NEXT_PRIVATE_WORKER) process.exit(RESTART)
    if (rules) warn('The declarations changed. Restart the dev server to apply them.')
    if (values) announce()
  })
  return (req, res, next) => {
    if (req.headers.accept?.includes('text/html')) dropRemovedReads()
    exportValues(session)
    session.middleware(req, res, next)
  }
}

/** Next offers no place for a middleware, but Node announces a request before it emits it. */
function intercept(middleware: () => Middleware): void {
  const seen = new WeakSet<Server>()
  const { PORT, NEXT_PRIVATE_WORKER } = process.env
  subscribe('http.server.request.start', (message) => {
    const { server } = message as { server: Server }
    if (seen.has(server)) return
    seen.add(server)
    // The app may run servers of its own in this process.
    if (NEXT_PRIVATE_WORKER && String((server.address() as AddressInfo | null)?.port) !== PORT)
      return
    const listeners = server.listeners('request')
    server.removeAllListeners('request')
    server.on('request', (req: IncomingMessage, res: ServerResponse) =>
      middleware()(req, res, (error) => {
        if (error) return void res.destroy(error as Error)
        for (const listener of listeners) listener.call(server, req, res)
      }),
    )
  })
}

/** The config for `next dev`, whose own server then does the injector's work. */
export function configureDev(app: App): NextConfig {
  const folder = generatedFolder(app, 'dev')
  const project = loadNextProject(app, 'development')
  const holder = globalThis as { [STARTED]?: true }
  if (!holder[STARTED]) {
    holder[STARTED] = true
    // Only the process that serves needs a session, and a custom server shows itself by a request.
    let middleware = process.env.NEXT_PRIVATE_WORKER ? startSession(app, folder) : undefined
    if (!middleware) writeModules(app, folder, [], 0)
    intercept(() => {
      middleware ??= startSession(app, folder)
      return middleware
    })
  }
  return withLoader(app, project, folder, 'dev')
}
