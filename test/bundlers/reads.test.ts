import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { writeFiles } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'
import { ALL, appFor } from './bundlers.ts'
import { SECRET, tableApp, VALUES } from './read-table.ts'

const { files, expected } = tableApp('VITE_')
const NAMES = [...Object.keys(VALUES), 'TOKEN']
/** For the bundlers that do not set these themselves. */
const MODE = `{ 'import.meta.env.MODE': '"production"', 'process.env.NODE_ENV': '"production"' }`

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

describe.each(ALL)('the table of reads in %s', (bundler) => {
  const app = appFor(
    bundler,
    {
      ...files,
      '.env': `${NAMES.map((name) => `VITE_${name}=frozen-${name}\n`).join('')}VITE_FLAG=built-flag`,
    },
    {
      options: `{ static: ['FLAG'], variables: { TOKEN: { tier: 'sensitive' } } }`,
      define: bundler === 'webpack' ? undefined : MODE,
      maps: true,
    },
  )
  const built = () =>
    readdirSync(join(app.dir, 'dist'))
      .filter((name) => /\.js(?:\.map)?$/.test(name))
      .map((name) => app.read(`dist/${name}`))
  beforeAll(() => app.build())

  test('gives every run-time value in a browser, under the injector', async () => {
    writeFiles(app.dir, {
      'dist/index.html': '<!doctype html><meta charset="utf-8"><script src="/main.js"></script>',
    })
    const given = Object.entries({ ...VALUES, TOKEN: SECRET })
    const injector = await startInjector(['--static-dir', join(app.dir, 'dist')], {
      env: Object.fromEntries(given.map(([name, value]) => [`VITE_${name}`, value])),
    })
    const { page, problems } = await openPage(browser, injector.url)
    expect(problems).toEqual([])
    expect(await page.evaluate('globalThis.result')).toEqual(expected)
    expect(app.variables()).not.toHaveProperty('WRITTEN')
    await page.context().close()
    await injector.stop()
  })

  test('holds no value, and is the same under another environment', async () => {
    const first = built()
    expect(first.join()).toContain('built-flag')
    expect(first.join()).not.toContain('frozen-')
    await app.build({ VITE_A: 'other', VITE_UNSET: 'set', VITE_NEW: 'new' })
    expect(built()).toEqual(first)
  })
})
