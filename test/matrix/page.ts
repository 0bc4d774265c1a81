import type { Browser } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { openPage } from '../support/browser.ts'

export const BUILT = 'from-the-build'

/** Opens a page, and waits until its `#value` shows `value`. */
export async function expectValue(browser: Browser, url: string, value: string, noise?: RegExp) {
  const { page, problems } = await openPage(browser, url)
  onTestFinished(() => page.context().close())
  const seen = async () => ({
    value: await page.evaluate('document.querySelector("#value")?.textContent').catch(String),
    problems: problems.filter((each) => !noise?.test(each)),
  })
  await expect.poll(seen).toEqual({ value, problems: [] })
  return page
}
