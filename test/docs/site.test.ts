import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { SIDEBAR } from '../../docs/.vitepress/sidebar.ts'
import { expectWithin } from '../support/base.ts'
import { launchBrowser } from '../support/browser.ts'
import { ROOT, tempDir } from '../support/files.ts'
import { runOk, startInjector } from '../support/processes.ts'

const DOCS = join(ROOT, 'docs')
const PAGES = Object.values(SIDEBAR).flatMap(Object.keys)
const PHONE = { width: 375, height: 740 }
let browser
let site: string

beforeAll(async () => {
  const out = tempDir()
  const { output } = await runOk('npm', ['run', 'build', '--', '--outDir', out], { cwd: DOCS })
  expect(output).not.toContain('Circular chunk')
  // The pages quote this variable's placeholder, which must stay unfilled.
  const env = { REP_PUBLIC_API_URL: 'https://a.example' }
  const { url } = await startInjector(['--static-dir', out, '--base-path', '/team/rep/v1'], { env })
  site = `${url}/team/rep/v1`
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const visit = (path: string, use) => expectWithin(browser, site + path, [site], use)

/** Runs in the browser: each page as it is served. */
const readPages = (urls: string[]) =>
  Promise.all(
    urls.map(async (url) => {
      const html = await (await fetch(url)).text()
      const page = new DOMParser().parseFromString(html, 'text/html')
      const all = (selector) => [...page.querySelectorAll(selector)]
      return {
        text: page.querySelector('main').textContent,
        places: [url, ...all('[id]').map(({ id }) => `${url}#${id}`)],
        links: all('a[href]').map((link) => new URL(link.getAttribute('href'), url).href),
      }
    }),
  )

test('under a deep path, each link leads to a page and a heading, and code shows as written', () =>
  visit('/', async (page) => {
    const urls = PAGES.map((name) => `${site}/${name === 'index' ? '' : `${name}.html`}`)
    const served = await page.evaluate(readPages, urls)
    const places = new Set(served.flatMap(({ places }) => places))
    const links = served.flatMap(({ links }) => links).filter((link) => !link.startsWith('https:'))
    expect(links.length).toBeGreaterThan(PAGES.length)
    expect(links.filter((link) => !places.has(link))).toEqual([])

    const AT_RISK = /%[A-Z_]+%|\{\{.*?\}\}|import\.meta\.env\.\w+|process\.env\.\w+/g
    const quotes = PAGES.flatMap((name, index) =>
      (readFileSync(join(DOCS, `${name}.md`), 'utf8').match(AT_RISK) ?? []).map((quote) => ({
        name,
        quote,
        isShown: served[index].text.includes(quote),
      })),
    )
    expect(quotes.map(({ quote }) => quote)).toEqual(
      expect.arrayContaining(['%VITE_API_URL%', '%REP_BASE_URL%', '{{ VITE_NAME }}']),
    )
    expect(quotes.filter(({ isShown }) => !isShown)).toEqual([])
  }))

test('search finds a section, and the sidebar opens a page on a phone', () =>
  visit('/vite.html', async (page) => {
    await page.getByRole('button', { name: 'Search' }).click()
    await page.locator('#localsearch-input').fill('whose text is filled')
    await page.locator('a.result[href$="#whose-text-is-filled"]').click()
    await page.waitForURL(`${site}/serving.html#whose-text-is-filled`)
    await page.getByText('%REP_BASE_URL%').first().waitFor()

    await page.setViewportSize(PHONE)
    await page.getByRole('button', { name: 'Menu' }).click()
    await page.locator('.VPSidebar').getByRole('link', { name: 'Frozen uses' }).click()
    await page.getByText('{{ VITE_NAME }}').waitFor()
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.width)
  }))
