import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { parse } from 'yaml'
import {
  BASE_APP,
  checkServerUnderBases,
  checkStaticUnderBases,
} from '../../frameworks/nuxt/base.fixture.ts'
import {
  checkDevServer,
  configIn,
  openHydrated,
  PLAYGROUND,
} from '../../frameworks/nuxt/nuxt.fixture.ts'
import { checkAddress, nuxtSite } from '../../frameworks/site-address.fixture.ts'
import { ROOT } from '../../support/files.ts'
import { NAVIGATION, request } from '../../support/http.ts'
import { checkPrerendered, hostileValues } from '../../support/prerendered.ts'
import { freePort } from '../../support/processes.ts'
import { type App, appInside, outputOf } from '../app.ts'
import type { Host } from '../host.ts'
import { expectValue } from '../page.ts'

const SECRET = 'a-private-value'
const { built } = PLAYGROUND
const START = ['node', '.output/server/index.mjs']

const fromPlayground = ['app/app.vue', 'app/pages/index.vue', 'app/pages/about.vue'].map((name) => [
  name,
  readFileSync(join(ROOT, 'playground/nuxt', name), 'utf8'),
])

const files = {
  ...Object.fromEntries(fromPlayground),
  'package.json': '{ "type": "module" }',
  '.env': [
    ...Object.entries(built).map((each) => each.join('=')),
    `NUXT_TOKEN=${SECRET}`,
    `NUXT_PUBLIC_KEY=${SECRET}`,
    'VITE_CHANNEL=built-channel',
    'VITE_DRAFTS=false',
    `VITE_UPSTREAM=${SECRET}`,
  ].join('\n'),
  'nuxt.config.ts': `import { writeFileSync } from 'node:fs'
export default defineNuxtConfig({
  modules: ['unplugin-rep/nuxt'],
  rep: { static: ['NUXT_PUBLIC_FIXED'], placeholdersIn: process.env.REP_ENABLED ? [] : ['version.txt'] },
  srcDir: 'app',
  serverDir: process.cwd() + '/server',
  compatibilityDate: '2024-07-01',
  devtools: { enabled: false },
  telemetry: false,
  ssr: !process.env.SPA,
  app: { baseURL: process.env.BASE },
  experimental: { componentIslands: true },
  nitro: {
    publicAssets: [{ dir: process.cwd() + '/assets' }],
    compressPublicAssets: true,
    prerender: { autoSubfolderIndex: !process.env.FLAT, routes: process.env.ROUTES?.split(',') },
  },
  hooks: {
    'nitro:init': ({ hooks, options }) => hooks.hook('prerender:done', () => {
      if (process.env.FEED) writeFileSync(options.output.publicDir + '/feed.xml', options.runtimeConfig.public.feed + ' ' + process.env.FEED)
    }),
  },
  runtimeConfig: {
    token: '',
    publicKey: '',
    public: {
      appTitle: process.env.NUXT_PUBLIC_APP_TITLE && 'in-config',
      api: { url: '', retries: 3 },
      greeting: '',
      version: '1.10',
      beta: false,
      quiet: true,
      tags: ['a', 'b'],
      fixed: 'fixed',
      feed: 'https://feed.example',
    },
  },
})`,
  'assets/version.txt': 'v%NUXT_PUBLIC_API_RETRIES%',
  'app/pages/value.vue': `<script setup>
const { greeting, version } = useRuntimeConfig().public
const { data } = await useFetch('/api/greeting')
</script>
<template><div>
  <p id="value">{{ greeting }}</p><p id="version">{{ version }}</p><p id="fetched">{{ data?.greeting }}</p>
  <Greeting v-if="$nuxt.payload.serverRendered" /><NuxtLink to="/trial">Trial</NuxtLink>
</div></template>`,
  'app/components/Greeting.server.vue':
    '<template><p id="island">{{ $config.public.greeting }}</p></template>',
  'app/pages/trial.vue': `<template>
  <div><p v-if="$config.public.beta">Beta</p></div>
</template>`,
  'server/api/greeting.js': `export default defineEventHandler(() => {
  const { greeting, quiet } = useRuntimeConfig().public
  return { greeting, loud: quiet ? 'no' : 'yes' }
})`,
  'server/routes/sitemap.xml.js': `export default defineEventHandler((event) => {
  setHeader(event, 'content-type', 'application/xml')
  return '<urlset><loc>' + useRuntimeConfig(event).public.api.url + '/a</loc></urlset>'
})`,
  'server/routes/site.json.js': `export default defineEventHandler(() => ({
  channel: { ...process.env }.NODE_ENV === 'none' ? '' : process.env.VITE_CHANNEL,
  posts: process.env.VITE_DRAFTS === 'true' ? 'all' : 'published',
}))`,
  'server/api/upstream.js': 'export default defineEventHandler(() => !process.env.VITE_UPSTREAM)',
}

