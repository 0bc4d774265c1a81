import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import type { App } from '../../matrix/app.ts'
import { expectUnderBases, expectWithin, startRelay } from '../../support/base.ts'
import { request } from '../../support/http.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>'
const SERVER = ['--', 'node', '.output/server/index.mjs']
const STATIC = ['--static-dir', '.output/public']
const env = { NUXT_PUBLIC_TITLE: 'started' }

/** An app with each kind of URL, whose config takes its base from a variable. */
export const BASE_APP = {
  'package.json': '{ "type": "module" }',
  'nuxt.config.ts': `export default defineNuxtConfig({
  modules: ['./early.js', 'unplugin-rep/nuxt'],
  rep: { runtimeBase: true },
  srcDir: '.',
  compatibilityDate: '2024-07-01',
  devtools: { enabled: false },
  telemetry: false,
  ssr: !process.env.SPA,
  app: { baseURL: process.env.SHOP_BASE },
  routeRules: {
    '/ruled': { redirect: (process.env.AT ?? '/') + 'a/deep' },
    '/was/**': { redirect: (process.env.AT ?? '/') + 'a/**' },
    '/via/**': { proxy: (process.env.AT ?? '/') + 'api/**' },
  },
  runtimeConfig: { public: { title: 'built' } },
  vite: { build: { assetsInlineLimit: 0 } },
  // Nuxt 4.7 may give one page the redirect of another that it renders meanwhile.
  nitro: { compressPublicAssets: true, prerender: { concurrency: 1, crawlLinks: true, routes: ['/', '/ruled'], ignore: ['/live'] } },
})`,
  'early.js': `export default (_, { options, _version }) => {
  const sees = !_version.startsWith('3.8.')
  if (sees) options.app.head.link.push({ rel: 'stylesheet', href: options.app.baseURL + 'plain.css' })
}`,
  'public/plain.css': 'p { margin: 0 }',
  'public/plain.svg': SVG,
  'assets/hashed.svg': SVG,
  'assets/styled.svg': `${SVG} `,
  'assets/echo.js': "postMessage('from the worker')",
  'server/api/hello.js': "export default defineEventHandler(() => 'hello')",
  'app.vue': `<script setup>
const said = ref('')
onMounted(() => {
  new Worker(new URL('./assets/echo.js', import.meta.url)).onmessage = ({ data }) => (said.value = data)
})
</script>
<template>
  <h1>{{ $config.public.title }}</h1><code>{{ $config.app.baseURL }}</code><output>{{ said }}</output>
  <img id="hashed" src="~/assets/hashed.svg"><img id="plain" src="/plain.svg">
  <NuxtLink to="/">Home</NuxtLink><NuxtLink to="/a/deep">Deep</NuxtLink>
  <NuxtLink to="/old">Old</NuxtLink><NuxtLink to="/live">Live</NuxtLink>
  <NuxtPage />
</template>
<style>h1 { background: url(~/assets/styled.svg), url(/plain.svg) }</style>`,
  'pages/index.vue': '<template><p>At home</p></template>',
  'pages/live.vue': '<template><p>Is live</p></template>',
  'pages/old.vue': `<script setup>definePageMeta({ middleware: () => navigateTo('/') })</script>
<template><p>Never</p></template>`,
  'pages/a/deep.vue': `<script setup>
const { title } = useRuntimeConfig().public
const { data } = await useAsyncData('deep', async () => title)
</script>
<template><p>Deep and {{ data }}</p></template>`,
}

async function visit(page: Page, base: string, assets: string): Promise<void> {
  await page.waitForSelector('output:has-text("from the worker")')
  expect([await page.textContent('h1'), await page.textContent('code')]).toEqual([
    'started',
    `${base}/`,
  ])
  const srcOf = (id: string) => page.$eval(id, (image: HTMLImageElement) => image.src)
  expect(await srcOf('#hashed')).toContain(new URL(`${assets}/_nuxt/hashed.`, page.url()).href)
  expect(await srcOf('#plain')).toBe(new URL(`${base}/plain.svg`, page.url()).href)
  expect(await page.getAttribute('text=Home >> nth=0', 'href')).toBe(`${base}/`)
  await page.click('a:text("Deep")')
  await page.waitForSelector('text=Deep and started')
  expect(new URL(page.url()).pathname).toBe(`${base}/a/deep`)
  await page.goto(new URL(`${base}/ruled`, page.url()).href, { waitUntil: 'commit' })
  await page.waitForURL(({ pathname }) => pathname.startsWith(`${base}/a/deep`))
  await page.waitForSelector('output:has-text("from the worker")')
  await page.goto(new URL(`${base}/old`, page.url()).href)
  await page.waitForSelector('text=At home')
  expect(new URL(page.url()).pathname).toBe(`${base}/`)
}

/** Starts it with no flag: the base in `name`, and a CDN in Nuxt's own variable. */
async function checkVariables(app: App, browser: Browser, serve: string[], name: string) {
  const cdn = await startRelay((path) => [`${url}/by/name${path}`])
  const given = { ...env, [name]: '/by/name', NUXT_APP_CDN_URL: `${cdn.url}/` }
  const { url, waitFor } = await app.serve(serve.join(' '), given)
  if (serve === SERVER) await waitFor(/is answering/)
  const site = `${url}/by/name`
  await expectWithin(browser, site, [site, cdn.url], async (page) => {
    await page.waitForSelector('output:has-text("from the worker")')
    expect(await page.textContent('code')).toBe('/by/name/')
    expect(await page.getAttribute('#hashed', 'src')).toContain(`${cdn.url}/_nuxt/`)
  }).finally(cdn.stop)
  return site
}

export async function checkServerUnderBases(app: App, browser: Browser): Promise<void> {
  const { output } = await app.run('nuxt build', { SHOP_BASE: '/built/', AT: '/built/' })
  expect(output).not.toMatch(/Frozen|\/live \(/)
  const common = { serve: SERVER, cwd: app.cwd, env, assetUrl: true }
  await expectUnderBases(browser, { ...common, path: '/live', visit })
  const site = await checkVariables(app, browser, SERVER, 'NUXT_APP_BASE_URL')
  expect((await request(`${site}/api/hello`)).text).toBe('hello')
  expect((await request(`${site}/via/hello`)).text).toBe('hello')
  // That Nitro has no wildcards in a redirect's target.
  if (!output.includes('Nitro 2.7.'))
    expect((await request(`${site}/was/deep`)).headers.location).toBe('/by/name/a/deep')
  expect((await request(`${site}/none`)).status).toBe(404)
}

export async function checkStaticUnderBases(app: App, browser: Browser, more = {}): Promise<void> {
  const { output } = await app.run('nuxt generate', more)
  expect(output).not.toContain('Frozen')
  const serve = [...STATIC, '--fallback', '200.html']
  await expectUnderBases(browser, { serve, cwd: app.cwd, env, assetUrl: true, visit })
  await checkVariables(app, browser, serve, 'SHOP_BASE')

  await app.run('rep-injector inject .output/public', { ...env, NUXT_APP_BASE_URL: '/written/' })
  expect(app.read('.output/public/200.html')).toMatch(
    /src="\/written\/_nuxt\/.*baseURL:"\/written\/"/s,
  )
}
