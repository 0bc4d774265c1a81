import { readPayload } from './payload.ts'
import { verify } from './verify.ts'

/** What `meta` tells about the page's payload. */
export interface Meta {
  version: string
  injectedAt: Date
  integrityValid: boolean
  publicCount: number
  sensitiveAvailable: boolean
  hotReloadAvailable: boolean
}

/** Facts about the page's payload; null without one, as on a server or in a worker. */
export function meta(): Meta | null {
  const payload = readPayload()
  if (!payload?._meta) return null
  return {
    version: payload._meta.version,
    injectedAt: new Date(payload._meta.injected_at),
    integrityValid: verify(),
    publicCount: Object.keys(payload.public).length,
    sensitiveAvailable: Boolean(payload.sensitive),
    hotReloadAvailable: Boolean(payload._meta.hot_reload),
  }
}
