import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { appIn } from '../../matrix/app.ts'
import { launchBrowser, openPage } from '../../support/browser.ts'
import { ROOT, tempApp, writeFiles } from '../../support/files.ts'
import { NAVIGATION, request } from '../../support/http.ts'
import { type PrerenderedApp, SERVER_CHECKS, STATIC_CHECKS } from '../../support/prerendered.ts'
import { freePort, INJECTOR, run, runOk, start, startInjector } from '../../support/processes.ts'
import { checkServerUnderBases } from './base.fixture.ts'

const playground = join(ROOT, 'playground/angular')
const NG = join(playground, 'node_modules/.bin/ng')
const cwd = tempApp()
const app: PrerenderedApp = {
  cwd,
  dir: 'dist/app/browser',
  command: ['node', 'dist/app/server/server.mjs'],
  built: { NG_APP_TITLE: 'The built shop', NG_APP_API_URL: 'https://api.built.example' },
  pages: ['/about/', '/'],
  title: 'NG_APP_TITLE',
  scriptsHoldDefaults: true,
}

let browser: Browser
let output: string
beforeAll(async () => {
  for (const name of ['src', '.env', 'angular.json', 'package.json', 'tsconfig.json'])
    cpSync(join(playground, name), join(cwd, name), { recursive: true })
  symlinkSync(join(playground, 'node_modules'), join(cwd, 'node_modules'))
  const index = readFileSync(join(cwd, 'src/index.html'), 'utf8')
  writeFiles(cwd, {
    'src/index.html': index.replace('</body>', '<data value="%NG_APP_TITLE%"></data>$&'),
  })
  // A value that was meant for `ng serve`.
  const env = { NG_APP_TITLE: 'not the default', NG_BUILD_MAX_WORKERS: '1' }
  ;({ output } = await runOk(NG, ['build', '--optimization=false'], { cwd, env }))
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

test('the build lists each literal and each read', () => {
  expect(output).toContain(
    'Run-time: NG_APP_API_URL, NG_APP_BANNER, NG_APP_SEARCH_FUZZY, NG_APP_SEARCH_PAGE_SIZE, NG_APP_TITLE',
  )
  expect(output).toContain('Static: NG_APP_PRODUCTION')
  expect(output).not.toContain('Frozen')
})

// A literal that is not set keeps its value, which the next test shows.
const checks = Object.entries({ ...STATIC_CHECKS, ...SERVER_CHECKS })
test.each(checks.filter(([name]) => !/not set|proxied/.test(name)))('%s', (_, check) =>
  check(app, browser),
)

test('the server renders typed values, and literals where none is set', async () => {
  const env = { NG_APP_SEARCH_PAGE_SIZE: '50', NG_APP_SEARCH_FUZZY: '1', NG_APP_BANNER: 'Sale' }
  const { url, stop } = await startInjector(['--', ...app.command], { cwd, env })
  const html = async () => (await request(`${url}/search`, { headers: NAVIGATION })).text
  await expect.poll(html).toContain('starts at 51, fuzzy.')
  expect(await html()).toMatch(/>The built shop<\/h1>.*>Sale</s)
  expect(await html()).toContain('<data value="The built shop">')

  const { page, problems } = await openPage(browser, url)
  await page.waitForSelector('[data-hydrated]')
  await page.click('text=Search')
  expect(await page.textContent('#search')).toContain('starts at 51, fuzzy.')
  expect([await page.textContent('#banner'), await page.title()]).toEqual([
    'Sale',
    'The built shop',
  ])
  expect(problems).toEqual([])
  await stop()
})

test('a value of another type than its literal refuses the start', async () => {
  const env = { NG_APP_SEARCH_PAGE_SIZE: 'many', NG_APP_SEARCH_FUZZY: 'maybe' }
  const { code, output } = await run(INJECTOR, ['inject', app.dir], { cwd, env })
  expect(output).toMatch(/SEARCH_FUZZY +must be.*SEARCH_PAGE_SIZE +must be a number/s)
  expect(code).not.toBe(0)
})

test('a server with prerendered routes follows the base of its start', { timeout: 300_000 }, () =>
  checkServerUnderBases((files) => {
    const [outer, modules] = [tempApp(), join(playground, 'node_modules')]
    symlinkSync(modules, join(outer, 'node_modules'))
    return appIn(writeFiles(join(outer, 'app'), files), join(modules, '.bin'))
  }, browser),
)

test('ng serve has the tag, the overlay and the types, and follows its files', async () => {
  const port = await freePort()
  const server = start(NG, ['serve', '--host', '127.0.0.1', '--port', `${port}`], {
    cwd,
    env: { NG_BUILD_MAX_WORKERS: '1' },
  })
  await server.waitFor(/Local:/)
  const url = `http://127.0.0.1:${port}/search`
  const { page } = await openPage(browser, url)
  const shown = () => page.innerText('app-root').catch(String)
  await page.waitForSelector('[data-hydrated]', { timeout: 100_000 })
  expect(await shown()).toMatch(/The shop in development.*Hello from the build.*at 6, fuzzy/s)
  expect(await page.textContent('#__rep__')).toContain('"TITLE":"The shop in development"')
  await page.waitForSelector('rep-devtools', { state: 'attached' })
  expect(readFileSync(join(cwd, 'src/rep-env.d.ts'), 'utf8')).toContain('NG_APP_BANNER')

  writeFiles(cwd, { '.env.local': 'NG_APP_TITLE=From a file' })
  await expect.poll(shown, { timeout: 60_000 }).toContain('From a file')
  expect((await request(url, { headers: NAVIGATION })).text).toContain('>From a file</h1>')
  expect(await page.getAttribute('data', 'value')).toBe('From a file')

  const file = 'src/environments/environment.development.ts'
  writeFiles(cwd, { [file]: readFileSync(join(cwd, file), 'utf8').replace(': 5', ': 8') })
  await expect.poll(shown, { timeout: 60_000 }).toContain('at 9, fuzzy')
  await server.stop()
}, 300_000)
