import type { IncomingMessage } from 'node:http'
import { fresh } from 'fresh'

export function pathOf(url = '/'): string {
  const query = url.indexOf('?')
  return query === -1 ? url : url.slice(0, query)
}

/** Whether a script asked, as far as the request shows. Plain HTTP carries no `Sec-Fetch-*`. */
export function isFromScript({ headers }: IncomingMessage): boolean {
  // A service worker that passes a navigation on keeps its mode and loses its destination.
  if (headers['sec-fetch-mode'] === 'navigate') return false
  return (
    headers['sec-fetch-dest'] === 'empty' ||
    headers['x-requested-with'] === 'XMLHttpRequest' ||
    'hx-request' in headers
  )
}

/** Whether the response will be shown as a page. */
export function isNavigation(req: IncomingMessage): boolean {
  const { accept = '', 'sec-fetch-mode': mode } = req.headers
  return mode === 'navigate' || (accept.includes('text/html') && !isFromScript(req))
}

/**
 * Makes sure that a page comes back whole and uncompressed. A validator from before the injector
 * would otherwise draw a 304, and keep an old page alive.
 */
export function askForWholePage(req: IncomingMessage): void {
  if (req.method !== 'GET' && req.method !== 'HEAD') return
  const navigation = isNavigation(req)
  if (navigation) req.headers['accept-encoding'] = 'identity'
  if (!navigation && !/(\/|\.html?)$/.test(pathOf(req.url))) return
  for (const name of ['if-none-match', 'if-modified-since', 'if-range', 'range']) {
    if (name in req.headers) delete req.headers[name]
  }
}

/** Whether the client already holds what a response with these headers would carry. */
export function isFresh({ headers }: IncomingMessage, response: Record<string, string>): boolean {
  return fresh(headers, { getHeader: (name) => response[name] })
}
