import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Middleware } from '../model/dev-server.ts'

/**
 * Puts a middleware first on a server of this process that has no hook for one. Node's diagnostics
 * channel fires before the `request` event, so it gets the request that `isTheServer` accepts too.
 */
export function intercept(
  isTheServer: (server: Server, req: IncomingMessage) => boolean,
  middleware: Middleware,
): void {
  const joined = new WeakSet<Server>()
  subscribe('http.server.request.start', (message) => {
    const { server, request } = message as { server: Server; request: IncomingMessage }
    if (joined.has(server) || !isTheServer(server, request)) return
    joined.add(server)
    const listeners = server.listeners('request')
    server.removeAllListeners('request')
    server.on('request', (req: IncomingMessage, res: ServerResponse) =>
      middleware(req, res, (error) => {
        if (error) return void res.destroy(error as Error)
        for (const listener of listeners) listener.call(server, req, res)
      }),
    )
  })
}
