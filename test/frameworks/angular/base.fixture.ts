import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import type { App } from '../../matrix/app.ts'
import { expectUnderBases } from '../../support/base.ts'
import { ROOT } from '../../support/files.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>'
const env = { NG_APP_TITLE: 'started' }
const fromPlayground = ['tsconfig.json', 'src/main.ts', 'src/main.server.ts', 'src/server.ts']

/** An app with each kind of URL. `options` are laid over those of its build. */
export function baseApp(options: object = {}): Record<string, string> {
  const read = (name: string) => readFileSync(join(ROOT, 'playground/angular', name), 'utf8')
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
const visitIn = (folder: string) => async (page: Page, served: string) => {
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
  serve: string[]
  /** The page to open first. */
  path: string
  locale?: string
}

export async function checkUnderBases(app: App, browser: Browser, { serve, path, locale }: Case) {
  const folder = locale ? `/${locale}` : ''
  await expectUnderBases(browser, {
    serve,
    cwd: app.cwd,
    env,
    path: folder + path,
    assetUrl: !locale,
    visit: visitIn(folder),
  })
}
