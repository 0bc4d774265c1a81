import { setTimeout as sleep } from 'node:timers/promises'
import { toUrlHost } from '../core/base/address.ts'
import { attempt, ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import { manifestFor } from '../core/manifest/output-folders.ts'
import type { Options } from '../core/options/options.ts'
import { type Arguments, ignoredSettings } from '../core/options/parse-args.ts'
import { countsOf, createRevision, type Revision } from '../core/payload/revision.ts'
import { logNotices } from '../core/values/report.ts'
import type { Tls } from '../server/connections.ts'
import { usableCores } from '../server/cores.ts'
import { followFolder } from '../server/follow-folder.ts'
import { followHealthPath } from '../server/health-path.ts'
import { type App, loadApp, reloadApp } from '../server/load-app.ts'
import { createLog } from '../server/log.ts'
import { nodeHost } from '../server/node-host.ts'
import { startReloader } from '../server/reload.ts'
import type { AcceptedFolder } from '../server/served-folder.ts'
import {
  type Server,
  type ServerInput,
  type Shared,
  type State,
  startServer,
} from '../server/server.ts'
import { checkPorts, chooseMode, readTls } from './preflight.ts'

/** SIGBREAK is Windows' Ctrl-Break. */
const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGBREAK'] as const

/** Checks everything, then serves until it is told to stop. Gives the exit code. */
export async function serve({ given: flags, command, complaints }: Arguments): Promise<number> {
  const manifest =
    flags.manifest ?? (command.length > 0 ? manifestFor(nodeHost, command) : undefined)
  const given = { ...chooseMode(flags, command, complaints), manifest }
  const tls = await readTls(given, complaints)
  const app = attempt(complaints, () => loadApp(given))
  if (!app || complaints.length > 0) {
    await checkPorts(given, complaints)
    throw new ConfigError(complaints.join('\n'))
  }
  return runUntilStopped(app, given, command, tls)
}

/** The part of the state that a start or a reload decides. */
function stateOf({ resolution, manifest, rules, secrets, folder }: App, last?: Revision) {
  const revision = createRevision(nodeHost, resolution, manifest?.prefixes, last)
  return { revision, rules, secrets, folder }
}

async function runUntilStopped(
  app: App,
  given: Partial<Options>,
  command: string[],
  tls?: Tls,
): Promise<number> {
  const { options } = app
  const log = createLog(options.logFormat, options.logLevel)
  let stop: (reason: NodeJS.Signals | number) => void = () => {}
  const stopped = new Promise<NodeJS.Signals | number>((resolve) => {
    stop = resolve
  })
  for (const signal of STOP_SIGNALS) process.on(signal, () => stop(signal))

  // The default action of these is to end the process, so they are caught before anything listens.
  let markStarted = (): void => {}
  const started = new Promise<void>((resolve) => {
    markStarted = resolve
  })
  process.on('SIGHUP', () => started.then(onHangUp))
  for (const signal of command.length > 0 ? (['SIGUSR1', 'SIGUSR2'] as const) : [])
    process.on(signal, () => started.then(() => supervisor?.signal(signal)))

  const supervising = command.length > 0 ? await import('../server/supervisor.ts') : undefined
  const supervisor = supervising?.createSupervisor(command, log, stop)
  let state: State = {
    ...stateOf(app),
    tls,
    status: supervisor ? 'starting' : 'healthy',
    upstream: supervising ? await supervising.commandUrl(options.upstream) : options.upstream,
  }
  const server = await startServing({ options, state }, log, {
    checkFolder: () => started.then(() => checkFolder?.()),
  })
  function update(change: Partial<State>): Promise<void> {
    state = { ...state, ...change, ...(state.status === 'stopping' && { status: 'stopping' }) }
    return server.update(state)
  }

  const reloader = startReloader({
    first: app,
    load: (last, kept) => reloadApp(given, last, kept),
    log,
    lacksSignal: process.platform === 'win32',
    apply(next, changed) {
      const change = stateOf(next, state.revision)
      if (!supervisor) return update({ ...change, status: 'healthy' })
      if (!changed) return update(change)
      if (options.upstream) {
        throw new ConfigError(
          `${command[0]} would keep its old values, as --upstream fixes its port and a second copy cannot start. Restart the injector, or leave out --upstream and have the command listen on $PORT.`,
        )
      }
      return supervisor.replace(next, (upstream) =>
        update({ ...change, upstream, status: 'healthy' }),
      )
    },
  })
  const accepted = (): AcceptedFolder => state.folder as AcceptedFolder
  const checkFolder = options.staticDir
    ? followFolder({
        dir: options.staticDir,
        accepted,
        reloader,
        onRefused: (refused) => update({ status: 'refused', folder: { ...accepted(), refused } }),
      })
    : undefined

  /** Whether the files differ from those in use. */
  async function renewTls(): Promise<boolean> {
    const complaints: string[] = []
    const tls = await readTls(options, complaints)
    if (!tls) {
      const message = `Keeping the last good certificate. ${complaints.join(' ')}`
      log.error({ event: 'rep.tls.reload_failed' }, message)
      return true
    }
    const changed = tls.cert !== state.tls?.cert
    await update({ tls })
    log.info({ event: 'rep.tls.reloaded', changed }, `Read ${options.tlsCert} and its key again.`)
    return changed
  }

  async function onHangUp(): Promise<void> {
    const isForTls = state.tls !== undefined && (await renewTls())
    if (options.hotReload) void reloader.reload()
    // Most commands end on SIGHUP, and a new certificate is no reason for that.
    else if (supervisor) isForTls || supervisor.signal('SIGHUP')
    else if (!state.tls)
      log.warn({ event: 'rep.config.reload_off' }, 'SIGHUP reloads only with --hot-reload.')
  }

  let healthPort: number | undefined
  if (options.healthPort !== undefined) {
    const { openHealthPort } = await import('../server/health-port.ts')
    healthPort = await openHealthPort(options.healthPort, options, {
      state: () => state,
      status: followHealthPath(options, log, {
        status: () => state.status,
        port: () => server.port,
      }),
      stats: server.stats,
      reloads: reloader.counts,
    })
  }
  logNotices(log, [...app.resolution.notices, ...ignoredSettings(process.env, options)])
  await supervisor?.start(app, state.upstream ?? '', (answering) =>
    update({ status: answering ? 'healthy' : 'unresponsive' }),
  )
  announce(app, state, { port: server.port, healthPort }, log)
  markStarted()

  const reason = await stopped
  const bySignal = typeof reason === 'string'
  log[bySignal ? 'info' : 'warn'](
    { event: 'rep.stopping' },
    `Stopping: ${bySignal ? reason : `${command[0]} exited with code ${reason}`}.`,
  )
  reloader.stop()
  await update({ status: 'stopping' })
  if (bySignal) await sleep(options.shutdownDelay)
  await server.close()
  return (await supervisor?.stop(bySignal ? reason : 'SIGTERM')) ?? 0
}

async function startServing(input: ServerInput, log: Log, shared: Shared): Promise<Server> {
  const { options } = input
  const size = options.workers === 'auto' ? usableCores() : options.workers
  return size > 1
    ? (await import('../server/pool.ts')).startPool(input, size, log, shared)
    : startServer(input, log, shared)
}

function announce(
  { options, manifestPath }: App,
  { revision, upstream }: State,
  ports: { port: number; healthPort?: number },
  log: Log,
): void {
  const host = toUrlHost(options.host ?? 'localhost')
  const url = `${options.tlsCert ? 'https' : 'http'}://${host}:${ports.port}${options.basePath}`
  const variables = countsOf(revision)
  const counts = Object.entries(variables).map(([tier, count]) => `${count} ${tier}`)
  const message = `Listening on ${url} for ${options.staticDir ?? upstream} (variables: ${counts.join(', ')}).`
  log.info(
    {
      event: 'rep.started',
      url,
      port: ports.port,
      health_port: ports.healthPort,
      manifest: manifestPath,
      variables,
    },
    message,
  )
  if (options.hotReload && options.envFile.length + options.envDir.length === 0) {
    log.warn(
      { event: 'rep.config.nothing_to_reload' },
      "Hot reload needs --env-file or --env-dir: a process's environment never changes.",
    )
  }
}
