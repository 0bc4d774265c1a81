import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import type { IncomingMessage, Server } from 'node:http'
import { join } from 'node:path'
import {
  ASSETS_STAND_IN,
  BASE_STAND_IN,
  freeServed,
  type Host,
  readSource,
  tinyglobby,
} from '../../kit.ts'
import type { Json } from './internals.ts'
import type { Folders } from './output.ts'

// Angular's `deployUrl` leaves out a locale's folder, and styles that hold it are edited after their
// integrity hashes are made.
const movesAssets = ({ deployUrl, localize, subresourceIntegrity }: Json): boolean =>
  !deployUrl && !subresourceIntegrity && ![localize].flat().some(Boolean)

/** The options of a build under `runtimeBase`. */
export const withStandIns = (options: Json): Json => ({
  ...options,
  baseHref: `${BASE_STAND_IN}/`,
  ...(movesAssets(options) && { deployUrl: `${ASSETS_STAND_IN}/` }),
})

export const hostBaseOf = (options: Json): Host['base'] => ({
  settings: [],
  movesAssets: movesAssets(options),
  // In the server's manifests.
  slashAtRoot: /\b(?:basePath|route|redirectTo)"?: ["']$/,
})

/**
 * Runs in the built server, as text. Express then sees a request as if the app were mounted at the
 * base, so that `express.static` finds its files. Angular routes by `originalUrl`.
 */
function mountExpress(base: string): void {
  const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')
  channels?.subscribe('http.server.request.start', (message) => {
    const { request, server } = message as { request: IncomingMessage; server: Server }
    const { url = '' } = request
    if (url.startsWith(`${base}/`) && server.listeners('request').some((each) => 'handle' in each))
      Object.assign(request, { originalUrl: url, url: url.slice(base.length) })
  })
}

const MOUNTED = '/* unplugin-rep: mounted */'
const MOUNT = `\n${MOUNTED};(${mountExpress})("${BASE_STAND_IN}");\n`
/** A worker must come from the page's origin, wherever the script that starts it came from. */
const WORKER_URL = /(?<=new URL\(["'`]worker-\w+\.js["'`],\s*)import\.meta\.url/g
/** The server sends these copies of the prerendered pages with fixed lengths, so the injector fills them. */
const PAGE_COPY = /assets-chunks\/(?!index[._](?:csr|server)[._]html\.mjs$).*[._]html\.mjs$/

/** Readies the output for `finishBuild`. Gives the files that it changed, and the server's scripts. */
export function prepareOutput({ browser, server }: Omit<Folders, 'base'>, host: Host) {
  const glob = (pattern: string, cwd: string) => tinyglobby().globSync(pattern, { cwd })
  const code = host.base?.movesAssets ? glob('**/*.{js,css}', browser) : []
  const changed = code.filter((name) => {
    const built = readFileSync(join(browser, name), 'utf8')
    const freed = freeServed(name, built.replace(WORKER_URL, 'document.baseURI'), {})
    if (freed !== built) writeFileSync(join(browser, name), freed)
    return freed !== built
  })
  if (!server) return { changed }
  const entry = join(server, 'server.mjs')
  // Under --watch, an entry that has not changed is not written again.
  if (readSource(entry)?.includes(MOUNTED) === false) appendFileSync(entry, MOUNT)
  const scripts = glob('**/*.mjs', server).filter((name) => !PAGE_COPY.test(name))
  return { changed, server: scripts.map((name) => join(server, name)) }
}
