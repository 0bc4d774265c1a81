import { createHmac, hash } from 'node:crypto'
import { createSealer, type Sealer } from '../../http/seal.ts'
import { orderedJson, scriptSafe } from '../base/json.ts'
import { createPlaceholders, type Placeholders } from '../html/placeholders.ts'
import { PROTOCOL_VERSION } from '../manifest/model.ts'
import type { Release } from './revision.ts'

/** Everything a request needs, worked out once. It never changes: a reload makes another. */
export interface Snapshot {
  release: Release
  /** Whether pages carry a sensitive blob, and so differ each time. */
  sealed: boolean
  /** The tag for one page, in ASCII. */
  tag(): string
  /** Covers all that a page takes from the configuration, and is the same on every replica. */
  digest: string
  integrity: string
  publicJson: string
  /** For workers, which have no document to find a tag in. */
  script: string
  placeholders: Placeholders
  sealer: Sealer
}

export interface Features {
  /** With no slash at its end, so empty at the root. */
  basePath: string
  hotReload: boolean
}

export function createSnapshot(release: Release, { basePath, hotReload }: Features): Snapshot {
  const secret = Buffer.from(release.secret, 'base64')
  const canonical = orderedJson(release.public)
  const integrity = `hmac-sha256:${createHmac('sha256', secret).update(`${canonical}|`).digest('base64')}`
  const sealer = createSealer(secret, orderedJson(release.sensitive), integrity)
  const sealed = release.sensitive.length > 0

  const publicJson = scriptSafe(canonical)
  const quote = (text: string): string => scriptSafe(JSON.stringify(text))
  const meta = `"_meta":{"version":"${PROTOCOL_VERSION}","injected_at":"${release.time}","integrity":"${integrity}"`
  const end = `${hotReload ? `,"hot_reload":${quote(`${basePath}/rep/changes`)}` : ''},"ttl":0}}`
  const plainTag = wrap(`{"public":${publicJson},${meta}${end}`)
  const endpoint = quote(`${basePath}/rep/session-key?ticket=`).slice(0, -1)

  function sealedTag(): string {
    const { blob, ticket } = sealer.seal()
    return wrap(
      `{"public":${publicJson},"sensitive":"${blob}",${meta},"key_endpoint":${endpoint}${ticket}"${end}`,
    )
  }

  const shown = [canonical, release.unset, release.prefixes, basePath, hotReload]
  return {
    release,
    sealed,
    tag: sealed ? sealedTag : () => plainTag,
    digest: hash('sha256', JSON.stringify(shown), 'base64url').slice(0, 16),
    integrity,
    publicJson,
    script: `globalThis.__REP__={"public":${publicJson},"base":${quote(`${basePath}/`)}};\n`,
    placeholders: createPlaceholders(release, basePath),
    sealer,
  }
}

function wrap(json: string): string {
  const digest = hash('sha256', json, 'base64')
  return `<script id="__rep__" type="application/json" data-rep-version="${PROTOCOL_VERSION}" data-rep-integrity="sha256-${digest}">${json}</script>`
}
