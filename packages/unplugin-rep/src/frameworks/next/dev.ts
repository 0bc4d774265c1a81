import { existsSync, mkdirSync, statSync, watch } from 'node:fs'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type * as NextEnv from '@next/env'
import type { NextConfig } from 'next'
import {
  carryOverrides,
  countReturningPages,
  createDevSession,
  type DevSession,
  exportToProcess,
  intercept,
  type Middleware,
  namesToSet,
  partIn,
  repName,
  stop,
} from '../../kit.ts'
import { type App, print, stopForWrongRoot, warn } from './app.ts'
import { openForDev } from './config/carry.ts'
import { generatedFolder, writeModule, writeReads } from './generated.ts'
import { type FileRecord, recordsIn } from './loader/records.ts'
import { withLoader } from './loader/register.ts'

// Next loads a config more than once, and each time a new copy of this module may come with it.
const STARTED = Symbol.for('unplugin-rep.next-dev')
const ROUTE_FOLDERS = ['app', 'pages', 'src/app', 'src/pages']

/**
 * The port, in the process that `next dev` forks to serve. Without these two variables the process is
 * treated as a custom server, which works too but needs a restart by hand when a declaration changes.
 */
function workerPort(): string | undefined {
  return process.env.NEXT_PRIVATE_WORKER ? process.env.PORT : undefined
}

/** The exit code on which `next dev` starts its server again, if this Next tells it. */
function restartCode({ requireFromNext }: App): number | undefined {
  try {
    return requireFromNext('./dist/server/lib/utils.js').RESTART_EXIT_CODE
  } catch {
    return undefined
  }
}

/** A new `revision` makes the bundler run every module that reads a value again, and reload pages. */
function writeModules(app: App, folder: string, scripts: string[], revision: number): void {
  // Accept the update here, or Fast Refresh warns that it had to reload the page.
  const stamp = `if (typeof window !== "undefined" && module.hot) {
  module.hot.accept();
  module.hot.dispose(() => location.reload());
}
exports.revision = ${revision};
`
  // Without `instrumentationClientInject`, Turbopack has no module that runs first, so reads.cjs loads it.
  const needsLoading = process.env.TURBOPACK && !app.canInjectClient
  const loadClient = needsLoading
    ? 'if (typeof window !== "undefined") require("./client.cjs");'
    : ''
  writeReads(app, folder, stamp + loadClient)
  const start = `exports.startPage(require("react-dom/client"), ${JSON.stringify(scripts)});`
  writeModule(join(folder, 'client.cjs'), 'next-dev', stamp + start)
}

/** Next resets `process.env` whenever a `.env` file changes, so this is done for each request. */
function exportValues(session: DevSession): void {
  const entries = [...session.resolution().variables.values()].flatMap(({ name, tier, value }) => {
    const names = tier === 'server' ? namesToSet(name, tier) : [repName(name, tier)]
    return names.map((envName) => [envName, value])
  })
  exportToProcess(Object.fromEntries(entries))
}

/** Keeps the session's reads current. The loader sees packages too, but never a read's removal. */
function followReads(session: DevSession, records: string): () => void {
  const changedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs
  const known = new Map<string, number | undefined>()
  mkdirSync(records, { recursive: true })
  const take = (name: string | null) => {
    const changed = name ? partIn<FileRecord>(join(records, name)) : recordsIn(records).all()
    for (const { file, side, reads, warnings, writtenAt } of changed) {
      if (writtenAt < (changedAt(file) ?? Number.POSITIVE_INFINITY)) continue
      known.set(file, changedAt(file))
      session.setReads(file, reads)
      session.setWarnings(file, side, warnings)
    }
  }
  take(null)
  watch(records, { persistent: false }, (_, name) => take(name))
  return () => {
    for (const file of new Set([...known.keys(), ...session.reads().map((read) => read.file)])) {
      if (known.has(file) && known.get(file) !== changedAt(file)) session.fileChanged(file)
      known.set(file, changedAt(file))
    }
  }
}

/** Each server that one `next dev` forks starts with the same environment, but for Next's own notes. */
function secretOfRun({ requireFromNext }: App): string {
  const shell = (requireFromNext('@next/env') as typeof NextEnv).initialEnv ?? process.env
  const same = Object.entries(shell).filter(([name]) => !/NEXT|^PORT$|^NODE_OPTIONS$/.test(name))
  return JSON.stringify([process.ppid, shell.NEXT_PRIVATE_TRACE_ID, same.sort()])
}

/** The overrides are on disk only from this server's end until the next one's start. */
function keepOverrides(app: App): void {
  const { save, remove } = carryOverrides(app.root, secretOfRun(app))
  remove()
  process.once('exit', (code) => code === restartCode(app) && save())
}

function startSession(app: App, folder: string, isWorker: boolean): Middleware {
  if (isWorker) keepOverrides(app)
  const pages = countReturningPages()
  const session = createDevSession({
    load: () => openForDev(app),
    warn: print,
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
    const code = rules && isWorker ? restartCode(app) : undefined
    if (code) return void pages.allBack().then(() => process.exit(code))
    if (rules) warn('The declarations changed. Restart the dev server to apply them.')
    if (!values) return
    pages.expect(1)
    announce()
  })
  let isListening = false
  return (req, res, next) => {
    // A page that has loaded connects to Next's socket.
    if (!isListening) (req.socket as { server?: Server }).server?.on('upgrade', pages.onConnect)
    isListening = true
    if (req.headers.accept?.includes('text/html') || req.url?.endsWith('/devtools/overview'))
      dropRemovedReads()
    exportValues(session)
    session.middleware(req, res, next)
  }
}

const NO_LOADER =
  'Turbopack in Next 14 cannot run the loader, so "next dev --turbo" inlines each value as Next alone does. Leave out --turbo, or upgrade to Next 15.'

/** The config for `next dev`, whose own server then does the injector's work. */
export function configureDev(app: App): NextConfig {
  if (!ROUTE_FOLDERS.some((name) => existsSync(join(app.root, name))))
    stopForWrongRoot(`${app.root} has no app or pages folder.`)
  const folder = generatedFolder(app, 'dev')
  const project = openForDev(app)
  // Before Next 15, Turbopack parses a loader's result as plain JavaScript, whatever the file's type.
  const hasLoader = !(process.env.TURBOPACK && app.isBefore(15, 0))
  const { sensitive, server: serverOnly } = project.rules
  if (!hasLoader && sensitive.length + serverOnly.length > 0) stop(NO_LOADER)
  const globals = globalThis as { [STARTED]?: true }
  if (!globals[STARTED]) {
    globals[STARTED] = true
    const port = workerPort()
    // Only the process that serves needs a session. A custom server gets one on its first request.
    let middleware = port ? startSession(app, folder, true) : undefined
    if (!middleware) writeModules(app, folder, [], 0)
    // The app may run servers of its own in this process.
    const isNexts = (server: Server) =>
      !port || String((server.address() as AddressInfo | null)?.port) === port
    intercept(isNexts, (req, res, next) => {
      middleware ??= startSession(app, folder, false)
      middleware(req, res, next)
    })
    if (port && !hasLoader) warn(NO_LOADER)
  }
  if (!hasLoader) return app.config
  return withLoader(app, project, folder, 'dev')
}
