import { inVue } from '../prerender-cases.mjs'

export default {
  build: 'nuxt generate',
  dir: '.output/public',
  prefix: 'NUXT_PUBLIC_',
  modules: 'playground/nuxt',
  pathOf: (index) => `/posts/${index}`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    'nuxt.config.js': `export default defineNuxtConfig({
      modules: ${withPlugin ? "['unplugin-rep/nuxt']" : '[]'},
      srcDir: 'app',
      compatibilityDate: '2025-07-15',
      telemetry: false,
      runtimeConfig: { public: { site: '', tracker: '', beta: false } },
      nitro: { prerender: { routes: Array.from({ length: ${pages} }, (_, id) => '/posts/' + id) } },
    })`,
    'app/app.vue': `<template><div>${layout(inVue('$config.public.tracker', '$config.public.beta'))}<NuxtPage /></div></template>`,
    'app/pages/index.vue': '<template><h1>Posts</h1></template>',
    'app/pages/posts/[id].vue': `<script setup>
        const { id } = useRoute().params
        const site = ${site('useRuntimeConfig().public.site', 'id')}
        const { data } = await useAsyncData('post-' + id, async () => ({
          site,
          lines: Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + id + ', long enough to be a sentence in it.'),
        }))
        useHead({ title: site })
      </script>
      <template><main>
        <h1 :title="data.site">{{ data.site }}</h1>
        <p v-for="line in data.lines">{{ line }}</p>
      </main></template>`,
  }),
}
