import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { QJS, SCRIPT } from '../injector/engines.fixture.ts'
import { openPage } from '../support/browser.ts'
import { ROOT, tempApp, tempDir, writeFiles } from '../support/files.ts'
import { NAVIGATION, request } from '../support/http.ts'
import { staticHost } from '../support/prerendered.ts'
import { INJECTOR, runOk, startInjector } from '../support/processes.ts'

// The same small site in each framework: four variables in a layout, read through a shared module and
// a prop, and a loader that branches. `PLAIN` builds it without the plugin, which is the oracle.

type Values = Partial<Record<'ID' | 'NAME' | 'BETA' | 'STAGE', string>>

interface Site {
  prefix: string
  command: string
  dir: string
  files: Record<string, string>
  /** For a framework that has its values in files. */
  filesFor?(env: Record<string, string>): Record<string, string>
}

const fromPlayground = (name) => readFileSync(join(ROOT, 'playground', name), 'utf8')
const PLUGIN = (from) => `import plugin from 'unplugin-rep/${from}'
const rep = process.env.PLAIN ? [] : [plugin()]\n`
const SETTINGS = (prefix) =>
  ['ID', 'NAME', 'BETA', 'STAGE']
    .map((name) => `export const ${name.toLowerCase()} = import.meta.env.${prefix}${name}`)
    .join('\n')
const DATA = `({ plan: beta === 'true' ? { trial: ['a', 'b'] } : null, name, last: 'end' })`
const JSX = `{id && <script async src={'data:text/javascript,//' + id} />}
  <h1>{name ?? 'Unnamed'}</h1>
  {beta === 'true' && <aside>Beta{id && <i>tracked</i>}</aside>}
  <Banner kind={stage} />`
const JSX_BANNER = `export default function Banner({ kind }) {
  return kind !== 'production' && <aside title={kind}>On {kind}</aside>
}`
const VUE = `<img v-if="id" :alt="id"><h1>{{ name || 'Unnamed' }}</h1>
  <aside v-if="beta === 'true'">Beta<i v-if="id">tracked</i></aside><Banner :kind="stage" />`
const VUE_BANNER = `<script setup>defineProps(['kind'])</script>
<template><aside v-if="kind !== 'production'" :title="kind">On {{ kind }}</aside></template>`
const REACT_BODY = (inner) => `const [ready, setReady] = useState()
  useEffect(() => setReady(''), [])
  return <html><head><meta charSet="utf-8" /><link rel="icon" href="data:," /></head>
    <body data-hydrated={ready}><main>${JSX}${inner}</main><Scripts /></body></html>`
const IMPORTS = (from) => `import { id, name, beta, stage } from '${from}/settings.js'\n`

