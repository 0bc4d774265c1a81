import { orderedJson } from '../core/base/json.ts'
import { MANIFEST_NAME } from '../core/manifest/model.ts'
import { createRevision } from '../core/payload/revision.ts'
import { type Answer, textAnswer } from '../core/serve/answer.ts'
import { createAnswerer, endpointAt } from '../core/serve/endpoints.ts'
import { mountOf, PREFIX_HEADER } from '../core/serve/mount.ts'
import {
  CORS,
  isNavigation,
  mayBeForPage,
  PARTIAL_REQUEST_HEADERS,
  pathOf,
} from '../core/serve/request.ts'
import { createSnapshot } from '../core/serve/snapshot.ts'
import { createWithheld } from '../core/values/withheld.ts'
import { relay, withHeader } from './relay.ts'
import { type StartOptions, start } from './start.ts'

export interface HandlerOptions extends StartOptions {
  /** For a `next` that serves the build's folder at its root. It is then asked for each path without the base. */
  stripBase?: boolean
  /** The address that a request came from, for the rate limit on keys. Default: Cloudflare's, or the last in `X-Forwarded-For`. */
  clientAddress?(request: Request): string | undefined
}

/** Gives the page or the file. It must use the request that it is given, which may differ from the client's. */
export type Next = (request: Request) => Response | Promise<Response>
export type Handler = (request: Request, next: Next) => Promise<Response>

const NOT_FOUND = textAnswer(404, 'Not found')

function respond({ method }: Request, { status, headers, body }: Answer): Response {
  const texts = Object.entries(headers).map(([name, value]) => [name, String(value)])
  const bytes = body === undefined ? null : new TextEncoder().encode(body)
  if (bytes) texts.push(['content-length', String(bytes.length)])
  return new Response(method === 'HEAD' ? null : bytes, { status, headers: texts })
}

/** Only Cloudflare gives a request `cf`. Elsewhere, the nearest proxy has added the last address. */
function usualAddress(request: Request): string | undefined {
  const name = 'cf' in request ? 'cf-connecting-ip' : 'x-forwarded-for'
  return request.headers.get(name)?.split(',').at(-1)?.trim()
}

/** What takes randomness, which workerd allows only within a request. */
function open({ host, config, log }: ReturnType<typeof start>) {
  const { options, resolution, manifest } = config
  const revision = createRevision(host, resolution, manifest?.prefixes)
  // Isolates share no memory, so each must come to the same secret by itself. A server value is no
  // part of it, since any visitor could then test guesses of that value.
  const built = manifest ? host.bytes.toText(host.files.read(MANIFEST_NAME), 'latin1') : ''
  revision.ticketSecret = host.hmacSha256(
    host.sha256(built, 'base64'),
    orderedJson(revision.sensitive),
  )
  const snapshot = createSnapshot(host, revision, options, log)
  const began = host.now()
  const answer = createAnswerer({
    ...{ host, options, log, snapshot: () => snapshot, status: () => 'healthy' as const },
    uptime: () => (host.now() - began) / 1000,
  })
  return { snapshot, answer }
}

/** A redirect of `next` to a path of its own, with the base put back. */
function underBase(response: Response, origin: string, basePath: string): Response {
  const location = response.headers.get('location') ?? ''
  const path = location.startsWith(`${origin}/`) ? location.slice(origin.length) : location
  return /^\/(?![/\\])/.test(path) ? withHeader(response, 'location', basePath + path) : response
}

/**
 * The injector for any runtime that has `Request` and `Response`. It answers `/rep/*`, and puts the
 * values into what `next` gives. Throws, listing every problem, if `env` does not fit the manifest.
 *
 * @example
 * ```ts
 * const rep = createHandler({ manifest, prerendered, env })
 * export default { fetch: (request) => rep(request, (asked) => env.ASSETS.fetch(asked)) }
 * ```
 */
export function createHandler(input: HandlerOptions): Handler {
  const { stripBase, clientAddress = usualAddress, ...given } = input ?? {}
  const started = start(given)
  const { host } = started
  const { basePath } = started.config.options
  const stripped = stripBase ? basePath : ''
  const withheld = createWithheld(host, [])
  const mount = mountOf(host, started.config.options)
  let opened: ReturnType<typeof open> | undefined

  return async (request, next) => {
    opened ??= open(started)
    const { snapshot, answer } = opened
    const headers: Record<string, string> = {}
    request.headers.forEach((value, name) => {
      headers[name] = value
    })
    const [, origin = '', authority = '', sent = '/'] =
      /^(\w+:\/\/([^/]*))?([^#]*)/.exec(request.url) ?? []
    const prefix = basePath ? headers[PREFIX_HEADER] : undefined
    const url = prefix === undefined ? sent : mount.restore(sent, prefix)
    const req = { method: request.method, url, headers }
    const path = pathOf(url)

    if (withheld.hasUrl(url)) return respond(request, NOT_FOUND)
    const endpoint = endpointAt(url, basePath)
    if (endpoint) {
      headers.host ??= authority
      const asker = { address: clientAddress(request) ?? '', isBehindProxy: true }
      return respond(request, await answer(endpoint, req, asker))
    }
    if (stripped && !path.startsWith(`${stripped}/`)) {
      const home = { Location: `${stripped}/${url.slice(path.length)}` }
      const isHome = path === '/' || path === stripped
      return respond(request, isHome ? textAnswer(301, 'Moved', home) : NOT_FOUND)
    }
    // Deno and Bun upgrade only the very request that they made.
    if (headers.upgrade?.toLowerCase() === 'websocket' && !stripped && url === sent)
      return next(request)

    const isListed = snapshot.fillsData(req, path)
    const unconditional = isListed || mayBeForPage(req)
    const changes = new Map<string, string | undefined>()
    if (prefix !== undefined) changes.set(PREFIX_HEADER, undefined)
    for (const name of unconditional ? PARTIAL_REQUEST_HEADERS : [])
      if (name in headers) changes.set(name, undefined)
    // A path with no extension may prove to be a page, and gzip is all that every runtime decodes.
    const accepted = headers['accept-encoding']
    const isWanted = unconditional || isNavigation(req)
    if (accepted && (isWanted || !/\.\w+$/.test(path)))
      changes.set(
        'accept-encoding',
        (!isWanted && /\bgzip\b[^,]*/.exec(accepted)?.[0]) || 'identity',
      )

    const isSame = changes.size === 0 && !stripped
    const asked = isSame ? request : new Request(origin + url.slice(stripped.length), request)
    for (const [name, value] of changes) {
      if (value === undefined) asked.headers.delete(name)
      else asked.headers.set(name, value)
    }
    const exchange = { req, path, isListed, unconditional }
    let response = await relay(host.bytes, snapshot, exchange, await next(asked))
    if (stripped) response = underBase(response, origin, stripped)
    return mount.isShared(url) && !response.headers.has(CORS)
      ? withHeader(response, CORS, '*')
      : response
  }
}
