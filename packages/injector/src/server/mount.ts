import type { IncomingMessage, ServerResponse } from 'node:http'
import { SHARED_FILE } from '../core/rules/served.ts'
import { pathOf } from '../http/request.ts'

const HEADER = 'x-forwarded-prefix'

const isUnder = (path: string, prefix: string): boolean => `${path}/`.startsWith(`${prefix}/`)

/**
 * Puts back the start of the base that an ingress has stripped. A path that has the base already is
 * left alone, so the header can change no reply that a cache keeps under the base.
 */
export function restorePrefix(req: IncomingMessage, basePath: string): void {
  const given = req.headers[HEADER]
  if (typeof given !== 'string' || !basePath) return
  // Each proxy of a chain may add its own.
  const prefix = given.replace(/\/*(?:\s*,\s*|$)/g, '')
  if (!isUnder(basePath, prefix) || isUnder(pathOf(req.url), basePath)) return
  req.url = prefix + req.url
  // An app that obeys the header would add the prefix again.
  delete req.headers[HEADER]
  req.rawHeaders = req.rawHeaders.filter((_, i, all) => all[i - (i % 2)]?.toLowerCase() !== HEADER)
}

/** Lets a page load this file from the asset URL, which is another origin. */
export function shareAsset(req: IncomingMessage, res: ServerResponse): void {
  if (SHARED_FILE.test(pathOf(req.url))) res.setHeader('Access-Control-Allow-Origin', '*')
}
