import type { ServingHost } from '../base/host.ts'
import { orderedJson } from '../base/json.ts'
import type { Log } from '../base/log.ts'
import { restorePlaceholders } from '../html/fill-record.ts'
import { ownTextOf } from '../html/own-text.ts'
import { createPolicyFiller } from '../html/policy.ts'
import { PageRewriter, type RewriteOptions } from '../html/rewrite-page.ts'
import { createPayload, type Features, type Payload } from '../payload/payload.ts'
import type { Revision } from '../payload/revision.ts'
import type { HeaderOf } from './pages.ts'
import { openPrerendered, type Prerendered } from './prerendered.ts'
import { createReplyRewriter, type OwnPages, type Reply, type Rewriter } from './reply-rewriter.ts'
import { isForServiceWorker, isRead, type RequestHead } from './request.ts'
import { createSealer, type Sealer } from './seal.ts'

/** What of a page is filled, and with what. */
export type Filling = Required<Pick<RewriteOptions, 'isOwn' | 'placeholders'>>

/** Everything a request needs, worked out once. It never changes: a reload makes another. */
export interface Snapshot
  extends Pick<Payload, 'digest' | 'integrity' | 'publicJson' | 'script' | 'renewal'> {
  revision: Revision
  /** Whether pages carry a sensitive blob, and so differ each time. */
  sealed: boolean
  sealer: Sealer
  /** The tag for one page, in ASCII. */
  tag(): string
  /** A folder's page as it was built, with the values in its prerendered places. */
  openPage(stored: Uint8Array, name: string): { bytes: Uint8Array; filling: Filling }
  /** A rewriter for a page that the app's author wrote, with these values. */
  rewriter(options: Pick<RewriteOptions, 'tag' | 'untagged'> & Partial<Filling>): PageRewriter
  /** Whether a reply may hold values though it is no page. `path` is what its server is asked for. */
  fillsData(req: RequestHead, path: string): boolean
  /** Whether a reply that is no page is to be rewritten. `isListed` is what `fillsData` said of its request. */
  isData(isListed: boolean, status: number, header: HeaderOf): boolean
  /** A rewriter for another server's reply. */
  replyRewriter(reply: Reply): Rewriter
  /** Undefined unless the build wrote a list. */
  prerendered?: Prerendered
}

export function createSnapshot(
  host: ServingHost,
  revision: Revision,
  features: Features & OwnPages,
  log?: Log,
): Snapshot {
  const { plainTag, sealedTag, placeholders, ...payload } = createPayload(host, revision, features)
  const secret = host.decode(revision.ticketSecret, 'base64')
  const sealer = createSealer(host, secret, orderedJson(revision.sensitive), payload.integrity)
  const { renewal } = payload
  const sealed = revision.sensitive.length > 0
  const prerendered = openPrerendered(host, revision, features, log)
  const policies = createPolicyFiller(host, placeholders, prerendered?.inline)
  return {
    ...payload,
    revision,
    sealed,
    sealer,
    prerendered,
    tag: sealed ? () => sealedTag(sealer.seal()) : () => plainTag,
    openPage(stored, name) {
      const built = restorePlaceholders(host, stored) ?? stored
      const filled = prerendered?.fillFile(built, name)
      const text = filled?.text ?? host.bytes.toText(built, 'latin1')
      const isOwn = ownTextOf(text, filled?.edits)
      return {
        bytes: filled ? host.bytes.fromText(filled.text, 'latin1') : built,
        filling: { isOwn, placeholders: policies.forPage(text, isOwn) },
      }
    },
    rewriter: (options) => new PageRewriter(host.bytes, { placeholders, ...options }),
    fillsData: (req, path) =>
      isRead(req) && (isForServiceWorker(req) || !!prerendered?.lists(path)),
    isData: (isListed, status, header) =>
      status === 200 && (isListed || !!prerendered?.mayBeRenamed(header)),
    replyRewriter: createReplyRewriter(host, {
      ...features,
      placeholders: policies.forReplies(),
      renewal,
      prerendered,
      log,
    }),
  }
}
