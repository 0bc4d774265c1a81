import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Prefix, prefixesOf } from '../core/options/base-path.ts'
import type { Options } from '../core/options/options.ts'
import { SHARED_FILE } from '../core/rules/served.ts'
import { pathOf } from './request.ts'

const HEADER = 'x-forwarded-prefix'
const CORS = 'access-control-allow-origin'

/**
 * Puts back the start of the base that an ingress has stripped. A path that has the base already is
 * left alone, so the header can change no reply that a cache keeps under the base.
 */
function restorePrefix(req: IncomingMessage, basePath: string, prefixes: Prefix[]): void {
  const given = req.headers[HEADER]
  if (typeof given !== 'string') return
  // The app gets the whole path. One that obeys the header would add the prefix again, or a client's.
  delete req.headers[HEADER]
  req.rawHeaders = req.rawHeaders.filter((_, i, all) => all[i - (i % 2)]?.toLowerCase() !== HEADER)
  const prefix = prefixes.findLast(({ header }) => header.test(given))
  if (!prefix || `${pathOf(req.url)}/`.startsWith(`${basePath}/`)) return
  req.url = prefix.path + req.url
  // Express has kept the URL as it came.
  if ('originalUrl' in req) req.originalUrl = req.url
}

/** Readies each request for an app that may lie behind an ingress, and have its assets on another origin. */
export function createMount({ basePath, assetUrl, header }: Options) {
  const sharesAssets = assetUrl && !header.some(([name]) => name.toLowerCase() === CORS)
  const prefixes = prefixesOf(basePath)
  return (req: IncomingMessage, res?: ServerResponse): void => {
    if (basePath) restorePrefix(req, basePath, prefixes)
    if (sharesAssets && SHARED_FILE.test(pathOf(req.url))) res?.setHeader(CORS, '*')
  }
}
