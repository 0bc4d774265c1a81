import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { freePort } from '../support/processes.ts'
import type { App } from './app.ts'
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
