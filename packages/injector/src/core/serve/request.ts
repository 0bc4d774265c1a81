import { type Conditions, failedCondition, type Validators } from './conditions.ts'

/** A request's line and headers, in the shape that Node gives them. */
export interface RequestHead {
  method?: string
  /** The path and the query. */
  url?: string
  /** By their lower-case names. */
  headers: Conditions & { accept?: string; origin?: string } & Record<string, HeaderValue>
}

export type HeaderValue = string | string[] | number | undefined

export const CORS = 'access-control-allow-origin'

/** Of a message's first line and headers together. nginx's default buffers hold 1 + 4 × 8 KB. */
export const MAX_HEADER_SIZE = 33 * 1024

export function hasBody({ headers }: RequestHead): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
}

export function isRead({ method }: RequestHead): boolean {
  return method === 'GET' || method === 'HEAD'
}

export function pathOf(url = '/'): string {
  const query = url.indexOf('?')
  return query === -1 ? url : url.slice(0, query)
}

/** Whether a script asked, as far as the request shows. Plain HTTP carries no `Sec-Fetch-*`. */
export function isFromScript({ headers }: RequestHead): boolean {
  // A service worker that passes a navigation on keeps its mode and loses its destination.
  if (headers['sec-fetch-mode'] === 'navigate') return false
  return (
    headers['sec-fetch-dest'] === 'empty' ||
    headers['x-requested-with'] === 'XMLHttpRequest' ||
    'hx-request' in headers
  )
}

/** Whether a browser asks for a service worker's script, to install it or to look for a new version. */
export function isForServiceWorker({ headers }: RequestHead): boolean {
  return headers['service-worker'] === 'script'
}

/** Whether the response will be shown as a page. */
export function isNavigation(req: RequestHead): boolean {
  const { accept = '', 'sec-fetch-mode': mode } = req.headers
  return mode === 'navigate' || (accept.includes('text/html') && !isFromScript(req))
}

/** With one of these from before the injector, a page would draw a 304 and keep its old values. */
export const PARTIAL_REQUEST_HEADERS = ['if-none-match', 'if-modified-since', 'if-range', 'range']

/** Whether the request looks like one for a page, which must then come back whole. */
export function mayBeForPage(req: RequestHead): boolean {
  if (!isRead(req)) return false
  if (isNavigation(req)) return true
  const path = pathOf(req.url)
  if (!path.endsWith('/')) return /\.html?$/.test(path)
  const { accept = '*/*' } = req.headers
  return accept.includes('html') || (!accept.includes('json') && accept.includes('/*'))
}

/** Whether the client already holds what a response with these headers would carry. */
export function isFresh({ headers }: RequestHead, response: Validators): boolean {
  return failedCondition(headers, response) === 304
}
