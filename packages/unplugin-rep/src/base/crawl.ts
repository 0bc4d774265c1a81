import { BASE_STAND_IN } from '../runtime/parts/base.ts'

/** The parts of Nitro that choose what it prerenders. */
interface Crawler {
  hooks: { hook(name: 'prerender:routes', handler: (routes: Set<string>) => void): unknown }
  options: { prerender: { ignore?: unknown[] } }
}

/** A route as it is at the root. `base` has no slash at its end. */
export const withoutBase = (route: string, base: string): string =>
  `${route}/`.startsWith(`${base}/`) ? route.slice(base.length) || '/' : route

/**
 * Nitro matches `prerender.ignore` and route rules against a crawled link with its base, and renders a
 * route once with the base and once without. So each link is put back in the queue without it, and the
 * first page as `home`.
 */
export function crawlAsAtRoot({ hooks, options }: Crawler, configured: string, home = '/'): void {
  hooks.hook('prerender:routes', (routes) => {
    const requeue = (route: string): boolean => {
      const bare = withoutBase(route, BASE_STAND_IN).replace(/^\/$/, home)
      routes.add(bare)
      return bare !== route
    }
    const rebased = <Each>(each: Each) =>
      typeof each === 'string' ? withoutBase(each, configured) : each
    const ignored = options.prerender.ignore?.map(rebased) ?? []
    // Nitro 2.7 calls no function in this list.
    const links = ignored.flatMap((each) => (typeof each === 'string' ? BASE_STAND_IN + each : []))
    options.prerender.ignore = [...ignored, ...links, requeue]
    for (const route of [...routes]) if (routes.delete(route)) routes.add(rebased(route))
  })
}
