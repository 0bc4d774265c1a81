import { inject } from '../core/inject/inject.ts'
import type { Arguments } from '../core/options/parse-args.ts'
import { createLog } from '../server/log.ts'
import { nodeHost } from '../server/node-host.ts'

/** `rep-injector inject`, under Node. */
export async function runInject(args: Arguments): Promise<number> {
  inject(nodeHost, args, createLog)
  return 0
}
