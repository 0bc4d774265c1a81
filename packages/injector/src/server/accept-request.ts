import type { IncomingMessage } from 'node:http'

const ABSOLUTE_FORM = /^https?:\/\/([^/?#]*)\/?(.*)$/i

/**
 * Whether a request is well formed, by the rules of RFC 9112 that Node leaves to its caller.
 * A target such as `http://host/path` becomes a path and a `Host`, so handlers see one form.
 */
export function acceptRequest(req: IncomingMessage): boolean {
  const { url = '', headers, rawHeaders } = req
  if (!url.startsWith('/') && !(url === '*' && req.method === 'OPTIONS')) {
    const [, host, path] = ABSOLUTE_FORM.exec(url) ?? []
    if (!host) return false
    headers.host = host
    req.url = `/${path}`
  }
  let hosts = 0
  for (let i = 0; i < rawHeaders.length; i += 2) {
    const name = rawHeaders[i] as string
    if (name.length === 4 && name.toLowerCase() === 'host') hosts++
  }
  const isFramed = req.httpVersion !== '1.0' || !('transfer-encoding' in headers)
  return hosts < 2 && isFramed && !/[\s/\\?#@]/.test(headers.host ?? '')
}
