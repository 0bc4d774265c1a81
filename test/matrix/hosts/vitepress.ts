import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { checkAddress, vitePressSite } from '../../frameworks/site-address.fixture.ts'
import { openPage } from '../../support/browser.ts'
import { ROOT } from '../../support/files.ts'
import { request } from '../../support/http.ts'
import { checkPrerendered } from '../../support/prerendered.ts'
import { freePort } from '../../support/processes.ts'
import type { App } from '../app.ts'
import type { Host } from '../host.ts'

const DIST = 'docs/.vitepress/dist'
const BUILT = { VITE_API_URL: 'https://built.example/api', VITE_ENV_NAME: 'built-name' }

const fromPlayground = ['index.md', 'about.md', '.vitepress/config.js', '.vitepress/theme/index.js']
const files = {
  ...Object.fromEntries(
    fromPlayground.map((name) => [
      `docs/${name}`,
      readFileSync(join(ROOT, 'playground/vitepress/docs', name), 'utf8'),
    ]),
  ),
  'package.json': '{ "type": "module", "scripts": { "docs:build": "vitepress build docs" } }',
  'docs/.env': Object.entries(BUILT)
    .map((each) => each.join('='))
    .join('\n'),
  'docs/value.md': `<script setup>
const greeting = import.meta.env.VITE_GREETING
</script>

<p id="value">{{ greeting }}</p>`,
}

/** A site with a base, hooks and rewrites, which `PLAIN` builds without the plugin. */
const UNUSUAL = {
  'other/.vitepress/config.js': `import { appendFileSync } from 'node:fs'
import rep from 'unplugin-rep/vite'
export default {
  base: '/manual/',
  description: process.env.VITE_MOTTO,
  rewrites: { 'first.md': 'guide/été.md' },
  transformHtml: (html) => html.replace('</body>', '<hr></body>'),
  buildEnd: ({ outDir }) => appendFileSync(outDir + '/guide/été.html', '<!-- edited -->'),
  vite: { plugins: process.env.PLAIN ? [] : [rep()] },
}`,
  'other/.vitepress/theme/index.js': `import { Content } from 'vitepress'\nexport default { Layout: Content }`,
  'other/first.md': `<script setup>
const name = import.meta.env.VITE_NAME
</script>

<p :title="name">{{ name }}</p><Teleport to="body"><b>{{ name }}</b></Teleport>`,
  'other/beta.md': `<script setup>
const isBeta = import.meta.env.VITE_BETA === 'true'
</script>

<p v-if="isBeta">Beta</p>`,
}

/** Up to the script with the pages' hashes, which version 2 has in the head. */
const bodyOf = (html: string) => /<body>.*?<(?:script|hr)>/s.exec(html)[0]

async function expectDevPage(app: App, browser, command: string) {
  const port = await freePort()
  const env = { VITE_API_URL: 'https://dev.example', VITE_ENV_NAME: 'in-dev' }
  await app.start(`${command} --host 127.0.0.1 --port ${port}`, env).waitFor(/Local:/)
  const { page } = await openPage(browser, `http://127.0.0.1:${port}/about`)
  const shown = () => page.locator('[data-value]').allTextContents().catch(String)
  await expect.poll(shown, { timeout: 90_000 }).toEqual(Object.values(env))
  return page
}

export default {
  name: 'VitePress',
  files,
  build: 'vitepress build docs',
  serve: `--static-dir ${DIST}`,
  path: '/value',
  rendered: true,
  checks: {
    "the site's address follows the config's variable": (app) => checkAddress(app, vitePressSite),
    async 'its pages follow the values'(app, browser) {
      expect(app.read(`${DIST}/.rep.yaml`)).not.toMatch(/frozen|EXAMPLE/)
      const { cwd, env } = app
      const site = { cwd, env, bin: 'rep-injector', dir: DIST, built: BUILT }
      await checkPrerendered({ ...site, pages: ['/', '/about'] }, browser)
    },
    async 'a served page equals one built without the plugin, and what stays frozen is named'(app) {
      app.write(UNUSUAL)
      const kept = { VITE_MOTTO: 'built-motto', VITE_BETA: 'false' }
      const env = { ...kept, VITE_NAME: `run "<&>' é` }
      await app.run('vitepress build other --outDir plain', { ...env, PLAIN: '1' })
      const { output } = await app.run('vitepress build other', {
        ...kept,
        VITE_NAME: 'built-name',
      })
      const [, frozen] = output.split(/Frozen:|Run-time:/)
      expect(frozen).toMatch(/config\.js:5.*VITE_MOTTO/)
      expect(frozen).not.toMatch(/NAME|BETA/)
      const { url } = await app.serve('--static-dir other/.vitepress/dist --base-path /manual', env)
      const { text } = await request(new URL('/manual/guide/été.html', url).href)
      expect(bodyOf(text)).toBe(bodyOf(app.read('plain/guide/été.html')))
      expect(text).toContain('<hr></body>')
    },
    async 'the dev server has the values and the overlay'(app, browser) {
      const page = await expectDevPage(app, browser, 'vitepress dev docs')
      await page.getByRole('button', { name: 'REP devtools' }).waitFor()
      await page.context().close()
    },
  },
  rows: [
    { packages: { vitepress: '1.0.0' } },
    { packages: { vitepress: '1' } },
    { packages: { vitepress: '2.0.0-alpha.21' }, node: 22 },
  ],
} satisfies Host
