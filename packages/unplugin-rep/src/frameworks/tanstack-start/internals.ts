import { createHash } from 'node:crypto'
import type { PageRequest } from './render.ts'

// The private parts of TanStack Start that we rely on. The matrix notices a change in each.
// - Its plugins' names, the `buildApp` hook of its last one, `TSS_PRERENDERING`, and its prerenderer's use
//   of `fetch` tell its pages, and let us render them again. A page that fails is a frozen use.
// - Static server functions write their results to `__tsr/` (render.ts).
// - Under `runtimeBase`, its `TSS_` defines are replaced (base.ts), and so is the base of Nitro's routers.

export const CONFIG_PLUGIN = /^tanstack-start-core:config$/
export const LAST_PLUGIN = 'tanstack-start-core:post-build'

export const isPrerendering = (): boolean => process.env.TSS_PRERENDERING === 'true'

/** The request that Start's prerenderer made for a file's content, which is read as latin1. */
export type Requests = (content: string) => PageRequest | undefined

/** Sends a request of the prerenderer's, which it may change first. */
export type Ask = (
  request: Request,
  send: (request: Request) => Promise<Response>,
) => Promise<Response>

const digestOf = (bytes: Buffer) => createHash('sha256').update(bytes).digest('base64')

/** Start's config is out of reach, so what it prerenders is learnt from what it asks its preview server. */
export async function recordRequests(
  prerender: () => Promise<unknown>,
  ask: Ask,
): Promise<Requests> {
  const byDigest = new Map<string, PageRequest>()
  const send = globalThis.fetch
  async function record(input: Request): Promise<Response> {
    const response = await send(input)
    if (response.ok) {
      const request = { url: input.url, headers: Object.fromEntries(input.headers) }
      byDigest.set(digestOf(Buffer.from(await response.clone().text())), request)
    }
    return response
  }
  const recording: typeof fetch = (input, init) =>
    input instanceof Request && input.redirect === 'manual' && !init
      ? ask(input, record)
      : send(input, init)
  globalThis.fetch = recording
  try {
    await prerender()
  } finally {
    if (globalThis.fetch === recording) globalThis.fetch = send
  }
  return (content) => byDigest.get(digestOf(Buffer.from(content, 'latin1')))
}
