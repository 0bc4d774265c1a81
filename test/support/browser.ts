import { type Browser, chromium, type Page } from 'playwright-core'
import { findChromium } from '../../scripts/find-program.mjs'

export function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] })
}

/** Opens a page in a context of its own. `problems` collects console errors, warnings and throws. */
export async function openPage(browser: Browser, url: string) {
  const page: Page = await (await browser.newContext()).newPage()
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (message.location().url.endsWith('/favicon.ico')) return
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  await page.goto(url)
  return { page, problems }
}