export const SITES: Record<string, Site> = {
  sveltekit: {
    prefix: 'VITE_',
    command: 'vite build',
    dir: 'build',
    files: {
      'vite.config.js': `${PLUGIN('vite')}import { sveltekit } from '@sveltejs/kit/vite'
        export default { plugins: [...rep, sveltekit()] }`,
      'svelte.config.js': `import adapter from '@sveltejs/adapter-static'
        export default { kit: { adapter: adapter(), csp: { mode: 'hash', directives: { 'script-src': ['self'] } } } }`,
      'src/app.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">%sveltekit.head%<body><div>%sveltekit.body%</div></body>`,
      'src/lib/settings.js': SETTINGS('VITE_'),
      'src/lib/Banner.svelte': `<script>let { kind } = $props()</script>
        {#if kind !== 'production'}<aside title={kind}>On {kind}</aside>{/if}`,
      'src/routes/+layout.js': 'export const prerender = true',
      'src/routes/+layout.svelte': `<script>${IMPORTS('$lib')}import Banner from '$lib/Banner.svelte'
        let { children } = $props()
        $effect(() => document.body.setAttribute('data-hydrated', ''))</script>
        <main>{#if id}<img alt={id}>{/if}<h1>{name ?? 'Unnamed'}</h1>
        {#if beta === 'true'}<aside>Beta{#if id}<i>tracked</i>{/if}</aside>{/if}<Banner kind={stage} />{@render children()}</main>`,
      'src/routes/+page.server.js': `${IMPORTS('$lib')}export const load = () => ${DATA}`,
      'src/routes/+page.svelte':
        '<script>let { data } = $props()</script><p>{JSON.stringify(data)}</p>',
    },
  },
  astro: {
    prefix: 'PUBLIC_',
    command: 'astro build',
    dir: 'dist',
    files: {
      'astro.config.mjs': `${PLUGIN('astro')}import react from '@astrojs/react'
        export default { integrations: [react(), ...rep] }`,
      'src/settings.js': SETTINGS('PUBLIC_'),
      'src/Banner.jsx': JSX_BANNER,
      'src/pages/data.json.js': `${IMPORTS('..')}export const GET = () => Response.json(${DATA})`,
      'src/pages/index.astro': `---\n${IMPORTS('..')}import Banner from '../Banner.jsx'\n---
        <html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body data-hydrated>
        <main>${JSX.replace('<script', '<script is:inline').replace('<Banner', '<Banner client:load')}</main></body></html>`,
    },
  },
  'react-router': {
    prefix: 'VITE_',
    command: 'react-router build',
    dir: 'build/client',
    files: {
      'vite.config.js': `${PLUGIN('vite')}import { reactRouter } from '@react-router/dev/vite'
        export default { plugins: [...rep, reactRouter()] }`,
      'react-router.config.js': 'export default { ssr: false, prerender: true }',
      'app/settings.js': SETTINGS('VITE_'),
      'app/Banner.jsx': JSX_BANNER,
      'app/routes.js': `export default [{ index: true, file: 'home.jsx' }]`,
      'app/home.jsx': `${IMPORTS('.')}export const loader = () => ({ ...${DATA}, later: Promise.resolve(name) })
        export default function Home({ loaderData }) { return <p>{JSON.stringify(loaderData)}</p> }`,
      'app/root.jsx': `${IMPORTS('.')}import Banner from './Banner.jsx'
        import { useEffect, useState } from 'react'
        import { Outlet, Scripts } from 'react-router'
        export default function App() { ${REACT_BODY('<Outlet />')} }`,
    },
  },
  'tanstack-start': {
    prefix: 'VITE_',
    command: 'vite build',
    dir: 'dist/client',
    files: {
      'vite.config.js': `${PLUGIN('vite')}import { tanstackStart } from '@tanstack/react-start/plugin/vite'
        import react from '@vitejs/plugin-react'
        export default { plugins: [...rep, tanstackStart({ prerender: { enabled: true } }), react()] }`,
      'src/settings.js': SETTINGS('VITE_'),
      'src/Banner.jsx': JSX_BANNER,
      'src/router.jsx': fromPlayground('tanstack-start/src/router.jsx'),
      'src/routes/index.jsx': `${IMPORTS('..')}import { createFileRoute } from '@tanstack/react-router'
        export const Route = createFileRoute('/')({
          loader: () => ${DATA},
          component: () => <p>{JSON.stringify(Route.useLoaderData())}</p>,
        })`,
      'src/routes/__root.jsx': `${IMPORTS('..')}import Banner from '../Banner.jsx'
        import { useEffect, useState } from 'react'
        import { createRootRoute, Scripts } from '@tanstack/react-router'
        export const Route = createRootRoute({ shellComponent: Document })
        function Document({ children }) { ${REACT_BODY('{children}')} }`,
    },
  },
  nuxt: {
    prefix: 'NUXT_PUBLIC_',
    command: 'nuxt generate',
    dir: '.output/public',
    files: {
      'nuxt.config.ts': `export default {
        modules: process.env.PLAIN ? [] : ['unplugin-rep/nuxt'], srcDir: 'app', telemetry: false,
        app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
        runtimeConfig: { public: { id: '', name: '', beta: false, stage: '' } } }`,
      'app/components/Banner.vue': VUE_BANNER,
      'app/app.vue': `<script setup>const { id, name, beta, stage } = useRuntimeConfig().public
        const { data } = await useAsyncData('data', async () => ${DATA.replace(" === 'true'", '')})
        onMounted(() => document.body.setAttribute('data-hydrated', ''))</script>
        <template><main>${VUE.replace(" === 'true'", '')}<p>{{ JSON.stringify(data) }}</p></main></template>`,
    },
  },
  angular: {
    prefix: 'NG_APP_',
    command: 'ng build --optimization=false',
    dir: 'dist/app/browser',
    files: {
      'tsconfig.json': fromPlayground('angular/tsconfig.json'),
      'src/index.html': fromPlayground('angular/src/index.html').replace(
        '</head>',
        '<link rel="icon" href="data:,">$&',
      ),
      'src/main.ts': fromPlayground('angular/src/main.ts'),
      'src/main.server.ts': fromPlayground('angular/src/main.server.ts').replace(
        /.*'search'.*/,
        '',
      ),
      'src/app/app.ts': `import { Component, input } from '@angular/core'
        import { provideClientHydration } from '@angular/platform-browser'
        import { environment } from '../environments/environment'
        @Component({ selector: 'app-banner', template: '@if (kind() !== "production") {<aside [title]="kind()">On {{ kind() }}</aside>}' })
        export class Banner { kind = input('') }
        @Component({ selector: 'app-root', imports: [Banner], template: \`<main>@if (environment.id) {<img [alt]="environment.id">}
          <h1>{{ environment.name || 'Unnamed' }}</h1>
          @if (environment.beta) {<aside>Beta @if (environment.id) {<i>tracked</i>}</aside>}
          <app-banner [kind]="environment.stage" /></main>\` })
        export class App { environment = environment }
        export const config = { providers: [provideClientHydration()] }`,
    },
    filesFor: ({ PLAIN, NG_APP_ID = '', NG_APP_NAME = '', NG_APP_BETA, NG_APP_STAGE = '' }) => ({
      'angular.json': fromPlayground('angular/angular.json')
        .replace(/"ssr".*\s+"outputMode": "server"/, '"outputMode": "static"')
        .replace('unplugin-rep:application', PLAIN ? '@angular/build:application' : '$&'),
      'src/environments/environment.ts': `export const environment = {
        id: '${NG_APP_ID}', name: '${NG_APP_NAME}', beta: ${NG_APP_BETA === 'true'}, stage: '${NG_APP_STAGE}' }`,
    }),
  },
  vitepress: {
    prefix: 'VITE_',
    command: 'vitepress build',
    dir: '.vitepress/dist',
    files: {
      '.vitepress/config.js': `${PLUGIN('vite')}
        export default { head: [['link', { rel: 'icon', href: 'data:,' }]], vite: { plugins: rep } }`,
      '.vitepress/theme/settings.js': SETTINGS('VITE_'),
      '.vitepress/theme/Banner.vue': VUE_BANNER,
      '.vitepress/theme/Layout.vue': `<script setup>${IMPORTS('.')}import Banner from './Banner.vue'
        import { onMounted } from 'vue'
        onMounted(() => document.body.setAttribute('data-hydrated', ''))</script>
        <template><main>${VUE}</main></template>`,
      '.vitepress/theme/index.js': `import Layout from './Layout.vue'\nexport default { Layout }`,
      'index.md': '# Home',
    },
  },
}

