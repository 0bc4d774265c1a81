import { pathToFileURL } from 'node:url'
import { type AstroConfig, astroIn, type Route } from './config.ts'

// Astro has no hook that renders a page again. These learn what its generator was given, and do as
// it did. The render's thread loads this file too, so it imports nothing of the core.
//
// The private parts that we rely on, and how a change in each is noticed:
// - Astro 6 and 7: the `app` of the prerender entry, `StaticPaths` and the render scope's symbol tell the
//   pages and render them again. A change gives a warning or a page that fails, and then frozen uses.
// - Astro 5: `RenderContext.create` and its build pipeline (compat.ts) do the same. The first is asserted,
//   and a page that fails is a frozen use.
// - `astroAsset.addStaticImage` and an island's `uid` (site.ts) keep images and ids alike in both renders.
//   A difference is a frozen use, which the matrix notices.
// - The text of `astro:env/client` (env.ts) is edited to make that module run-time. It is asserted.
// - The text of its image service and of its redirects (base.ts) is edited under `runtimeBase`. Both are asserted.
// - Astro 5's `pageOptions` in a module's `meta` (index.ts) tells a prerendered page under the Vite plugin
//   alone. Only the tests notice a change.

export interface Rendered {
  pathname: string
  url: string
  route: Route
}

/** The pages of a build, and what the render's thread starts its app from. */
export interface Generated<App> {
  rendered: Rendered[]
  app: App
}

/** `route` is the `keyOf` of one. */
export type Respond = (page: { pathname: string; url: string; route: string }) => Promise<Response>

export const keyOf = ({ type, route, component }: Route): string => `${type} ${route} ${component}`

/** Each page's styles, which Astro keeps outside its app. */
export type PageData = ReadonlyMap<string, { styles: unknown }>

/** What `startApp` is given. */
export interface AppInput {
  entry: string
  styles: PageData
}

interface StaticPaths {
  getAll(): Promise<Omit<Rendered, 'url'>[]>
}

type UrlOf = (config: AstroConfig, origin: string, pathname: string, route: Route) => URL

/**
 * From Astro 6, whose `entry` has been loaded by now and remembers its paths. It throws where an
 * adapter prerenders by itself, as Cloudflare's does.
 */
export async function askApp(
  config: AstroConfig,
  file: string,
  pages: PageData,
  fallbackUrl: UrlOf,
): Promise<Generated<AppInput>> {
  const { base, build, trailingSlash, site, server } = config
  const { load } = astroIn(config)
  const entry = pathToFileURL(file).href
  const { app } = await import(/* @vite-ignore */ entry)
  const { StaticPaths } = load<{ StaticPaths: new (app: object) => StaticPaths }>(
    'runtime/prerender/static-paths.js',
  )
  const { getUrlForPath } = load<{ getUrlForPath?(...given: unknown[]): URL }>(
    'core/build/common.js',
  )
  const origin = site ? new URL(site).origin : `http://localhost:${server.port}`
  const rendered = (await new StaticPaths(app).getAll()).map(({ pathname, route }) => {
    const url =
      getUrlForPath?.(
        pathname,
        base,
        origin,
        build.format,
        trailingSlash,
        route.type,
        route.isIndex,
      ) ?? fallbackUrl(config, origin, pathname, route)
    return { pathname, route, url: url.href }
  })
  const styles = new Map([...pages].map(([key, page]) => [key, { styles: page.styles }]))
  return { rendered, app: { entry, styles } }
}

interface Manifest {
  routes: {
    routeData: Route & { fallbackRoutes: Route[] }
    scripts: { stage?: string; children: string }[]
  }[]
  entryModules: Record<string, string>
}

/** Runs in the render's thread. */
export async function startApp({ entry, styles }: AppInput): Promise<Respond> {
  // Astro 7 gives an image its built URL only while something collects the images.
  Reflect.set(globalThis, Symbol.for('astro:render-scope'), {
    run: (_: unknown, work: () => unknown) => work(),
    getStore: () => ({ contentEntries: new Set(), staticImages: [], referencedImages: new Set() }),
  })
  const { app } = await import(/* @vite-ignore */ entry)
  const { routes, entryModules }: Manifest = app.manifest
  const inHead = routes.find(({ scripts }) => scripts.length > 0)?.scripts ?? []
  const scripts = inHead.map(({ stage = 'page', children }) => ({ stage, content: children }))
  const all = routes.map(({ routeData }) => routeData)
  const logger = Object.create(app.logger)
  logger.options = { ...app.logger.options, destination: { write() {} } }
  const entrySpecifierToBundleMap = new Map(Object.entries(entryModules))
  app.setInternals({ pagesByKeys: styles, entrySpecifierToBundleMap })
  app.setOptions({ settings: { scripts }, routesList: { routes: all }, logger })
  const byKey = new Map(
    all.flatMap((each) => [each, ...each.fallbackRoutes]).map((each) => [keyOf(each), each]),
  )
  return ({ url, route }) => app.render(new Request(url), { routeData: byKey.get(route) })
}

/** The URL that the build gave each optimized image. */
export type Images = Map<string, string>
type AddImage = (options: Record<string, unknown>, names: string[], file?: string) => string

const imageKeyOf = (options: Record<string, unknown>, names: string[]): string =>
  JSON.stringify(names.map((name) => (options[name] as { src?: string })?.src ?? options[name]))

/** Fills `images` as the build goes on. */
export function watchImages(images: Images): void {
  const { astroAsset } = globalThis as { astroAsset?: { addStaticImage?: AddImage } }
  const add = astroAsset?.addStaticImage
  if (!add) return
  astroAsset.addStaticImage = (options, names, file) => {
    const url = add(options, names, file)
    images.set(imageKeyOf(options, names), url)
    return url
  }
}

/** Gives the images in the render's thread the build's URLs, or `unwritten` if it made no such image. */
export function reuseImages(images: Images, unwritten: string): void {
  const addStaticImage: AddImage = (options, names) =>
    images.get(imageKeyOf(options, names)) ?? unwritten
  Object.assign(globalThis, { astroAsset: { referencedImages: new Set(), addStaticImage } })
}
