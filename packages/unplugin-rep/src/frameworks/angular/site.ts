import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { filesIn, type PrerenderedSite, renderInWorker, tinyglobby } from '../../kit.ts'
import type { Folders } from './output.ts'
import type { RenderInput } from './render.ts'

/** Angular puts this on the root element of what it renders. */
const RENDERED = ' ng-server-context='

/** Runs in the threads that Angular prerenders in, as text. It can use nothing but globals. */
function keepServer(folder: string): void {
  const load = globalThis.process?.getBuiltinModule
  const files: Record<string, Uint8Array> = load?.('node:worker_threads').workerData?.outputFiles
  const manifest = files?.['angular-app-manifest.mjs']
  if (!manifest) return
  const [fs, path] = [load('node:fs'), load('node:path')]
  const own = `${folder}/${/locale: \W?([\w-]*)/.exec(Buffer.from(manifest).toString())?.[1]}`
  if (fs.existsSync(own)) return
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(`${own}/${name}`), { recursive: true })
    fs.writeFileSync(`${own}/${name}`, content)
  }
}

/**
 * A statement for the top of the server's files, which saves them to `folder`. For a static site
 * Angular writes no server, and only hands the files to the threads that prerender.
 */
export const keepServerIn = (folder: string): string =>
  `;(${keepServer})(${JSON.stringify(folder)});`

function routesIn(folder: string): string[] {
  const file = join(folder, 'prerendered-routes.json')
  return existsSync(file) ? Object.keys(JSON.parse(readFileSync(file, 'utf8')).routes) : []
}

/** What Angular has prerendered. `server` holds its server's files. */
export function siteOf(folders: Folders, server: string, base: string): PrerenderedSite {
  const glob = (pattern: string, cwd: string) => tinyglobby().globSync(pattern, { cwd })
  const isRendered = (name: string) => readFileSync(join(folders.browser, name)).includes(RENDERED)
  const files = new Set(glob('**/*.html', folders.browser).filter(isRendered))
  const byRoute = new Map(
    routesIn(folders.base).flatMap((route) => {
      const path = (route.startsWith(base) ? route.slice(base.length) : route).replace(
        /^\/|\/$/g,
        '',
      )
      const name = [`${path}/index.html`.replace(/^\//, ''), `${path}.html`].find((each) =>
        files.has(each),
      )
      return name ? [[route, name]] : []
    }),
  )
  // An app shell has no route. It fails to render, and so is reported.
  const routed = new Set(byRoute.values())
  const others = [...files].flatMap((name) => (routed.has(name) ? [] : `${base}/${name}`))
  const servers = glob('{,*/}main.server.mjs', server).map(
    (name) => pathToFileURL(dirname(join(server, name))).href,
  )
  const input = { servers, browser: folders.browser, base, files: Object.fromEntries(byRoute) }
  return {
    pages: [...byRoute.keys(), ...others].sort(),
    ...filesIn(folders.browser, files),
    base,
    ownPackage: 'angular',
    render: renderInWorker<RenderInput>('angular', input),
  }
}
