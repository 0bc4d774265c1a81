import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { tempDir } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'
import { SDK } from './site.fixture.ts'

test('any string survives from the environment to get and getSecure, in a legacy charset under a strict CSP', async () => {
  const awkward = fc.constantFrom(
    '</script>',
    '<!--',
    '"',
    "'",
    '\\',
    '$&',
    '\r\n',
    '\u2028',
    '😀',
    '%VITE_V0%',
    ' ',
  )
  const strings = fc
    .array(fc.oneof(awkward, fc.string({ unit: 'binary' })))
    .map((parts) => parts.join('').replaceAll('\0', ''))
  const values = fc.sample(strings, { seed: 1, numRuns: 300 })
  const env = Object.fromEntries(
    values.flatMap((value, i) => [
      [`REP_PUBLIC_V${i}`, value],
      [`REP_SENSITIVE_S${i}`, value],
    ]),
  )
  const site = tempDir({
    'index.html':
      '<!doctype html><meta charset="shift_jis"><script type="module" src="/app.js"></script>',
    'app.js': "import * as rep from './sdk.js'; window.rep = rep",
    'sdk.js': SDK,
  })
  const { url } = await startInjector(
    ['--static-dir', site, '--header', "Content-Security-Policy: default-src 'self'"],
    { env },
  )
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, problems } = await openPage(browser, url)

  const seen = await page.evaluate(
    async (all) => [
      all.map((_, i) => rep.get(`V${i}`)),
      await Promise.all(all.map((_, i) => rep.getSecure(`S${i}`))),
      rep.verify(),
    ],
    values,
  )
  expect(seen).toEqual([values, values, true])
  expect(problems).toEqual([])
})
