import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { expectUnderBases } from '../support/base.ts'
import { freePort } from '../support/processes.ts'
import { type App, appInside } from './app.ts'
import { expectValue } from './page.ts'
import { PLAIN_APP } from './plain-app.ts'

/** An app for webpack or Rspack, whose configs are alike. */
export const plainApp = (bundler: string) => ({
  ...PLAIN_APP,
  'build.cjs': `const bundle = require('${bundler === 'rspack' ? '@rspack/core' : bundler}')
const rep = require('unplugin-rep/${bundler}')
const config = { mode: 'production', entry: './main.js', plugins: [rep()] }
;(bundle.rspack ?? bundle)(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(String(stats))
})`,
})

/** Opens a dev server's page, which must show `first`, and then follow an edit of `.env.local`. */
export async function followsEnvFile(
  app: App,
  browser: Browser,
  { command, variable, first }: Record<string, string>,
) {
  const port = await freePort()
  const server = app.start(command, { HOST: '127.0.0.1', PORT: String(port), BROWSER: 'none' })
  await server.waitFor(/ompiled (?:successfully|with)/)
  // An early Vue CLI does not define the flags of a later Vue. The other app draws a warning on purpose.
  const noise = /^Feature flag|REACT_APP_LANG|Warnings while compiling/
  const page = await expectValue(browser, `http://127.0.0.1:${port}`, first, noise)
  expect(await page.title()).toBe(first)
  await page.getByRole('button', { name: 'REP devtools' }).waitFor()
  app.write({ '.env.local': `${variable}=edited` })
  await expect.poll(() => page.textContent('#value').catch(String)).toBe('edited')
}

// Too large to be inlined.
const IMAGE = `<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"><!--${'x'.repeat(11_000)}--></svg>`

interface BasedApp {
  /** Its config, and a page with a public script `own.js`. The entry is `src/index.js`. */
  files: Record<string, string>
  build: string
  folder: string
  /** Code that gives the base with a slash at its end. */
  base: string
}

/** Builds a second app with `runtimeBase`, and opens it under several bases. */
export async function followsBase(outer: App, browser: Browser, given: BasedApp) {
  const app = appInside(outer, {
    'package.json': outer.read('package.json'),
    'public/own.js': 'window.own = true',
    'src/index.js': `import logo from './logo.svg'
const load = (src) => Object.assign(new Image(), { src }).decode()
const worker = new Worker(new URL('./worker.js', import.meta.url))
worker.onmessage = async () => {
  await import('./lazy.js')
  await Promise.all([load(logo), load(getComputedStyle(document.body).backgroundImage.split('"')[1])])
  window.result = [window.own, ${given.base}]
}`,
    'src/worker.js': "import('./part.js').then(({ part }) => postMessage(part))",
    'src/part.js': 'export const part = 1',
    'src/lazy.js': "import './lazy.css'",
    'src/lazy.css': 'body { background: url(./logo.svg) }',
    'src/logo.svg': IMAGE,
    ...given.files,
  })
  await app.run(given.build)
  await expectUnderBases(browser, {
    ...{ cwd: app.cwd, serve: ['--static-dir', given.folder], path: '/deep/link', assetUrl: true },
    async visit(page, base) {
      const result = await page.waitForFunction('window.result')
      expect(await result.jsonValue()).toEqual([true, `${base}/`])
    },
  })
}