export const BUILDS: Record<string, Values> = {
  values: { ID: 'built-id', NAME: 'built-name', BETA: 'false', STAGE: 'production' },
  none: {},
}
export const STARTS: Values[] = [
  { ID: 'G-1', NAME: '', BETA: 'true', STAGE: 'staging' },
  { ID: '', NAME: 'Shop', BETA: 'true', STAGE: 'production' },
  { BETA: 'false' },
]

const DATA_FILE = /(?:data|payload)\.json$|\.data$/
/** An island's id and Nuxt's time are the framework's own, and differ between any two builds. */
const steady = (text: string) => text.replace(/ uid="\w+"|(?<=,)\d{13}\b/g, '')
/** React moves an async script to the head. */
const TRACKER = /<script async[^>]*data:text[^>]*>/g

/** The raw page, the data files and the hydrated page at `url`. */
async function seenAt(url: string, dataFiles: string[], browser?: Browser) {
  const { text } = await request(`${url}/`, { headers: NAVIGATION })
  const raw = [steady(/<main.*<\/main>/s.exec(text)[0]), text.match(TRACKER)]
  const data = await Promise.all(
    dataFiles.map(async (name) => steady((await request(`${url}/${name}`)).text)),
  )
  if (!browser) return { raw, data }
  const { page, problems } = await openPage(browser, url)
  await page.waitForSelector('[data-hydrated]:not(:has(astro-island[ssr]))', { state: 'attached' })
  const hydrated = await page.locator('main').evaluate((main) => {
    for (const island of main.querySelectorAll('astro-island'))
      island.replaceWith(...island.childNodes)
    return main.innerHTML
  })
  await page.context().close()
  return { raw, data, hydrated, problems }
}

