import { createServer } from 'node:net'
import { ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import type { Config } from '../core/values/load.ts'
import { type Child, startChild } from './child.ts'
import { tryPort } from './listen.ts'

export interface Supervisor {
  /** Starts the command. Resolves once it runs; `onReady` follows when it answers. */
  start(config: Config, url: string, onReady: () => void): Promise<void>
  /** Starts a second copy, has `switchTo` move traffic over, then retires the first. */
  replace(config: Config, switchTo: (url: string) => Promise<void>): Promise<void>
  signal(signal: NodeJS.Signals): void
  /** Gives the exit code of the copy in service. */
  stop(signal: NodeJS.Signals): Promise<number>
}

const REPLACEMENT_WAIT = 60_000
const SLOW_START = 10_000

export async function freeLoopbackUrl(): Promise<string> {
  return `http://127.0.0.1:${await tryPort(createServer(), 0, '127.0.0.1', '--upstream')}`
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

  async function launch(config: Config, url: string): Promise<Child> {
    const child = await startChild(command, config, url)
    children.add(child)
    log.info({ event: 'rep.child.started', url }, `Started ${command[0]} for ${url}.`)
    void child.exited.then((code) => child === current && onExit(code))
    return child
  }

  async function retire(child: Child | undefined): Promise<void> {
    await child?.stop('SIGTERM')
    if (child) children.delete(child)
  }

  return {
    async start(config, url, onReady) {
      current = await launch(config, url)
      const message = `${command[0]} has not answered at ${url} yet. It must listen on $PORT, or name its address with --upstream.`
      const slow = setTimeout(() => log.warn({ event: 'rep.child.slow' }, message), SLOW_START)
      void current.answers(Infinity).then((ready) => {
        clearTimeout(slow)
        if (ready) onReady()
      })
    },

    async replace(config, switchTo) {
      const url = await freeLoopbackUrl()
      const next = stopping ? undefined : await launch(config, url)
      if (!next || !(await next.answers(REPLACEMENT_WAIT)) || stopping) {
        void retire(next)
        throw new ConfigError(
          `Started with the new values, ${command[0]} ended or did not answer within 60s.`,
        )
      }
      const previous = current
      current = next
      void switchTo(url).then(() => retire(previous))
    },

    signal: (signal) => current?.signal(signal),

    async stop(signal) {
      stopping = true
      await Promise.all([...children].map((child) => child.stop(signal)))
      return current?.exited ?? 1
    },
  }
}
