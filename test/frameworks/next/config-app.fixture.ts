import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect } from 'vitest'
import { LAYOUT, NO_CACHE, shownIn, textAt, visit } from './next.fixture.ts'

/** Stands in for Sentry's wrapper: it adds a rewrite, works on the bundler, and takes a function too. */
const MONITOR = `const add = (config, { tunnel }) => ({
  ...config,
  webpack: (...given) => config.webpack(...given),
  async rewrites() {
    const own = (await config.rewrites?.()) ?? []
    return [{ source: tunnel, destination: '/target' }, ...own]
  },
})
exports.domains = ['monitor.test']
exports.withMonitor = (config, options) =>
  typeof config === 'function' ? async (...given) => add(await config(...given), options) : add(config, options)`

const config = (withRep, settings) => `import { readFileSync } from 'node:fs'
import { domains, withMonitor } from 'monitor'
${withRep}
import { policy } from './policy.mjs'
import { env } from './env.mjs'

const { version } = JSON.parse(readFileSync(new URL('./package.json', import.meta.url), 'utf8'))
const backend = process.env.BACKEND
if (backend === 'wrong') throw new Error('No wrong backend for ' + process.env.GATE_TOKEN)
const redirects = [{ source: '/old', destination: '/target', permanent: true }]
if (process.env.NEXT_PUBLIC_MOVED) redirects.push({ source: '/moved', destination: process.env.NEXT_PUBLIC_MOVED, permanent: false })

process.env.NEXT_PUBLIC_HELP ||= process.env.HOME_PAGE + '/help'
if (!process.env.NEXT_PUBLIC_BLOG) process.env['NEXT_PUBLIC_BLOG'] = process.env.HOME_PAGE + '/blog'

// \`next start\` loads this file itself.
const isBuild = process.argv.includes('build')
if (isBuild && !process.env.UPLOAD_TOKEN) throw new Error('The upload needs a token.')
const buildId = isBuild && process.env.PIPELINE.trim()
async function refresh() { if (!process.env.SKIP_REFRESH) throw new Error('No source to refresh from.') }
if (isBuild) refresh()

const slash = process.env.SLASH
const config = {
  ${NO_CACHE}
  ${settings}
  generateBuildId: () => buildId,
  deploymentId: process.env.NEXT_PUBLIC_RELEASE,
  trailingSlash: slash === 'always',
  env: {
    version,
    builtAt: String(Date.now()),
    NEXT_PUBLIC_SAME: process.env.NEXT_PUBLIC_SAME,
    NEXT_PUBLIC_API: (process.env.NEXT_PUBLIC_API ?? '') + '/v1',
    NEXT_PUBLIC_TRIMMED: process.env.NEXT_PUBLIC_TRIMMED?.replace(/[/]$/, ''),
    locale: process.env.DEFAULT_LOCALE || 'en',
    hasBackend: String(!!backend),
    isLicensed: String(!!process.env.LICENCE),
    inside: backend,
    commit: process.env.COMMIT?.slice(0, 7),
    mapsKey: process.env.MAPS_KEY,
  },
  images: { dangerouslyAllowLocalIP: true, domains, remotePatterns: env.MEDIA_HOST ? [{ hostname: env.MEDIA_HOST }] : [] },
  headers: async () => [
    { source: '/:path*', headers: [{ key: 'x-policy', value: policy }, { key: 'x-version', value: version + (process.env.SAME ?? '') }] },
    { source: '/gate', headers: [{ key: 'x-gate', value: process.env.GATE_TOKEN }] },
    { source: '/target', headers: [{ key: 'x-gate', value: new URL(process.env.REPORTS).origin }, { key: 'x-version', value: process.env.HOST }] },
  ],
  redirects: async () => redirects,
}
config.experimental.clientRouterFilterRedirects = true
config.experimental.serverActions = { allowedOrigins: process.env.ORIGINS?.split(',') }
if (backend) {
  config.rewrites = async () => [
    { source: '/api/:path*', destination: backend + '/:path*' },
    { source: '/' + process.env.ALIAS, destination: '/target' },
    { source: '/door', destination: '/target?token=' + process.env.GATE_TOKEN },
  ]
}
const options = { settingsIn: ['env.js'], variables: { GATE_TOKEN: { tier: 'server' } } }
export default withMonitor(withRep(config, options), { authToken: 'upload-0123456789abcdef', uploadToken: process.env.UPLOAD_TOKEN, tunnel: process.env.TUNNEL })`

const ENTRIES = [
  'version',
  'NEXT_PUBLIC_SAME',
  'NEXT_PUBLIC_API',
  'locale',
  'hasBackend',
  'isLicensed',
  'NEXT_PUBLIC_HELP',
  'NEXT_PUBLIC_BLOG',
  'NEXT_PUBLIC_TRIMMED',
  'commit',
  'mapsKey',
]
const SHOWN = `<p id="env">{[${ENTRIES.map((key) => `process.env.${key}`)}].join()}</p>`

