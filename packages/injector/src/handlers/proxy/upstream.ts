import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Options } from '../../core/options/options.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import type { Withheld } from '../../core/values/withheld.ts'
import { createProxy, type ReverseProxy } from './proxy.ts'
import type { Target } from './target.ts'

/** The app's own server, whose pages are injected. */
export interface Upstream extends Pick<ReverseProxy, 'drain'> {
  forward(req: IncomingMessage, res: ServerResponse, snapshot: Snapshot): void
  upgrade(req: IncomingMessage, socket: Socket, head: Buffer): void
}

export function createUpstream(
  address: string,
  options: Options,
  withheld: Withheld,
  onError: (reason: string) => void,
): Upstream {
  const url = new URL(address)
  const prefix = url.pathname.replace(/\/$/, '')
  const mount: Target['mount'] = [prefix, '']
  const proxy = createProxy(options, withheld, onError)
  const targetOf = ({ url: path = '/' }: IncomingMessage): Target => ({
    url,
    path: path === '*' ? path : prefix + path,
    mount,
  })
  return {
    forward: (req, res, snapshot) => proxy.forward(req, res, targetOf(req), snapshot),
    upgrade: (req, socket, head) => proxy.upgrade(req, socket, head, targetOf(req)),
    drain: proxy.drain,
  }
}
