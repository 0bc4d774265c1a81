import { createRequire } from 'node:module'
import {
  bodyOf,
  type Files,
  holdsStandIn,
  noPage,
  type Start,
} from '../../prerender/render/entry.ts'
import type { Router } from './internals.ts'

// Asks the built server for a page as React Router's build does.

/** What React Router wrote for one path. */
export interface Page {
  kind: 'shell' | 'document' | 'resource'
  file: string
  data?: string
}

export interface RenderInput {
  /** The URL of the server's entry. */
  server: string
  router: Router
  mode: string
  pages: Record<string, Page>
  /** What the pages' paths and files leave out of the basename. */
  base: string
}

interface Route {
  id: string
  parentId?: string
  path?: string
  index?: boolean
}

/** The parts of `react-router` that are used here. */
interface Library {
  createRequestHandler(build: object, mode: string): (request: Request) => Promise<Response>
  matchRoutes(routes: Route[], path: string, basename: string): { route: Route }[] | null
}

const nest = (routes: Route[], parent = ''): Route[] =>
  routes
    .filter(({ parentId }) => (parentId || '') === parent)
    .map(({ id, path, index }) => ({
      id,
      path,
      index,
      ...(!index && { children: nest(routes, id) }),
    }))

export const start: Start<RenderInput> = async (input, { job }) => {
  const { server, router, mode, pages, base } = input
  process.env.IS_RR_BUILD_REQUEST = 'yes'
  const build: { routes: Record<string, Route> } = await import(server)
  const { createRequestHandler, matchRoutes }: Library = createRequire(router.from)('react-router')
  const handler = createRequestHandler(build, mode)
  const ask = (path: string, headers: Record<string, string>) =>
    handler(new Request(`http://localhost${path}`, { headers }))
  const routes = nest(Object.values(build.routes))
  const common: Record<string, string> = router.announcesPrerender
    ? { 'X-React-Router-Prerender': 'yes' }
    : {}

  return async (page) => {
    if (!pages[page]) return undefined
    const { kind, file, data } = pages[page]
    const path = base + page
    const files: Files = {}
    const headers: Record<string, string> =
      kind === 'shell' ? { 'X-React-Router-SPA-Mode': 'yes' } : { ...common }
    if (data) {
      const leaf = kind === 'resource' && matchRoutes(routes, path, router.basename)?.at(-1)
      const query = leaf ? `?_routes=${encodeURIComponent(leaf.route.id)}` : ''
      const response = await ask(`${base}/${data}${query}`, common)
      if (response.status === 404) return noPage()
      if (response.status !== 200 && response.status !== 202) return undefined
      files[data] = await response.text()
      if (kind === 'document') headers['X-React-Router-Prerender-Data'] = encodeURI(files[data])
    }
    const asked = { shell: router.basename, document: path.replace(/\/?$/, '/'), resource: path }
    const response = await ask(asked[kind], headers)
    const location = response.headers.get('location')
    // The build writes the page of a redirect itself, so a variable in its target stays frozen.
    if (location)
      return holdsStandIn(job, location) ? undefined : { ...files, [file]: '', ...noPage(location) }
    if (response.status === 404) return noPage()
    return response.status === 200 ? { ...files, [file]: await bodyOf(response) } : undefined
  }
}
