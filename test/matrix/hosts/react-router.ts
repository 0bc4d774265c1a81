import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { baseChecks, reactRouter } from '../../frameworks/runtime-base.fixture.ts'
import { checkPrerendered } from '../../support/prerendered.ts'
import { checkDevServer, checkShell } from '../../support/react-documents.ts'
import type { App } from '../app.ts'
import { AWKWARD } from '../deployments.ts'
import { documentApp, playgroundFiles } from '../document-apps.ts'
import type { Host } from '../host.ts'
import { expectValue } from '../page.ts'

const SERVE = ['react-router-serve', 'build/server/index.js']
const source = playgroundFiles('react-router', 'app')

const files = {
  ...source,
  'react-router.config.js': `export default {
  server: { prerender: ['/'] },
  prerendered: { prerender: true, routeDiscovery: { mode: 'initial' } },
  spa: { ssr: false },
}[process.env.RENDER ?? 'server']`,
  'app/routes.js': `import { index, route } from '@react-router/dev/routes'
const pages = ['about', 'value', 'cases'].map((name) => route(name, 'routes/' + name + '.jsx'))
export default [index('routes/home.jsx'), ...(process.env.RENDER === 'spa' ? [] : pages)]`,
  'app/routes/value.jsx': `export default () => <p id="value">{import.meta.env.VITE_GREETING}</p>`,
  // The build has no value for LATER, and that of TWIN is one that the data holds already.
  'app/routes/cases.jsx': `import { useLoaderData } from 'react-router'
export const loader = () => ({
  later: import.meta.env.VITE_LATER,
  twin: import.meta.env.VITE_TWIN,
  fixed: 'same',
})
export default function Cases() {
  const { later, twin, fixed } = useLoaderData()
  return <><p id="value">{[later, twin, fixed].join('|')}</p>{import.meta.env.VITE_BETA === 'true' && <hr />}</>
}`,
}

const checks = {
  ...baseChecks(reactRouter),

  'its server and a prerendered page follow the values': (app: App, browser: Browser) =>
    checkPrerendered(documentApp(app, { command: SERVE }), browser),

  async 'prerendered pages follow the values, and so does a branch'(app: App, browser: Browser) {
    const built = { RENDER: 'prerendered', VITE_TWIN: 'same', VITE_BETA: 'false' }
    const { output } = await app.run('react-router build', built)
    expect(output).not.toContain('Frozen')
    await checkPrerendered(documentApp(app, { dir: 'build/client' }), browser)
    const values = { VITE_LATER: AWKWARD, VITE_TWIN: 'other', VITE_BETA: 'true' }
    const { url } = await app.serve('--static-dir build/client', values)
    await expectValue(browser, `${url}/cases`, `${AWKWARD}|other|same`)
    expect(await (await fetch(`${url}/cases`)).text()).toContain('<hr/>')
  },

  async 'a single-page app has each head tag once'(app: App, browser: Browser) {
    const { output } = await app.run('react-router build', { RENDER: 'spa' })
    expect(output).not.toContain('Frozen')
    await checkShell(documentApp(app, { dir: 'build/client' }), browser, 'index.html')
  },

  'the dev server has the values and the overlay': (app: App, browser: Browser) =>
    checkDevServer(documentApp(app), browser, ['react-router', 'dev']),
}

const packages = (router: string, react: string, vite: string) => ({
  '@react-router/dev': router,
  '@react-router/node': router,
  '@react-router/serve': router,
  'react-router': router,
  react,
  'react-dom': react,
  vite,
})

export default {
  name: 'React Router',
  packages: { isbot: '5' },
  files,
  build: 'react-router build',
  serve: `-- ${SERVE.join(' ')}`,
  path: '/value',
  rendered: true,
  checks,
  playgroundIsBehind: true,
  rows: [
    { packages: packages('7.0.0', '18', '5') },
    { packages: packages('8', '19', '8'), node: 22 },
  ],
} satisfies Host
