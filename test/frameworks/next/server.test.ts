import { chmodSync, existsSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { tempApp, tempDir, writeFiles } from '../../support/files.ts'
import { run } from '../../support/processes.ts'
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
import { serverApp } from './server-app.fixture.ts'

describe.each([
  { bundler: 'turbopack', settings: '', ownStore: false },
  { bundler: 'webpack', settings: "cacheHandler: './store.cjs',", ownStore: true },
])('a server built by $bundler', ({ bundler, settings, ownStore }) => {
  const app = tempApp(serverApp(`output: 'standalone', ${settings}`))
  const store = tempDir()
  const ONLY_IN_CI = { CMS_LABEL: 'ci-label', CMS_TITLE: 'ci-title', CMS_ROOT: app, COLOUR: 'red' }
  let folder: string
  let output: string
  let server: Awaited<ReturnType<typeof supervise>>
  let base: string

  async function startAs(name, cwd = folder, command?, more = {}) {
    const env = {
      NEXT_PUBLIC_NAME: name,
      NEXT_PUBLIC_COLOUR: 'teal',
      NEXT_PUBLIC_TOKEN: 'live-token',
      DATABASE_URL: `postgres://${name}`,
      STORE: store,
      ...more,
    }
    await server?.stop()
    server = await supervise(cwd, env, ['--base-path', '/shop'], command)
    base = `${server.url}/shop`
  }
  const shownAt = async (path, id) => shownIn(await textAt(base + path), id)

  beforeAll(async () => {
    output = await build(app, [`--${bundler}`], { STORE: store, ...ONLY_IN_CI })
    folder = moveStandalone(app)
    writeFiles(app, { 'public/late.txt': 'added by postbuild' })
    await startAs('first')
  })

  test("the manifest has what the app and its packages read, and the build's public values", () => {
    const { variables } = parse(readFileSync(join(folder, '.rep.yaml'), 'utf8'))
    expect(Object.keys(variables)).toEqual([
      'COLOUR',
      'DATABASE_URL',
      'NAME',
      'PASSED',
      'REGION',
      'TOKEN',
      'env_BACKEND_URL',
      'env_COLOUR',
    ])
    expect(variables.PASSED).toEqual({ tier: 'public', default: 'passed' })
    expect(variables.NAME.default).toBe('built-name')
  })

  test.each(['built-name', 'built-token-value', 'built-database'])('no file holds %s', (value) => {
    const holders = [folder, join(app, '.next/server'), join(app, '.next/static')]
      .flatMap((dir) => filesWith(dir, value))
      // The source of one page spells the public value, and the build's own pages show it.
      .filter(
        (file) => value !== 'built-name' || !/\.(yaml|js|map|html|body)$|rep.built/.test(file),
      )
    expect(holders).toEqual([])
    expect(filesWith(join(app, '.next/static'), value)).toEqual([])
  })

  test('the config freezes nothing', () => {
    expect(output).not.toMatch(/keeps its build-time value|is read by the config/)
  })

  test('the build names the variables that left with the .env file', () => {
    expect(output).toMatch(/Set these when the server starts.*: DATABASE_URL\./)
  })

  test("a header has the build's value of a variable that the start leaves unset", async () => {
    expect((await fetch(`${base}/plain`)).headers.get('x-colour')).toBe('red')
    expect(output + readFileSync(join(folder, '.rep.yaml'))).not.toContain('-backend')
  })

  test("a later step finds the build's HTML, but for a page that shows a server value", () => {
    const built = (file) => readFileSync(join(app, '.next/server', file), 'utf8')
    for (const file of ['app/items/a.html', 'app/route.body', 'pages/plain.html'])
      expect([file, shownIn(built(file), 'value')]).toEqual([file, 'built-name'])
    expect(existsSync(join(app, '.next/server/app/index.html'))).toBe(false)
  })

  test('the build names what a page that is rendered again needs', () => {
    expect(output).toContain('Set CMS_TITLE, for /mixed.')
    expect(output).toContain('Ship notes/intro.txt')
    expect(output.includes('CMS_LABEL')).toBe(ownStore)
  })

  // A cache handler of the app's own starts empty without the plugin too.
  test.skipIf(ownStore)('a page that read none of our variables is served as built', async () => {
    expect(await shownAt('/feed', 'value')).toBe('ci-label')
    expect(await shownAt('/cms', 'value')).toBe('ci-label from-a-file')
    expect(await shownAt('/mixed', 'value')).toBe('first fallback')
    expect(server.output()).toContain(
      'lacks what the build had for them: CMS_TITLE, notes/intro.txt.',
    )
  })

  const PATHS = [
    ...['/items/a', '/tagged', '/route', '/edge', '/missing', '/items/b'],
    ...['/plain', '/user/7', '/static', '/later/1', '/dynamic', '/500', '/api/name'],
  ]
  test.each(PATHS)('%s is rendered with the run-time value', async (path) => {
    const response = await fetch(base + path)
    expect(response.status).toBe({ '/missing': 404, '/items/b': 404, '/500': 500 }[path] ?? 200)
    expect(shownIn(await response.text(), 'value')).toBe('first')
  })

  test('the proxy file reads the run-time value', async () => {
    expect((await fetch(`${base}/route`)).headers.get('x-name')).toBe('first')
  })

  test('the raw HTML and the hydrated page agree, and a navigation follows', async () => {
    const expected = {
      ...{ layout: 'first', server: 'first', t3: 'first', client: 'first', branch: 'one' },
      ...{ database: 'postgres://first', 'client-t3': 'first declared-region', colour: 'teal' },
      ...{ fixed: 'pror7', note: 'Hello from first', sample: 'process.env.NEXT_PUBLIC_NAME' },
    }
    const html = await textAt(base)
    const { page, problems, text } = await visit(base)
    await expect.poll(() => text('#token')).toBe('live-token')
    await expect.poll(() => text('#worker')).toBe('first')
    for (const [id, value] of Object.entries(expected)) {
      expect([id, shownIn(html, id), await text(`#${id}`)]).toEqual([id, value, value])
    }
    expect(html).toContain('<title>first</title>')
    expect(html).not.toContain('live-token')
    expect(await page.getAttribute('#client', 'href')).toBe('/first')
    await expect.poll(() => page.$eval('#image', (image) => image.naturalWidth)).toBeGreaterThan(0)

    await page.click('button')
    await expect.poll(() => text('#action')).toBe('first')
    await page.evaluate('window.stayed = true')
    await page.click('#go')
    await expect.poll(() => text('#value')).toBe('first')
    expect(await page.evaluate('window.stayed')).toBe(true)
    expect(problems).toEqual([])
  })

  test.each(['/plain', '/user/7', '/static'])('%s hydrates without an error', async (path) => {
    const { page, problems, text } = await visit(base + path)
    await page.waitForFunction(() =>
      Object.keys(document.querySelector('#value')).some((key) => key.startsWith('__react')),
    )
    expect(await text('#value')).toBe('first')
    expect(problems).toEqual([])
  })

  test('an error page gets the values too', async () => {
    expect((await fetch(`${base}/broken`)).status).toBe(500)
    const { text } = await visit(`${base}/broken`)
    await expect.poll(() => text('#value')).toBe('first')
  })

  test.each([{}, { RSC: '1' }])(
    'a static page is cached here and by no CDN: %o',
    async (headers) => {
      const get = () => fetch(`${base}/items/a`, { headers })
      await expect.poll(async () => (await get()).headers.get('x-nextjs-cache')).toBe('HIT')
      expect((await get()).headers.get('cache-control')).toMatch(/^no-(cache|store)$/)
      expect(await (await get()).text()).toContain('first')
    },
  )

  test('revalidate renders a page again', async () => {
    const before = await shownAt('/timed', 'stamp')
    await expect.poll(() => shownAt('/timed', 'stamp')).not.toBe(before)
  })

  test('revalidateTag renders a page again', async () => {
    const before = await shownAt('/tagged', 'stamp')
    expect(await shownAt('/tagged', 'stamp')).toBe(before)
    await fetch(`${base}/expire`, { method: 'POST' })
    await expect.poll(() => shownAt('/tagged', 'stamp')).not.toBe(before)
  })

  test('Suspense streams, and a shutdown waits for the stream', async () => {
    const gates = tempDir()
    const response = await fetch(`${base}/stream?gate=${gates}/open`)
    let html = ''
    let stopped: ReturnType<typeof server.stop> | undefined
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      html += chunk
      if (stopped || !html.includes('waiting')) continue
      expect(html).toContain('id="__rep__"')
      stopped = server.stop()
      await server.waitFor(/rep\.stopping/)
      writeFiles(gates, { open: '' })
    }
    expect(shownIn(html, 'late')).toBe('first')
    expect((await stopped)?.code).toBe(0)
  })

  test('a cache that outlives the process serves a page only under its own values', async () => {
    await startAs('first')
    const stamp = await shownAt('', 'stamp')
    expect(readdirSync(store).length > 0).toBe(ownStore)

    // The server may run as another user, and the store stays writable.
    chmodSync(store, 0o777)
    const files = () => filesWith(folder, '').sort()
    await server.stop()
    const before = files()
    await whileReadOnly(folder, async (flags) => {
      await startAs('second', folder, [...flags, 'server.js'])
      for (const path of PATHS)
        expect([path, await shownAt(path, 'value')]).toEqual([path, 'second'])
      expect(await shownAt('', 'branch')).toBe('other')
      expect(await shownAt('', 'stamp')).toBe(await shownAt('', 'stamp'))
      expect(server.output()).not.toMatch(/EACCES|Failed/)
      expect(files()).toEqual(before)
    })

    await startAs('first')
    expect(await shownAt('', 'stamp')).toBe(stamp)
  })

  test('started where it was built, the folder serves what postbuild added', async () => {
    expect(output).toContain('cp -R public .next/standalone/')
    const env = { CMS_LABEL: 'run', BACKEND_URL: 'http://built-backend.test', COLOUR: 'red' }
    await startAs('built-name', join(app, '.next/standalone'), undefined, env)
    expect(await textAt(`${base}/late.txt`)).toBe('added by postbuild')
    // This start has the build's value for one page, and a value of its own for the other.
    expect(await shownAt('/mixed', 'value')).toBe(
      `built-name ${ownStore ? 'fallback' : 'ci-title'}`,
    )
    expect(await shownAt('/feed', 'value')).toBe('run')
  })

  test('next start serves the same build, and refuses to without the injector', async () => {
    await startAs('third', app, [NEXT, 'start'])
    for (const path of PATHS) expect([path, await shownAt(path, 'value')]).toEqual([path, 'third'])
    await server.stop()

    const { code, output } = await run('node', [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
      cwd: app,
    })
    expect(output).toContain('Run: rep-injector -- next start')
    expect(code).toBe(1)
  })

  test("an image that lost next.config serves none of the build's pages", async () => {
    renameSync(join(app, 'next.config.mjs'), join(app, 'lost.mjs'))
    await startAs('fourth', app, [NEXT, 'start'])
    for (const path of ['/items/a', '/route', '/plain', '/later/1'])
      expect([path, await shownAt(path, 'value')]).toEqual([path, 'fourth'])
  })
})
