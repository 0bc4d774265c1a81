import type { ServerResponse } from 'node:http'
import { PROTOCOL_VERSION } from '../../core/manifest/model.ts'
import { countsOf, type Revision } from '../../core/payload/revision.ts'
import { replyJson } from '../../http/reply.ts'

export type Status = 'starting' | 'healthy' | 'unresponsive' | 'unready' | 'refused' | 'stopping'

export function replyHealth(res: ServerResponse, status: Status, revision: Revision): void {
  replyJson(res, status === 'healthy' ? 200 : 503, {
    status,
    version: PROTOCOL_VERSION,
    variables: countsOf(revision),
    // A blocked value refuses the start or the reload, so none is ever being served.
    guardrails: { warnings: revision.warningCount, blocked: 0 },
    uptime_seconds: Math.floor(process.uptime()),
  })
}
