// Before 15.4, Next answers 404 for a page of a closed list (`dynamicParams = false`,
// `fallback: false`) unless the page is in its cache, which starts empty under `withRep`.
// https://github.com/vercel/next.js/issues/58137

interface Manifest {
  routes: Record<string, unknown>
  dynamicRoutes: Record<string, { fallback: unknown } | undefined>
}

/** The private part of Next's base server that decides whether a page may render. */
interface Server {
  responseCache: { get(key: string | null, ...rest: unknown[]): unknown }
  getPrerenderManifest(): Manifest
  renderToResponseWithComponentsImpl(context: { pathname: string }, ...rest: unknown[]): unknown
}

/** Lets the listed pages of a closed route render on request. Its other paths stay not found. */
export function renderListedPages({ prototype }: { prototype: Server }): void {
  const render = prototype.renderToResponseWithComponentsImpl
  prototype.renderToResponseWithComponentsImpl = function (context, ...rest) {
    const manifest = this.getPrerenderManifest()
    const route = manifest.dynamicRoutes[context.pathname]
    if (route?.fallback !== false) return render.call(this, context, ...rest)

    // The cache key is the page's path as the manifest spells it, with rewrites and locale applied.
    let isListed = false
    const get: Server['responseCache']['get'] = (key, ...more) => {
      isListed = key !== null && key in manifest.routes
      return this.responseCache.get(key, ...more)
    }
    function getPrerenderManifest(): Manifest {
      if (!isListed) return manifest
      const open = { [context.pathname]: { ...route, fallback: null } }
      return { ...manifest, dynamicRoutes: { ...manifest.dynamicRoutes, ...open } }
    }
    const forThisRequest: Server = Object.create(this, {
      responseCache: { value: Object.create(this.responseCache, { get: { value: get } }) },
      getPrerenderManifest: { value: getPrerenderManifest },
    })
    return render.call(forThisRequest, context, ...rest)
  }
}