const defaultsIn = (app: App, file: string) =>
  Object.fromEntries(
    Object.entries(parse(app.read(file)).variables).map(([name, each]) => [name, each.default]),
  )

const asPrerendered = ({ cwd }: App) => ({
  ...PLAYGROUND,
  cwd,
  // The frozen variable keeps the build's value, or the start would warn.
  env: { NUXT_PUBLIC_FEED: 'https://feed.example' },
  bin: join(cwd, 'node_modules/.bin/rep-injector'),
})

/** In this order, as the later ones build again. */
const checks = {
  'a generated site follows the values, however deployed': (app: App, browser: Browser) =>
    checkPrerendered(asPrerendered(app), browser),

  async "a hook's file is frozen, and nothing private is written"(app: App) {
    const { variables } = parse(app.read('.output/public/.rep.yaml'))
    const frozen = Object.keys(variables).filter((name) => variables[name].frozen)
    expect(frozen).toEqual(['FEED'])
    expect(variables.DRAFTS).toEqual({ tier: 'public', in_page: false, on_server: true })
    expect(variables.FEED.frozen.places.join()).toContain('public/feed.xml:1:1')
    for (const name of ['KEY', 'UPSTREAM']) expect(variables).not.toHaveProperty(name)
    expect(outputOf(app, '.output') + app.read('.output/.rep.yaml')).not.toContain(SECRET)
  },

  async "a server route's prerendered file follows the values"(app: App) {
    const { url } = await app.serve('--static-dir .output/public', {
      NUXT_PUBLIC_API_URL: 'https://run.example/?a&b',
      VITE_CHANNEL: '"run"',
      VITE_DRAFTS: 'true',
    })
    expect((await request(`${url}/sitemap.xml`)).text).toContain('>https://run.example/?a&amp;b/a<')
    expect(JSON.parse((await request(`${url}/site.json`)).text)).toEqual({
      channel: '"run"',
      posts: 'all',
    })
  },

  async 'values are typed, and reach islands and fetched data'(app: App, browser: Browser) {
    const greeting = hostileValues({ built: { a: '' } }).a
    const { url } = await app.serve('--static-dir .output/public', {
      NUXT_PUBLIC_GREETING: greeting,
      NUXT_PUBLIC_BETA: 'true',
      NUXT_PUBLIC_TAGS: '["c"]',
      NUXT_PUBLIC_FIXED: 'moved',
    })
    const { page, problems } = await openHydrated(browser, `${url}/value`)
    for (const id of ['value', 'fetched', 'island'])
      expect(await page.textContent(`#${id}`), id).toBe(greeting)
    expect((await request(`${url}/version.txt`)).text).toBe('v3')
    const expected = { version: '1.10', beta: true, quiet: true, tags: ['c'], fixed: 'fixed' }
    expect(await configIn(page)).toMatchObject(expected)
    expect(problems).toEqual([])
  },

  async 'a server follows the values, in prerendered pages too'(app: App, browser: Browser) {
    const { output } = await app.run('nuxt build', { ROUTES: '/about' })
    expect(output).toContain("does not keep the build's values of NUXT_PUBLIC_APP_TITLE")
    expect(defaultsIn(app, '.output/.rep.yaml')).toMatchObject({
      APP_TITLE: 'in-config',
      API_URL: undefined,
    })
    await checkPrerendered({ ...asPrerendered(app), dir: undefined, command: START }, browser)
  },

  async 'a server with nothing prerendered keeps its defaults'(app: App, browser: Browser) {
    await app.run('nuxt build', { BASE: '/app/' })
    const { url } = await app.serve(`--base-path /app -- ${START.join(' ')}`, {
      NUXT_PUBLIC_GREETING: 'served',
      NUXT_PUBLIC_API: '{"retries":9}',
      REP_SENSITIVE_FIXED: SECRET,
    })
    await expect.poll(async () => (await request(`${url}/app/value`)).status).toBe(200)
    const page = await expectValue(browser, `${url}/app/value`, 'served')
    await page.waitForSelector('[data-hydrated]', { state: 'attached' })
    const expected = { version: '1.10', tags: ['a', 'b'], api: { retries: 9 }, fixed: 'fixed' }
    expect(await configIn(page)).toMatchObject(expected)
    expect((await request(`${url}/app/.rep.yaml`)).text).not.toContain('variables:')

    // The injector's probe of the server renders no error page.
    const port = await freePort()
    app.start(START.join(' '), { HOST: '127.0.0.1', PORT: String(port) })
    const asProbe = { headers: { expect: 'rep-health' } }
    const probe = () => request(`http://127.0.0.1:${port}/app/rep/health`, asProbe).catch(String)
    await expect.poll(probe).toMatchObject({ status: 417, text: '' })
  },

  async 'generated under a base path, as flat files'(app: App, browser: Browser) {
    const { output } = await app.run('nuxt generate', { BASE: '/app/', FLAT: '1' })
    expect(output).not.toContain('Frozen')
    const values = hostileValues(PLAYGROUND)
    const { url } = await app.serve('--static-dir .output/public --base-path /app', values)
    const { page, problems } = await openHydrated(browser, `${url}/app/`)
    await page.click('text=About')
    expect(await page.textContent('code')).toBe(values.NUXT_PUBLIC_API_URL)
    expect(problems).toEqual([])
  },

  async 'with ssr: false, under a base path'(app: App, browser: Browser) {
    const { output } = await app.run('nuxt generate', { SPA: '1', BASE: '/app/' })
    expect(output).not.toContain('Frozen')
    const values = hostileValues(PLAYGROUND)
    const args = '--static-dir .output/public --base-path /app --fallback 200.html'
    const { url } = await app.serve(args, values)
    const { text } = await request(`${url}/app/`, { headers: NAVIGATION })
    expect(text).not.toContain(built.NUXT_PUBLIC_APP_TITLE)
    const { page, problems } = await openHydrated(browser, `${url}/app/about`)
    expect(await page.textContent('code')).toBe(values.NUXT_PUBLIC_API_URL)
    expect(await page.textContent('footer')).toBe(values.VITE_ENV_NAME)
    expect(problems).toEqual([])
  },

  async 'a secret in a file that a hook wrote stops the build'(app: App) {
    const env = { SPA: '1', FEED: 'a-server-value', REP_SERVER_MAIL: 'a-server-value' }
    const { code, output } = await app.tryRun('nuxt generate', env)
    expect(output).toContain('feed.xml holds the value of REP_SERVER_MAIL, which is not public')
    expect(output).not.toContain(env.FEED)
    expect(code).not.toBe(0)
  },

  'runtimeBase: a server': (app: App, browser: Browser) =>
    checkServerUnderBases(appInside(app, BASE_APP), browser),
  'runtimeBase: a generated site': (app: App, browser: Browser) =>
    checkStaticUnderBases(appInside(app, BASE_APP), browser),
  'runtimeBase: with ssr: false': (app: App, browser: Browser) =>
    checkStaticUnderBases(appInside(app, BASE_APP), browser, { SPA: '1' }),

  'the dev server has the tag, the overlay and the types': checkDevServer,
}

export default {
  name: 'Nuxt',
  files,
  variable: 'NUXT_PUBLIC_GREETING',
  build: 'FEED=1 ROUTES=/value,/sitemap.xml,/site.json nuxt generate',
  serve: '--static-dir .output/public',
  path: '/value/',
  rendered: true,
  checks,
  playgroundIsBehind: true,
  rows: [
    { packages: { nuxt: '3.7.4' }, refusal: 'needs Nuxt 3.8 or later, and this is 3.7.4.' },
    // With the newest of these, this Nuxt alone fails to prerender `/` and to reload in development.
    { packages: { nuxt: '3.8.0', nitropack: '2.7.2', nuxi: '3.9.1', unstorage: '1.9.0' } },
    { packages: { nuxt: '3' } },
    {
      packages: { nuxt: '4', '@nuxtjs/i18n': '10', '@nuxtjs/robots': '6', '@nuxtjs/sitemap': '8' },
      node: 24,
      checks: {
        "the site's address follows the config's variable": (app) => checkAddress(app, nuxtSite),
      },
    },
  ],
} satisfies Host
