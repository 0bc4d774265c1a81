import { once } from 'node:events'
import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import spawn from 'cross-spawn'
import { addressOf, isLocalHost } from '../core/base/address.ts'
import { ConfigError } from '../core/base/config-error.ts'
import { namesToSet, prefixesOrStandard, splitName } from '../core/base/names.ts'
import type { Config } from '../core/values/load.ts'
import { probe } from '../http/probe.ts'
import { withNextHostname } from './next-command.ts'
import {
  isGroupRunning,
  killTree,
  sendSignal,
  signalInnermostFirst,
  waitUntil,
} from './process-group.ts'

export interface Child {
  url: string
  /** Its exit code, as a shell would give it. */
  exited: Promise<number>
  /** Whether it answers HTTP before it exits or `timeout` passes. */
  answers(timeout: number): Promise<boolean>
  signal(signal: NodeJS.Signals): void
  /** Signals its group. False if any of it outlasted the shutdown timeout, and was killed. */
  stop(signal: NodeJS.Signals, why: 'reload' | 'exit'): Promise<boolean>
}

/** A shell's exit code for an unknown command. */
const NOT_FOUND = 127

/** Tells the servers that ask which of our headers describe the client. An operator's own setting wins. */
const PROXY_HEADERS = {
  // Angular's server stops rendering when it gets a header that it was not told to trust.
  NG_TRUST_PROXY_HEADERS: 'x-forwarded-for,x-forwarded-host,x-forwarded-proto',
  // SvelteKit's adapter-node would assume https, refuse a form sent over http, and take us for the client.
  PROTOCOL_HEADER: 'x-forwarded-proto',
  HOST_HEADER: 'x-forwarded-host',
  ADDRESS_HEADER: 'x-rep-client',
}

/** The values under every name that server code may read them by. */
export function envWithValues(
  { resolution, manifest, options }: Config,
  own: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  const env = { ...own }
  for (const { name, tier, value, envName } of resolution.variables.values()) {
    const { unprefixed, read_as, from = [] } = manifest?.variables.get(name) ?? {}
    // An operator's name may mean more to the server, so it gets no value but its own.
    const names = { unprefixed, read_as, from: from.filter((each) => each === envName) }
    for (const each of namesToSet(name, tier, manifest?.prefixes, names)) env[each] = value
    // A framework may publish all that has its prefix, and knows a secret only by its own name.
    for (const each of tier === 'public' ? [] : from)
      if ((splitName(each, prefixesOrStandard(manifest?.prefixes))?.name ?? name) !== name)
        delete env[each]
  }
  env.REP_GATEWAY_BASE_PATH = options.basePath
  env.REP_GATEWAY_ASSET_URL = options.assetUrl
  return env
}

function childEnv(config: Config, url: string): NodeJS.ProcessEnv {
  const { options } = config
  const { host, port } = addressOf(new URL(url))
  return {
    ...PROXY_HEADERS,
    ...envWithValues(config, process.env),
    PORT: String(port),
    HOST: options.upstream ? addressOf(new URL(options.upstream)).host : '127.0.0.1',
    HOSTNAME: host,
    REP_INJECTOR: '1',
  }
}

export async function startChild(command: string[], config: Config, url: string): Promise<Child> {
  const { hostname } = new URL(url)
  const [program = '', ...args] = isLocalHost(hostname)
    ? withNextHostname(command, addressOf(new URL(url)).host)
    : command
  // The child gets its own process group. Our signals then reach what `npm start` has started too,
  // and a terminal's Ctrl-C does not stop the child before its requests have finished.
  const grouped = process.platform !== 'win32'
  let child: ReturnType<typeof spawn>
  try {
    child = spawn(program, args, {
      env: childEnv(config, url),
      stdio: ['ignore', 'inherit', 'inherit'],
      detached: grouped,
    })
    await once(child, 'spawn')
  } catch (error) {
    // The message from `spawn` can quote an environment value.
    const { code } = error as NodeJS.ErrnoException
    const advice =
      code === 'ENOENT' || code === 'EACCES'
        ? 'Check the command after `--`.'
        : 'A value may be too long for an environment, or hold a NUL.'
    throw new ConfigError(`Cannot run ${program} (${code}). ${advice}`)
  }

  let running = true
  let stoppedWith: NodeJS.Signals | undefined
  const pid = child.pid as number
  const signal = (name: NodeJS.Signals): boolean => grouped && sendSignal(-pid, name)
  // On Windows cross-spawn learns only at the exit that there is no such program, and emits an error.
  const ended = once(child, 'exit').catch((): [number] => [NOT_FOUND])
  const exited = ended.then(([code, by]) => {
    running = false
    if (stoppedWith && !grouped) return 0
    const shellCode = (name: NodeJS.Signals): number => 128 + constants.signals[name]
    const result: number = code ?? shellCode(by)
    // A child killed by the signal that we sent counts as exit code 0. Next exits with 143 itself.
    return stoppedWith && result === shellCode(stoppedWith) ? 0 : result
  })

  return {
    url,
    exited,
    signal,
    async answers(timeout) {
      const deadline = Date.now() + timeout
      while (running && Date.now() < deadline) {
        if ((await probe(`${url}${config.options.basePath}/`, 10_000)).status) return running
        await sleep(50)
      }
      return false
    },
    async stop(name, why) {
      const deadline = Date.now() + config.options.shutdownTimeout
      stoppedWith = name
      // Windows has no signal that asks a program to end. Once it has ended, its id may be another's.
      if (!grouped && running) killTree(pid)
      else if (why === 'reload' && process.pid === 1)
        await signalInnermostFirst(pid, name, deadline)
      else signal(name)
      // A wrapper exits before the server that it started, so wait for the rest of the group.
      const hasEnded = (): boolean => !running && !(grouped && isGroupRunning(pid))
      await waitUntil(hasEnded, deadline - Date.now())
      const inTime = hasEnded()
      signal('SIGKILL')
      await exited
      return inTime
    },
  }
}
