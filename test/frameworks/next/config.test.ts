import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { tempApp, tempDir, writeFiles } from '../../support/files.ts'
import { freePort, INJECTOR, run, start } from '../../support/processes.ts'
import { configApp } from './config-app.fixture.ts'
import {
  build,
  filesWith,
  moveStandalone,
  NEXT,
  shownIn,
  supervise,
  textAt,
  visit,
  whileReadOnly,
} from './next.fixture.ts'

describe('next.config under the values of a start', () => {
  const app = tempApp(configApp("output: 'standalone',"))
  const backend = createServer((request, response) => response.end(`backend ${request.url}`))
  const BUILT = { GATE_TOKEN: 'built-gate-token', FRAMES: 'built.test' }
  let values: Record<string, string>
  let folder: string
  let output: string
  let expected: Awaited<ReturnType<typeof observe>>

  /** All that the config decides, as a client sees it. */
  async function observe(url) {
    async function ask(path, init?) {
      const response = await fetch(url + path, { redirect: 'manual', ...init })
      const names = ['location', 'x-policy', 'x-version', 'x-gate']
      const text = await response.text()
      const shown = ['env', 'inside', 'page'].map((id) => shownIn(text, id))
      const body = text.length < 60 && text
      return [response.status, body, ...shown, ...names.map((name) => response.headers.get(name))]
    }
    const paths = ['/', '/old', '/moved', '/alias', '/api/a', '/gate', '/only-in-the-plugin']
    const seen = Object.fromEntries(await Promise.all(paths.map(async (it) => [it, await ask(it)])))
    // Next tells a host that is not allowed from an address that it will not fetch by its words alone.
    for (const host of ['127.0.0.1', 'localhost']) {
      const image = `http://${host}:${backend.address().port}/a.png`
      seen[host] = await ask(`/_next/image?w=64&q=75&url=${image}`)
    }
    const [field] = /\$ACTION_ID_\w+/.exec(await textAt(url))
    for (const origin of ['https://shop.test', 'https://other.test']) {
      const body = new FormData()
      body.set(field, '')
      seen[origin] = (await fetch(url, { method: 'POST', body, headers: { origin } })).ok
    }
    for (const link of ['alias', 'moved']) {
      const { page, text } = await visit(`${url}/links`)
      await page.waitForSelector('#env')
      seen.browser = await text('#env')
      await page.evaluate('window.isSameDocument = true')
      await page.click(`#${link}`)
      await page.waitForSelector('#page')
      seen[link] = [await text('#page'), await page.evaluate('window.isSameDocument')]
      await page.close()
    }
    return seen
  }

  beforeAll(async () => {
    await new Promise((done) => backend.listen(0, '127.0.0.1', done))
    values = {
      BACKEND: `http://127.0.0.1:${backend.address().port}`,
      ALIAS: 'alias',
      GATE_TOKEN: 'live-gate-token',
      FRAMES: 'live.test',
      MEDIA_HOST: '127.0.0.1',
      ORIGINS: 'a.test,shop.test',
      DEFAULT_LOCALE: 'de',
      NEXT_PUBLIC_MOVED: '/target',
      NEXT_PUBLIC_SAME: 'same',
      NEXT_PUBLIC_API: 'api',
    }
    const plain = tempApp(configApp('', false))
    ;[output] = await Promise.all([build(app, [], BUILT), build(plain, [], values)])
    folder = moveStandalone(app)
    const port = String(await freePort())
    const oracle = start('node', [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
      cwd: plain,
      env: values,
    })
    await oracle.waitFor(/Ready/)
    expected = await observe(`http://127.0.0.1:${port}`)
    await oracle.stop()
  })
  afterAll(() => void backend.close())

  test('the build without the plugin shows each setting at work', () => {
    expect(expected).toMatchObject({
      browser: '1.2.3,same,api/v1,de,true',
      alias: ['target', true],
      moved: ['target', undefined],
      '/api/a': expect.arrayContaining(['backend /a', 'frame-ancestors self live.test']),
      'https://shop.test': true,
      'https://other.test': false,
    })
    expect(expected['127.0.0.1']).not.toEqual(expected.localhost)
  })

  test('a standalone server on a read-only root equals that build, and sends no inner host', () =>
    whileReadOnly(folder, async (flags) => {
      const server = await supervise(folder, values, [], [...flags, 'server.js'])
      onTestFinished(server.stop)
      expect(await observe(server.url)).toEqual(expected)
      const html = await textAt(`${server.url}/links`)
      const [manifest] = /\/_next\/static\/[^"]+_buildManifest\.js/.exec(html)
      const response = await fetch(server.url + manifest)
      expect(response.headers.get('cache-control')).toBe('no-cache')
      expect(html + (await response.text())).not.toContain(values.BACKEND)
    }))

  test('next start equals it after a hot reload', async () => {
    const dir = tempDir({ 'values.env': 'GATE_TOKEN=first-gate-token' })
    const flags = ['--env-file', join(dir, 'values.env'), '--hot-reload']
    const server = await supervise(app, {}, flags, [NEXT, 'start'])
    onTestFinished(server.stop)
    expect(shownIn(await textAt(server.url), 'env')).toBe('1.2.3,,/v1,en,false')
    const lines = Object.entries(values).map((entry) => entry.join('='))
    writeFiles(dir, { 'values.env': lines.join('\n') })
    await server.waitFor(/rep\.config\.reloaded/)
    await expect.poll(() => textAt(`${server.url}/api/a`)).toBe('backend /a')
    expect(await observe(server.url)).toEqual(expected)
  })

  test.each([
    [{ BACKEND: 'bad' }, /refuses this start's values:\s+No backend for …/],
    [{ MEDIA_HOST: 'x' }, /MEDIA_HOST.*Invalid environment variables/s],
    [{ BACKEND: 'no-scheme' }, /`destination` does not start with/],
    [{ GATE_TOKEN: undefined }, /Set GATE_TOKEN\./],
    [{ SLASH: 'true' }, /--allow-frozen SLASH\./],
  ])('a start with %j is refused', async (change, message) => {
    const command = [INJECTOR, '--host', '127.0.0.1', '--port', '0', '--', 'node', 'server.js']
    const refused = await run('node', command, { cwd: folder, env: { ...values, ...change } })
    expect(refused.output.replaceAll('\\n', '\n')).toMatch(message)
    expect(refused.output).not.toContain('gate-token')
    expect(refused.code).toBe(1)
  })

  test('only what shapes the bundle is frozen', () => {
    const { variables } = parse(readFileSync(join(folder, '.rep.yaml'), 'utf8'))
    expect(Object.keys(variables).filter((name) => variables[name].frozen)).toEqual(['env_SLASH'])
    expect(output).toMatch(/next\.config\.mjs:\d+:\d+: SLASH is read by the config/)
  })

  test.each(['built-gate-token', 'upload-0123456789abcdef', 'exports.withMonitor'])(
    'the standalone folder has no %s',
    (text) => expect(filesWith(folder, text)).toEqual([]),
  )
})
