import { LAYOUT, NO_CACHE } from './next.fixture.ts'

/** Stands in for Sentry's wrapper: it adds a rewrite, works on the bundler, and takes a function too. */
const MONITOR = `const add = (config) => ({
  ...config,
  webpack: (given) => config.webpack(given),
  async rewrites() {
    const own = (await config.rewrites?.()) ?? []
    return [{ source: '/only-in-the-plugin', destination: '/target' }, ...own]
  },
})
exports.withMonitor = (config) =>
  typeof config === 'function' ? async (...given) => add(await config(...given)) : add(config)`

const config = (withRep, settings) => `import { readFileSync } from 'node:fs'
import { withMonitor } from 'monitor'
${withRep}
import { policy } from './policy.mjs'
import { env } from './env.mjs'

const { version } = JSON.parse(readFileSync(new URL('./package.json', import.meta.url), 'utf8'))
const backend = process.env.BACKEND
if (backend === 'bad') throw new Error('No backend for ' + process.env.GATE_TOKEN)
const redirects = [{ source: '/old', destination: '/target', permanent: true }]
if (process.env.NEXT_PUBLIC_MOVED) redirects.push({ source: '/moved', destination: process.env.NEXT_PUBLIC_MOVED, permanent: false })

const config = {
  ${NO_CACHE}
  ${settings}
  trailingSlash: process.env.SLASH === 'true',
  env: {
    version,
    builtAt: String(Date.now()),
    NEXT_PUBLIC_SAME: process.env.NEXT_PUBLIC_SAME,
    NEXT_PUBLIC_API: (process.env.NEXT_PUBLIC_API ?? '') + '/v1',
    locale: process.env.DEFAULT_LOCALE || 'en',
    hasBackend: String(!!backend),
    inside: backend,
  },
  images: { remotePatterns: env.MEDIA_HOST ? [{ hostname: env.MEDIA_HOST }] : [] },
  headers: async () => [
    { source: '/:path*', headers: [{ key: 'x-policy', value: policy }, { key: 'x-version', value: version }] },
    { source: '/gate', headers: [{ key: 'x-gate', value: process.env.GATE_TOKEN }] },
  ],
  redirects: async () => redirects,
}
config.experimental.clientRouterFilterRedirects = true
config.experimental.serverActions = { allowedOrigins: process.env.ORIGINS?.split(',') }
if (backend) {
  config.rewrites = async () => [
    { source: '/api/:path*', destination: backend + '/:path*' },
    { source: '/' + process.env.ALIAS, destination: '/target' },
  ]
}
const options = { variables: { GATE_TOKEN: { tier: 'server' } } }
export default withMonitor(withRep(config, options), { authToken: 'upload-0123456789abcdef' })`

const ENTRIES = ['version', 'NEXT_PUBLIC_SAME', 'NEXT_PUBLIC_API', 'locale', 'hasBackend']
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
