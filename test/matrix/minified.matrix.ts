import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { ROOT, tempDir } from '../support/files.ts'
import { request } from '../support/http.ts'
import { MINIFY } from '../support/minifier.ts'
import { hostileValues } from '../support/prerendered.ts'
import { runOk, startInjector } from '../support/processes.ts'

// Each app shows `A` in a heading, and has an `aside` if `B` is 'true'. npm test has Astro's.

const inVue = (a: string, isOn: string) =>
  `<h1 id="shown" :title="${a}">{{ ${a} }}</h1><aside v-if="${isOn}">On</aside>`

const svelteKit = (adapter: string, files = {}) => ({
  modules: 'test',
  command: ['vite', 'build'],
  dir: 'build',
  prefix: 'PUBLIC_',
  files: {
    'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'
      import rep from 'unplugin-rep/vite'
      export default { plugins: [rep(), sveltekit()] }`,
    'svelte.config.js': `import { readFileSync, writeFileSync } from 'node:fs'
      import adapter from '@sveltejs/adapter-static'
      export default { kit: { adapter: ${adapter} } }`,
    'src/app.html':
      '<!doctype html>\n<html>\n<head>\n%sveltekit.head%\n</head>\n<body>\n<div>%sveltekit.body%</div>\n</body>\n</html>',
    'src/routes/+page.js': 'export const prerender = true',
    'src/routes/+page.svelte': `<script>import { PUBLIC_A, PUBLIC_B } from '$env/static/public'</script>
      <h1 id="shown" title={PUBLIC_A}>{PUBLIC_A}</h1>{#if PUBLIC_B === 'true'}<aside>On</aside>{/if}`,
    ...files,
  },
})

const APPS = {
  "Nuxt's prerender:generate": {
    modules: 'playground/nuxt',
    command: ['nuxt', 'generate'],
    dir: '.output/public',
    prefix: 'NUXT_PUBLIC_',
    files: {
      'nuxt.config.js': `export default defineNuxtConfig({
        modules: ['unplugin-rep/nuxt'],
        srcDir: 'app',
        compatibilityDate: '2025-07-15',
        telemetry: false,
        runtimeConfig: { public: { a: '', b: false } },
        nitro: { hooks: { async 'prerender:generate'(route) {
          if (route.fileName.endsWith('.html')) route.contents = await ${MINIFY}(route.contents)
        } } },
      })`,
      'app/app.vue': `<template><main>${inVue('$config.public.a', '$config.public.b')}</main></template>`,
    },
  },
  "VitePress's transformHtml": {
    modules: 'playground/vitepress',
    command: ['vitepress', 'build'],
    dir: '.vitepress/dist',
    prefix: 'VITE_',
    files: {
      '.vitepress/config.js': `import rep from 'unplugin-rep/vite'
        export default { transformHtml: ${MINIFY}, vite: { plugins: [rep()] } }`,
      'index.md': `<script setup>\nconst a = import.meta.env.VITE_A, b = import.meta.env.VITE_B === 'true'\n</script>\n\n${inVue('a', 'b')}`,
    },
  },
  'a SvelteKit adapter': svelteKit(`{ name: 'minified', async adapt(builder) {
    await adapter().adapt(builder)
    writeFileSync('build/index.html', await ${MINIFY}(readFileSync('build/index.html', 'utf8')))
  } }`),
  "SvelteKit's handle": svelteKit('adapter()', {
    'src/hooks.server.js': `export const handle = ({ event, resolve }) =>
      resolve(event, { transformPageChunk: ({ html }) => ${MINIFY}(html) })`,
  }),
}

test.each(Object.entries(APPS))('a page that is minified in %s stays live', async (_, app) => {
  const { modules, command, dir, prefix, files } = app
  const parent = join(ROOT, modules, '.apps')
  const cwd = tempDir({ 'package.json': '{ "type": "module" }', ...files }, parent)
  const built = { [`${prefix}A`]: 'built', [`${prefix}B`]: 'false' }
  const program = join(ROOT, modules, 'node_modules/.bin', command[0])
  const { output } = await runOk(program, command.slice(1), { cwd, env: built })
  expect(output).not.toContain('Frozen')

  const env = { ...hostileValues({ built }), [`${prefix}B`]: 'true' }
  const { url } = await startInjector(['--static-dir', dir], { cwd, env })
  const { text } = await request(`${url}/`)
  expect(text).not.toContain('</html>')
  const browser = await launchBrowser()
  const shown = await (await browser.newPage())
    .evaluate((html) => {
      const page = new DOMParser().parseFromString(html, 'text/html')
      const { title, textContent } = page.getElementById('shown')
      return [title, textContent, page.querySelector('#shown + aside')?.textContent]
    }, text)
    .finally(() => browser.close())
  expect(shown, text).toEqual([env[`${prefix}A`], env[`${prefix}A`], 'On'])
})
