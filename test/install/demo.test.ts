import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { ROOT } from '../support/files.ts'
import { start } from '../support/processes.ts'

test('the demo serves one build as staging and as production', async () => {
  const demo = start(process.execPath, ['scripts/demo.mjs', '--staging=0', '--production=0'], {
    cwd: ROOT,
  })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  for (const name of ['staging', 'production']) {
    const [, url] = await demo.waitFor(new RegExp(`^${name} .*Listening on (\\S+)`, 'm'))
    const { page } = await openPage(browser, url)
    expect(await page.getByTestId('env-name').textContent()).toBe(name)
  }
  expect((await demo.stop()).code).toBe(0)
})
