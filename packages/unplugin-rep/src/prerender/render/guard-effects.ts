import childProcess, { ChildProcess } from 'node:child_process'
import dns from 'node:dns'
import { readdirSync, readFileSync } from 'node:fs'
import { Socket } from 'node:net'
import { join } from 'node:path'
import { wrapCalls } from '../../runtime/parts/wrap-calls.ts'
import { holdsStandIn } from '../stand-ins.ts'
import type { JobVariable, RenderJob } from './job.ts'

// What leaves a further render has the build's values, and never a stand-in. A program, or a request
// that may change something, has had its effect in the first render. It is skipped, and answered with
// nothing, unless the job says that its pages need the answer.

const CHANGING_REQUEST = /^(?!(?:GET|HEAD|OPTIONS|CONNECT) )[A-Z]+ \S+ HTTP\/1\.1\r\n/
const EMPTY_REPLY =
  'HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 2\r\nConnection: close\r\n\r\n{}'
const [IDLE_PROGRAM = '', ...IDLE_ARGS] =
  process.platform === 'win32' ? ['cmd', '/c', 'rem'] : ['true']

interface Guard {
  job: RenderJob
  /** The folder of the thread's temporary files. */
  temporary: string
  /** Throws if `data` holds a stand-in. */
  refuseStandIn(data: unknown): void
  /** `text` with the build's values in place of its stand-ins. */
  restore(text: string): string
  /** Whether to skip an effect. It is noted if so. */
  skips(): boolean
}

const asText = (data: unknown): string =>
  data instanceof Uint8Array ? Buffer.from(data).toString('latin1') : String(data)

/** The forms that a value takes in a request, each beside the same form of the build's value. */
function formsOf({ value = '', built }: JobVariable): [standIn: string, built: string][] {
  const asUrl = (text: string) => (URL.canParse(text) ? new URL(text) : undefined)
  const writers: ((text: string) => string | undefined)[] = [
    (text) => text,
    (text) => JSON.stringify(text).slice(1, -1),
    encodeURIComponent,
    (text) => new URLSearchParams({ _: text }).toString().slice(2),
    (text) => asUrl(text)?.href.replace(/\/$/, ''),
    (text) => asUrl(`http://a/_${text}`)?.pathname.slice(2),
    (text) => asUrl(`http://a/?${text}`)?.search.slice(1),
    (text) => asUrl(text)?.origin,
  ]
  return writers.flatMap((write) => {
    const [from, to] = [write(value), write(String(built))]
    return from && from !== 'null' && to !== undefined ? [[from, to]] : []
  })
}

function guardFetch({ restore }: Guard): void {
  const send = globalThis.fetch
  globalThis.fetch = async (input, init) => {
    const url = restore(input instanceof Request ? input.url : String(input))
    const request = new Request(input instanceof Request ? input : url, init)
    const body = request.body && Buffer.from(await request.arrayBuffer())
    const asText = body?.toString() ?? ''
    const restored = restore(asText)
    const headers = [...request.headers].filter(([name]) => name !== 'content-length')
    const { method, redirect, signal } = request
    return send(url, {
      ...init,
      ...{ method, redirect, signal, body: restored === asText ? body : restored },
      headers: headers.map(([name, value]) => [name, restore(value)] as [string, string]),
    })
  }
}

/** Every client passes through these, `fetch` too. */
function guardSockets({ refuseStandIn, skips }: Guard): void {
  const answered = new WeakSet<Socket>()
  wrapCalls(Socket.prototype, 'write', (args, write, socket) => {
    if (socket.fd === 1 || socket.fd === 2) return write(...args)
    const text = asText(args[0])
    if (!answered.has(socket) && CHANGING_REQUEST.test(text) && skips()) {
      answered.add(socket)
      setImmediate(() => socket.push(EMPTY_REPLY))
    }
    // An empty write still calls back.
    if (answered.has(socket)) return write('', ...args.slice(1))
    refuseStandIn(text)
    return write(...args)
  })
  for (const [owner, key] of [
    [Socket.prototype, 'connect'],
    [dns, 'lookup'],
    [dns.promises, 'lookup'],
  ] as const) {
    wrapCalls(owner, key, (args, call) => {
      const [first, second] = args.flat()
      refuseStandIn(
        [first, second, first?.host, first?.port].filter((each) => each !== Object(each)),
      )
      return call(...args)
    })
  }
}

function guardPrograms({ job, temporary, refuseStandIn, restore, skips }: Guard): void {
  const built = Object.values(job.variables).flatMap(({ envNames, built }) =>
    envNames.map((key) => [key, built]),
  )

  /** The environment for a program that is about to run. */
  function prepare(env: object = process.env): Record<string, string> {
    // A program may be given a temporary file, and write what it makes of that anywhere.
    for (const entry of readdirSync(temporary, { recursive: true, withFileTypes: true }))
      if (entry.isFile()) refuseStandIn(readFileSync(join(entry.parentPath, entry.name)))
    const all = Object.entries({ ...env, ...Object.fromEntries(built) })
    return Object.fromEntries(
      all.flatMap(([key, value]) => (value === undefined ? [] : [[key, restore(String(value))]])),
    )
  }

  // `spawn`, `exec`, `execFile` and `fork` all end here.
  wrapCalls(ChildProcess.prototype, 'spawn', ([options], spawn) => {
    if (skips())
      return spawn({
        ...options,
        file: IDLE_PROGRAM,
        args: [IDLE_PROGRAM, ...IDLE_ARGS],
        envPairs: undefined,
      })
    const given = Object.fromEntries(options.envPairs.map((pair: string) => pair.split(/=(.*)/s)))
    const envPairs = Object.entries(prepare(given)).map((pair) => pair.join('='))
    return spawn({ ...options, args: options.args.map(restore), envPairs })
  })

  const { execFileSync, spawnSync } = childProcess
  for (const key of ['execSync', 'execFileSync', 'spawnSync']) {
    wrapCalls(childProcess, key, ([command, ...rest], run) => {
      const [args, options = {}] = Array.isArray(rest[0]) ? rest : [undefined, rest[0] ?? rest[1]]
      const idle = key === 'spawnSync' ? spawnSync : execFileSync
      if (skips())
        return Reflect.apply(idle, undefined, [
          IDLE_PROGRAM,
          IDLE_ARGS,
          { encoding: options.encoding },
        ])
      refuseStandIn(options.input)
      const words = args ? [args.map(String).map(restore)] : []
      return run(restore(command), ...words, { ...options, env: prepare(options.env) })
    })
  }
}

/** Guards this thread's requests and programs. The result tells whether any has been skipped so far. */
export function guardEffects(
  job: RenderJob,
  temporary: string,
  onSent: (name: string) => void,
): () => boolean {
  const forms = Object.entries(job.variables).flatMap(([name, variable]) =>
    variable.isStandIn ? { name, pairs: formsOf(variable) } : [],
  )
  let hasSkipped = false

  function refuseStandIn(data: unknown): void {
    if (holdsStandIn(job, asText(data)))
      throw new Error('The stand-in for a run-time value must not leave the render.')
  }

  function restore(given: string): string {
    let text = given
    for (const { name, pairs } of forms) {
      for (const [from, to] of pairs.filter(([each]) => text.includes(each))) {
        onSent(name)
        text = text.replaceAll(from, () => to)
      }
    }
    refuseStandIn(text)
    return text
  }

  function skips(): boolean {
    hasSkipped = !job.repeatsEffects
    return hasSkipped
  }

  for (const guard of [guardFetch, guardSockets, guardPrograms])
    guard({ job, temporary, refuseStandIn, restore, skips })
  return () => hasSkipped
}
