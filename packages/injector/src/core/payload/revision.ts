import type { Host } from '../base/host.ts'
import type { Tier } from '../base/names.ts'
import type { PublicValues } from '../html/placeholders.ts'
import type { Resolution } from '../values/resolve.ts'

/**
 * One accepted set of values with its fresh secret. It is plain JSON, so that every worker can
 * make the same snapshot from it, and it holds no server value.
 */
export interface Revision extends PublicValues {
  sensitive: [name: string, value: string][]
  /** The public values that no browser reads. They may still choose a prerendered page's variant. */
  unpublished: [name: string, value: string][]
  serverCount: number
  warningCount: number
  secret: string
  /** Pages' keys come from this. It lasts as long as the sensitive values do, so open pages keep theirs. */
  ticketSecret: string
  time: string
  /** The build's list of prerendered files. */
  placesPath?: string
}

export function createRevision(
  host: Host,
  resolution: Resolution,
  prefixes: readonly string[] = [],
  previous?: Revision,
): Revision {
  const inTier = (wanted: Tier): [string, string][] =>
    [...resolution.variables.values()]
      .filter(({ tier, isServerOnly }) => (isServerOnly ? 'server' : tier) === wanted)
      .map(({ name, value }) => [name, value])
  const sensitive = inTier('sensitive')
  const isSame = previous && JSON.stringify(previous.sensitive) === JSON.stringify(sensitive)
  return {
    public: inTier('public'),
    sensitive,
    unpublished: inTier('server').filter(
      ([name]) => resolution.variables.get(name)?.tier === 'public',
    ),
    unset: resolution.unset,
    prefixes,
    placesPath: resolution.placesPath,
    serverCount: inTier('server').length,
    warningCount: resolution.notices.filter(({ event }) => event === 'rep.guardrail.warning')
      .length,
    secret: host.random(32, 'base64'),
    ticketSecret: isSame ? previous.ticketSecret : host.random(32, 'base64'),
    time: new Date(host.now()).toISOString(),
  }
}

/** How many variables of each tier have a value. */
export function countsOf(revision: Revision): Record<Tier, number> {
  return {
    public: revision.public.length,
    sensitive: revision.sensitive.length,
    server: revision.serverCount,
  }
}
