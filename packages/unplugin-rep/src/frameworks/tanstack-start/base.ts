import { appendFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { BASE_STAND_IN, type Host, holdsBase, stop, tinyglobby } from '../../kit.ts'
import type { Ask } from './internals.ts'
import { standInNitroBase } from './nitro.ts'

// Start takes its `basepath` from Vite's base, unless its own options name one. Those are out of
// reach, so the defines that it makes of them are replaced.

const BASE = `${BASE_STAND_IN}/`

/** What Start had for its `basepath`, with a slash at each end. */
const basepathIn = (config: ResolvedConfig): string => Reflect.get(config, 'repBasepath') ?? BASE
const moved = (path: string, from: string, to: string) =>
  `${path}/`.startsWith(from) ? to + path.slice(from.length) : path

export function basePlugins(): Plugin[] {
  let isOn = false
  // Nitro installs its modules in its own `config` hook.
  const forNitro: Plugin = {
    name: 'unplugin-rep:nitro-base',
    enforce: 'pre',
    config({ base = '' }) {
      isOn = holdsBase(base)
    },
    ...{ nitro: standInNitroBase(() => isOn) },
  }
  const forStart: Plugin = {
    name: 'unplugin-rep:tanstack-start-base',
    enforce: 'post',
    config({ define = {} }) {
      const given = (name: string) => JSON.parse(define[`process.env.TSS_${name}`] ?? 'null')
      if (!isOn || given('SERVER_FN_BASE') === null) return undefined
      if (given('ROUTER_BASEPATH') === null)
        stop('"runtimeBase" needs a TanStack Start that has "router.basepath". Upgrade it.')
      const own = `/${given('ROUTER_BASEPATH')}/`.replace(/\/+/g, '/')
      const values = {
        ROUTER_BASEPATH: BASE,
        SERVER_FN_BASE: moved(given('SERVER_FN_BASE'), own, BASE),
      }
      const entries = Object.entries(values).flatMap(([name, value]) =>
        ['process', 'import.meta'].map((each) => [
          `${each}.env.TSS_${name}`,
          JSON.stringify(value),
        ]),
      )
      return { define: Object.fromEntries(entries), repBasepath: own }
    },
  }
  return [forNitro, forStart]
}

export function baseOf(config: ResolvedConfig, { base }: Host): Partial<Host> {
  const own = basepathIn(config)
  if (!base || own === BASE) return {}
  return { base: { ...base, settings: ['basepath', 'base'], configured: own } }
}

/** The prerenderer still asks under Start's own `basepath`, and follows a redirect only within it. */
export function askUnderBase(config: ResolvedConfig): Ask {
  const own = basepathIn(config)
  return async (request, send) => {
    if (own === BASE) return send(request)
    const url = new URL(request.url)
    // A link that it has crawled has both.
    url.pathname = BASE_STAND_IN + moved(moved(url.pathname, own, '/'), BASE, '/')
    const response = await send(new Request(url, request))
    const location = response.headers.get('location')?.replace(BASE, own)
    if (!location) return response
    return new Response(null, { status: response.status, headers: { location } })
  }
}

/** srvx serves the client's folder only at the root. It takes plugins from the entry's default export. */
export function serveFilesUnderBase(server: string, client: string): void {
  const paths = tinyglobby()
    .globSync('**', { cwd: client })
    .map((name) => encodeURI(`/${name}`))
    .flatMap((path) => [path, path.replace(/(?:\/index)?\.html$/, '')])
  const plugin = `(server, paths = new Set(${JSON.stringify([...new Set(paths)])})) =>
    server.options.middleware.unshift((request, next) => {
      const url = new URL(request.url), whole = url.pathname, { method, headers } = request
      url.pathname = whole.replace(/^\\${BASE_STAND_IN}(?:[/]|$)/, '/')
      const isFile = paths.has(url.pathname.replace(/[/]$/, '')) && /^(?:GET|HEAD)$/.test(method)
      return isFile && url.pathname !== whole ? server.fetch(new Request(url, { method, headers })) : next()
    })`
  const head = `import __repEntry from './${basename(server)}'`
  appendFileSync(server, `\n${head}\n;(__repEntry.plugins ??= []).push(${plugin})\n`)
}
