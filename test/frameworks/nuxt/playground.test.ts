import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { appIn } from '../../matrix/app.ts'
import { launchBrowser } from '../../support/browser.ts'
import { ROOT, tempApp } from '../../support/files.ts'
import { NAVIGATION, request } from '../../support/http.ts'
import { STATIC_CHECKS } from '../../support/prerendered.ts'
import { BASE_APP, checkServerUnderBases } from './base.fixture.ts'
import { checkDevRestarts, configIn, openHydrated, PLAYGROUND } from './nuxt.fixture.ts'

const app = appIn(join(ROOT, 'playground/nuxt'))
const TOKEN = 'a-private-token'

let browser: Browser
let output: string
beforeAll(async () => {
  browser = await launchBrowser()
  ;({ output } = await app.run('nuxt generate', { ...PLAYGROUND.built, NUXT_API_TOKEN: TOKEN }))
}, 240_000)
afterAll(() => browser?.close())

test('the build calls every public variable run-time, and no private one', () => {
  expect(output).toContain(
    'Run-time: NUXT_PUBLIC_API_RETRIES, NUXT_PUBLIC_API_URL, NUXT_PUBLIC_APP_TITLE, VITE_ENV_NAME\n',
  )
  expect(output).not.toContain('Frozen')
  expect(app.read('.output/public/.rep.yaml')).not.toMatch(new RegExp(`TOKEN|${TOKEN}`))
})

test.each(Object.entries(STATIC_CHECKS))('%s', (_, check) =>
  check({ ...PLAYGROUND, cwd: app.cwd }, browser),
)

test('values are parsed as Nuxt parses them, in pages, data and fallbacks', async () => {
  const { url } = await app.serve('--static-dir .output/public', {
    NUXT_PUBLIC_API_RETRIES: '7',
    NUXT_PUBLIC_APP_TITLE: '1.10',
  })
  const { text } = await request(`${url}/about/`, { headers: NAVIGATION })
  expect(text).toContain('>1.1</h1>')
  expect(text).toContain('<span id="retries">7</span>')
  for (const fallback of ['200.html', '404.html'])
    expect((await request(`${url}/${fallback}`)).text).toContain('retries:7')

  const { page, problems } = await openHydrated(browser, `${url}/about`)
  expect(await configIn(page)).toEqual({
    appTitle: 1.1,
    api: { url: PLAYGROUND.built.NUXT_PUBLIC_API_URL, retries: 7 },
  })
  expect(await page.evaluate('useNuxtApp().payload.data.about.retries')).toBe(7)
  expect(problems).toEqual([])
})

/** A new folder with the playground's packages. */
function emptyApp() {
  const cwd = tempApp()
  const modules = join(app.cwd, 'node_modules')
  mkdirSync(join(cwd, 'node_modules'))
  for (const name of readdirSync(modules).filter((each) => !each.startsWith('.')))
    symlinkSync(join(modules, name), join(cwd, 'node_modules', name))
  return appIn(cwd, join(modules, '.bin'))
}

test('a server with prerendered routes follows the base of its start', { timeout: 240_000 }, () => {
  const own = emptyApp()
  own.write(BASE_APP)
  return checkServerUnderBases(own, browser)
})

test('the dev server has the tag, the overlay and the types, across restarts', {
  timeout: 240_000,
}, () => {
  const copy = emptyApp()
  for (const name of ['app', 'nuxt.config.ts', 'package.json'])
    cpSync(join(app.cwd, name), join(copy.cwd, name), { recursive: true })
  return checkDevRestarts(copy, browser)
})
