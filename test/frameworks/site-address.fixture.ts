import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { QJS, SCRIPT } from '../injector/engines.fixture.ts'
import { type App, appInside } from '../matrix/app.ts'
import { request } from '../support/http.ts'
import { staticHost } from '../support/prerendered.ts'
import { INJECTOR, runOk, startInjector } from '../support/processes.ts'

// Sites whose config takes their address from SITE_URL, or else has a fallback. With PLAIN, each builds
// without the plugin.

interface Site {
  files: Record<string, string>
  build: string
  dir: string
  /** The start's value. */
  address: string
  /** Some files that must have the address. */
  shownIn: string[]
}

const ADDRESS = "process.env.SITE_URL || 'https://built.example'"
const PACKAGE = { 'package.json': '{ "type": "module" }' }

const ASTRO_PAGE = `---
import { getAbsoluteLocaleUrl } from 'astro:i18n'
import { SITE } from '../config'
---
<html><head>
<link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)}><meta property="og:url" content={Astro.url}>
<link rel="alternate" hreflang="fr" href={getAbsoluteLocaleUrl('fr', 'about')}>
</head><body><p>{Astro.site.host} {import.meta.env.SITE} {SITE.website}/a https://built.example/spelled</p>
<a href={'/share?u=' + encodeURIComponent(Astro.url.href)}>Share</a></body></html>`

/** What @astrojs/sitemap and @astrojs/rss do, for a test that has not those. */
const OWN_TOOLS = {
  sitemap: `import { writeFileSync } from 'node:fs'
function sitemap({ customPages }) {
  let site
  const done = ({ dir, pages }) => writeFileSync(new URL('sitemap-0.xml', dir),
    [...pages.map(({ pathname }) => new URL('/' + pathname, site)), ...customPages].map((url) => '<loc>' + url + '</loc>').join(''))
  return { name: 'sitemap', hooks: { 'astro:config:done': ({ config }) => { site = config.site }, 'astro:build:done': done } }
}`,
  rss: "const rss = ({ site, items }) => new Response('<link>' + new URL(items[0].link, site) + '</link>')",
}
export const ASTRO_TOOLS = {
  sitemap: "import sitemap from '@astrojs/sitemap'",
  rss: "import rss from '@astrojs/rss'",
}

export const astroSite = ({ sitemap, rss } = OWN_TOOLS): Site => ({
  files: {
    ...PACKAGE,
    'astro.config.mjs': `import rep from 'unplugin-rep/astro'
import { SITE } from './src/config.ts'
${sitemap}
export default {
  site: SITE.website,
  redirects: { '/old': '/about' },
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
  integrations: [!process.env.PLAIN && rep(), sitemap({ customPages: ['https://built.example/shop'] })],
}`,
    'src/config.ts': `export const SITE = { website: (${ADDRESS}).replace(/\\/$/, '') } as const`,
    'src/pages/index.astro': ASTRO_PAGE,
    'src/pages/about.astro': ASTRO_PAGE,
    'src/pages/robots.txt.js':
      "export const GET = ({ site }) => new Response('Sitemap: ' + new URL('sitemap-0.xml', site))",
    'src/pages/rss.xml.js': `${rss}
export const GET = ({ site }) => rss({ title: 'a', description: 'b', site, items: [{ title: 'c', link: '/about/' }] })`,
  },
  build: 'ASTRO_TELEMETRY_DISABLED=1 astro build',
  dir: 'dist',
  address: 'http://run.test:8080/docs/',
  shownIn: ['about/index.html', 'old/index.html', 'sitemap-0.xml', 'rss.xml', 'robots.txt'],
})

export const vitePressSite: Site = {
  files: {
    ...PACKAGE,
    '.vitepress/config.js': `import rep from 'unplugin-rep/vite'
const hostname = ${ADDRESS}
export default {
  sitemap: { hostname },
  transformHead: ({ page }) => [['link', { rel: 'canonical', href: hostname + '/' + page }]],
  vite: { plugins: [!process.env.PLAIN && rep()] },
}`,
    'index.md': '# Home\n\n[Spelled](https://built.example/spelled)',
    'about.md': '# About',
  },
  build: 'vitepress build',
  dir: '.vitepress/dist',
  address: 'http://run.test:8080',
  shownIn: ['about.html', '404.html', 'sitemap.xml'],
}

