import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import { type App, appInside } from '../../matrix/app.ts'
import { expectInjected, expectUnderBases } from '../../support/base.ts'
import { ROOT } from '../../support/files.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>'
const fromPlayground = [
  'package.json',
  'tsconfig.json',
  'src/main.ts',
  'src/main.server.ts',
  'src/server.ts',
]
const read = (name: string) => readFileSync(join(ROOT, 'playground/angular', name), 'utf8')

type Open = (files: Record<string, string>) => App

/** An app with each kind of URL. `options` are laid over those of its build. */
function filesOf(options: object): Record<string, string> {
  const workspace = JSON.parse(read('angular.json'))
  const { app } = workspace.projects
  app.i18n = { sourceLocale: 'en', locales: { fr: 'fr.json' } }
  Object.assign(app.architect.build.options, {
    rep: { runtimeBase: true },
    styles: ['src/styles.css'],
    assets: [{ glob: '*', input: 'public' }],
    ...options,
  })
  return {
    ...Object.fromEntries(fromPlayground.map((name) => [name, read(name)])),
    'angular.json': JSON.stringify(workspace),
    'ngsw-config.json':
      '{ "index": "/index.html", "assetGroups": [{ "name": "all", "resources": { "files": ["/**"] } }] }',
    'fr.json': '{ "locale": "fr", "translations": {} }',
    'src/index.html': read('src/index.html').replace(
      '</body>',
      '<data value="%REP_BASE_URL%"></data>$&',
    ),
    'src/environments/environment.ts': "export const environment = { title: 'built' }",
    'public/plain.svg': SVG,
    'src/global.svg': SVG,
    'src/app/own.svg': `${SVG} `,
    'src/styles.css': 'h1 { background: url(global.svg) }',
    'src/app/echo.worker.ts': "postMessage('from the worker')",
    'src/app/lazy.ts': `import { Component } from '@angular/core'
@Component({ template: '<p>Lazily loaded</p>', styles: 'p { background: url(own.svg) }' })
export default class Lazy {}`,
    'src/app/app.ts': `import { afterNextRender, Component } from '@angular/core'
import { provideClientHydration } from '@angular/platform-browser'
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router'
import { environment } from '../environments/environment'

@Component({ template: '<p>At home</p>' })
class Home {}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: '<h1>{{ title }}</h1><img src="plain.svg"><a routerLink="/">Home</a><a routerLink="/a/deep">Deep</a><router-outlet />',
})
export class App {
  title = environment.title
  started = afterNextRender(() => {
    const worker = new Worker(new URL('./echo.worker', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }) => document.body.append(data)
  })
}

const loadComponent = () => import('./lazy')
export const config = {
  providers: [
    provideClientHydration(),
    provideRouter([
      { path: '', component: Home },
      { path: 'a/deep', loadComponent },
      { path: 'search', loadComponent },
      { path: 'old', redirectTo: '' },
    ]),
  ],
}`,
  }
}

/** `folder` is a locale's, such as `/fr`. */
async function visit(page: Page, served: string, folder: string): Promise<void> {
  const base = served + folder
  await page.waitForSelector('text=from the worker')
  expect(await page.textContent('h1')).toBe('started')
  expect(await page.getAttribute('data', 'value')).toBe(`${served}/`)
  expect(await page.getAttribute('a', 'href')).toBe(`${base}/`)
  expect(await page.$eval('img', (image) => image.decode().then(() => image.width))).toBe(3)
  await page.click('text=Home')
  await page.waitForSelector('text=At home')
  await page.click('text=Deep')
  await page.waitForSelector('text=Lazily loaded')
  expect(new URL(page.url()).pathname).toBe(`${base}/a/deep`)
  await page.goto(new URL(`${base}/old`, page.url()).href, { waitUntil: 'commit' })
  await page.waitForSelector('text=At home')
  expect(new URL(page.url()).pathname.replace(/\/$/, '')).toBe(base)
}

interface Case {
  /** Options of the build. */
  options?: Record<string, unknown>
  files?: Record<string, string>
  serve: string[]
  path: string
  also?(page: Page, base: string): Promise<void>
}

/** `open` makes an app of the files. */
async function check(open: Open, browser: Browser, given: Case): Promise<void> {
  const { options = {}, files, serve, path, also } = given
  const app = open({ ...filesOf(options), ...files })
  const { output } = await app.run('NG_BUILD_MAX_WORKERS=1 ng build')
  expect(output).not.toContain('Frozen')
  const folder = options.localize ? '/fr' : ''
  const common = { serve, cwd: app.cwd, env: { ...app.env, NG_APP_TITLE: 'started' } }
  await expectUnderBases(browser, {
    ...common,
    path: folder + path,
    assetUrl: !options.localize,
    async visit(page, base) {
      await visit(page, base, folder)
      // As a visitor types it, with no slash at its end.
      await page.goto(new URL(base + folder || '/', page.url()).href)
      await page.waitForSelector('text=from the worker')
      await page.waitForSelector('text=At home')
      await also?.(page, base + folder)
    },
  })
  if (serve[0] !== '--static-dir') return
  await expectInjected(browser, {
    ...common,
    path: `${folder}/`,
    async visit(page, base) {
      await page.waitForSelector('text=from the worker')
      await page.click('text=Deep')
      await page.waitForSelector('text=Lazily loaded')
      await also?.(page, base + folder)
    },
  })
}

/** Angular's service worker refuses a version in which one file has another hash. */
async function expectCacheable(page: Page, base: string): Promise<void> {
  const get = (path: string) => fetch(new URL(path, page.url()))
  const { index, hashTable, navigationUrls } = await (await get(`${base}/ngsw.json`)).json()
  expect(index).toMatch(new RegExp(`^${base}/index`))
  expect(`${base}/a/deep`).toMatch(new RegExp(navigationUrls[0].regex))
  expect(Object.keys(hashTable).join()).toContain('/worker-')
  for (const [url, sha1] of Object.entries(hashTable))
    expect(hash('sha1', Buffer.from(await (await get(url)).arrayBuffer())), url).toBe(sha1)
}

const SERVER = { serve: ['--', 'node', 'dist/app/server/server.mjs'], path: '/search' }
const STATIC = {
  serve: ['--static-dir', 'dist/app/browser'],
  path: '/a/deep',
  also: expectCacheable,
}
const LOCALES = {
  localize: true,
  polyfills: ['@angular/localize/init'],
  // Angular 22.3 alone leaves a locale's folder off the URLs in critical styles.
  optimization: { scripts: true, styles: { inlineCritical: false } },
}
const serviceWorker = 'ngsw-config.json'

export const checkServerUnderBases = (open: Open, browser: Browser) => check(open, browser, SERVER)

const inMatrix = (given: Case) => (app: App, browser: Browser) =>
  check((files) => appInside(app, files), browser, given)

export const BASE_CHECKS = {
  'runtimeBase: a browser build': inMatrix({
    ...STATIC,
    options: { server: undefined, ssr: undefined, outputMode: undefined, serviceWorker },
  }),
  'runtimeBase: prerendered locales': inMatrix({
    ...STATIC,
    options: { ...LOCALES, outputMode: 'static', serviceWorker, subresourceIntegrity: true },
    files: {
      'src/main.server.ts': read('src/main.server.ts').replace('.Server }', '.Prerender }'),
    },
  }),
  'runtimeBase: a server': inMatrix(SERVER),
  'runtimeBase: a server with locales': inMatrix({ ...SERVER, options: LOCALES }),
}
