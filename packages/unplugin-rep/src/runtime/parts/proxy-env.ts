import type { Env } from './variables.ts'
import { wrapCalls } from './wrap-calls.ts'

let allowsCloning = false

/** `value`, with each plain object and array copied, and so each view of the environment: ours, or the runtime's. */
function cloneable(value: unknown, copies = new Map<unknown, object>()): unknown {
  const plain = [Object.prototype, Object.getPrototypeOf(process.env), null]
  const isPlain = value && plain.includes(Object.getPrototypeOf(value))
  if (!isPlain && !Array.isArray(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = isPlain ? {} : []
  copies.set(value, copy)
  for (const [key, each] of Object.entries(value)) Reflect.set(copy, key, cloneable(each, copies))
  return copy
}

/** The real `process.env` can be cloned, and a proxy cannot. A worker's `workerData` is a message too. */
function allowCloning(): void {
  const retry: Parameters<typeof wrapCalls>[2] = (args, call) => {
    try {
      return call(...args)
    } catch (error) {
      if (Object(error).name !== 'DataCloneError') throw error
      return call(cloneable(args[0]), ...args.slice(1))
    }
  }
  allowsCloning = true
  wrapCalls(globalThis, 'structuredClone', retry)
  wrapCalls(MessagePort.prototype, 'postMessage', retry)
}

interface Watcher {
  onRead(key: string): void
  /** Asked as the keys are listed: whether the copy that may follow counts as reads. Default: no. */
  countsCopy?(): boolean
  /** Values that answer to their key, and are in no copy. */
  unlisted?: ReadonlyMap<unknown, string | undefined>
}

/** Puts a proxy that tells of each read in the place of `process.env`, and gives it. */
export function proxyEnv({ onRead, countsCopy, unlisted }: Watcher) {
  const { env } = process
  /** What a tool is copying, as each does that starts a program. */
  let copied = new Set<string | symbol>()
  const noting = (read: (key: string | symbol) => boolean) => (_: Env, key: string | symbol) => {
    if (typeof key === 'string' && !copied.delete(key)) onRead(key)
    return read(key)
  }
  if (!allowsCloning) allowCloning()
  process.env = new Proxy<typeof env>(env, {
    get: noting((key) => (unlisted?.has(key) ? unlisted.get(key) : Reflect.get(env, key))),
    has: noting((key) => key in env),
    // Without this the write would be defined on the proxy, which `process.env` refuses.
    set: (_, key, value) => Reflect.set(env, key, value),
    ownKeys() {
      const keys = Reflect.ownKeys(env)
      copied = new Set(countsCopy?.() ? [] : keys)
      queueMicrotask(() => copied.clear())
      return keys
    },
  })
  return process.env
}
