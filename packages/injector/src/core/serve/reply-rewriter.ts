import { percentDecoded } from '../base/escapes.ts'
import type { Host } from '../base/host.ts'
import type { Log } from '../base/log.ts'
import { BASE_URL_NAME } from '../base/names.ts'
import type { IsOwn } from '../html/edit-page.ts'
import { ownTextOf } from '../html/own-text.ts'
import type { Placeholders } from '../html/placeholders.ts'
import { PageRewriter } from '../html/rewrite-page.ts'
import type { HeaderOf } from './pages.ts'
import type { Prerendered } from './prerendered.ts'
import { isForServiceWorker, isNavigation, isRead, pathOf, type RequestHead } from './request.ts'
import { indexSpans, SpanMatcher, spansOf } from './spans.ts'

/**
 * Takes a reply's bytes as they come, and gives those that may go on, in two parts so that a large
 * chunk is not copied for the sake of its start. It keeps no chunk once a call has returned.
 */
export type Rewriter = (chunk: Uint8Array, last: boolean) => [start: Uint8Array, rest: Uint8Array]

/** Another server's reply, which may hold the text of its users. */
export interface Reply {
  req: RequestHead
  /** The path as that server was asked for it, with no query. */
  path: string
  status: number
  header: HeaderOf
  /** The size of the file that it may be, where the headers tell nothing. */
  length?: number | 'any'
  /** Undefined for a listed file that is no page, and for a service worker. */
  tag: string | undefined
}

/** What, beside the build's list, shows that a placeholder in a reply is the author's. */
export interface OwnPages {
  /** `--fill`, each with no slash at its end. */
  fill?: readonly string[]
  /** For a dev server, which has no list: the pages that it may send for a path. */
  pagesFor?(path: string): Uint8Array[]
  /** For a dev server: a secret that it has added to the names of the author's placeholders. */
  ownKey?: string
}

interface Context extends OwnPages {
  placeholders: Placeholders
  renewal: string
  prerendered: Prerendered | undefined
  log: Log | undefined
}

export const UNFILLED_EVENT = 'rep.placeholder.unfilled'

const NOTHING = new Uint8Array(0)

/** An error page may repeat the request, and a path with `..` may lead anywhere. */
function isUnderFill(fill: readonly string[], { req, path, status }: Reply): boolean {
  if (fill.length === 0 || status !== 200 || !isRead(req)) return false
  return [path, pathOf(req.url)].some((each) => {
    const decoded = percentDecoded(each)?.replace(/\/$/, '/index.html')
    if (decoded === undefined || /[/\\]\.\./.test(decoded)) return false
    return fill.some((prefix) => `${decoded}/`.startsWith(`${prefix}/`))
  })
}

/**
 * The size of the file that a reply may be. One with a validator was whole before it was sent. Astro
 * streams its prerendered `404.html` and `500.html` with neither a validator nor a length.
 */
function lengthOf(
  { header, status, length: known }: Reply,
  { lists }: Prerendered,
): number | 'any' {
  const length = header('content-encoding') ? undefined : header('content-length')
  const isStored =
    header('etag') !== undefined ||
    header('last-modified') !== undefined ||
    (status >= 400 && lists(`/${status}.html`))
  if (length !== undefined) return Number(length)
  return isStored ? 'any' : (known ?? Number.NaN)
}

/** Gives the rewriter of each reply. It adds the tag, and fills only what the app's author wrote. */
export function createReplyRewriter(host: Host, context: Context): (reply: Reply) => Rewriter {
  const { placeholders, prerendered, fill = [], pagesFor, ownKey, log } = context
  const listed = prerendered?.spans ?? []
  const listedIndex = indexSpans(listed)
  const renewal = host.bytes.fromText(context.renewal, 'latin1')
  let hasReported = false

  function report(placeholder: string, path: string): void {
    if (hasReported || placeholder === `%${BASE_URL_NAME}%`) return
    hasReported = true
    log?.warn(
      { event: UNFILLED_EVENT, path },
      `${placeholder} was not filled: the page is not one that the build listed, so the text may be a user's. If you wrote the whole page, name its path with --fill (REP_GATEWAY_FILL, or the middleware's "fill").`,
    )
  }

  function indexFor(path: string) {
    const pages = pagesFor?.(path) ?? []
    if (pages.length === 0) return listedIndex
    const spans = pages.flatMap((page) => spansOf(host.bytes, page, placeholders.prefixes))
    return indexSpans([...listed, ...spans])
  }

  return (reply) => {
    const { req, path, header, tag } = reply
    let isOwnInFile: IsOwn | undefined
    const fileStep = prerendered?.stepFor(path, lengthOf(reply, prerendered), ({ text, edits }) => {
      isOwnInFile = ownTextOf(text, edits)
    })
    const fillFile = fileStep ?? ((chunk) => chunk)
    if (tag === undefined) {
      if (!isForServiceWorker(req)) return (chunk, last) => [NOTHING, fillFile(chunk, last)]
      return (chunk, last) => [fillFile(chunk, last), last ? renewal : NOTHING]
    }

    const isFilled = isUnderFill(fill, reply)
    const index = indexFor(path)
    const matcher = new SpanMatcher(host.bytes, index)
    const page: PageRewriter = new PageRewriter(host.bytes, {
      tag,
      placeholders,
      ownKey,
      skipFragments: !isNavigation(req),
      hasCharset: /;\s*charset=/i.test(String(header('content-type'))),
      isOwn: (at, end) =>
        isOwnInFile?.(at, end) ?? (isFilled || end * page.unitWidth <= matcher.matched),
      mayBeOwn: (at) =>
        isFilled ||
        (ownKey ?? isOwnInFile) !== undefined ||
        at * page.unitWidth <= Math.max(index.lastStart, matcher.matched),
      onUnfilled: (placeholder) => isOwnInFile ?? report(placeholder, path),
    })
    return (chunk, last) => page.writeParts(matcher.take(fillFile(chunk, last), last), last)
  }
}
