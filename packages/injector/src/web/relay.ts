import type { Bytes } from '../core/base/host.ts'
import {
  BODY_HEADERS,
  isPage,
  isPrerenderedData,
  pageCacheControl,
  SHARED_CACHE_HEADERS,
  STALE_PAGE_HEADERS,
} from '../core/serve/pages.ts'
import { isFresh, type RequestHead } from '../core/serve/request.ts'
import type { Snapshot } from '../core/serve/snapshot.ts'
import { rewriteBody } from './body.ts'

export interface Exchange {
  req: RequestHead
  path: string
  /** Whether the reply may hold values though it is no page. */
  isListed: boolean
  /** Whether the request's validators and range were kept from `next`. */
  unconditional: boolean
}

const REWRITTEN = new Set([...STALE_PAGE_HEADERS, 'content-encoding', 'transfer-encoding'])

/** The same response with another header. Those of one from `fetch` cannot be changed. */
export function withHeader(response: Response, name: string, value: string): Response {
  const copy = new Response(response.body, response)
  copy.headers.set(name, value)
  return copy
}

function headersLess({ headers }: Response, dropped: ReadonlySet<string>): [string, string][] {
  const kept: [string, string][] = []
  headers.forEach((value, name) => void (dropped.has(name) || kept.push([name, value])))
  return kept
}

/** What the client gets for a reply of `next`: a page or a listed file with the values, or else the same. */
export async function relay(
  bytes: Bytes,
  snapshot: Snapshot,
  { req, path, isListed, unconditional }: Exchange,
  response: Response,
): Promise<Response> {
  const { status, statusText } = response
  const header = (name: string) => response.headers.get(name) ?? undefined
  const isHtml = isPage(status, header)
  if (isHtml || snapshot.isData(isListed, status, header)) {
    const headers = headersLess(response, REWRITTEN)
    headers.push(['cache-control', pageCacheControl(snapshot, header('cache-control'))])
    const init = { status, statusText, headers }
    if (req.method === 'HEAD') {
      void response.body?.cancel()
      // Deno sends a length of 0 for no body, and Bun for a stream that has already ended.
      const unread = new ReadableStream({ pull: (empty) => empty.close() }, { highWaterMark: 0 })
      return new Response(unread, init)
    }
    const tag = isHtml ? snapshot.tag() : undefined
    const open = (length?: number | 'any') =>
      snapshot.replyRewriter({ req, path, status, header, tag, length })
    return new Response(await rewriteBody(bytes, response, open), init)
  }

  if (isPrerenderedData(header)) {
    const copy = new Response(response.body, response)
    for (const name of SHARED_CACHE_HEADERS) copy.headers.delete(name)
    copy.headers.set('cache-control', 'no-cache')
    return copy
  }
  const isJudged = unconditional && status === 200
  if (
    !isJudged ||
    !isFresh(req, { etag: header('etag'), 'last-modified': header('last-modified') })
  )
    return response
  void response.body?.cancel()
  return new Response(null, { status: 304, headers: headersLess(response, new Set(BODY_HEADERS)) })
}
