import { expect } from 'vitest'
import type { Host } from '../host.ts'
import { followsBase, followsEnvFile } from '../webpack-app.ts'

const variable = 'VUE_APP_GREETING'

export default {
  name: 'Vue CLI',
  packages: {
    vue: '3',
    '@vue/cli-plugin-babel': '5',
    'core-js': '3',
    '@vue/cli-plugin-unit-jest': '5',
    '@vue/vue3-jest': '27',
    jest: '27',
    typescript: '5',
  },
  variable,
  files: {
    // With a browser that has no modules, Vue CLI builds twice, in two processes.
    'package.json': '{"browserslist":["last 1 chrome version","ie 11"]}',
    'babel.config.js': "module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }",
    'vue.config.js': `const rep = require('unplugin-rep/webpack')
module.exports = {
  configureWebpack: { plugins: [rep()] },
  devServer: { client: { webSocketURL: 'auto://0.0.0.0:0/ws' } },
}`,
    '.env': `${variable}=weakest\nVUE_APP_STAGE=none`,
    '.env.local': `WHO=local\n${variable}=\${WHO}-name`,
    '.env.staging': 'NODE_ENV=production\nVUE_APP_STAGE=from-staging',
    'public/index.html': `<!doctype html><title><%= ${variable} %></title>
<meta name="stage" content="<%= process.env.VUE_APP_STAGE %>"><div id="app"></div>`,
    'src/App.vue': `<template><p id="value">{{ greeting }}</p></template>
<script setup>const greeting = process.env.${variable}</script>`,
    'jest.config.js': "module.exports = { preset: '@vue/cli-plugin-unit-jest' }",
    '.env.test': `${variable}=tested`,
    'tests/unit/reads.spec.js': `test('reads', () => expect(process.env.${variable}).toBe('tested'))`,
    'tsconfig.json':
      '{"include":["src"],"compilerOptions":{"strict":true,"noEmit":true,"skipLibCheck":true,"types":["node"]}}',
    'src/typed.ts': `export const greeting: string | undefined = process.env.${variable}`,
    'src/main.js': `import { createApp } from 'vue'
import App from './App.vue'
createApp(App).mount('#app')`,
  },
  build: 'vue-cli-service build --mode staging',
  checks: {
    async "the template is filled, and the mode's file gives defaults"(app) {
      const { url } = await app.serve('--static-dir dist', { [variable]: 'live' })
      const html = await (await fetch(url)).text()
      expect(html).toContain('<title>live</title>')
      expect(html).toContain('content="from-staging"')
      expect(app.read('dist/.rep.yaml')).not.toContain('frozen')
    },
    async 'its type check and its tests pass'(app) {
      await app.run('tsc && vue-cli-service test:unit')
    },
    'one build is served under any path': (app, browser) =>
      followsBase(app, browser, {
        ...{
          build: 'vue-cli-service build src/index.js',
          folder: 'dist',
          base: 'process.env.BASE_URL',
        },
        files: {
          'babel.config.js': app.read('babel.config.js'),
          'vue.config.js': app.read('vue.config.js').replace('rep()', 'rep({ runtimeBase: true })'),
          'public/index.html':
            '<!doctype html><head><script src="<%= BASE_URL %>own.js"></script></head>',
        },
      }),
    'its dev server follows .env': (app, browser) =>
      followsEnvFile(app, browser, {
        command: 'vue-cli-service serve',
        variable,
        first: 'local-name',
      }),
  },
  rows: [{ packages: { '@vue/cli-service': '5.0.1' } }, { packages: { '@vue/cli-service': '5' } }],
} satisfies Host