/** Builds a site once with the plugin, and holds each start to a plain build with the same values. */
export async function checkVariants(
  name: string,
  built: Values,
  starts: Values[],
  browser: Browser,
) {
  const { prefix, command, dir, files, filesFor } = SITES[name]
  const playground = join(ROOT, 'playground', name)
  const cwd = tempApp({ ...files, 'package.json': fromPlayground(`${name}/package.json`) })
  symlinkSync(join(playground, 'node_modules'), join(cwd, 'node_modules'))
  const named = (values: Values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [prefix + key, value]))
  async function build(env) {
    const [program, ...args] = command.split(' ')
    writeFiles(cwd, filesFor?.(env) ?? {})
    rmSync(join(cwd, dir), { recursive: true, force: true })
    const { output } = await runOk(join(playground, 'node_modules/.bin', program), args, {
      cwd,
      env: { ASTRO_TELEMETRY_DISABLED: '1', NG_BUILD_MAX_WORKERS: '1', ...env },
    })
    const copy = tempDir()
    cpSync(join(cwd, dir), copy, { recursive: true })
    return { output, copy }
  }

  const { output, copy: served } = await build(named(built))
  expect(output).not.toContain('Frozen')
  const all = readdirSync(served, { recursive: true, encoding: 'utf8' })
  const dataFiles = all.filter((each) => DATA_FILE.test(each))
  // Each `inject` runs over the output of the one before it.
  const written = tempDir()
  cpSync(served, written, { recursive: true })
  const engines = [[INJECTOR], ...(QJS ? [[QJS, SCRIPT]] : [])]

  for (const start of starts) {
    const plain = await staticHost(
      (await build({ ...named({ ...built, ...start }), PLAIN: '1' })).copy,
    )
    const { hydrated, problems, ...expected } = await seenAt(plain, dataFiles, browser)
    const env = named(start)
    const injector = await startInjector(['--static-dir', served], { env })
    expect(await seenAt(injector.url, dataFiles, browser), 'served').toEqual({
      ...expected,
      hydrated,
      problems: [],
    })
    await injector.stop()
    const upstream = [
      '--upstream',
      await staticHost(served),
      '--manifest',
      join(served, '.rep.yaml'),
    ]
    const proxy = await startInjector(upstream, { env })
    expect(await seenAt(proxy.url, dataFiles), 'proxied').toEqual(expected)
    await proxy.stop()
    for (const [program, ...args] of engines) {
      await runOk(program, [...args, ...(args.length > 0 ? [] : ['inject']), written], { env })
      expect(await seenAt(await staticHost(written), dataFiles), program).toEqual(expected)
    }
    engines.reverse()
  }
}
