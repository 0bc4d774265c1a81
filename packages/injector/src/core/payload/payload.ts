import type { Host } from '../base/host.ts'
import { orderedJson, scriptSafe } from '../base/json.ts'
import { createPlaceholders, type Placeholders } from '../html/placeholders.ts'
import { PROTOCOL_VERSION } from '../manifest/model.ts'
import type { Paths } from '../places/paths.ts'
import { renewalFor } from './renewal.ts'
import type { Revision } from './revision.ts'

/** What pages are given for one revision, worked out once. All of its text is ASCII. */
export interface Payload {
  /** The tag of a page that has no sensitive values. */
  plainTag: string
  /** The tag of one page, with its encrypted values and the ticket for their key. */
  sealedTag(sealed: { blob: string; ticket: string }): string
  /** Covers all that a page takes from the configuration, and is the same on every replica. */
  digest: string
  integrity: string
  publicJson: string
  /** For workers, which have no document to find a tag in. */
  script: string
  /** For the end of a service worker's script. */
  renewal: string
  placeholders: Placeholders
  paths: Paths
}

export interface Features extends Paths {
  hotReload: boolean
}

export function createPayload(
  host: Host,
  revision: Revision,
  { basePath, assetUrl, hotReload }: Features,
): Payload {
  const canonical = orderedJson(revision.public)
  const integrity = `hmac-sha256:${host.hmacSha256(revision.secret, `${canonical}|`)}`

  const publicJson = scriptSafe(canonical)
  const quote = (text: string): string => scriptSafe(JSON.stringify(text))
  const meta = `"_meta":{"version":"${PROTOCOL_VERSION}","injected_at":"${revision.time}","integrity":"${integrity}"`
  const end = `${hotReload ? `,"hot_reload":${quote(`${basePath}/rep/changes`)}` : ''},"ttl":0}}`
  const endpoint = quote(`${basePath}/rep/session-key?ticket=`).slice(0, -1)
  // For the scripts of a build with `runtimeBase`, which always has a list.
  const paths =
    (basePath && revision.placesPath ? ` data-rep-base="${basePath}"` : '') +
    (assetUrl ? ` data-rep-assets="${assetUrl}"` : '')
  const toTag = (json: string): string =>
    `<script id="__rep__" type="application/json"${paths} data-rep-version="${PROTOCOL_VERSION}" data-rep-integrity="sha256-${host.sha256(json, 'base64')}">${json}</script>`

  const shown = [canonical, revision.unset, revision.prefixes, basePath, hotReload, assetUrl]
  return {
    plainTag: toTag(`{"public":${publicJson},${meta}${end}`),
    sealedTag: ({ blob, ticket }) =>
      toTag(
        `{"public":${publicJson},"sensitive":"${blob}",${meta},"key_endpoint":${endpoint}${ticket}"${end}`,
      ),
    digest: host.sha256(JSON.stringify(shown), 'base64url').slice(0, 16),
    integrity,
    publicJson,
    script: `globalThis.__REP__={"public":${publicJson},"base":${quote(`${basePath}/`)}};\n`,
    renewal: renewalFor(publicJson),
    placeholders: createPlaceholders(revision, basePath, assetUrl),
    paths: { basePath, assetUrl },
  }
}
