import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import { openPage } from './browser.ts'
import { tempDir, writeFiles } from './files.ts'
import { NAVIGATION, request, serve } from './http.ts'
import { INJECTOR, runOk, startInjector } from './processes.ts'

type Env = Record<string, string | undefined>

/**
 * A built app, as the shared check needs it. In its pages, each element that shows a variable has
 * `data-value="<the variable's full name>"`: its text, if it has any, and its `href`, `content` and
 * `title` must be the value. Once hydrated, the app sets `data-hydrated` on some element.
 */
export interface PrerenderedApp {
  /** Where the injector runs. */
  cwd: string
  /** The static output, if there is one. It is served, proxied and written by `inject`. */
  dir?: string
  /** The framework's usual start command, if it has a server. */
  command?: string[]
  /** What the build had, by full name. Each must be text that nothing else in the output has. */
  built: Record<string, string>
  /** The first page, and one that it links to. Each must show every variable in `built`. */
  pages: [first: string, linked: string]
  /** The variable that `<title>` holds. */
  title?: string
  /** `false` where a link loads a new document. */
  routesInBrowser?: boolean
  /** Whether `built` are literals in the source, which stay in its scripts as defaults. */
  scriptsHoldDefaults?: boolean
  /** Console messages that the framework causes by itself. */
  noise?: RegExp
  /** For an injector and a Node other than this checkout's. */
  bin?: string
  env?: Env
}

const STAND_IN = /zqrep/i
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
}

/** A value for each variable that only stays itself if every layer escapes it. */
export function hostileValues({ built }: Pick<PrerenderedApp, 'built'>, label = 'run') {
  const text = `${label} "q" 'a' \`$\{x}\` &amp; <b> </script><!-- \\n \\" $& é😀\u2028.`
  const url = `https://${label}.example/a"b'c?d=1&amp;e=<f>\\é`
  return Object.fromEntries(
    Object.entries(built).map(([name, value], at) => [
      name,
      (value.includes('://') ? url : text) + at,
    ]),
  )
}

/** A static host as most are: it sends compressed copies, answers 304 and lets files be kept. */
export async function staticHost(dir: string): Promise<string> {
  const { url } = await serve((req, res) => {
    const path = join(dir, decodeURIComponent(new URL(req.url, 'http://a').pathname))
    const file = [path, `${path}.html`, join(path, 'index.html')].find(
      (each) => existsSync(each) && statSync(each).isFile(),
    )
    if (!file) return res.writeHead(404).end()
    const type = TYPES[extname(file)] ?? 'application/octet-stream'
    const headers = {
      'content-type': type,
      'cache-control': 'max-age=31536000, immutable',
      etag: '"built"',
    }
    if (req.headers['if-none-match']) return res.writeHead(304, headers).end()
    const gzip = /gzip/.test(req.headers['accept-encoding']) && existsSync(`${file}.gz`)
    const body = readFileSync(gzip ? `${file}.gz` : file)
    res
      .writeHead(200, {
        ...headers,
        'content-length': body.length,
        ...(gzip && { 'content-encoding': 'gzip' }),
      })
      .end(body)
  })
  return url
}

/** What the marked elements of `html`, or of the page itself, show. No script of `html` runs. */
function shownIn(page: Page, html?: string) {
  return page.evaluate((source) => {
    const root = source ? new DOMParser().parseFromString(source, 'text/html') : document
    const shown: Record<string, string[]> = {}
    for (const element of root.querySelectorAll('[data-value]')) {
      const attributes = ['href', 'content', 'title'].map((name) => element.getAttribute(name))
      const name = element.getAttribute('data-value')
      const all = [...(shown[name] ?? []), element.textContent, ...attributes]
      shown[name] = [...new Set(all.filter(Boolean))]
    }
    return { shown, title: root.querySelector('title')?.textContent }
  }, html)
}

