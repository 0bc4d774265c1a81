import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { assertHost } from '../../kit.ts'
import type { App } from './app.ts'

// The private parts of Next that we rely on, and how a change in each is noticed.
//
// These act only once the app is deployed. `RELIANCES` looks for them in Next's own files, so that a
// change stops the build and not the deployment:
// - The `x-nextjs-cache` header keeps prerendered data out of CDNs.
// - Its file-system cache and `flushToDisk` key the cache by the values, and run on a read-only root.
// - Before 15.5, its server's `renderToResponseWithComponentsImpl` and `webpack-runtime.js` render the
//   listed pages of a closed route: with `responseCache` and `getStaticPaths` before 15.4, and with a
//   route module's `prepare` in 15.4.
// - Its router reads routes-manifest.json with `fs.promises.readFile`, and loads `lib/load-custom-routes`.
//   With those a start gives it other rules (runtime/next-config.ts) and another base (runtime/next-base.ts).
// - `hydrateRoot` renders an exported page that has a frozen use in place. React's lack of `useState` in
//   Server Components keeps sensitive values from those of an export.
//
// These are used in place:
// - `origGetInitialProps` in `_app.js` (output/plain-pages.ts) renders Pages Router pages on request.
//   Each page must have kept its code. Its server and mock requests write their HTML, or else none.
// - The bundlers' runtime files (output/inputs.ts) load a watcher, which must have run. The `.nft.json`
//   files give each route's code. A route without one is rendered again.
// - The cache's keys and the layout of its files (runtime/next-cache.ts) serve the build's pages. A page
//   that is not found is rendered again.
// - The prerender, pages and server-files manifests, and `relativeProjectDir` (output/), set aside the
//   build's renders and move the output. Their shapes are asserted.
// - Its SWC bindings and `comment-json` (runtime/parts/config-modules.ts) compile next.config for a start.
//   Otherwise the build warns, and the config's variables are frozen. The `startServer` call in server.js
//   (output/standalone.ts) is asserted. `__rewrites` in `_buildManifest.js` gives the Pages Router's client
//   a start's rewrites, without which it loads the page anew.
// - The process's `exit` event (finish.ts) ends the build. `next start` refuses an unfinished one.
// - The config's path in a stack trace (app.ts) gives the app's root. It is compared with Next's own.
// - `NEXT_PRIVATE_WORKER`, the restart code and `watchOptions.ignored` (dev.ts, loader/register.ts) mount
//   in the dev server and restart it. A change gives a warning, or an error in the page.
// - `loadedEnvFiles` of @next/env (env.ts) gives the values in Next's order. It is asserted.
// - The `export` module and its workers' `exportPages` (export/internals.ts) render an export again, which
//   is asserted. A page has a frozen use if its files are not where site.ts expects them, or if
//   export/flight.ts does not know its Flight.

interface Reliance {
  /** Completes "does not let us". */
  what: string
  /** Globs in `next/dist`. Each must match a file for which `holds` is true. */
  files: string[]
  holds(code: string): boolean
}

// The injector removes `s-maxage` from the responses that have this header.
const CACHE_HEADER = {
  what: 'keep prerendered responses out of CDNs (the x-nextjs-cache header)',
  holds: (code: string) => /x-nextjs-cache/i.test(code),
}

const LISTED_PAGES = 'render the listed pages of a closed route on request'

const RELIANCES: Record<'server' | 'oldServer' | 'server154' | 'export', Reliance[]> = {
  server: [
    {
      ...CACHE_HEADER,
      files: [
        'build/templates/app-page*.js',
        'build/templates/app-route*.js',
        '{build/templates/pages*.js,server/route-modules/pages/*.js}',
      ],
    },
  ],
  // Before 15.4, one class answers for every kind of route.
  oldServer: [
    { ...CACHE_HEADER, files: ['server/base-server.js'] },
    {
      what: LISTED_PAGES,
      files: ['server/base-server.js'],
      // On a miss of the cache, it asks again whether the route is closed.
      holds: (code) =>
        /renderToResponseWithComponentsImpl\(.*this\.responseCache\.get\(ssgCacheKey/s.test(code) &&
        /if \(!staticPaths\b[^;]*this\.getStaticPaths\(/.test(code),
    },
  ],
  server154: [
    {
      what: LISTED_PAGES,
      files: ['build/templates/app-page.js'],
      holds: (code) => /routeModule\.prepare\(.*\.routes\[resolvedPathname\]/s.test(code),
    },
  ],
  export: [
    {
      // Replacing `hydrateRoot` works only if Next looks it up on the module at the time of the call.
      what: 'render an exported page in place of hydrating it (hydrateRoot)',
      files: ['client/app-*.js', 'client/index.js'],
      holds: (code) => /\.hydrateRoot\b/.test(code),
    },
    {
      what: 'tell a Server Component from a Client Component (useState)',
      files: ['compiled/react/cjs/react.react-server.production*.js'],
      holds: (code) => !/\bexports\.useState\b/.test(code),
    },
  ],
}

/** The path of the cache handler that Next uses when the config names none, in `next/dist`. */
export const FILE_SYSTEM_CACHE = 'server/lib/incremental-cache/file-system-cache.js'

const DEFAULT_CACHE: Reliance = {
  what: 'wrap its file-system cache',
  files: [FILE_SYSTEM_CACHE],
  holds: (code) => code.includes('flushToDisk'),
}

const ROUTES: Reliance = {
  what: 'give its router the rules of a start',
  files: ['server/lib/router-utils/filesystem.js'],
  holds: (code) =>
    code.includes('load-custom-routes') && /promises\S*\.readFile\(routesManifestPath/.test(code),
}

export function assertInternals({ config, requireFromNext, isBefore }: App): void {
  const cwd = join(dirname(requireFromNext.resolve('./package.json')), 'dist')
  const server = isBefore(15, 4)
    ? RELIANCES.oldServer
    : [...RELIANCES.server, ...(isBefore(15, 5) ? RELIANCES.server154 : [])]
  const reliances =
    config.output === 'export'
      ? RELIANCES.export
      : [...server, ROUTES, ...(config.cacheHandler ? [] : [DEFAULT_CACHE])]
  for (const { what, files, holds } of reliances) {
    const isFound = (glob: string) =>
      globSync(glob, { cwd, absolute: true }).some((file) => holds(readFileSync(file, 'utf8')))
    assertHost(files.every(isFound), 'Next', what)
  }
}
