import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { appFor, bin } from '../bundlers/bundlers.ts'
import { launchBrowser, openPage } from '../support/browser.ts'
import { writeFiles } from '../support/files.ts'
import { freePort, start } from '../support/processes.ts'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const PAGE = '<!doctype html><html><head><title>%VITE_TITLE%</title></head><body></body></html>'
const env = (a: string) =>
  `VITE_A=${a}\nVITE_B=b\nVITE_TITLE=<Title>\nVITE_TOKEN=token\nVITE_UNREAD=unread`
const main = (more = '') => `const worker = new Worker(new URL('./worker.js', import.meta.url))
worker.onmessage = async ({ data }) => {
  globalThis.result = [document.title, process.env.VITE_A, data, await process.env.VITE_TOKEN${more}]
}`
/** As Create React App starts it: with options that are not in the config. */
const OWN_OPTIONS = (bundler: string, server: string) => `const Server = ${server}
const compiler = require('${bundler}')({ ...require('./' + process.argv[2] + '.config.js'), mode: 'development' })
new Server({ host: '127.0.0.1', port: Number(process.argv[3]), historyApiFallback: true }, compiler).start()`

test.each([
  [
    'webpack',
    'its command',
    `devServer: { historyApiFallback: true, setupMiddlewares: (list) => [{ path: '/mine', middleware: (_, res) => res.end('mine') }, ...list] }`,
  ],
  ['webpack', 'a script', OWN_OPTIONS('webpack', `require('webpack-dev-server')`)],
  ['rspack', 'its command', ''],
  [
    'rspack',
    'a script',
    OWN_OPTIONS('@rspack/core', `require('@rspack/dev-server').RspackDevServer`),
  ],
] as const)(
  "%s's dev server, started by %s, injects and follows edits",
  async (bundler, by, text) => {
    const isScript = by === 'a script'
    const app = appFor(
      bundler,
      {
        '.env': env('one'),
        'page.html': PAGE,
        'public/static.html': PAGE,
        'src/worker.js': 'postMessage(import.meta.env.VITE_A)',
        'src/main.js': main(),
        'serve.js': isScript ? text : '',
      },
      {
        options: `{ variables: { TOKEN: { tier: 'sensitive' } } }`,
        before: `new (require('html-webpack-plugin'))({ template: 'page.html', publicPath: '/' })`,
        more: isScript ? '' : text,
      },
    )
    const port = String(await freePort())
    const flags = ['serve', '--mode', 'development', '--host', '127.0.0.1', '--port', port]
    const server = isScript
      ? start(process.execPath, ['serve.js', bundler, port], { cwd: app.dir })
      : start(bin(bundler), flags, { cwd: app.dir })
    const url = `http://127.0.0.1:${port}`
    const get = (path: string) =>
      fetch(url + path, { headers: { accept: 'text/html' } }).then(
        (response) => response.text(),
        server.output,
      )

    // The very first answer has the values, even if it was asked for during the first compilation.
    let html = ''
    await expect.poll(async () => (html = await get('/')), { timeout: 90_000 }).toContain('<html')
    expect(html).toContain('"A":"one"')
    expect(html).not.toMatch(/unread|token"/)
    expect(await get('/static.html')).toMatch(/&lt;Title.*id="__rep__".*rep\/devtools/s)
    if (text.includes('/mine')) expect(await get('/mine')).toBe('mine')

    const { page, problems } = await openPage(browser, text ? `${url}/deep/link` : url)
    const result = () => page.evaluate('globalThis.result').catch(String)
    await expect.poll(result).toEqual(['<Title>', 'one', 'one', 'token'])
    await expect.poll(() => page.getByRole('button').count()).toBeGreaterThan(0)
    expect(problems).toEqual([])

    writeFiles(app.dir, { '.env': env('two') })
    await expect.poll(result).toEqual(['<Title>', 'two', 'two', 'token'])
    writeFiles(app.dir, { 'src/main.js': main(', process.env.VITE_B') })
    await expect.poll(result).toEqual(['<Title>', 'two', 'two', 'token', 'b'])
    expect(app.read('src/rep-env.d.ts')).toContain('VITE_B')
    expect(server.output()).not.toContain('gives its pages no values')
    await page.context().close()
    await server.stop()
  },
)