/** Visits both pages at `url`. */
export async function expectShown(
  browser: Browser,
  url: string,
  app: PrerenderedApp,
  values: Env,
): Promise<void> {
  const [first, linked] = app.pages
  const expected = {
    shown: Object.fromEntries(
      Object.keys(app.built).map((name) => [name, values[name] ? [values[name]] : []]),
    ),
    ...(app.title && { title: values[app.title] ?? '' }),
  }
  const { page, problems } = await openPage(browser, 'about:blank')
  const bodies: Promise<[path: string, text: string]>[] = []
  page.on('response', (response) => {
    const path = response.url().slice(url.length)
    bodies.push(
      response.text().then(
        (text) => [path, text],
        () => [path, ''],
      ),
    )
  })

  for (const path of app.pages) {
    let { text, status } = await request(url + path, { headers: NAVIGATION })
    // A page that is written as a folder's index is served with a slash.
    if (status === 301) ({ text } = await request(`${url}${path}/`, { headers: NAVIGATION }))
    expect(await shownIn(page, text), `the HTML of ${path}`).toMatchObject(expected)
  }
  for (const path of [linked, first]) {
    await page.goto(url + path)
    await page.waitForSelector('[data-hydrated]', { state: 'attached' })
    expect(await shownIn(page), `${path}, hydrated`).toMatchObject(expected)
    await Promise.all(bodies)
  }
  await page.evaluate('window.isSameDocument = true')
  const before = await page.locator('body').innerText()
  await page.locator(`a[href="${linked}"]`).first().click()
  await page.waitForURL(url + linked)
  await expect.poll(() => page.locator('body').innerText()).not.toBe(before)
  await expect
    .poll(() => shownIn(page), { message: `${linked}, by a link` })
    .toMatchObject(expected)
  expect(await page.evaluate('window.isSameDocument === true')).toBe(app.routesInBrowser ?? true)
  expect(problems.filter((each) => !app.noise?.test(each))).toEqual([])

  const responses = await Promise.all(bodies)
  await page.context().close()
  const stale = Object.entries(app.built).filter(([name, value]) => values[name] !== value)
  for (const [path, text] of responses) {
    expect(text, path).not.toMatch(STAND_IN)
    for (const [name, value] of app.scriptsHoldDefaults && path.endsWith('.js') ? [] : stale)
      expect(text.includes(value), `${path} has the build's ${name}`).toBe(false)
  }
}

/** However a file with values is asked for, it comes whole and current, and may not be kept. */
async function expectCurrent(url: string, app: PrerenderedApp): Promise<void> {
  const built = Object.values(app.built)
  const skipped = app.scriptsHoldDefaults ? /^\.rep|\.(?:gz|br|m?js)$/ : /^\.rep|\.(?:gz|br)$/
  const holding = Object.entries(filesIn(join(app.cwd, app.dir))).filter(
    ([name, text]) => !skipped.test(name) && built.some((value) => text.includes(value)),
  )
  expect(holding.length, 'the files that hold a value').toBeGreaterThanOrEqual(app.pages.length)
  for (const path of holding.map(([name]) => encodeURI(`/${name.replace(/index\.html$/, '')}`))) {
    const plain = await request(url + path)
    for (const value of built) expect(plain.text, path).not.toContain(value)
    expect(plain.headers['cache-control'], path).toMatch(/no-cache|no-store/)
    for (const headers of [
      { 'accept-encoding': 'gzip' },
      { 'accept-encoding': 'br' },
      { range: 'bytes=1-' },
      { 'if-none-match': '"built"' },
      { 'if-modified-since': new Date(Date.now() + 60_000).toUTCString() },
    ]) {
      const { status, text } = await request(url + path, { headers })
      expect({ path, headers, status, text }).toEqual({
        path,
        headers,
        status: 200,
        text: plain.text,
      })
    }
  }
}

function filesIn(dir: string): Record<string, string> {
  const decoders = { '.gz': gunzipSync, '.br': brotliDecompressSync }
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(dir, name)).isFile(),
  )
  return Object.fromEntries(
    names.map((name) => {
      const bytes = readFileSync(join(dir, name))
      return [name, (decoders[extname(name)]?.(bytes) ?? bytes).toString()]
    }),
  )
}

