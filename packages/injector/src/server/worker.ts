import type { KeyLimiter } from '../core/serve/key-limiter.ts'
import { createLog } from './log.ts'
import { connectRpc } from './rpc.ts'
import { type Server, type ServerInput, type State, type Stats, startServer } from './server.ts'

export type PrimaryMethods = {
  input(): ServerInput
  claim: KeyLimiter
  checkFolder(): Promise<void>
  listening(outcome: { port: number } | { error: string }): void
}
export type WorkerMethods = {
  update(state: State): Promise<void>
  stats(): Promise<Stats>
  close(): Promise<void>
}

/** One of several processes that serve what the primary tells them to. */
export async function runWorker(): Promise<void> {
  // A terminal signals the whole group. The primary decides what each signal means.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGQUIT', 'SIGHUP']) process.on(signal, () => {})

  const call = connectRpc<PrimaryMethods>(process, {
    update: async (state) => (await started).update(state),
    stats: async () => (await started).stats(),
    close: async () => (await started).close(),
  } satisfies WorkerMethods)
  const started: Promise<Server> = call('input').then((input) => {
    const log = createLog(input.options.logFormat, input.options.logLevel)
    return startServer(input, log, {
      keyLimiter: (request) => call('claim', request),
      checkFolder: () => call('checkFolder'),
    })
  })
  await call(
    'listening',
    await started.then(
      ({ port }) => ({ port }),
      ({ message }) => ({ error: message }),
    ),
  )
}
