import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Options } from '../core/options/options.ts'
import { SHARED_FILE } from '../core/rules/served.ts'
import { pathOf } from './request.ts'

const HEADER = 'x-forwarded-prefix'
const CORS = 'access-control-allow-origin'

const isUnder = (path: string, prefix: string): boolean => `${path}/`.startsWith(`${prefix}/`)

/**
 * Puts back the start of the base that an ingress has stripped. A path that has the base already is
 * left alone, so the header can change no reply that a cache keeps under the base.
 */
function restorePrefix(req: IncomingMessage, basePath: string): void {
  const given = req.headers[HEADER]
  if (typeof given !== 'string') return
  // Each proxy of a chain may add its own.
  const prefix = given.replace(/\/*(?:\s*,\s*|$)/g, '')
  if (!isUnder(basePath, prefix) || isUnder(pathOf(req.url), basePath)) return
  req.url = prefix + req.url
  // Express has kept the URL as it came.
  if ('originalUrl' in req) req.originalUrl = req.url
  // An app that obeys the header would add the prefix again.
  delete req.headers[HEADER]
  req.rawHeaders = req.rawHeaders.filter((_, i, all) => all[i - (i % 2)]?.toLowerCase() !== HEADER)
}

/** Readies each request for an app that may lie behind an ingress, and have its assets on another origin. */
export function createMount({ basePath, assetUrl, header }: Options) {
  const sharesAssets = assetUrl && !header.some(([name]) => name.toLowerCase() === CORS)
  return (req: IncomingMessage, res?: ServerResponse): void => {
    if (basePath) restorePrefix(req, basePath)
    if (sharesAssets && SHARED_FILE.test(pathOf(req.url))) res?.setHeader(CORS, '*')
  }
}
