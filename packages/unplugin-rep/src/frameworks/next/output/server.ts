import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { escapeRegExp } from 'rep-injector/internal'
import { globSync } from 'tinyglobby'
import { writeIfChanged } from '../../../model/write-if-changed.ts'
import type { App } from '../app.ts'
import { forgetNotFound, openListedPages, type PrerenderManifest } from './prerender-manifest.ts'

// Next asks whether the two differ to learn if the app has a `getInitialProps` of its own.
const RENDER_ON_REQUEST = `
;((mark) => (module.exports.then ? module.exports.then(mark) : mark(module.exports)))((app) => {
  const App = app.default ?? app
  if (App.getInitialProps === App.origGetInitialProps) App.origGetInitialProps = () => {}
})
`

function editJson<Json>(file: string, edit: (json: Json) => void): void {
  const json = JSON.parse(readFileSync(file, 'utf8'))
  edit(json)
  writeFileSync(file, JSON.stringify(json))
}

/**
 * A Pages Router page with no data function is compiled to plain HTML, and its code is thrown away.
 * This has Next keep the code and render it on request. False if the app has no such router.
 */
export function renderPagesOnRequest(root: string, distDir: string): boolean {
  const app = join(distDir, 'server/pages/_app.js')
  const hasPages = ['pages', 'src/pages'].some(
    (folder) => globSync('**', { cwd: join(root, folder), ignore: ['api/**'] }).length > 0,
  )
  if (!hasPages || !existsSync(app)) return false
  appendFileSync(app, RENDER_ON_REQUEST)
  return true
}

/**
 * After `next build apps/web`, each route remembers that path. A server that then runs in the app's
 * own folder, as a standalone one does, looks for any cache handler in the wrong place.
 */
function forgetWorkingFolder(root: string, distDir: string): void {
  const path = relative(process.cwd(), root)
  if (path === '') return
  const remembered = new RegExp(
    `(relativeProjectDir: ?(?:\\("[^"]*", )?)${escapeRegExp(JSON.stringify(path))}`,
    'g',
  )
  for (const file of globSync('server/**/*.js', { cwd: distDir, absolute: true, dot: true })) {
    writeIfChanged(file, readFileSync(file, 'utf8').replace(remembered, '$1""'))
  }
}

/** Readies a build folder, or the standalone copy of one, to be served under any values. */
export function finishServerOutput({ root, isBefore }: App, distDir: string): void {
  discardPrerendered(distDir)
  editJson(join(distDir, 'prerender-manifest.json'), (manifest: PrerenderManifest) => {
    forgetNotFound(manifest)
    if (isBefore(16, 5)) openListedPages(manifest)
  })
  forgetWorkingFolder(root, distDir)
}

/** Removes what the build rendered, so that nothing can serve it and no value in it is shipped. */
function discardPrerendered(distDir: string): void {
  const server = join(distDir, 'server')
  const routes = '{app,pages,route-cache}'
  const stems = globSync(`${routes}/**/*.{html,meta}`, { cwd: server, dot: true }).map((file) =>
    file.replace(/\.\w+$/, ''),
  )
  // Next's own pages for these hold nothing of the app's, and have no code to render them again.
  const builtIn = ['pages/500', ...(stems.includes('app/_not-found') ? [] : ['pages/404'])].filter(
    (stem) => !existsSync(join(server, `${stem}.js`)),
  )
  for (const stem of stems.filter((each) => !builtIn.includes(each))) {
    for (const end of ['html', 'meta', 'body', 'rsc', 'prefetch.rsc', 'json', 'segments'])
      rmSync(join(server, `${stem}.${end}`), { recursive: true, force: true })
  }
  editJson(join(server, 'pages-manifest.json'), (pages: Record<string, string>) => {
    for (const [page, file] of Object.entries(pages)) {
      if (file.endsWith('.html') && !existsSync(join(server, file))) delete pages[page]
    }
  })
}
