import { inVue } from '../prerender-cases.mjs'

export default {
  modules: 'playground/vitepress',
  build: 'vitepress build',
  dir: '.vitepress/dist',
  prefix: 'VITE_',
  pathOf: (index) => `/posts/${index}.html`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    '.vitepress/config.js': `${withPlugin ? "import rep from 'unplugin-rep/vite'" : 'const rep = () => []'}
      export default { metaChunk: true, vite: { plugins: [rep()] } }`,
    '.vitepress/theme/index.js': "import Layout from './Layout.vue'\nexport default { Layout }",
    '.vitepress/theme/Layout.vue': `<script setup>
        import { useData } from 'vitepress'
        const { params } = useData()
        const site = () => ${site('import.meta.env.VITE_SITE', 'params.value?.id')}
        ${layout("const tracker = import.meta.env.VITE_TRACKER, isBeta = import.meta.env.VITE_BETA === 'true'")}
      </script>
      <template>${layout(inVue('tracker', 'isBeta'))}<h1>{{ site() }}</h1><Content /></template>`,
    'posts/[id].paths.js': `export default { paths: () => Array.from({ length: ${pages} }, (_, id) => ({ params: { id } })) }`,
    'posts/[id].md':
      '<p v-for="at in 40">Line {{ at }} of post {{ $params.id }}, long enough to be a sentence in it.</p>',
  }),
}
