import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { baseApp, visitExport, visitServer } from '../../frameworks/next/base-app.fixture.ts'
import * as config from '../../frameworks/next/config-app.fixture.ts'
import { BRANCHES, configFor, expectPlain, VALUES } from '../../frameworks/next/export.fixture.ts'
import { moveStandalone } from '../../frameworks/next/next.fixture.ts'
import { expectUnderBases } from '../../support/base.ts'
import { tempDir } from '../../support/files.ts'
import { freePort } from '../../support/processes.ts'
import { appInside } from '../app.ts'
import type { Host, Row } from '../host.ts'
import { BUILT, expectValue } from '../page.ts'

const variable = 'NEXT_PUBLIC_GREETING'
const READ = `process.env.${variable}`
const page = (before = '') => `${before}
export default function Page() { return <a id="value" href={'/' + ${READ}}>{${READ}}</a> }`
const LAYOUT = 'export default ({ children }) => <html><body>{children}</body></html>'
const paths = (fallback) => `export const getStaticProps = () => ({ props: {} })
export const getStaticPaths = () => ({ paths: [{ params: { id: 'a' } }], fallback: ${fallback} })`

const STATUS = {
  ...{ '/': 200, '/server': 200, '/route': 200, '/edge': 200, '/missing': 404 },
  ...{ '/items/a': 200, '/items/é': 200, '/items/b': 404, '/plain': 200, '/static': 200 },
  ...{ '/closed/a': 200, '/closed/b': 404, '/later/a': 200, '/later/b': 200 },
}

async function expectPages(app, browser, args, value) {
  const server = await app.serve(args, { [variable]: value })
  await server.waitFor(/rep\.child\.ready/)
  for (const [path, status] of Object.entries(STATUS)) {
    const response = await fetch(server.url + path)
    const shown = /id="value"[^>]*>([^<]*)/.exec(await response.text())?.[1]
    expect([path, response.status, shown]).toEqual([path, status, value])
  }
  // These read none of our variables, so they are served as the build rendered them.
  for (const path of ['/built', '/built-route'])
    expect(await (await fetch(server.url + path)).text()).toContain('phase-production-build')
  for (const path of ['/items/a', '/closed/a']) {
    const { headers } = await fetch(server.url + path)
    expect([path, headers.get('x-nextjs-cache')]).toEqual([path, 'HIT'])
    expect(headers.get('cache-control')).toMatch(/^no-(cache|store)$/)
  }
  await expectValue(browser, `${server.url}/plain`, value)
  await server.stop()
}

const dev =
  (flag = '', warning = '') =>
  async (app, browser) => {
    const port = await freePort()
    app.write({ '.env.local': `${variable}=local` })
    const env = { NODE_OPTIONS: `--require ${join(app.cwd, 'offline.cjs')}` }
    const server = app.start(`next dev ${flag} -H 127.0.0.1 -p ${port}`, env)
    await server.waitFor(/Ready/)
    const url = `http://127.0.0.1:${port}`
    for (const path of ['/plain', '/']) await fetch(url + path)
    await (await expectValue(browser, `${url}/plain`, 'local')).close()
    const shown = await expectValue(browser, url, 'local')
    if (warning) return expect(server.output()).toContain(warning)
    await shown.getByRole('button', { name: 'REP devtools' }).waitFor()
    // Turbopack loses an edit that comes before the page has subscribed, so each try makes another.
    let edits = 0
    async function editAgain() {
      const text = await shown.textContent('#value').catch(String)
      app.write({ '.env.local': `${variable}=edited-${++edits}` })
      return text
    }
    await expect.poll(editAgain, { interval: 5000, timeout: 60_000 }).toMatch(/^edited/)
  }

/** Built with `built`, it equals a build without the plugin for each start. */
const exported =
  (built = {}, flag = '') =>
  async (app, browser) => {
    async function build(name, env) {
      await app.run(`next build site ${flag} && rm -rf ${name} && mv site/out ${name}`, env)
      return join(app.cwd, name)
    }
    await build('ours', built)
    for (const env of [VALUES.staging, VALUES.other]) {
      const plain = await build('plain', { ...env, PLAIN: '1' })
      await expectPlain(browser, (await app.serve('--static-dir ours', env)).url, plain)
    }
  }

/** For the ends of the supported range, and of version 15. */
const EVERY_COMMAND: NonNullable<Row['checks']> = {
  'an export': exported(),
  'next dev': dev(),
  async 'next/jest'(app) {
    await app.run('jest')
  },
}