export const svelteKitSite: Site = {
  files: {
    ...PACKAGE,
    'svelte.config.js': `import adapter from '@sveltejs/adapter-static'
export default { kit: { adapter: adapter(), version: { name: '1' }, prerender: { origin: ${ADDRESS} } } }`,
    'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'
import rep from 'unplugin-rep/vite'
export default { plugins: [sveltekit(), !process.env.PLAIN && rep()] }`,
    'src/app.html': '<html><head>%sveltekit.head%</head><body>%sveltekit.body%</body></html>',
    'src/routes/+layout.js': 'export const prerender = true',
    'src/routes/+page.svelte': `<script>import { page } from '$app/stores'</script>
<svelte:head><link rel="canonical" href={$page.url.href}></svelte:head>{$page.url.host}`,
    'src/routes/sitemap.xml/+server.js': `export const prerender = true
export const GET = ({ url }) => new Response('<loc>' + url.origin + '/</loc>')`,
  },
  build: 'vite build',
  dir: 'build',
  address: 'http://run.test:8080',
  shownIn: ['index.html', 'sitemap.xml'],
}

export const nuxtSite: Site = {
  files: {
    ...PACKAGE,
    'nuxt.config.js': `const url = ${ADDRESS}
export default {
  modules: ['@nuxtjs/i18n', '@nuxtjs/sitemap', '@nuxtjs/robots', ...(process.env.PLAIN ? [] : ['unplugin-rep/nuxt'])],
  telemetry: false,
  buildId: 'one',
  site: { url },
  i18n: { baseUrl: url, defaultLocale: 'en', locales: ['en', 'fr'].map((code) => ({ code, language: code })) },
}`,
    'app/app.vue': `<script setup>
const head = useLocaleHead()
useHead(() => ({ link: head.value.link, meta: head.value.meta }))
</script>
<template><p>{{ useSiteConfig().url }}</p><NuxtLink to="/about">About</NuxtLink><NuxtPage /></template>`,
    'app/pages/index.vue': '<template><h1>Home</h1></template>',
    'app/pages/about.vue': '<template><h1>About</h1></template>',
  },
  build: 'nuxt generate',
  dir: '.output/public',
  address: 'http://run.test:8080',
  shownIn: ['fr/about/index.html', 'sitemap_index.xml', '__sitemap__/fr.xml', 'robots.txt'],
}

/** Without our tag, the hashes in the names of assets, the time of the build, and escapes of a slash. */
const comparable = (text: string): string =>
  text
    .replace(/<script id="__rep__".*?<\/script>|<!--rep[:-].*?-->/gs, '')
    .replace(/[\w-]{8}(?=(?:\.lean)?\.(?:js|css)\b)|(?<=\\":\\")[\w-]{8}(?=\\")/g, '')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\b\d{13}\b/g, '')
    .replace(/__sveltekit_\w+/g, '')
    .replaceAll('\\u002F', '/')
    // @nuxtjs/i18n puts a cache into this data or not, by which page it rendered first.
    .replace(/(?<=id="__NUXT_DATA__"[^>]*>)[^<]*/, (data) => String(data.match(/http[^"]*/g)))

/** Served, proxied, and written by `inject` on Node and then QuickJS, the site equals a plain build for the address. */
export async function checkAddress(app: App, site: Site): Promise<void> {
  const env = { SITE_URL: site.address }
  const { cwd, run } = appInside(app, site.files)
  const dir = join(cwd, site.dir)
  await run(site.build, { ...env, PLAIN: '1' })
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter(
    (name) =>
      /\.(?:html|xml|txt)$|_payload\.json$/.test(name) && statSync(join(dir, name)).isFile(),
  )
  const onDisk = () => names.map((name) => comparable(readFileSync(join(dir, name), 'utf8')))
  const plain = onDisk()
  for (const name of site.shownIn) expect(plain[names.indexOf(name)], name).toContain('run.test')

  const { output } = await run(site.build)
  expect(output).not.toMatch(
    /(?:(?:SITE|BASE)_URL|COOKIE_KEY) (?:decides|has|is read|is made into other)/,
  )
  const proxy = ['--upstream', await staticHost(dir), '--manifest', join(dir, '.rep.yaml')]
  for (const args of [['--static-dir', dir], proxy]) {
    const { url, stop } = await startInjector(args, { env })
    const replies = await Promise.all(names.map((name) => request(`${url}/${name}`)))
    await stop()
    expect(replies.map(({ text }) => comparable(text))).toEqual(plain)
  }
  await runOk(INJECTOR, ['inject', dir], { env: { SITE_URL: 'https://earlier.test' } })
  await runOk(QJS ?? INJECTOR, [QJS ? SCRIPT : 'inject', dir], { env })
  expect(onDisk()).toEqual(plain)
}
