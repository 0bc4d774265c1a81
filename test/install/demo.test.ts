import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { ROOT, tempDir } from '../support/files.ts'
import { OUTSIDE_NPM } from '../support/packages.ts'
import { start } from '../support/processes.ts'

test('the demo serves one build as staging and as production', { timeout: 300_000 }, async () => {
  const TMPDIR = tempDir()
  const workspaces = () => readdirSync(TMPDIR).filter((name) => name.startsWith('rep-demo-'))
  const demo = start(process.execPath, ['scripts/demo.mjs', '--staging=0', '--production=0'], {
    cwd: ROOT,
    env: { ...OUTSIDE_NPM, TMPDIR },
  })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  for (const name of ['staging', 'production']) {
    const [, url] = await demo.waitFor(new RegExp(`^ +${name} +(\\S+)\\n`, 'm'))
    const { page } = await openPage(browser, url)
    expect(await page.getByTestId('env-name').textContent()).toBe(name)
  }
  const installed = readdirSync(join(TMPDIR, workspaces()[0], 'node_modules/.pnpm'))
  expect(installed.filter((name) => /^(?:next|webpack|vitest|nuxt|astro)@/.test(name))).toEqual([])

  const { code, output } = await demo.stop()
  expect([code, workspaces()]).toEqual([0, []])
  expect(output.trim().split('\n').length, output).toBeLessThan(8)
})
