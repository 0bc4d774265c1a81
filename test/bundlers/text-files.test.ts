import { cpSync } from 'node:fs'
import { join } from 'node:path'
import compression from 'compression'
import express from 'express'
import { repMiddleware } from 'rep-injector'
import { expect, test } from 'vitest'
import { request, serve } from '../support/http.ts'
import { startInjector } from '../support/processes.ts'
import { viteApp } from '../vite/app.fixture.ts'
import { ALL, appFor } from './bundlers.ts'

const FILES = {
  '.env': 'VITE_NAME=built\nVITE_COUNT=1\nVITE_FIXED=fi"xed',
  'public/app.webmanifest':
    '\ufeff{\r\n"name": "é %VITE_NAME%", "count": %VITE_COUNT%, "id": "%VITE_FIXED%" }',
  'public/robots.txt': '# %VITE_NAME%\n',
  'public/feed.xml': '<title>%VITE_NAME%</title>',
  'public/env.js': 'window.env = { auth: { id: null }, tries: 1 }',
  'public/other.txt': '%VITE_NAME%',
}
const OPTIONS = `static: ['VITE_FIXED'], placeholdersIn: ['app.webmanifest', '/robots.txt', 'feed.xml'], settingsIn: ['env.js'], variables: { TRIES: { from: ['SHOP_TRIES'] } }`
const ENV = { VITE_NAME: 'a "b" <&> \\ é', VITE_COUNT: '2', AUTH_ID: '7', SHOP_TRIES: '3' }

async function expectFilled(url: string): Promise<void> {
  const get = async (name: string) => (await request(`${url}/${name}`)).text
  expect(JSON.parse((await get('app.webmanifest')).slice(1))).toEqual({
    name: `é ${ENV.VITE_NAME}`,
    count: 2,
    id: 'fi"xed',
  })
  expect(await get('robots.txt')).toBe(`# ${ENV.VITE_NAME}\n`)
  expect(await get('feed.xml')).toBe('<title>a &quot;b&quot; &lt;&amp;&gt; \\ é</title>')
  expect(await get('env.js')).toBe('window.env = { auth: { id: "7" }, tries: 3 }')
  expect(await get('other.txt')).toBe('%VITE_NAME%')
}

test.each(ALL)('%s lists the placeholders in named files, for their types', async (bundler) => {
  const files = {
    ...FILES,
    'public/index.html': '<!doctype html>',
    'src/main.js': 'globalThis.a = 1',
  }
  const app = appFor(bundler, files, { options: `{ ${OPTIONS} }` })
  await app.build()
  cpSync(join(app.dir, 'public'), join(app.dir, 'dist'), { recursive: true })
  const injector = await startInjector(['--static-dir', 'dist'], { cwd: app.dir, env: ENV })
  await expectFilled(injector.url)
  await injector.stop()
})

test("a server's rewrite gives them filled under another path, compressed or not", async () => {
  const app = viteApp(FILES, { options: OPTIONS })
  await app.build()
  const [dist, manifest] = [join(app.cwd, 'dist'), join(app.cwd, 'dist/.rep.yaml')]
  const site = express().use('/renamed', compression({ threshold: 0 }), express.static(dist))
  const flags = ['--upstream', (await serve(site)).url, '--manifest', manifest]
  const rep = repMiddleware({ manifest, env: ENV, logLevel: 'silent' })
  const fronts = [await startInjector(flags, { env: ENV }), await serve(express().use(rep, site))]
  for (const { url } of fronts) {
    await expectFilled(`${url}/renamed`)
    const reply = await fetch(`${url}/renamed/robots.txt`)
    expect(await reply.text()).toBe(`# ${ENV.VITE_NAME}\n`)
    expect(reply.headers.get('cache-control')).toBe('no-cache')
  }
})

test('the dev server fills them', async () => {
  await expectFilled((await viteApp(FILES, { options: OPTIONS }).dev(ENV)).url)
})

test('a secret, `|origin`, or a file in UTF-16, stops the build', async () => {
  const files = {
    'public/a.txt': '%VITE_KEY% %VITE_A|origin%',
    'public/b.txt': Buffer.from('\ufeff%VITE_A%', 'utf16le'),
  }
  const options = `variables: { KEY: { tier: 'server' } }, placeholdersIn: ['a.txt', 'b.txt']`
  const { code, output } = await viteApp(files, { options }).tryBuild()
  expect(output).toContain('%VITE_KEY% names a server variable')
  expect(output).toContain("%VITE_A|origin% is filled only in the injector's rules")
  expect(output).toContain('b.txt is saved as UTF-16')
  expect(code).not.toBe(0)
})
