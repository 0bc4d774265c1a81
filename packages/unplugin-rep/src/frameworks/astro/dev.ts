import type { Connect, ViteDevServer } from 'vite'

/**
 * Astro's first middlewares refuse a URL whose last slash is not as `trailingSlash` says. Ours must
 * see `/rep/*` as it was asked for, and after Vite's own checks.
 */
export function mountAfterAstro(
  { middlewares }: Pick<ViteDevServer, 'middlewares'>,
  middleware: Connect.NextHandleFunction,
): void {
  middlewares.use((req, res, next) => {
    const { url, originalUrl = url } = req
    req.url = originalUrl
    middleware(req, res, (error?: unknown) => {
      req.url = url
      next(error)
    })
  })
}

/** Call it once Astro has added its middlewares. Those let the name of a file pass. */
export function passAstrosChecks({ middlewares }: ViteDevServer): void {
  const handle: Connect.NextHandleFunction = (req, _, next) => {
    // Like Vite's own routes, ours are at the root whatever the `base` is.
    if (/^\/rep\/(?:health|session-key|changes|devtools)\b/.test(req.url ?? ''))
      req.url = '/rep/index.json'
    next()
  }
  middlewares.stack.unshift({ route: '', handle })
}
