import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Host } from '../core/base/host.ts'
import type { Options } from '../core/options/options.ts'
import { mountOf, PREFIX_HEADER } from '../core/serve/mount.ts'
import { CORS } from '../core/serve/request.ts'

/** Applies `mountOf` to each of Node's requests, and again once the served folder is to answer. */
export function createMount(host: Host, options: Options) {
  const { restore, isShared } = mountOf(host, options)
  return (req: IncomingMessage, res?: ServerResponse, isInFolder = false): void => {
    const stripped = options.basePath ? req.headers[PREFIX_HEADER] : undefined
    if (typeof stripped === 'string') {
      delete req.headers[PREFIX_HEADER]
      req.rawHeaders = req.rawHeaders.filter(
        (_, i, all) => all[i - (i % 2)]?.toLowerCase() !== PREFIX_HEADER,
      )
      const url = restore(req.url ?? '/', stripped)
      // Express has kept the URL as it came.
      if (url !== req.url && 'originalUrl' in req) req.originalUrl = url
      req.url = url
    }
    if (isShared(req.url, isInFolder) && !res?.hasHeader(CORS)) res?.setHeader(CORS, '*')
  }
}
