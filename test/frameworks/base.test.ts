import { hash } from 'node:crypto'
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { repMiddleware } from 'rep-injector'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { bin } from '../bundlers/bundlers.ts'
import { REP } from '../cli/rep.fixture.ts'
import { NO_QJS, QJS, SCRIPT } from '../injector/engines.fixture.ts'
import { expectUnderBases, expectWithin, startRelay } from '../support/base.ts'
import { launchBrowser } from '../support/browser.ts'
import { ROOT, tempApp, tempDir } from '../support/files.ts'
import { NAVIGATION, request, serve } from '../support/http.ts'
import { startNginx } from '../support/nginx.ts'
import { INJECTOR, run, runOk, startInjector } from '../support/processes.ts'

const browser = await launchBrowser()
afterAll(() => browser.close())

// Each is too large to be inlined.
const image = (id: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" id="${id}" width="3" height="3"><!--${'x'.repeat(9000)}--></svg>`
const FONTS = join(
  ROOT,
  'playground/vitepress/node_modules/vitepress/dist/client/theme-default/fonts',
)

const sourcesWith = (base: string) => ({
  'src/app.js': `import './style.css'
const load = (src) => Object.assign(new Image(), { src }).decode().then(() => new URL(src, location).href)
export async function start() {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
  const fromWorker = new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))
  const { lazy } = await import('./lazy.js')
  await document.fonts.load('1em Own')
  const [, background] = getComputedStyle(document.body).backgroundImage.split('"')
  await load(background)
  const logo = await load(new URL('./logo.svg', import.meta.url).href)
  window.result = { lazy, worker: await fromWorker, logo, base: ${base}, length: ${base}.length, bare: process.env.BASE_PATH }
}`,
  'src/index.js': `import { start } from './app.js'\nstart()`,
  'src/lazy.js': `import './lazy.css'\nexport const lazy = 'lazy'`,
  'src/worker.js': `import('./part.js').then(({ part }) => postMessage(part))`,
  'src/part.js': `export const part = 'part'`,
  'src/style.css': '@font-face { font-family: Own; src: url(./font.woff2) }',
  'src/lazy.css': 'body { background: url(./back.svg) }',
  'src/logo.svg': image('logo'),
  'src/back.svg': image('back'),
  'src/font.woff2': readFileSync(join(FONTS, 'inter-roman-greek.woff2')),
})

// As webpack's minifier writes it.
const inlineFor = (base: string) => `window.inline=\`${base}\`;`
const policyFor = (base: string) => `'sha256-${hash('sha256', inlineFor(base), 'base64')}'`
/** A page that allows a script by the hash that it has in a build without the plugin. */
const pageWith = (base: string) =>
  `<!doctype html><head><meta http-equiv="Content-Security-Policy" content="script-src-elem 'self' http: ${policyFor('/built/')}"><script>${inlineFor(base)}</script></head>`

const BASE = `process.env.BASE_PATH || '/'`
const compilerConfig = (name: string, library: string) => ({
  'page.ejs': pageWith('<%= htmlWebpackPlugin.files.publicPath %>'),
  [`${name}.config.js`]: `const rep = require('unplugin-rep/${name}'), Html = require('html-webpack-plugin')
module.exports = { mode: 'production', devtool: 'source-map', experiments: { css: true },
  module: { rules: [{ test: /\\.css$/, type: 'css' }] },
  output: { publicPath: ${BASE}, filename: 'js/[name].[contenthash].js', cssFilename: 'css/[contenthash].css' },
  plugins: [rep({ runtimeBase: true }), new Html({ template: 'page.ejs' }), new (require('${library}').EnvironmentPlugin)(['BASE_PATH'])] }`,
})

const HOSTS = {
  Vite: {
    command: [bin('vite'), 'build'],
    files: {
      'index.html': `${pageWith('%BASE_URL%')}<script type="module" src="/src/index.js"></script>`,
      'vite.config.mjs': `import rep from 'unplugin-rep/vite'
import { VitePWA } from 'vite-plugin-pwa'
export default { base: ${BASE}, worker: { format: 'es' }, plugins: [VitePWA(), rep({ runtimeBase: true })] }`,
    },
    async more(page, base) {
      const scope = await page.evaluate('navigator.serviceWorker.ready.then(({ scope }) => scope)')
      expect(new URL(scope).pathname).toBe(`${base}/`)
      const link = 'document.querySelector("[rel=manifest]").href'
      const manifest = await page.evaluate(`fetch(${link}).then((reply) => reply.json())`)
      expect(manifest).toMatchObject({ start_url: `${base}/`, scope: `${base}/` })
    },
  },
  webpack: {
    command: [bin('webpack')],
    base: 'process.env.BASE_PATH',
    files: compilerConfig('webpack', 'webpack'),
  },
  Rspack: {
    command: [bin('rspack'), 'build'],
    base: 'process.env.BASE_PATH',
    files: compilerConfig('rspack', '@rspack/core'),
  },
  Rsbuild: {
    playground: 'rsbuild',
    command: [join(ROOT, 'playground/rsbuild/node_modules/.bin/rsbuild'), 'build'],
    files: {
      'rsbuild.config.mjs': `import rep from 'unplugin-rep/rsbuild'
export default { server: { base: ${BASE} }, security: { sri: { enable: true } }, plugins: [rep({ runtimeBase: true })] }`,
    },
  },
  VitePress: {
    playground: 'vitepress',
    command: [join(ROOT, 'playground/vitepress/node_modules/.bin/vitepress'), 'build'],
    files: {
      '.vitepress/config.mjs': `import rep from 'unplugin-rep/vite'
export default { base: ${BASE}, outDir: 'dist', cleanUrls: true, vite: { worker: { format: 'es' }, plugins: [rep({ runtimeBase: true })] } }`,
      '.vitepress/theme/index.js': `import { Content } from 'vitepress'
import { h, onMounted } from 'vue'
import { start } from '../../src/app.js'
export default { Layout: { setup: () => (onMounted(start), () => h(Content)) } }`,
      'deep/link.md': `[home](/) ![](../src/logo.svg) {{ title }}
<script setup>const title = import.meta.env.VITE_TITLE</script>`.replace('\n', '\n\n'),
      'index.md': '# Home',
      '.env': 'VITE_TITLE=built',
    },
    async more(page, base) {
      expect(await page.textContent('#app p')).toContain('live')
      await page.click('text=home')
      await page.waitForSelector('h1')
      expect(new URL(page.url()).pathname).toBe(`${base}/`)
    },
  },
}

async function expectResult(page, base: string, assets: string) {
  const result = await (await page.waitForFunction('window.result')).jsonValue()
  const path = `${base}/`
  const expected = { lazy: 'lazy', worker: 'part', base: path, length: path.length, bare: path }
  expect(result).toMatchObject(expected)
  expect(result.logo).toMatch(new URL(`${assets}/`, page.url()).href)
}

const built: Record<string, string> = {}

describe.each(Object.entries(HOSTS))('%s', (name, host) => {
  const { playground, command, base = 'import.meta.env.BASE_URL', files, more } = host
  const cwd = tempApp({
    'package.json': playground ? '{"type":"module"}' : '{}',
    ...sourcesWith(base),
    ...files,
  })
  beforeAll(async () => {
    if (playground)
      symlinkSync(join(ROOT, 'playground', playground, 'node_modules'), join(cwd, 'node_modules'))
    const { output } = await runOk(command[0], command.slice(1), {
      cwd,
      env: { BASE_PATH: '/built/' },
    })
    expect(output).not.toContain('Frozen')
    built[name] = join(cwd, 'dist')
  })

  test('one build is served under any path, and its hashed files from another host', () =>
    expectUnderBases(browser, {
      ...{ cwd, serve: ['--static-dir', 'dist'], env: { VITE_TITLE: 'live' } },
      ...{ path: '/deep/link', assetUrl: true },
      async visit(page, base, assets) {
        await expectResult(page, base, assets)
        await more?.(page, base)
      },
    }))

  test("the config's variable is the base, and no hashed file depends on it", async () => {
    const out = tempDir()
    const args = ['inject', 'dist', '--out', out, '--asset-url', 'https://cdn.example/a/']
    await runOk(INJECTOR, args, { cwd, env: { BASE_PATH: '/given' } })
    const read = (dir: string, file: string) => readFileSync(join(dir, file), 'latin1')
    expect(read(out, 'index.html')).toContain('data-rep-base="/given"')
    expect(read(out, 'index.html')).toMatch(/src="?https:\/\/cdn\.example\/a\/\w/)
    const listed = read(built[name], '.rep.yaml').match(/(?<=^# {3}).*/gm)
    const hashed = listed.filter((file) => existsSync(join(built[name], file)))
    expect(hashed.filter((file) => /\.(js|css)$/.test(file)).length).toBeGreaterThan(3)
    for (const file of hashed) expect(read(out, file), file).toBe(read(built[name], file))
    for (const file of readdirSync(out, { recursive: true }).filter((each) => /\.\w+$/.test(each)))
      expect(read(out, file), file).not.toMatch(/rep0(base|assets)0|\/built\b/)
  })
})

test.for([
  ['Node', [INJECTOR, 'inject']],
  ['QuickJS', [QJS, SCRIPT]],
])('inject on %s moves a folder from one base to the next', async ([, [program, ...args]], t) => {
  if (!program) t.skip(NO_QJS)
  const dir = tempDir()
  cpSync(built.VitePress, dir, { recursive: true })
  for (const base of ['/a/b', '', '/c']) {
    await runOk(program, [...args, dir, '--base-path', base || '/'])
    const page = readFileSync(join(dir, 'deep/link.html'), 'utf8')
    expect(page).toContain(`<a href="${base}/">home`)
    expect(page).toContain(`src="${base}/assets/app.`)
  }
})

test.for(['Rspack', 'VitePress'])(
  'nginx follows a base, a stripped prefix and an asset URL for %s',
  async (name, t) => {
    if (!findProgram('nginx')) t.skip('nginx is not on PATH.')
    const dir = tempDir()
    chmodSync(dir, 0o755)
    const cdn = await startRelay((url) => [`${nginx.url}/shop/eu${url}`])
    const args = ['--out', 'html', '--nginx-conf', 'rep.conf', '--base-path', '/shop/eu']
    await runOk(INJECTOR, ['inject', built[name], ...args, '--asset-url', cdn.url], { cwd: dir })
    const nginx = await startNginx(
      `include ${dir}/rep.conf; types { text/html html; text/css css; text/javascript js; image/svg+xml svg; }`,
    )
    const ingress = await startRelay((url) => [
      nginx.url + url.replace('/shop', ''),
      { 'x-forwarded-prefix': '/shop' },
    ])
    t.onTestFinished(() => [cdn, ingress].forEach((each) => void each.stop()))
    const site = `${ingress.url}/shop/eu`
    await expectWithin(browser, `${site}/deep/link`, [site, cdn.url], (page) =>
      expectResult(page, '/shop/eu', cdn.url),
    )
    await expectPrefixes(nginx.url)
  },
)

/** Of a server under /shop/eu. */
async function expectPrefixes(url: string) {
  const cases = [
    ['/shop/eu', '/', 200],
    ['/shop/eu/', '/rep/health', 200],
    ['/shop/eu', '/rep/env.js?a', 200],
    ['/shop/eu', '/.rep.yaml', 404],
    // An ingress may send the header and strip nothing.
    ['/shop/eu', '/shop/eu/rep/health', 200],
    ['/shop', '/eu?a', 301, '/shop/eu/?a'],
    ['/shop', '/other', 404],
    ['/shop, /eu', '/rep/health', 200],
    // What a client sends changes nothing that a cache would keep under the base.
    ['/junk, /shop/eu', '/', 200],
    ['/shop/eu x', '/shop/eu/rep/env.js', 200],
    ['/shop/eu/js', '/', 301, '/shop/eu/'],
    ['/shop/eu/..', '/other', 404],
    ['//elsewhere.example', '/', 301, '/shop/eu/'],
  ]
  for (const [prefix, path, ...expected] of cases) {
    const headers = { ...NAVIGATION, 'x-forwarded-prefix': prefix }
    const reply = await request(url + path, { headers })
    expect([reply.status, reply.headers.location].filter(Boolean), `${prefix} ${path}`).toEqual(
      expected,
    )
  }
}

test('the injector puts back a prefix that an ingress has stripped', async () => {
  const { url } = await startInjector(['--static-dir', built.Rspack, '--base-path', '/shop/eu'])
  await expectPrefixes(url)
})

test.each(['Vite', 'Rspack'])(
  "a header's hash follows the base in a script of %s",
  async (name) => {
    const header = `Content-Security-Policy: script-src ${policyFor('/built/')}`
    const { url } = await startInjector([
      '--static-dir',
      built[name],
      '--base-path',
      '/a',
      '--header',
      header,
    ])
    const { headers } = await request(`${url}/a/`)
    expect(headers['content-security-policy']).toBe(`script-src ${policyFor('/a/')}`)
  },
)

test.each([
  ['/given/', 0, 'satisfies'],
  ['/', 1, '--base-path names another'],
  ['/a b', 2, 'a path such as /app'],
])('rep validate takes --base-path %s as a start does', async (path, code, message) => {
  const args = ['validate', '-m', built.Rspack, '--base-path', path]
  const ended = await run(REP, args, { env: { BASE_PATH: '/given' } })
  expect([ended.code, ended.output]).toEqual([code, expect.stringContaining(message)])
})

test('the middleware takes the base and the asset URL from the environment', async () => {
  const env = { REP_GATEWAY_BASE_PATH: '/shop', REP_GATEWAY_ASSET_URL: 'https://cdn.example' }
  const rep = repMiddleware({ manifest: join(built.Rspack, '.rep.yaml'), env, logLevel: 'silent' })
  const { url } = await serve(express().use(rep).use('/shop', express.static(built.Rspack)))
  const headers = { ...NAVIGATION, 'x-forwarded-prefix': '/shop' }
  const { text } = await request(`${url}/`, { headers })
  const [, script] = /src="https:\/\/cdn\.example(\/js\/main[^"]+)/.exec(text)
  const reply = await request(`${url}/shop${script}`)
  expect([reply.status, reply.headers['access-control-allow-origin']]).toEqual([200, '*'])
})

test("--asset-url lets other sites read the build's files, and no other reply of a server", async () => {
  const upstream = await serve((_, res) => res.end('private'))
  const [script] = /\/js\/main[^"]+/.exec(readFileSync(join(built.Rspack, 'index.html'), 'utf8'))
  for (const flags of [
    ['--upstream', upstream.url, '--manifest', join(built.Rspack, '.rep.yaml')],
    ['--static-dir', built.Rspack, '--proxy', `/api=${upstream.url}`],
  ]) {
    const { url } = await startInjector([
      ...flags,
      '--base-path',
      '/',
      '--asset-url',
      'https://cdn.example',
    ])
    const seen = []
    for (const path of [script, '/api/me.png', '/api/data.js']) {
      const { status, headers } = await request(url + path)
      seen.push(`${status} ${headers['access-control-allow-origin']}`)
    }
    expect(seen).toEqual(['200 *', '200 undefined', '200 undefined'])
  }
})

test("a built page is filled as it comes from an upstream, and a user's text is not", async () => {
  const page = readFileSync(join(built.Rspack, 'index.html'), 'utf8')
  const [standIn] = /\/rep0\w+/.exec(page)
  const upstream = await serve(({ url, headers }, res) => {
    const rendered = `<!doctype html><p>${standIn} ${url} ${headers['x-forwarded-prefix']}`
    res.setHeader('content-type', 'text/html').end(url === '/shop/' ? page : rendered)
  })
  const manifest = join(built.Rspack, '.rep.yaml')
  const { url } = await startInjector([
    '--upstream',
    upstream.url,
    '--manifest',
    manifest,
    '--base-path',
    '/shop',
  ])
  const headers = { ...NAVIGATION, 'x-forwarded-prefix': '/shop' }
  expect((await request(`${url}/`, { headers })).text).toContain('src="/shop/js/main.')
  for (const path of ['/a?b', '/shop/a?b'])
    expect((await request(url + path, { headers })).text).toContain(
      `<p>${standIn} /shop/a?b undefined`,
    )
})

test.each([
  ['https://cdn.example/a', 'cannot follow --asset-url'],
  ['https://cdn.example/"a', 'a URL such as https://cdn.example/app'],
  ['//cdn.example', 'a URL such as https://cdn.example/app'],
])('--asset-url %s is refused for a build with a fixed base', async (assetUrl, message) => {
  const dir = tempDir({ 'index.html': '<p>', '.rep.yaml': 'version: "0.1.0"\nvariables: {}' })
  const { code, output } = await run(INJECTOR, ['inject', dir, '--asset-url', assetUrl])
  expect(output).toContain(message)
  expect(code).not.toBe(0)
})