/** What `npm test` tries with Turbopack. These build with webpack. */
function atStart(major: number): NonNullable<Row['checks']> {
  const build = major < 16 ? 'next build' : 'next build --webpack'
  function inside(outer, files) {
    const own = files['next.config.mjs']
    // With any base and no final slash, an older export asks for its home page's data at `/base.txt`.
    const older = own
      .replace(/dangerouslyAllowLocalIP: true,?/, '')
      .replace("output: 'export',", '$& trailingSlash: true,')
    return appInside(outer, { ...files, 'next.config.mjs': major < 16 ? older : own })
  }
  const live = { env: { NEXT_PUBLIC_NAME: 'live' }, assetUrl: true }
  return {
    async 'next.config follows the start'(outer) {
      const app = inside(outer, config.configApp("output: 'standalone',"))
      await app.run(build, config.BUILT)
      const { values, stop } = await config.startBackend()
      onTestFinished(stop)
      const image = moveStandalone(app.cwd)
      for (const args of ['-- next start', `-- node ${image}/server.js`]) {
        const server = await app.serve(args, values)
        await server.waitFor(/rep\.child\.ready/)
        config.expectAtWork(await config.observe(server.url, values))
        await server.stop()
      }
    },
    async 'a server follows the base'(outer, browser) {
      const app = inside(outer, baseApp('standalone'))
      await app.run(build)
      const image = { serve: ['--', 'node', 'server.js'], cwd: moveStandalone(app.cwd) }
      await expectUnderBases(browser, { ...live, ...image, visit: visitServer })
    },
    async 'an export follows the base'(outer, browser) {
      const app = inside(outer, baseApp('export'))
      await app.run(build)
      const serve = ['--static-dir', join(app.cwd, 'out')]
      const visit = (page, base, assets) => visitExport(page, base, assets, major < 16 ? '/' : '')
      // Next takes the ingress's base, which has a dot, for a file, and gives it no final slash.
      const only = major < 16 ? ['deep', 'root'] : undefined
      await expectUnderBases(browser, { ...live, serve, visit, only })
    },
  }
}

const REACT_18 = { react: '18', 'react-dom': '18' }

export default {
  name: 'Next',
  packages: {
    react: '19',
    'react-dom': '19',
    jest: '29',
    zod: '4',
    '@t3-oss/env-nextjs': '0.13',
    '@next/third-parties': '16',
  },
  variable,
  files: {
    'next.config.js': `const { withRep } = require('unplugin-rep/next')
module.exports = withRep({ output: 'standalone' })`,
    // `next dev` asks the registry for its newest version.
    'offline.cjs': `const online = fetch
globalThis.fetch = (url, ...rest) =>
  /^https:/.test(url) ? Promise.reject(new Error('offline')) : online(url, ...rest)`,
    '.env': `${variable}=from-a-file`,
    'jest.config.js': "module.exports = require('next/jest')({ dir: '.' })({ roots: ['tests'] })",
    'tests/reads.test.js': `test('reads', () => expect(${READ}).toBe('from-a-file'))`,
    'app/layout.js': LAYOUT,
    'app/page.js': page("'use client'"),
    'app/server/page.js': page(),
    'app/not-found.js': page(),
    'app/items/[id]/page.js': page(`export const dynamicParams = false
export const generateStaticParams = () => [{ id: 'a' }, { id: 'é' }]`),
    'app/route/route.js': `export const dynamic = 'force-static'
export const GET = () => new Response('<p id="value">' + ${READ})`,
    'app/edge/route.js': `export const runtime = 'edge'
export const GET = () => new Response('<p id="value">' + ${READ})`,
    'app/built-route/route.js': `export const dynamic = 'force-static'
export const GET = () => new Response(process.env.NEXT_PHASE)`,
    'pages/built.js': `export const getStaticProps = () => ({ props: { phase: process.env.NEXT_PHASE } })
export default function Page({ phase }) { return <p>{phase}</p> }`,
    'lib/typed.ts': `export const typed: unknown = ${READ}`,
    'pages/plain.js': page("import '../lib/typed.ts'"),
    'pages/static.js': page('export const getStaticProps = () => ({ props: {} })'),
    'pages/closed/[id].js': page(paths(false)),
    'pages/later/[id].js': page(paths(true)),

    ...Object.fromEntries(Object.entries(BRANCHES).map(([name, text]) => [`site/${name}`, text])),
    'site/analytics.js': "export { GoogleAnalytics } from '@next/third-parties/google'",
    'site/next.config.mjs': configFor(),
  },
  build: 'next build',
  serve: '-- next start',
  rendered: true,
  checks: {
    async "a later step finds the build's HTML"(app) {
      for (const file of ['app/server.html', 'pages/plain.html'])
        expect(readFileSync(join(app.cwd, '.next/server', file), 'utf8')).toContain(`>${BUILT}<`)
    },
    'every kind of page under next start': (app, browser) =>
      expectPages(app, browser, '-- next start', 'started'),
    async 'every kind of page from the standalone folder'(app, browser) {
      const image = tempDir()
      cpSync(join(app.cwd, '.next/standalone'), image, { recursive: true, verbatimSymlinks: true })
      const args = `--manifest ${image}/.rep.yaml -- node ${image}/server.js`
      await expectPages(app, browser, args, 'moved')
    },
  },
  rows: [
    { packages: { next: '14.1.4', ...REACT_18 }, refusal: 'needs Next 14.2 or later' },
    {
      packages: { next: '14.2.0', ...REACT_18 },
      checks: { ...EVERY_COMMAND, ...atStart(14), 'an export': exported(VALUES.built) },
    },
    {
      packages: { next: '14', ...REACT_18 },
      checks: { 'next dev --turbo': dev('--turbo', 'inlines each value') },
    },
    {
      packages: { next: '15.0.0', ...REACT_18 },
      checks: { ...EVERY_COMMAND, 'next dev --turbo': dev('--turbo') },
    },
    {
      packages: { next: '15.2' },
      checks: { 'an export': exported(), 'next dev --turbo': dev('--turbo') },
    },
    { packages: { next: '15.4' } },
    { packages: { next: '15' }, checks: { ...EVERY_COMMAND, ...atStart(15) } },
    {
      packages: { next: '16' },
      checks: {
        ...EVERY_COMMAND,
        ...atStart(16),
        'an export by webpack': exported(VALUES.built, '--webpack'),
      },
    },
  ],
} satisfies Host
