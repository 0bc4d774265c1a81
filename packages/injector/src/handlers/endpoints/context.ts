import type { Options } from '../../core/options/options.ts'
import type { Status } from '../../core/serve/endpoints.ts'
import type { OwnPages } from '../../core/serve/reply-rewriter.ts'
import type { KeyContext } from '../../core/serve/session-key.ts'
import type { Changes } from './changes.ts'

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
export interface EndpointContext extends KeyContext {
  options: EndpointOptions
  changes: Changes
  counters: NonNullable<KeyContext['counters']>
  status(): Status | Promise<Status>
}