type Check = (app: PrerenderedApp, browser: Browser) => Promise<void>

function withInjector(
  argsOf: (app: PrerenderedApp) => string[] | Promise<string[]>,
  unset = false,
): Check {
  return async (app, browser) => {
    const values = unset ? {} : hostileValues(app)
    const { cwd, bin } = app
    const injector = await startInjector(await argsOf(app), {
      cwd,
      bin,
      env: { ...app.env, ...values },
    })
    try {
      if (app.command)
        await expect
          .poll(() => request(injector.url + app.pages[0]).then(({ status }) => status), {
            timeout: 60_000,
          })
          .toBe(200)
      await expectShown(browser, injector.url, app, values)
      if (app.dir) await expectCurrent(injector.url, app)
      expect(injector.output()).not.toMatch(
        /rep\.(?:prerendered|manifest\.missing)|frozen|changed after/,
      )
    } finally {
      await injector.stop()
    }
  }
}

function copyOf({ cwd, dir }: PrerenderedApp): string {
  const copy = tempDir()
  cpSync(join(cwd, dir), copy, { recursive: true })
  return copy
}

/** The output as a build with `defaults: false` would have written it. */
function withoutDefaults(app: PrerenderedApp): string {
  const copy = copyOf(app)
  const manifest = readFileSync(join(copy, '.rep.yaml'), 'utf8')
  return writeFiles(copy, { '.rep.yaml': manifest.replace(/^ {4}default: .*\n/gm, '') })
}

/** For an app with a `dir`, by the name of each test. */
export const STATIC_CHECKS: Record<string, Check> = {
  'served, it shows the values of the start': withInjector(({ dir }) => ['--static-dir', dir]),
  'proxied, it shows the values of the start': withInjector(async ({ cwd, dir }) => [
    ...['--upstream', await staticHost(join(cwd, dir))],
    ...['--manifest', join(dir, '.rep.yaml')],
  ]),
  'a variable that is not set shows as nothing': withInjector(
    (app) => ['--static-dir', withoutDefaults(app)],
    true,
  ),
  async 'written twice by inject, it shows the second values'(app, browser) {
    const copy = copyOf(app)
    const values = hostileValues(app)
    for (const each of [hostileValues(app, 'earlier'), values])
      await runOk(app.bin ?? INJECTOR, ['inject', copy], {
        cwd: app.cwd,
        env: { ...app.env, ...each },
      })
    await expectShown(browser, await staticHost(copy), app, values)
    const files = filesIn(copy)
    for (const [name, text] of Object.entries(files)) {
      if (/\.(?:gz|br)$/.test(name) && !name.startsWith('.rep'))
        expect(text, name).toBe(files[name.slice(0, -3)])
      expect(text, name).not.toMatch(/zqrep|earlier(?:\.example| )/i)
    }
  },
  async "with no injector, its HTML has the build's values and no stand-in"(app, browser) {
    const dir = join(app.cwd, app.dir)
    for (const [name, text] of Object.entries(filesIn(dir)))
      expect(text, name).not.toMatch(STAND_IN)
    const { page } = await openPage(browser, 'about:blank')
    const { text } = await request((await staticHost(dir)) + app.pages[0])
    const { shown } = await shownIn(page, text)
    await page.context().close()
    expect(shown).toEqual(
      Object.fromEntries(Object.entries(app.built).map(([name, value]) => [name, [value]])),
    )
  },
}

/** For an app with a `command`. */
export const SERVER_CHECKS: Record<string, Check> = {
  'in front of its start command, it shows the values of the start': withInjector(({ command }) => [
    '--',
    ...command,
  ]),
}

/** Every check that suits the app, one after the other. A matrix row calls this. */
export async function checkPrerendered(app: PrerenderedApp, browser: Browser): Promise<void> {
  const checks = { ...(app.dir && STATIC_CHECKS), ...(app.command && SERVER_CHECKS) }
  for (const check of Object.values(checks)) await check(app, browser)
}
