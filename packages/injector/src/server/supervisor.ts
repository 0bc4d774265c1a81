import { lookup } from 'node:dns/promises'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { fromUrlHost } from '../core/base/address.ts'
import { ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import type { Config } from '../core/values/load.ts'
import { probe } from '../http/probe.ts'
import { type Child, startChild } from './child.ts'
import { whyNotReady } from './health-path.ts'
import { tryPort } from './listen.ts'

export interface Supervisor {
  /** Starts the command, and resolves once it runs. `onHealth` hears when it starts or stops answering. */
  start(config: Config, url: string, onHealth: (answering: boolean) => void): Promise<void>
  /** Starts a second copy, has `switchTo` move traffic over, then retires the first. */
  replace(config: Config, switchTo: (url: string) => Promise<void>): Promise<void>
  signal(signal: NodeJS.Signals): void
  /** Gives the exit code of the copy in service. */
  stop(signal: NodeJS.Signals): Promise<number>
}

const REPLACEMENT_WAIT = 60_000
const READY_EVERY = 500
const SLOW_START = 10_000
const CHECK_EVERY = 5000
const CHECK_WAIT = 10_000
/** Node's server answers an unknown `Expect` by itself, with 417. The app would log an error for each check that it saw. */
const UNSEEN = { expect: 'rep-health' }

/**
 * Where the command is to listen: at `given`, or on a free loopback port. Loopback goes by the name
 * `localhost`. Next renames any loopback address to that in `request.url`, and would then take its
 * middleware's rewrite for one to another server.
 */
export async function commandUrl(given?: string): Promise<string> {
  const url =
    given ?? `http://127.0.0.1:${await tryPort(createServer(), 0, '127.0.0.1', '--upstream')}`
  const { hostname, protocol } = new URL(url)
  const addresses = await lookup('localhost', { all: true }).catch(() => [])
  const isNamed = addresses.some(({ address }) => address === fromUrlHost(hostname))
  // A certificate may name the address alone.
  return isNamed && protocol === 'http:' ? url.replace(hostname, 'localhost') : url
}

/** `onExit` is called when the copy in service ends. */
export function createSupervisor(
  command: string[],
  log: Log,
  onExit: (code: number) => void,
): Supervisor {
  const children = new Set<Child>()
  let current: Child | undefined
  let stopping = false
  /** Of the copy in service. Unknown until it first answers. */
  let answering: boolean | undefined

  async function launch(config: Config, url: string): Promise<Child> {
    const child = await startChild(command, config, url)
    children.add(child)
    log.info({ event: 'rep.child.started', url }, `Started ${command[0]} for ${url}.`)
    void child.exited.then((code) => child === current && onExit(code))
    return child
  }

  async function end(child: Child, signal: NodeJS.Signals, why: 'reload' | 'exit'): Promise<void> {
    if (!(await child.stop(signal, why))) {
      const message = `${command[0]} or a process that it started outlasted --shutdown-timeout, and was killed.`
      log.warn({ event: 'rep.child.killed' }, message)
    }
    children.delete(child)
  }

  const retire = (child: Child | undefined) => child && end(child, 'SIGTERM', 'reload')

  /** Whether a second copy answers in time, and with a 2xx if there is a `--health-path`. */
  async function becomesReady(child: Child, { options }: Config): Promise<boolean> {
    const { basePath, healthPath } = options
    const deadline = Date.now() + REPLACEMENT_WAIT
    while (!stopping && (await child.answers(deadline - Date.now()))) {
      if (!healthPath || !(await whyNotReady(child.url + basePath + healthPath))) return true
      await sleep(READY_EVERY)
    }
    return false
  }

  /** Any status will do. The path is one that no app has, so the check renders none of its pages. */
  async function watch({ options }: Config, onHealth: (answering: boolean) => void): Promise<void> {
    const { basePath, idleTimeout } = options
    while (!stopping) {
      await sleep(Math.min(CHECK_EVERY, idleTimeout / 2), undefined, { ref: false })
      const child = current
      if (!child || answering === undefined) continue
      const wait = Math.min(CHECK_WAIT, idleTimeout)
      const { status, reason } = await probe(`${child.url}${basePath}/rep/health`, wait, UNSEEN)
      if (stopping || child !== current || answering === (status !== undefined)) continue
      answering = !answering
      if (answering) log.info({ event: 'rep.child.recovered' }, `${command[0]} is answering again.`)
      else {
        const message = `${command[0]} has stopped answering (${reason}). Health is 503 until it answers.`
        log.error({ event: 'rep.child.unresponsive', reason }, message)
      }
      onHealth(answering)
    }
  }

  return {
    async start(config, url, onHealth) {
      current = await launch(config, url)
      void watch(config, onHealth)
      const message = `${command[0]} has not answered at ${url} yet. It must listen on $PORT, or name its address with --upstream.`
      const slow = setTimeout(() => log.warn({ event: 'rep.child.slow' }, message), SLOW_START)
      void current.answers(Infinity).then((ready) => {
        clearTimeout(slow)
        if (!ready) return
        answering = true
        log.info({ event: 'rep.child.ready' }, `${command[0]} is answering.`)
        onHealth(true)
      })
    },

    async replace(config, switchTo) {
      const url = await commandUrl()
      const next = stopping ? undefined : await launch(config, url)
      if (!next || !(await becomesReady(next, config)) || stopping) {
        void retire(next)
        const how = config.options.healthPath ? ' --health-path with a 2xx' : ''
        throw new ConfigError(
          `Started with the new values, ${command[0]} ended or did not answer${how} within 60s.`,
        )
      }
      const previous = current
      current = next
      answering = true
      void switchTo(url).then(() => retire(previous))
    },

    signal: (signal) => current?.signal(signal),

    async stop(signal) {
      stopping = true
      await Promise.all([...children].map((child) => end(child, signal, 'exit')))
      return current?.exited ?? 1
    },
  }
}
