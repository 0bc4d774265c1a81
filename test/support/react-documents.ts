import type { Browser } from 'playwright-core'
import { expect } from 'vitest'
import { openPage } from './browser.ts'
import { NAVIGATION, request } from './http.ts'
import { hostileValues, type PrerenderedApp } from './prerendered.ts'
import { freePort, start, startInjector } from './processes.ts'

// Checks for the playgrounds of React Router and TanStack Start, where React renders the whole document.

export const DOCUMENT_APP = {
  built: {
    VITE_APP_TITLE: 'built-title',
    VITE_API_URL: 'https://built.example/api',
    VITE_ENV_NAME: 'built-name',
  },
  pages: ['/', '/about'],
  title: 'VITE_APP_TITLE',
} satisfies Partial<PrerenderedApp>

/** The root's `<link>` has the value in the HTML, and React takes it over and adds no second one. */
async function expectRoot(browser: Browser, url: string, values: Record<string, string>) {
  const { text } = await request(url, { headers: NAVIGATION })
  expect(text.match(/id="__rep__"/g)).toHaveLength(1)
  expect(text).not.toMatch(/built[-.]|dev\.example/)
  const { page, problems } = await openPage(browser, url)
  await page.waitForSelector('[data-hydrated]', { state: 'attached' })
  await expect.poll(() => page.textContent('h1')).toBe(values.VITE_APP_TITLE)
  const links = await page.locator('link[rel=help]').all()
  expect(await Promise.all(links.map((link) => link.getAttribute('href')))).toEqual([
    values.VITE_API_URL,
  ])
  return { page, problems }
}

/** The page that a static build has for the paths with none, which is `shell` in its folder. */
export async function checkShell(app: PrerenderedApp, browser: Browser, shell: string) {
  const values = hostileValues(app)
  const { cwd, bin, dir } = app
  const args = ['--static-dir', dir, '--fallback', shell]
  const injector = await startInjector(args, { cwd, bin, env: { ...app.env, ...values } })
  try {
    const { page, problems } = await expectRoot(browser, `${injector.url}/`, values)
    expect(problems.filter((each) => !app.noise?.test(each))).toEqual([])
    await page.context().close()
  } finally {
    await injector.stop()
  }
}

/** `command` starts the dev server. It must have the values and the overlay. */
export async function checkDevServer(app: PrerenderedApp, browser: Browser, command: string[]) {
  const values = hostileValues(app)
  const port = String(await freePort())
  const [program, ...args] = [...command, '--host', '127.0.0.1', '--port', port, '--strictPort']
  const server = start(program, args, { cwd: app.cwd, env: { ...app.env, ...values } })
  try {
    await server.waitFor(/Local:/)
    const { page, problems } = await expectRoot(browser, `http://127.0.0.1:${port}/`, values)
    await page.getByRole('button', { name: 'REP devtools' }).waitFor()
    // Vite may find more dependencies to bundle on a first visit, and then loads the page again.
    expect(problems.filter((each) => /hydrat|\[rep/i.test(each))).toEqual([])
    await page.context().close()
  } finally {
    await server.stop()
  }
}
