import type { Log } from '../../core/base/log.ts'
import type { Options } from '../../core/options/options.ts'
import type { OwnPages } from '../../http/reply-rewriter.ts'
import type { Snapshot } from '../../http/snapshot.ts'
import type { Changes } from './changes.ts'
import type { Status } from './health.ts'
import type { KeyLimiter } from './key-limiter.ts'

export type EndpointOptions = Pick<
  Options,
  | 'basePath'
  | 'assetUrl'
  | 'hotReload'
  | 'allowedOrigins'
  | 'trustProxy'
  | 'sessionKeyTtl'
  | 'sessionKeyMaxRate'
  | 'maxStreams'
> &
  OwnPages & {
    /** Sends `/rep/env.js` with no CORS header. A dev server keeps other sites from its scripts too. */
    sameOriginValues?: boolean
  }

/** What each `/rep/*` endpoint is given. */
export interface EndpointContext {
  options: EndpointOptions
  log: Log
  /** The one that workers share. Without it, the process has its own. */
  keyLimiter?: KeyLimiter
  changes: Changes
  counters: { keysIssued: number; keysRejected: number; keysRateLimited: number }
  snapshot(): Snapshot
  status(): Status | Promise<Status>
}
