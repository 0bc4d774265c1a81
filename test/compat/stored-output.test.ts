// Each folder here is what one release wrote: a Vite build with every manifest key, and a page that
// `inject` filled. Users have such files stored, so they are never edited or built again.
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { startInjector } from '../support/processes.ts'

test.each(['0.1.0'])('output of release %s is served with run-time values', async (release) => {
  const dir = join(import.meta.dirname, release, 'built')
  const env = { APP_URL: 'https://new.example', APP_TITLE: 'Two', APP_TOKEN: 'token' }
  const { url } = await startInjector(['--static-dir', dir, '--base-path', '/app'], { env })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())

  for (const path of ['/app/', '/app/injected.html']) {
    const { page, problems } = await openPage(browser, url + path)
    const expected = [env.APP_URL, '3', '/app/', 'token', env.APP_URL]
    await expect.poll(() => page.evaluate(() => window.seen)).toEqual(expected)
    expect([await page.title(), problems]).toEqual(['Two', []])
  }
})
