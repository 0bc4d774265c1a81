import { randomBytes } from 'node:crypto'
import type { Tier } from '../base/names.ts'
import type { Resolution } from '../values/resolve.ts'

/**
 * One accepted set of values with its fresh secret. It is plain JSON, so that every worker can
 * make the same snapshot from it, and it holds no server value.
 */
export interface Release {
  public: [name: string, value: string][]
  sensitive: [name: string, value: string][]
  unset: readonly string[]
  prefixes: readonly string[]
  serverCount: number
  warningCount: number
  secret: string
  time: string
}

export function createRelease(resolution: Resolution, prefixes: readonly string[] = []): Release {
  const inTier = (wanted: Tier): [string, string][] =>
    [...resolution.variables.values()]
      .filter(({ tier }) => tier === wanted)
      .map(({ name, value }) => [name, value])
  return {
    public: inTier('public'),
    sensitive: inTier('sensitive'),
    unset: resolution.unset,
    prefixes,
    serverCount: inTier('server').length,
    warningCount: resolution.notices.filter(({ event }) => event === 'rep.guardrail.warning')
      .length,
    secret: randomBytes(32).toString('base64'),
    time: new Date().toISOString(),
  }
}

/** How many variables of each tier have a value. */
export function countsOf(release: Release): Record<Tier, number> {
  return {
    public: release.public.length,
    sensitive: release.sensitive.length,
    server: release.serverCount,
  }
}
