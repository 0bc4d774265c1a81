import type { Host } from '../core/base/host.ts'
import { orderedJson } from '../core/base/json.ts'
import type { Log } from '../core/base/log.ts'
import { PageRewriter, type RewriteOptions } from '../core/html/rewrite-page.ts'
import { createPayload, type Features, type Payload } from '../core/payload/payload.ts'
import type { Revision } from '../core/payload/revision.ts'
import { openPrerendered, type Prerendered } from './prerendered.ts'
import { createSealer, type Sealer } from './seal.ts'

/** Everything a request needs, worked out once. It never changes: a reload makes another. */
export interface Snapshot extends Pick<Payload, 'digest' | 'integrity' | 'publicJson' | 'script'> {
  revision: Revision
  /** Whether pages carry a sensitive blob, and so differ each time. */
  sealed: boolean
  sealer: Sealer
  /** The tag for one page, in ASCII. */
  tag(): string
  /** A rewriter for one page, with these values. */
  rewriter(options: Pick<RewriteOptions, 'tag' | 'skipFragments' | 'untagged'>): PageRewriter
  /** Undefined unless the build prerendered files that hold values. */
  prerendered?: Prerendered
}

export function createSnapshot(
  host: Host,
  revision: Revision,
  features: Features,
  log?: Log,
): Snapshot {
  const { plainTag, sealedTag, placeholders, ...payload } = createPayload(host, revision, features)
  const secret = Buffer.from(revision.ticketSecret, 'base64')
  const sealer = createSealer(secret, orderedJson(revision.sensitive), payload.integrity)
  const sealed = revision.sensitive.length > 0
  return {
    ...payload,
    revision,
    sealed,
    sealer,
    prerendered: openPrerendered(host, revision, log),
    tag: sealed ? () => sealedTag(sealer.seal()) : () => plainTag,
    rewriter: ({ tag, skipFragments, untagged }) =>
      new PageRewriter(host.bytes, { tag, placeholders, skipFragments, untagged }),
  }
}
