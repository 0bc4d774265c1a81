import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { baseChecks, tanStackStart } from '../../frameworks/runtime-base.fixture.ts'
import { request } from '../../support/http.ts'
import { checkPrerendered } from '../../support/prerendered.ts'
import { checkDevServer, checkShell } from '../../support/react-documents.ts'
import { type App, outputOf } from '../app.ts'
import { AWKWARD } from '../deployments.ts'
import { documentApp, playgroundFiles } from '../document-apps.ts'
import type { Host } from '../host.ts'
import { expectValue } from '../page.ts'

const SRVX = ['srvx', '--prod', '-s', '../client', 'dist/server/server.js']
const NITRO = ['node', '.output/server/index.mjs']
const source = playgroundFiles('tanstack-start', 'src')

const files = {
  ...source,
  // Early versions prerender only what is listed or linked.
  'vite.config.js': source['vite.config.js'].replace(
    'static: { ',
    "static: { pages: [{ path: '/' }, { path: '/value' }], ",
  ),
  'src/routes/value.jsx': `import { createFileRoute } from '@tanstack/react-router'
export const Route = createFileRoute('/value')({
  component: () => <p id="value">{import.meta.env.VITE_GREETING}</p>,
})`,
}

const STATIC_FUNCTION = `import { createFileRoute } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
import { staticFunctionMiddleware } from '@tanstack/start-static-server-functions'
const greet = createServerFn().middleware([staticFunctionMiddleware]).handler(() => import.meta.env.VITE_GREETING)
export const Route = createFileRoute('/value')({
  loader: () => greet(),
  component: () => <p id="value">{Route.useLoaderData()}</p>,
})`

const serverCheck = (command: string[]) => ({
  'its server and a prerendered page follow the values': (app: App, browser: Browser) =>
    checkPrerendered(documentApp(app, { command }), browser),
})

const withoutNitro = {
  ...serverCheck(SRVX),

  async 'prerendered pages follow the values'(app: App, browser: Browser) {
    const { output } = await app.run('vite build', { RENDER: 'static' })
    expect(output).not.toContain('Frozen')
    await checkPrerendered(documentApp(app, { dir: 'dist/client' }), browser)
  },

  async 'a single-page app has each head tag once'(app: App, browser: Browser) {
    const { output } = await app.run('vite build', { RENDER: 'spa' })
    expect(output).not.toContain('Frozen')
    // The newest versions report this mismatch for this shell without the plugin too.
    const noise = /React error #418/
    await checkShell(documentApp(app, { dir: 'dist/client', noise }), browser, '_shell.html')
  },

  'the dev server has the values and the overlay': (app: App, browser: Browser) =>
    checkDevServer(documentApp(app), browser, ['vite']),
}

const withStaticFunction = {
  async "a static server function's result follows the value"(app: App, browser: Browser) {
    app.write({ 'src/routes/value.jsx': STATIC_FUNCTION })
    await app.run('vite build', { RENDER: 'static', VITE_GREETING: 'from-the-build' })
    expect(outputOf(app, 'dist/client/__tsr')).toContain('from-the-build')
    const { url } = await app.serve('--static-dir dist/client', { VITE_GREETING: AWKWARD })
    const page = await expectValue(browser, `${url}/value`, AWKWARD)
    await page.goto(url)
    await page.waitForSelector('[data-hydrated]')
    const result = page.waitForResponse(/__tsr/)
    await page.evaluate('__TSR_ROUTER__.navigate({ to: "/value" })')
    await result
    expect(await page.textContent('#value')).toBe(AWKWARD)
  },
}

const serverRoute = (
  path: string,
  json: string,
) => `import { createFileRoute } from '@tanstack/react-router'
export const Route = createFileRoute('${path}')({ server: { handlers: { GET: () => Response.json(${json}) } } })`

const NITRO_OPTIONS = JSON.stringify({
  serverDir: 'server',
  prerender: { routes: ['/', '/config.json', '/loud', '/robots.txt', '/humans.txt'] },
})

const nitroFiles = {
  'vite.config.js': `import { nitro } from 'nitro/vite'\n${source['vite.config.js']}`
    .replace('tanstackStart(mode)', 'tanstackStart()')
    .replace('react()]', `nitro(${NITRO_OPTIONS}), react()]`),
  'src/routes/config[.]json.js': serverRoute('/config.json', '[import.meta.env.VITE_APP_TITLE]'),
  'src/routes/loud.js': serverRoute('/loud', "[import.meta.env.VITE_LOUD?.split(',')[0]]"),
  'server/routes/robots.txt.js': "export default () => 'Sitemap: ' + process.env.VITE_API_URL",
  'server/routes/humans.txt.js': "export default () => 'nobody'",
}

const withNitro = {
  ...serverCheck(NITRO),
  ...baseChecks(tanStackStart, true),

  async 'each file that Nitro prerenders follows the values, or is named'(app: App) {
    const { output } = await app.run('vite build', { VITE_LOUD: 'quiet' })
    expect(output).toMatch(/Frozen: LOUD\n.*src\/routes\/loud\.js:2:.*page \/loud/)
    const env = { VITE_APP_TITLE: AWKWARD, VITE_API_URL: 'https://run.example' }
    for (const args of [`-- ${NITRO.join(' ')}`, '--static-dir .output/public']) {
      const { url } = await app.serve(args, env)
      const textOf = async (path: string) => (await request(url + path)).text
      await expect.poll(() => textOf('/humans.txt')).toBe('nobody')
      expect(JSON.parse(await textOf('/config.json'))).toEqual([AWKWARD])
      expect(await textOf('/robots.txt')).toBe('Sitemap: https://run.example')
    }
  },
}

const newest = { '@tanstack/react-start': '1', '@vitejs/plugin-react': '6', vite: '8' }

export default {
  name: 'TanStack Start',
  packages: { '@tanstack/react-router': '1', react: '19', 'react-dom': '19', srvx: '1' },
  node: 22,
  files,
  build: 'vite build',
  serve: `-- ${SRVX.join(' ')}`,
  path: '/value',
  rendered: true,
  rows: [
    {
      packages: {
        '@tanstack/react-start': '1.132.0',
        '@tanstack/react-router': '1.132.0',
        '@vitejs/plugin-react': '5',
        vite: '7',
      },
      checks: withoutNitro,
    },
    {
      packages: { ...newest, '@tanstack/start-static-server-functions': '1' },
      checks: { ...withoutNitro, ...withStaticFunction, ...baseChecks(tanStackStart) },
    },
    {
      packages: { ...newest, nitro: '3.0.260610-beta' },
      files: nitroFiles,
      serve: `-- ${NITRO.join(' ')}`,
      checks: withNitro,
    },
  ],
} satisfies Host
