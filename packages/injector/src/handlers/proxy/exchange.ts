import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { type Client, copyHeaders, originOf } from './headers.ts'
import { REDIRECT_HEADERS, type Target, toPublicUrl } from './target.ts'

/** One request on its way through the proxy. */
export interface Exchange {
  req: IncomingMessage
  res: ServerResponse
  target: Target
  client: Client
  /** The values when it arrived. Without them, no reply is injected. */
  snapshot: Snapshot | undefined
  /** Whether its validators were kept from the upstream, in case the reply is a page. */
  unconditional: boolean
  /** Whether its path is that of a prerendered file which holds values. */
  isListed: boolean
  fail(error: Error): void
}

/** The upstream's headers less `dropped`, with its redirects to itself made the client's. */
export function replyHeaders(
  response: IncomingMessage,
  { target, client }: Exchange,
  dropped: ReadonlySet<string>,
): string[] {
  const headers = copyHeaders(response, dropped)
  for (let i = 0; i < headers.length; i += 2) {
    const value = headers[i + 1] as string
    if (value.includes('://') && REDIRECT_HEADERS.has((headers[i] as string).toLowerCase()))
      headers[i + 1] = toPublicUrl(value, target, originOf(client))
  }
  return headers
}
