import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, RequestListener, Server } from 'node:http'
import type { Compiler } from 'webpack'
import type { Middleware } from '../../dev/chain.ts'
import { isServed, type MountOn } from '../../dev/compiler-server.ts'
import { isAllowedHost } from '../../dev/overlay/own-origin.ts'
import { labelled, messageOf, NAME } from '../../model/error.ts'

/** Node publishes each request here, before the server's listeners get it. */
const REQUESTS = 'http.server.request.start'
const CANVAS = '/iframe.html'

const pathOf = ({ url = '' }: IncomingMessage) => url.replace(/\?.*/s, '')

function isOurs(req: IncomingMessage): boolean {
  const path = pathOf(req)
  // We come before Storybook's check of the host name. The overlay has a check of its own.
  if (/^\/rep\/(?!devtools\/)/.test(path)) return isAllowedHost(req.headers.host ?? '', [])
  // The manager is no part of the app, and need not wait for a compilation.
  return !/^\/(?:$|index\.html$|sb-)/.test(path)
}

function putFirst(server: Server, middleware: Middleware): void {
  const theirs = server.listeners('request') as RequestListener[]
  server.removeAllListeners('request').on('request', (req, res) => {
    function next(error?: unknown): void {
      if (error) res.writeHead(500).end(labelled(messageOf(error)))
      else for (const listener of theirs) listener.call(server, req, res)
    }
    if (!isOurs(req)) return next()
    // Storybook compresses after us, and the overlay's script is added only to a plain page.
    if (req.headers.accept?.includes('text/html')) delete req.headers['accept-encoding']
    middleware(req, res, next)
  })
}

/**
 * Storybook gives a webpack plugin no way to its server. So we wait for the server of this process
 * that is asked for the canvas, and join it in time for that request.
 */
export function joinDevServer(compiler: Compiler, mountOn: MountOn): void {
  let middleware: Middleware | undefined
  let joined: Server | undefined

  function onRequest(message: unknown): void {
    const { request, server } = message as { request: IncomingMessage; server: Server }
    if (joined || !middleware || pathOf(request) !== CANVAS) return
    joined = server
    putFirst(server, middleware)
  }

  compiler.hooks.watchRun.tap(NAME, () => {
    // A build may watch too, and must still write its manifest.
    if (middleware || !isServed(compiler)) return
    // The overlay reloads the canvas by itself.
    middleware = mountOn(compiler, { allowedHosts: [], reload() {} })
    subscribe(REQUESTS, onRequest)
  })
}
