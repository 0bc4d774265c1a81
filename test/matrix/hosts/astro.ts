import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import {
  checkDevServer,
  checkLeakStops,
  checkServerApp,
  checkTypesAndEndpoints,
  PLAYGROUND,
  QUIET,
  SERVER_APP,
} from '../../frameworks/astro/astro.fixture.ts'
import { astro, baseChecks } from '../../frameworks/runtime-base.fixture.ts'
import { ASTRO_TOOLS, astroSite, checkAddress } from '../../frameworks/site-address.fixture.ts'
import { ROOT, writeFiles } from '../../support/files.ts'
import { NAVIGATION, request } from '../../support/http.ts'
import { checkPrerendered } from '../../support/prerendered.ts'
import { freePort } from '../../support/processes.ts'
import type { App } from '../app.ts'
import type { Host } from '../host.ts'

const SOURCE = join(ROOT, 'playground/astro')
const names = readdirSync(join(SOURCE, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(?:astro|jsx?)$/.test(name))
  .map((name) => `src/${name}`)

const files = {
  ...Object.fromEntries(
    ['astro.config.mjs', ...names].map((name) => [name, readFileSync(join(SOURCE, name), 'utf8')]),
  ),
  'package.json': '{ "type": "module" }',
  '.env': Object.entries(PLAYGROUND.built)
    .map((entry) => `${entry.join('=')}\n`)
    .join(''),
  'src/pages/value.astro':
    '<link rel="icon" href="data:,"><p id="value">{import.meta.env.PUBLIC_GREETING}</p>',
}

const WITH_VITE_PLUGIN = {
  'package.json': '{ "type": "module" }',
  'astro.config.mjs': `import node from '@astrojs/node'
import rep from 'unplugin-rep/vite'
export default { output: 'server', adapter: node({ mode: 'standalone' }), vite: { plugins: [rep()] } }`,
  'src/Live.astro': '<p>{import.meta.env.PUBLIC_LIVE}</p>',
  'src/pages/live.astro': `---
import Live from '../Live.astro'
---
<Live />{import.meta.env.PUBLIC_LIVE}`,
  'src/pages/index.astro': `---
export const prerender = true
// PUBLIC_TITLE is read below.
const title = import.meta.env.PUBLIC_TITLE
---
<h1>{title}</h1>
<script>console.log(import.meta.env.PUBLIC_TITLE)</script>`,
}

/** Under a base, with other URLs and files than the usual, and a config that Vite must load. */
const WITH_SETTINGS = {
  'package.json': '{ "type": "module" }',
  '.env': 'PUBLIC_SITE=https://built.example\nPUBLIC_NEXT=/built',
  'astro.config.ts': `import rep from 'unplugin-rep/astro'
const format: string = 'file'
const inHead = ({ injectScript }) => ['head-inline', 'page'].forEach((stage) => injectScript(stage, 'window.ran = 1'))
export default {
  base: '/docs',
  build: { format },
  i18n: { defaultLocale: 'en', locales: ['en', 'fr'], fallback: { fr: 'en' }, routing: { fallbackType: 'rewrite' } },
  integrations: [rep(), { name: 'scripts', hooks: { 'astro:config:setup': inHead } }],
}`,
  'dev.config.mjs': `import rep from 'unplugin-rep/astro'
export default { base: '/docs', trailingSlash: 'always', integrations: [rep()] }`,
  'src/pages/about.astro': `---
const site = import.meta.env.PUBLIC_SITE
---
<html><head><link rel="canonical" href={site + Astro.url.pathname}></head><body>
<script define:vars={{ site }}>window.site = site</script><style>body { color: red }</style></body></html>`,
  'src/pages/moved.astro': '---\nreturn Astro.redirect(import.meta.env.PUBLIC_NEXT)\n---',
}

const placeOf = ({ cwd, env }: App, folder = '') => ({
  cwd: join(cwd, folder),
  env,
  bin: 'rep-injector',
})

async function buildIn(app: App, folder: string, own: Record<string, string>): Promise<string> {
  writeFiles(join(app.cwd, folder), own)
  return (await app.run(`cd ${folder} && astro build`, QUIET)).output
}

const packages = (astro: string, node: string, react: string) => ({
  astro,
  '@astrojs/node': node,
  '@astrojs/react': react,
})

export default {
  name: 'Astro',
  packages: { react: '18', 'react-dom': '18', '@astrojs/rss': '4', '@astrojs/sitemap': '3' },
  files,
  build: 'ASTRO_TELEMETRY_DISABLED=1 astro build',
  variable: 'PUBLIC_GREETING',
  path: '/value/',
  rendered: true,
  checks: {
    ...baseChecks(astro),
    "the site's address follows the config's variable": (app) =>
      checkAddress(app, astroSite(ASTRO_TOOLS)),
    async 'a static site follows the values'(app, browser) {
      expect(app.read('dist/.rep.yaml')).not.toContain('frozen')
      await checkPrerendered({ ...PLAYGROUND, ...placeOf(app) }, browser)
      await checkTypesAndEndpoints(placeOf(app), browser)
    },
    'the dev server has the values, the overlay and the types': (app, browser) =>
      checkDevServer(placeOf(app), browser),
    async "the Node adapter's pages follow the values, and a secret in one stops the build"(
      app,
      browser,
    ) {
      const output = await buildIn(app, 'server', SERVER_APP)
      await checkServerApp(placeOf(app, 'server'), browser, output)
      await checkLeakStops(placeOf(app, 'server'), 'astro')
    },
    async 'a base, flat files and an i18n fallback are followed, and a redirect is frozen'(app) {
      const output = await buildIn(app, 'settings', WITH_SETTINGS)
      expect(output.match(/Frozen: .*/g), output).toEqual(['Frozen: NEXT'])
      const env = { PUBLIC_SITE: 'https://run.example' }
      const served = await app.serve('--static-dir settings/dist --base-path /docs', env)
      const port = await freePort()
      const dev = app.start(
        `astro dev --root settings --config dev.config.mjs --host 127.0.0.1 --port ${port}`,
        {
          ...QUIET,
          ...env,
        },
      )
      await dev.waitFor(/http:\/\/127/)
      const inDev = `http://127.0.0.1:${port}`
      // Astro 5.0.0 writes its 404 page for this fallback.
      const hasFallback = !app.read('settings/dist/fr/about.html').includes('404: ')
      const built = ['about', ...(hasFallback ? ['fr/about'] : [])].map(
        (path) => `${served.url}/docs/${path}.html`,
      )
      for (const url of [...built, `${inDev}/docs/about/`]) {
        const { text } = await request(url, { headers: NAVIGATION })
        expect(text, url).toContain('href="https://run.example/docs/')
        expect(text, url).toContain('id="__rep__"')
        expect(text, url).not.toContain('built.example')
      }
      expect((await request(`${inDev}/rep/health`)).status).toBe(200)
    },
    async 'the Vite plugin alone warns of prerendered reads, and of no others'(app) {
      const output = await buildIn(app, 'plain', WITH_VITE_PLUGIN)
      expect(output.match(/\S+ \w+ keeps its build-time value/g)).toEqual([
        'src/pages/index.astro:4:31: PUBLIC_TITLE keeps its build-time value',
      ])
    },
  },
  playgroundIsBehind: true,
  rows: [
    { packages: packages('5.0.0', '9.0.0', '4.0.0') },
    { packages: packages('6', '10', '5'), node: 22 },
    { packages: packages('7', '11', '7'), node: 22 },
  ],
} satisfies Host
