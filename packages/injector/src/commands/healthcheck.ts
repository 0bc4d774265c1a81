import { attempt, ConfigError } from '../core/base/config-error.ts'
import { healthUrl } from '../core/options/health-url.ts'
import { mergeOptions } from '../core/options/merge.ts'
import type { Arguments } from '../core/options/parse-args.ts'
import { readInputs } from '../core/values/load.ts'
import { probe } from '../http/probe.ts'
import { nodeHost } from '../server/node-host.ts'

/** Requests `/rep/health` from the injector that the same flags and environment would start. */
export async function healthcheck({ given, complaints }: Arguments): Promise<number> {
  if (complaints.length > 0) throw new ConfigError(complaints.join('\n'))
  // The manifest may name a variable as the base.
  const inputs = attempt([], () => readInputs(nodeHost, given))
  const url = healthUrl(inputs?.options ?? mergeOptions(nodeHost, given))
  const { status, reason } = await probe(url, 5000)
  if (status === 200) console.log('healthy')
  else console.error(`unhealthy: ${url} gave ${status ?? reason}.`)
  return status === 200 ? 0 : 1
}
