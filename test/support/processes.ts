import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll } from 'vitest'
import { ROOT } from './files.ts'

export const INJECTOR = join(ROOT, 'packages/injector/bin/rep-injector.js')

interface Options {
  cwd?: string
  env?: Record<string, string | undefined>
}

const running = new Set<() => Promise<unknown>>()
afterAll(() => Promise.all([...running].map((stop) => stop())))

/** What a user's shell would hold: none of the test runner's variables, and no app values. */
function userEnv() {
  const ours =
    /^(REP_|VITE|NEXT_PUBLIC_|REACT_APP_|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/
  const kept = Object.entries(process.env).filter(([name]) => !ours.test(name))
  return { ...Object.fromEntries(kept), NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }
}

/** Starts a program, which is stopped when the test file ends if it still runs. */
export function start(command: string, args: string[], { cwd, env }: Options = {}) {
  const child = spawn(command, args, { cwd, env: { ...userEnv(), ...env } })
  const text = { stdout: '', stderr: '', output: '' }
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk) => {
      text[stream] += chunk
      text.output += stripVTControlCharacters(chunk)
    })
  }
  let ended = false
  const exited = once(child, 'close').then(([code]) => {
    ended = true
    running.delete(stop)
    return { code: code as number | null, ...text }
  })
  async function stop() {
    child.kill('SIGTERM')
    const timer = setTimeout(() => child.kill('SIGKILL'), 30_000)
    return exited.finally(() => clearTimeout(timer))
  }
  running.add(stop)

  /** Resolves with the first match of `pattern` in the output. */
  async function waitFor(pattern: RegExp) {
    for (;;) {
      const match = pattern.exec(text.output)
      if (match) return match
      if (ended) throw new Error(`${command} ended before printing ${pattern}:\n${text.output}`)
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
  }
  return { child, output: () => text.output, exited, stop, waitFor }
}

/** Runs a program to its end. */
export function run(command: string, args: string[], options?: Options) {
  return start(command, args, options).exited
}

/** Runs a program that must succeed. */
export async function runOk(command: string, args: string[], options?: Options) {
  const result = await run(command, args, options)
  if (result.code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.output}`)
  return result
}

/** Starts `rep-injector` on a free loopback port. `url` has no trailing slash. */
export async function startInjector(args: string[], options: Options & { bin?: string } = {}) {
  const all = ['--host', '127.0.0.1', '--port', '0', ...args]
  const injector = start(options.bin ?? INJECTOR, all, options)
  const [, url] = await injector.waitFor(/Listening on (https?:\/\/[\d.]+:\d+)/)
  return { ...injector, url: url as string }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