/** An app whose config reads variables in each way. `settings` is more of that config. */
export const configApp = (settings, hasPlugin = true) => ({
  'package.json': '{"version":"1.2.3"}',
  'next.config.mjs': config(
    hasPlugin ? "import { withRep } from 'unplugin-rep/next'" : 'const withRep = (it) => it',
    settings,
  ),
  'policy.mjs': `export const policy = ('frame-ancestors self ' + (process.env.FRAMES ?? '')).trim()`,
  'env.mjs': `import { createEnv } from '@t3-oss/env-nextjs'
import { z } from 'zod'
export const env = createEnv({ server: { MEDIA_HOST: z.string().min(4).optional() }, experimental__runtimeEnv: {} })`,
  'node_modules/monitor/package.json': '{"name":"monitor"}',
  'node_modules/monitor/index.js': MONITOR,
  'public/env.js': "window._env_ = { support: 'built', retries: 1 }",
  'app/layout.js': LAYOUT,
  'app/page.js': `async function act() { 'use server' }
export default () => <form action={act}>${SHOWN}<p id="inside">{process.env.inside?.length}</p></form>`,
  'pages/links.js': `import Link from 'next/link'
import { useEffect, useState } from 'react'
export default function Links() {
  const [shown, show] = useState()
  useEffect(() => show(${SHOWN}), [])
  return <>{shown}<Link id="alias" href="/alias">a</Link><Link id="moved" href="/moved">m</Link></>
}`,
  'pages/target.js': 'export default () => <p id="page">target</p>',
  'pages/moved.js': 'export default () => <p id="page">not moved</p>',
})

/** What no start is given. */
export const ONLY_BUILT = {
  COMMIT: '1a2b3c4d5e6f7a8b9c0d',
  MAPS_KEY: 'for-each-visitor',
  REPORTS: 'https://hushhush@reports.test:8443/42',
  UPLOAD_TOKEN: 'qzjx-wvkp-zzyq',
  PIPELINE: 'zq81xk',
  HOST: 'own.test',
  SKIP_REFRESH: '1',
}

export const BUILT = {
  ...ONLY_BUILT,
  GATE_TOKEN: 'built-gate-token',
  FRAMES: 'built.test',
  HOME_PAGE: '/built',
  NEXT_PUBLIC_RELEASE: 'r1',
  LICENCE: 'only-tested-for',
  TUNNEL: '/of-plugin',
}

/** Gives the values of a start, which name this backend. */
export async function startBackend() {
  const backend = createServer((request, response) => response.end(`backend ${request.url}`))
  await once(backend.listen(0, '127.0.0.1'), 'listening')
  const values = {
    BACKEND: `http://127.0.0.1:${backend.address().port}`,
    SAME: '-bare',
    ALIAS: 'alias',
    GATE_TOKEN: 'live-gate-token',
    FRAMES: 'live.test',
    HOME_PAGE: '/live',
    NEXT_PUBLIC_BLOG: '/given',
    NEXT_PUBLIC_TRIMMED: '/cut/',
    TUNNEL: '/of-plugin',
    MEDIA_HOST: '127.0.0.1',
    ORIGINS: 'a.test,shop.test',
    DEFAULT_LOCALE: 'de',
    NEXT_PUBLIC_MOVED: '/target',
    NEXT_PUBLIC_SAME: 'same',
    NEXT_PUBLIC_API: 'api',
  }
  return { values, stop: () => void backend.close() }
}

/** All that the config decides, as a client sees it. */
export async function observe(url, { BACKEND }) {
  async function ask(path, init?) {
    const response = await fetch(url + path, { redirect: 'manual', ...init })
    const names = ['location', 'x-policy', 'x-version', 'x-gate']
    const text = await response.text()
    const shown = ['env', 'inside', 'page'].map((id) => shownIn(text, id))
    const body = text.length < 60 && text
    return [response.status, body, ...shown, ...names.map((name) => response.headers.get(name))]
  }
  const paths = [
    '/',
    '/old',
    '/moved',
    '/alias',
    '/api/a',
    '/gate',
    '/door',
    '/of-plugin',
    '/target',
  ]
  const seen = Object.fromEntries(await Promise.all(paths.map(async (it) => [it, await ask(it)])))
  // The backend has no image, so only the words of Next's refusal tell an allowed host.
  for (const host of ['127.0.0.1', 'localhost']) {
    const image = `http://${host}:${new URL(BACKEND).port}/a.png`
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

export function expectAtWork(seen) {
  const having = (...items) => expect.arrayContaining(items)
  expect(seen).toMatchObject({
    '/': having(
      '1.2.3,same,api/v1,de,true,false,/live/help,/given,/cut,1a2b3c4,for-each-visitor',
      'frame-ancestors self live.test',
      '1.2.3-bare',
    ),
    '/moved': having(307, '/target'),
    '/api/a': having('backend /a'),
    '/gate': having('live-gate-token'),
    '/target': having('https://reports.test:8443', 'own.test'),
    '/door': having('target'),
    '/of-plugin': having('target'),
    localhost: having('"url" parameter is not allowed'),
    'https://shop.test': true,
    'https://other.test': false,
    browser: '1.2.3,same,api/v1,de,true,false,/live/help,/given,/cut,1a2b3c4,for-each-visitor',
    alias: ['target', true],
    moved: ['target', undefined],
  })
  expect(seen['127.0.0.1']).not.toEqual(seen.localhost)
}
