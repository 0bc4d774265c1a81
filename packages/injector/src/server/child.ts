import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { ConfigError } from '../core/base/config-error.ts'
import { namesToSet } from '../core/base/names.ts'
import type { Config } from '../core/values/load.ts'
import { fromUrlHost } from '../http/address.ts'
import { probe } from '../http/probe.ts'

export interface Child {
  url: string
  /** Its exit code, as a shell would give it. */
  exited: Promise<number>
  /** Whether it answers HTTP before it exits or `timeout` passes. */
  answers(timeout: number): Promise<boolean>
  signal(signal: NodeJS.Signals): void
  /** Signals it, and kills it if it outlasts the shutdown timeout. */
  stop(signal: NodeJS.Signals): Promise<number>
}

/** The values under every name that server code may read them by. */
function childEnv({ resolution, manifest, options }: Config, url: string): NodeJS.ProcessEnv {
  const env = { ...process.env }
  for (const { name, tier, value } of resolution.variables.values()) {
    for (const envName of namesToSet(name, tier, manifest?.prefixes)) env[envName] = value
  }
  if (options.basePath) env.REP_GATEWAY_BASE_PATH = options.basePath
  const { hostname, port, protocol } = new URL(url)
  const host = fromUrlHost(hostname)
  return {
    ...env,
    PORT: port || (protocol === 'https:' ? '443' : '80'),
    HOST: host,
    HOSTNAME: host,
    REP_INJECTOR: '1',
  }
}

export async function startChild(
  [program = '', ...args]: string[],
  config: Config,
  url: string,
): Promise<Child> {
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
  function signal(name: NodeJS.Signals | 0): boolean {
    try {
      return process.kill(grouped ? -pid : pid, name)
    } catch {
      return false
    }
  }
  const exited = once(child, 'exit').then(([code, by]) => {
    running = false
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
    async stop(name) {
      stoppedWith = name
      signal(name)
      const timer = setTimeout(() => signal('SIGKILL'), config.options.shutdownTimeout)
      const code = await exited
      clearTimeout(timer)
      // A shell wrapper exits before the server that it started, so wait for the rest of the group.
      for (let waited = 0; waited < 1000 && signal(0); waited += 50) await sleep(50)
      signal('SIGKILL')
      return code
    },
  }
}
