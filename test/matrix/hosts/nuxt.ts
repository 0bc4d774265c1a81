import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { parse } from 'yaml'
import { ROOT } from '../../support/files.ts'
import { NAVIGATION, request } from '../../support/http.ts'
import { checkDevServer, configIn, openHydrated, PLAYGROUND } from '../../support/nuxt.ts'
import { checkPrerendered, hostileValues } from '../../support/prerendered.ts'
import { type App, outputOf } from '../app.ts'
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
  ].join('\n'),
  'nuxt.config.ts': `export default defineNuxtConfig({
  modules: ['unplugin-rep/nuxt'],
  rep: { static: ['NUXT_PUBLIC_FIXED'], placeholdersIn: ['version.txt'] },
  srcDir: 'app',
  serverDir: process.cwd() + '/server',
  dir: { public: process.cwd() + '/public' },
  compatibilityDate: '2024-07-01',
  devtools: { enabled: false },
  telemetry: false,
  ssr: !process.env.SPA,
  app: { baseURL: process.env.BASE },
  experimental: { componentIslands: true },
  nitro: { prerender: { autoSubfolderIndex: false, routes: process.env.ROUTES?.split(',') } },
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
    },
  },
})`,
  'public/version.txt': 'v%NUXT_PUBLIC_API_RETRIES%',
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
}

const defaultsIn = (app: App, file: string) =>
  Object.fromEntries(
    Object.entries(parse(app.read(file)).variables).map(([name, each]) => [name, each.default]),
  )

const asPrerendered = ({ cwd }: App) => ({
  ...PLAYGROUND,
  cwd,
  bin: join(cwd, 'node_modules/.bin/rep-injector'),
})

/** In this order, as the later ones build again. */
const checks = {
  'a generated site follows the values, however deployed': (app: App, browser: Browser) =>
    checkPrerendered(asPrerendered(app), browser),

  async 'a branch is frozen, also in a server route, and nothing private is written'(app: App) {
    const { variables } = parse(app.read('.output/public/.rep.yaml'))
    const frozen = Object.keys(variables).filter((name) => variables[name].frozen)
    expect(frozen).toEqual(['BETA', 'QUIET'])
    expect(JSON.stringify(variables.BETA.frozen)).toMatch(/app\/pages\/trial\.vue:2:\d+.*\/trial/)
    expect(Object.keys(variables)).not.toContain('KEY')
    expect(outputOf(app, '.output') + app.read('.output/.rep.yaml')).not.toContain(SECRET)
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
  },

  async 'with ssr: false, under a base path'(app: App, browser: Browser) {
    const { output } = await app.run('nuxt generate', { SPA: '1', BASE: '/app/' })
    expect(output).not.toContain('Frozen')
    const values = hostileValues(PLAYGROUND)
    const { url } = await app.serve('--static-dir .output/public --base-path /app', values)
    const { text } = await request(`${url}/app/`, { headers: NAVIGATION })
    expect(text).not.toContain(built.NUXT_PUBLIC_APP_TITLE)
    const { page, problems } = await openHydrated(browser, `${url}/app/about`)
    expect(await page.textContent('code')).toBe(values.NUXT_PUBLIC_API_URL)
    expect(await page.textContent('footer')).toBe(values.VITE_ENV_NAME)
    expect(problems).toEqual([])
  },

  'the dev server has the tag, the overlay and the types': checkDevServer,
}

export default {
  name: 'Nuxt',
  files,
  variable: 'NUXT_PUBLIC_GREETING',
  build: 'ROUTES=/value nuxt generate',
  serve: '--static-dir .output/public',
  path: '/value',
  rendered: true,
  checks,
  rows: [{ packages: { nuxt: '3' } }, { packages: { nuxt: '4' }, node: 24 }],
} satisfies Host
