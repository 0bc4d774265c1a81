import cluster from 'node:cluster'
import { ConfigError } from '../core/base/config-error.ts'
import type { Log } from '../core/base/log.ts'
import { createKeyLimiter } from '../core/serve/key-limiter.ts'
import { type Call, connectRpc } from './rpc.ts'
import type { Server, ServerInput, Shared, Stats } from './server.ts'
import type { PrimaryMethods, WorkerMethods } from './worker.ts'

const RESTART_DELAY = 500

/** Several processes on one port. They share a revision and a key limiter, and so act as one server. */
export async function startPool(
  input: ServerInput,
  size: number,
  log: Log,
  { checkFolder }: Shared,
): Promise<Server> {
  const options = { ...input.options, maxStreams: Math.ceil(input.options.maxStreams / size) }
  const claim = createKeyLimiter(options.sessionKeyTtl, options.sessionKeyMaxRate)
  const workers = new Set<Call<WorkerMethods>>()
  let { state } = input
  let closing = false
  // Workers accept for themselves. When the primary hands a connection to a worker that is then
  // killed, Node keeps that connection open and unanswered for good.
  cluster.schedulingPolicy = cluster.SCHED_NONE
  cluster.setupPrimary({ args: [] })

  function fork(): Promise<number> {
    return new Promise((resolve, reject) => {
      const worker = cluster.fork({ REP_INJECTOR_WORKER: '1' })
      const call = connectRpc<WorkerMethods>(worker, {
        claim,
        checkFolder,
        input() {
          workers.add(call)
          return { ...input, options, state }
        },
        listening(outcome) {
          if ('port' in outcome) {
            const { pid } = worker.process
            log.info({ event: 'rep.worker.started', pid }, `Worker ${pid} is serving.`)
            return resolve(outcome.port)
          }
          reject(new ConfigError(outcome.error))
          worker.process.kill('SIGKILL')
        },
      } satisfies PrimaryMethods)
      // A message to a worker that has just died fails here, and its exit is handled below.
      worker.on('error', () => {})
      worker.on('exit', (code, signal) => {
        workers.delete(call)
        reject(new Error(`A worker ended while starting (${signal ?? code}).`))
        if (closing) return
        log.error(
          { event: 'rep.worker.exited', code, signal },
          `A worker ended (${signal ?? code}). Starting another.`,
        )
        // A failed attempt comes back through this same handler.
        setTimeout(() => closing || fork().catch(() => {}), RESTART_DELAY)
      })
    })
  }

  /** A worker that dies meanwhile is replaced, and its replacement is given the present state. */
  async function askAll<T>(ask: (call: Call<WorkerMethods>) => Promise<T>): Promise<T[]> {
    const outcomes = await Promise.allSettled([...workers].map(ask))
    return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []))
  }

  const [port = 0] = await Promise.all(Array.from({ length: size }, fork)).catch((error) => {
    // A worker that is still starting would report the loss of its primary with a stack trace.
    closing = true
    for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill('SIGKILL')
    throw error
  })
  return {
    port,
    async update(next) {
      state = next
      await askAll((call) => call('update', next))
    },
    async stats() {
      const total: Stats = {
        requests: 0,
        errors: 0,
        streams: 0,
        keysIssued: 0,
        keysRejected: 0,
        keysRateLimited: 0,
      }
      for (const stats of await askAll((call) => call('stats'))) {
        for (const name of Object.keys(total) as (keyof Stats)[]) total[name] += stats[name]
      }
      return total
    },
    async close() {
      closing = true
      await askAll((call) => call('close'))
    },
  }
}
