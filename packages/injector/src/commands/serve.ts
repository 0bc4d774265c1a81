import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import { manifestFor } from '../core/manifest/output-folders.ts'
import { checkFolder } from '../core/options/check-folder.ts'
import { type Arguments, ignoredSettings } from '../core/options/parse-args.ts'
import { countsOf, createRevision } from '../core/payload/revision.ts'
import { type RuleFiles, readRuleFiles, resolveRules } from '../core/rules/load.ts'
import { type Config, configPaths, loadConfig } from '../core/values/load.ts'
import { logNotices } from '../core/values/report.ts'
import { toUrlHost } from '../http/address.ts'
import type { Tls } from '../server/connections.ts'
import { usableCores } from '../server/cores.ts'
import { createLog } from '../server/log.ts'
import { nodeHost } from '../server/node-host.ts'
import { startReloader } from '../server/reload.ts'
import { type Server, type State, startServer } from '../server/server.ts'
import { commandUrl, createSupervisor } from '../server/supervisor.ts'
import { checkPorts, chooseMode, readTls } from './preflight.ts'

const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'] as const

/** Checks everything, then serves until it is told to stop. Gives the exit code. */
export async function serve({ given: flags, command, complaints }: Arguments): Promise<number> {
  const given = chooseMode(flags, command, complaints)
  const { staticDir, fallback } = given
  if (staticDir) attempt(complaints, () => checkFolder(nodeHost, staticDir, fallback))
  const tls = await readTls(given, complaints)
  const manifest =
    given.manifest ?? (command.length > 0 ? manifestFor(nodeHost, command) : undefined)
  const config = attempt(complaints, () => loadConfig(nodeHost, { ...given, manifest }))
  const files = attempt(complaints, () => readRuleFiles(nodeHost, given))
  const resolved = config && files && attempt(complaints, () => resolveRules(files, config))
  if (!config || !files || !resolved || complaints.length > 0) {
    await checkPorts(given, complaints)
    throw new ConfigError(complaints.join('\n'))
  }
  // A manifest that goes missing must fail a reload, and not turn the checks off.
  const load = (): Config => loadConfig(nodeHost, { ...given, manifest: config.manifestPath })
  return runUntilStopped({ config, load, command, tls, files, ...resolved })
}

/** All that was read and checked before the start. */
interface Checked extends ReturnType<typeof resolveRules> {
  config: Config
  load(): Config
  command: string[]
  tls?: Tls
  files: RuleFiles
}

async function runUntilStopped(checked: Checked): Promise<number> {
  const { config, load, command, files } = checked
  const { options } = config
  const log = createLog(options.logFormat, options.logLevel)
  let stop: (reason: NodeJS.Signals | number) => void = () => {}
  const stopped = new Promise<NodeJS.Signals | number>((resolve) => {
    stop = resolve
  })
  for (const signal of STOP_SIGNALS) process.on(signal, () => stop(signal))

  const supervisor = command.length > 0 ? createSupervisor(command, log, stop) : undefined
  let state: State = {
    revision: createRevision(nodeHost, config.resolution, config.manifest?.prefixes),
    rules: checked.rules,
    tls: checked.tls,
    status: supervisor ? 'starting' : 'healthy',
    upstream: supervisor ? await commandUrl(options.upstream) : options.upstream,
  }
  const server = await startServing(config, state, files, log)
  function update(change: Partial<State>): Promise<void> {
    state = { ...state, ...change }
    return server.update(state)
  }
  const health = (answering: boolean): Partial<State> =>
    state.status === 'stopping' ? {} : { status: answering ? 'healthy' : 'unresponsive' }

  const reloader = startReloader({
    first: config,
    load,
    log,
    apply(next, changed) {
      const { rules } = resolveRules(files, next)
      const revision = createRevision(
        nodeHost,
        next.resolution,
        next.manifest?.prefixes,
        state.revision,
      )
      if (supervisor && changed && !options.upstream) {
        return supervisor.replace(next, (upstream) =>
          update({ revision, rules, upstream, ...health(true) }),
        )
      }
      if (supervisor && changed) {
        const message = `Pages get the new values, but ${command[0]} keeps the old: --upstream fixes its port, so a second copy cannot start.`
        log.warn({ event: 'rep.child.kept' }, message)
      }
      return update({ revision, rules })
    },
  })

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
  process.on('SIGHUP', async () => {
    const isForTls = state.tls !== undefined && (await renewTls())
    if (options.hotReload) void reloader.reload()
    // Most commands end on SIGHUP, and a new certificate is no reason for that.
    else if (supervisor) isForTls || supervisor.signal('SIGHUP')
    else if (!state.tls)
      log.warn({ event: 'rep.config.reload_off' }, 'SIGHUP reloads only with --hot-reload.')
  })
  for (const signal of supervisor ? (['SIGUSR1', 'SIGUSR2'] as const) : []) {
    process.on(signal, () => supervisor?.signal(signal))
  }

  let healthPort: number | undefined
  if (options.healthPort !== undefined) {
    const { openHealthPort } = await import('../server/health-port.ts')
    healthPort = await openHealthPort(options.healthPort, options, {
      state: () => state,
      stats: server.stats,
      reloads: reloader.counts,
    })
  }
  logNotices(log, config.resolution.notices)
  logNotices(log, [...checked.notices, ...ignoredSettings(process.env, options)])
  await supervisor?.start(config, state.upstream ?? '', (answering) => update(health(answering)))
  announce(config, state, { port: server.port, healthPort }, log)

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

async function startServing(
  config: Config,
  state: State,
  files: RuleFiles,
  log: Log,
): Promise<Server> {
  const { options } = config
  const secrets = [configPaths(config), options.tlsKey ?? [], files.paths].flat()
  const input = { options, state, secrets }
  const size = options.workers === 'auto' ? usableCores() : options.workers
  return size > 1
    ? (await import('../server/pool.ts')).startPool(input, size, log)
    : startServer(input, log)
}

function announce(
  { options, manifestPath }: Config,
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
