import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { freePort } from '../support/processes.ts'
import type { App } from './app.ts'
import { BUILT, expectValue } from './page.ts'

const SECRET = 'secret-of-the-build'
const ENV = `VITE_TOKEN=${SECRET}\nVITE_FIXED=fixed\n`

/** Its package has no "type", so Vite before 6 loads the config with `require`. */
export const VITE_APP = {
  '.env': ENV,
  'vite.config.ts': `import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vite'
export default defineConfig({
  plugins: [rep({ exclude: ['**/left.js'], static: ['VITE_FIXED'], variables: { TOKEN: { tier: 'sensitive' } } })],
  define: { 'process.env': { OTHER: 'other', VITE_TOKEN: '${SECRET}' } },
  build: { minify: false },
})`,
  'index.html': `<!doctype html><meta charset="utf-8"><title>%VITE_GREETING%</title><p id="value"></p>
<script type="module" src="/main.js"></script>`,
  'main.js': `import Imported from './worker.js?worker'
import Inline from './inline.js?worker&inline'
import left from './left.js'
const workers = [
  new Imported(),
  new Inline(),
  new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
  new Worker(new URL('./classic.js', import.meta.url)),
]
const answers = workers.map((worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))))
const whole = import.meta.env
window.result = Promise.all([document.title, whole.VITE_GREETING, ...answers, import.meta.env.VITE_FIXED, ...left])
document.querySelector('#value').textContent = import.meta.env.VITE_GREETING`,
  'left.js': `const whole = import.meta.env
window.whole = whole
export default [whole.VITE_FIXED, process.env.OTHER]`,
  'worker.js': 'postMessage(import.meta.env.VITE_GREETING)',
  'inline.js': 'postMessage(import.meta.env.VITE_GREETING)',
  'classic.js': 'postMessage(import.meta.env.VITE_GREETING)',
  'server.js': 'console.log(import.meta.env.VITE_GREETING, import.meta.env.SSR)',
  'dev-server.mjs': `import { createServer } from 'vite'
const vite = await createServer({ server: { middlewareMode: true, hmr: false }, appType: 'custom' })
await vite.ssrLoadModule('/server.js')
await vite.close()`,
}

async function expectEverywhere(browser: Browser, url: string, value: string) {
  const page = await expectValue(browser, url, value)
  await expect
    .poll(() => page.evaluate('Promise.race([result, new Promise((r) => setTimeout(r, 2000))])'))
    .toEqual([...Array(6).fill(value), 'fixed', 'fixed', 'other'])
  return page
}

async function listen(app: App, command: string, env?: Record<string, string>): Promise<string> {
  const port = await freePort()
  await app.start(`${command} --host 127.0.0.1 --port ${port} --strictPort`, env).waitFor(/Local:/)
  return `http://127.0.0.1:${port}`
}

export const VITE_CHECKS = {
  async 'placeholders and workers follow the value'(app: App, browser: Browser) {
    const { url } = await app.serve('--static-dir dist', { VITE_GREETING: 'grüß "dich" 👋' })
    await expectEverywhere(browser, url, 'grüß "dich" 👋')
  },

  async 'the scripts hold no secret, and no value outside an excluded file'(app: App) {
    const scripts = readdirSync(join(app.cwd, 'dist/assets'))
    const text = scripts.map((name) => app.read(`dist/assets/${name}`)).join('\n')
    expect(text).not.toContain(SECRET)
    expect(text.split(BUILT).length - 1).toBe(1)
  },

  async 'the dev server has the tag and the overlay, and reloads'(app: App, browser: Browser) {
    app.write({ '.env': `${ENV}VITE_GREETING=before` })
    const url = await listen(app, 'vite')
    const page = await expectEverywhere(browser, url, 'before')
    await page.locator('rep-devtools').waitFor({ state: 'attached' })
    app.write({ '.env': `${ENV}VITE_GREETING=after` })
    await expect.poll(() => page.textContent('#value').catch(String)).toBe('after')
  },

  async 'the preview takes another value'(app: App, browser: Browser) {
    const url = await listen(app, 'vite preview', { VITE_GREETING: 'previewed' })
    await expectEverywhere(browser, url, 'previewed')
  },

  async 'server code reads the environment, built and in development'(app: App) {
    await app.run('vite build --ssr server.js --outDir built', { VITE_GREETING: BUILT })
    expect(app.read('built/.rep.yaml')).toContain('GREETING')
    for (const script of ['built/server.*js', 'dev-server.mjs']) {
      const { stdout } = await app.run(`node ${script}`, { REP_PUBLIC_GREETING: 'on the server' })
      expect(stdout).toContain('on the server true')
    }
  },
}
