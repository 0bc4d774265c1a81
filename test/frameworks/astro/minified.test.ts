import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bin } from '../../bundlers/bundlers.ts'
import { launchBrowser } from '../../support/browser.ts'
import { tempApp } from '../../support/files.ts'
import { request } from '../../support/http.ts'
import { MINIFY } from '../../support/minifier.ts'
import { hostileValues } from '../../support/prerendered.ts'
import { runOk, startInjector } from '../../support/processes.ts'
import { QUIET } from './astro.fixture.ts'

/** `x` is a value. */
const PIECES = [
  '<h1 title={x} class="b a" id="top">\n  {x}\n</h1>',
  '<p>Version <code>{x}</code></p>',
  '<p>Fish &amp;{x} and &eacute; <!-- a note --> more</p>',
  '<ul>\n<li>one</li>\n<li>{x}</li>\n<li lang={x}>three</li>\n</ul>',
  '<p><a href={`/to/${x}`}>a link</a> and <b>bold</b> text</p>',
  '<h2 style="color: white" lang={x}>A style</h2>',
  '<input type="search" value={x}>',
  '<script is:inline define:vars={{ x }}>\n  (window.seen ??= []).push("it is " + x)\n</script>',
  '<table><tbody><tr><td>{x}</td><td>two</td></tr></tbody></table>',
  `<p>A flag</p>\n{import.meta.env.PUBLIC_BETA === 'true' && <aside title={x}>In beta</aside>}`,
  '<ul>\n<li>A guard</li>\n{import.meta.env.PUBLIC_EMPTY && <li>{x}</li>}\n</ul>',
  '<div>Stage {import.meta.env.PUBLIC_WORD === "built" ? <b>one</b> : <i>two</i>}</div>',
  '<pre>  {x}\n  kept</pre>',
  '<div>\n  <p>No value &mdash; here</p>\n</div>',
]
const BUILT = { PUBLIC_WORD: 'built', PUBLIC_TEXT: `Café & "co"`, PUBLIC_EMPTY: '' }
const READS = Object.keys(BUILT).map((name) => `import.meta.env.${name}`)

let seed = 7
function pick(items) {
  seed = (seed * 48_271) % (2 ** 31 - 1)
  return items[seed % items.length]
}
const withRead = (piece, read) =>
  piece.replace('{{ x }}', `{{ x: ${read} }}`).replaceAll('{x}', `{${read}}`)
const pageOf = (pieces) =>
  `<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>{${READS[0]}}</title>\n</head>\n<body>\n${pieces.join('\n')}\n</body>\n</html>`
const PAGES = [
  ...READS.map((read) => PIECES.map((piece) => withRead(piece, read))),
  ...Array.from({ length: 12 }, () =>
    Array.from({ length: 5 }, () => withRead(pick(PIECES), pick(READS))),
  ),
].map(pageOf)

async function build(integration: string, values: object) {
  const cwd = tempApp({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
      import rep from 'unplugin-rep/astro'
      async function done({ dir }) {
        for (const file of readdirSync(dir).filter((name) => name.endsWith('.html')).map((name) => new URL(name, dir)))
          writeFileSync(file, await ${MINIFY}(readFileSync(file, 'utf8').replace('<img ', '<img loading="lazy" ')))
      }
      export default {
        compressHTML: false,
        build: { format: 'file' },
        integrations: [${integration}, { name: 'minify', hooks: { 'astro:build:done': done } }],
      }`,
    ...Object.fromEntries(PAGES.map((page, at) => [`src/pages/${at}.astro`, page])),
    'src/pages/edited.astro': pageOf(['<img alt={import.meta.env.PUBLIC_ALT}>']),
  })
  const env = { ...QUIET, PUBLIC_ALT: 'a picture', PUBLIC_BETA: 'false', ...values }
  return { cwd, output: (await runOk(bin('astro'), ['build'], { cwd, env })).output }
}

/** What a visitor gets of a page: its elements, its text as it is laid out, and what its scripts saw. */
async function shownBy(page: Page, html: string) {
  await page.evaluate('delete window.seen')
  await page.setContent(html)
  return page.evaluate(() => ({
    elements: [...document.querySelectorAll('body *:not(script)')].map((element) => [
      element.tagName,
      element.parentElement.tagName,
      ...[...element.attributes]
        .filter(({ name }) => name !== 'style')
        .map(({ name, value }) => `${name}=${name === 'class' ? value.split(' ').sort() : value}`)
        .sort(),
    ]),
    title: document.title,
    // biome-ignore lint/performance/useDomNodeTextContent: only the white space that shows is compared
    text: document.body.innerText,
    seen: window.seen,
  }))
}

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

test('minified pages equal a minified build with the values of the start', async () => {
  const values = { ...hostileValues({ built: BUILT }), PUBLIC_BETA: 'true' }
  const [ours, plain] = await Promise.all([build('rep()', BUILT), build('false', values)])
  const { url } = await startInjector(['--static-dir', 'dist'], { cwd: ours.cwd, env: values })
  const page = await browser.newPage()
  for (const name of [...PAGES.keys(), 'edited']) {
    const served = (await request(`${url}/${name}.html`)).text
    const expected = readFileSync(join(plain.cwd, `dist/${name}.html`), 'utf8')
    expect(await shownBy(page, served), served).toEqual(await shownBy(page, expected))
    expect(served).not.toMatch(/a note|<div>\s/)
  }
  // Serving that tag as it was rendered would undo the hook's own edit.
  expect(ours.output.match(/Frozen: [\w, ]+/g)).toEqual(['Frozen: ALT'])
  expect(ours.output).toContain('another tool changed afterwards')
})
