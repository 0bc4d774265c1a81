// Has a server that was built with the stand-ins run under the start's base, with no file edited.
import { ASSETS_STAND_IN, holdsBase, swapStandIns } from '../../../runtime/parts/base.ts'
import { answerReads } from './parts/answer-reads.ts'
import { rowsOf } from './parts/flight-rows.ts'
import { joinPage, splitPage } from './parts/split-page.ts'

type Swap = (text: string) => string
type Redirect = { source: string; destination: string; internal?: true; basePath?: false }

/** The parts of Next's config that hold the base. */
interface Config {
  assetPrefix?: string
  images?: { path?: string; remotePatterns?: object[] }
}

/** In the build folder: manifests, code and the build's pages. A page that a server rendered is none of them. */
const BUILT_FILE =
  /^(?:[^/]+\.js(?:on)?|server\/.*(?:\.js|manifest\.json|\/(?:404|500)\.html)|rep\/built\/.*)$/
/** Precedes a path of a rule or a header, which is `/` at the root. */
const slashAtRoot =
  /\b(?:source|destination|location|Service-Worker-Allowed",\s*"value)\\*"?: ?\\*"$/
const NO_ROUTE = '__rep_no_route'
const ASSET_RULE = new RegExp(`${ASSETS_STAND_IN.slice(1)}(?=.{1,7}_next.{1,7}:path)`, 'g')

/** Next rewrites paths under `assetPrefix` to the base. An asset URL would be no valid pattern there. */
export const withoutAssetRewrite: Swap = (text) => text.replace(ASSET_RULE, NO_ROUTE)

/**
 * Next redirects between `/base/` and `/base`, which at the root would loop. So would the way to
 * `/base` behind an ingress that strips the base, since both then arrive as `/base/`.
 */
function withoutBaseRedirect(text: string, base: string): string {
  const routes: { redirects: Redirect[] } = JSON.parse(text)
  const redirects = routes.redirects.map((rule) => {
    const { internal, basePath, source, destination } = rule
    if (!internal) return rule
    if (basePath === false && (base === '' || source.endsWith('/')))
      return { ...rule, source: `/${NO_ROUTE}` }
    // This one takes the slash off any path, the base's own too.
    if (source !== '/:path+/') return rule
    return { ...rule, source: base + source, destination: base + destination }
  })
  return JSON.stringify({ ...routes, redirects })
}

/** A row of text starts with its length in bytes. */
function swapInFlight(flight: string, swap: Swap): string {
  const bytes = Buffer.from(flight).toString('latin1')
  let swapped = ''
  let at = 0
  for (const { length, body, to } of rowsOf(bytes)) {
    if (!length) continue
    const text = swap(body)
    swapped += `${swap(bytes.slice(at, length.start))}${text.length.toString(16)},${text}`
    at = to
  }
  return Buffer.from(swapped + swap(bytes.slice(at)), 'latin1').toString()
}

function swapInPage(html: string, swap: Swap): string {
  const parts = splitPage(html)
  return swap(parts ? joinPage({ ...parts, flight: swapInFlight(parts.flight, swap) }) : html)
}

/** Next's optimiser takes imported images from the asset URL, so it must be allowed to. */
function patternsFor(assets: string): object[] {
  if (!URL.canParse(assets)) return []
  const { protocol, hostname, port } = new URL(assets)
  return [{ protocol: protocol.slice(0, -1), hostname, port }]
}

/** Returns the settings that change in `config`. `assets` is the base, unless the start has an asset URL. */
export function followBase(
  paths: { base: string; assets: string },
  { assetPrefix = '', images = {} }: Config,
  distDir: string,
) {
  const { relative, sep } = process.getBuiltinModule('path')
  // Node loads a module by its real path.
  const folders = [distDir, process.getBuiltinModule('fs').realpathSync(distDir)]
  const isBuilt = (path: string) =>
    folders.some((folder) => BUILT_FILE.test(relative(folder, path).replaceAll(sep, '/')))
  const swap: Swap = (text) => swapStandIns(text, paths, { slashAtRoot })

  answerReads(isBuilt, (text, path) => {
    if (path.endsWith('.html')) return swapInPage(text, swap)
    if (!holdsBase(text)) return text
    if (path.endsWith('.rsc')) return swapInFlight(text, swap)
    const hasRoutes = path.endsWith(`${sep}routes-manifest.json`)
    return swap(withoutAssetRewrite(hasRoutes ? withoutBaseRedirect(text, paths.base) : text))
  })
  // runtime/next-cache.ts keys its entries by these.
  process.env.REP_GATEWAY_BASE_PATH = paths.base
  process.env.REP_GATEWAY_ASSET_URL = paths.assets

  const remotePatterns = [...(images.remotePatterns ?? []), ...patternsFor(paths.assets)]
  return {
    basePath: paths.base,
    assetPrefix: swap(assetPrefix),
    images: { ...images, remotePatterns, ...(images.path && { path: swap(images.path) }) },
  }
}
