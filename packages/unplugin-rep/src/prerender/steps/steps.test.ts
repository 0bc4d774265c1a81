import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createEditor, meets, parsePlaces } from 'rep-injector/internal'
import { expect, onTestFinished, test } from 'vitest'
import { loadProject } from '../../project/project.ts'
import { BASE_STAND_IN } from '../../runtime/parts/base.ts'
import { hasher } from '../output.ts'
import { recordSite } from '../record.ts'

const html = (text) => String(text).replace(/[&<>"]/g, (char) => `&${NAMES[char]};`)
const NAMES = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }
const latin1 = (text) => Buffer.from(text).toString('latin1')

/** Records a site whose `pages`, by file name, are functions of the variables. */
async function record(pages, built, source = '') {
  const root = mkdtempSync(join(tmpdir(), 'steps-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const file = join(root, 'page.js')
  writeFileSync(file, `export default ${source}`)
  const names = Object.keys(built)
  const environment = Object.fromEntries(
    names.flatMap((name) => (built[name] ? [[`VITE_${name}`, built[name]]] : [])),
  )
  const project = loadProject({}, { root, mode: 'test', prefixes: ['VITE_'], environment })
  const reads = names.map((name) => ({
    ...{ kind: 'member', name, prefix: 'VITE_', envName: `VITE_${name}` },
    ...{ file, line: 1, column: 1 },
  }))
  const read = (name) => latin1(pages[name](built))
  async function render({ pages: wanted, variables }, onPage) {
    for (const page of wanted) {
      const reads = []
      const get = (_, name) =>
        reads.push({ name, files: ['server.js'], atLoad: false }) && variables[name].value
      let files: Record<string, string> | undefined
      try {
        files = { [page]: latin1(pages[page](new Proxy({}, { get }))) }
      } catch {}
      onPage({ page, files, reads })
    }
  }
  const files = Object.keys(pages)
  const { list, frozen } = await recordSite(project, reads, { pages: files, files, read, render })
  const places = list && parsePlaces(hasher, list, 'the list')
  function serve(name, values) {
    const edit = createEditor(places?.slots ?? [], new Map(Object.entries(values)), places?.shared)
    const { text } = edit(read(name), places?.named(name)?.edits() ?? [])
    return Buffer.from(text, 'latin1').toString()
  }
  return { serve, frozen, edits: (name) => places?.named(name)?.edits() }
}

const URLS = [
  'https://run.test',
  'https://run.test/',
  'https://www.run.test',
  'http://Run.Test:8080/Docs',
  'https://run.test:443/a/b/',
  'https://bücher.test/é//',
]
const TEXTS = ['run', ' Café & Co ', 'a/', 'a// ', '/a', 'STRASSE ß']
const HOSTS = ['run.test', 'Run.test:8080', 'run.test/docs/']
const SITES = ['https://built.example', 'http://built.example:81/shop/', undefined]

const ofUrls = {
  'a host': (v) => new URL(v).host,
  'a hostname': (v) => new URL(v).hostname,
  'a hostname in upper case': (v) => new URL(v).hostname.toUpperCase(),
  'a hostname with no www': (v) => new URL(v).hostname.replace(/^www\./, ''),
  'an origin': (v) => new URL(v).origin,
  'a scheme and a host': (v) => `${new URL(v).protocol}//${new URL(v).host}`,
  'a path': (v) => new URL(v).pathname,
  'a path with no final slash': (v) => `${new URL(v).pathname.replace(/\/$/, '')}/a`,
  'a parsed URL': (v) => new URL(v).href,
  'a parsed URL with no final slash': (v) => `${new URL(v).href.replace(/\/$/, '')}/a`,
  'a path from the root': (v) => new URL('/a', v).href,
  'a relative path': (v) => new URL('a', v).href,
  'a path that is joined and then parsed': (v) => new URL(`${v}/a`).href,
  'a home page with no slash': (v) =>
    new URL(v).pathname === '/' ? new URL(v).origin : new URL(v).href,
  'a home page with a slash after a path': (v) =>
    new URL(v).pathname === '/' ? new URL(v).origin : new URL(v).href.replace(/\/*$/, '/'),
  'a parsed URL with one final slash': (v) => new URL(v).href.replace(/\/*$/, '/'),
  'one trimmed slash': (v) => `${v.replace(/\/$/, '')}/a`,
  'all slashes trimmed': (v) => `${v.replace(/\/+$/, '')}/a`,
  'a slash for the root alone': (v) => v.replace(/\/+$/, '').replace(/^[^/]*\/\/[^/]*$/, '$&/'),
  'an added slash': (v) => `${v.endsWith('/') ? v : `${v}/`}a`,
  'a trimmed URL beside the whole': (v) => `${v.replace(/\/$/, '')}, ${v}, ${new URL(v).origin}`,
  'a stripped scheme': (v) => v.replace(/^https?:\/\//, ''),
  'a host that is cut out': (v) => v.replace(/^https?:\/\//, '').split('/')[0],
  'an encoded URL': (v) => encodeURI(`${v}/a`),
  'a link to share': (v) => `?u=${encodeURIComponent(new URL('/a', v).href)}`,
  'a trimmed URL in a query': (v) => `?u=${encodeURIComponent(v.replace(/\/$/, ''))}`,
}
const ofTexts = {
  'upper case': (v) => v.toUpperCase(),
  'lower case': (v) => v.toLowerCase(),
  trim: (v) => v.trim(),
  'three steps': (v) => v.trim().replace(/\/+$/, '').toLowerCase(),
}
const ofHosts = {
  'a host under a scheme': (v) => `https://${v}/a`,
  'a host that is parsed': (v) => new URL('/a', `https://${v}`).href,
}
const rows = (steps, builds, values) =>
  Object.entries(steps).flatMap(([name, step]) => builds.map((A) => [name, A, step, values]))

test.each([
  ...rows(ofUrls, SITES, URLS),
  ...rows(ofTexts, ['Built ', undefined], TEXTS),
  ...rows(ofHosts, ['built.example'], HOSTS),
])('%s follows the value, after a build with %s', async (_, A, step, values) => {
  const shown = ({ A }) => (A ? step(A) : '')
  const pages = {
    'index.html': (env) => `<a title="${html(shown(env))}">${html(shown(env))}</a>`,
    'a.json': (env) => JSON.stringify({ a: shown(env) }),
  }
  const { serve, frozen } = await record(pages, { A }, `URL ?? ${step}`)
  expect(frozen).toEqual([])
  for (const value of values) {
    const env = { A: value }
    expect(serve('index.html', env)).toBe(pages['index.html'](env))
    expect(JSON.parse(serve('a.json', env))).toEqual({ a: step(value) })
  }
})

test.each([
  ['a port', (v) => new URL(v).port],
  ['a host with a colon of its own', (v) => `${new URL(v).hostname}:${new URL(v).port}`],
  ['a folder further up', (v) => new URL('../a', v).href],
  ['the last part of a path', (v) => v.split('/').at(-1)],
])('%s has no step, and is frozen', async (_, step) => {
  const pages = { 'index.html': ({ A }) => `<p>${html(step(A))}</p>` }
  const { serve, frozen } = await record(pages, { A: 'https://built.example:81/a/b/c' })
  expect(frozen.map(({ known, when }) => [known, when])).toEqual([[true, undefined]])
  expect(serve('index.html', { A: URLS[0] })).not.toMatch(/zqrep|perqz|5817/i)
})

const SITE = SITES[0]
const LONG = ['run', 'run '.repeat(16).trim(), 'x'.repeat(60), 'x'.repeat(61), 'run/']
const CUT = ['run', '@run', 'a@b', 'v1', 'av', 'a-b', 'a_b', 'a.git']
const SCHEMES = ['https://run.test', 'https://run.test/', 'http://run.test']

test.each([
  ['a scheme alone', (v) => new URL(v).protocol + new URL(v).host.toUpperCase(), SITE, SCHEMES],
  ['a scheme made secure', (v) => v.replace('http:', 'https:'), SITE, SCHEMES],
  ['an added scheme', (v) => (v.startsWith('http') ? v : `https://${v}`), SITE, [...SCHEMES, 'a']],
  ['a stripped scheme', (v) => v.replace(/^https?:\/\//, ''), 'built.example', [...SCHEMES, 'a']],
  ['a stripped leading slash', (v) => `/${v.replace(/^\//, '')}`, 'built', TEXTS],
  ['an added leading slash', (v) => (v.startsWith('/') ? v : `/${v}`), '/built', TEXTS],
  ['trimEnd', (v) => v.trimEnd(), 'built', [...TEXTS, ' run', 'run\n']],
  ['an @ that is put back', (v) => `@${v.replace('@', '')}`, 'built', CUT],
  ['a stripped letter', (v) => `v${v.replace(/^v/, '')}`, 'built', CUT],
  ['a stripped ending', (v) => `${v.replace(/\.git$/, '')}.git`, 'built', CUT],
  ['replaced signs', (v) => v.replace(/[-_]/g, ' '), 'built', CUT],
  ['a first part', (v) => v.split('-')[0], 'built', CUT],
  ['a cut', (v) => v.slice(0, 60), 'built', LONG],
  ['a cut and a slash', (v) => v.replace(/\/$/, '').slice(0, 60), 'built', LONG],
  ['a step whose result is not shown', (v) => v.trim() && `/${v}/ ${v}`, 'built', TEXTS],
])('%s refuses just the values that it would change', async (_, step, A, values) => {
  const pages = { 'index.html': (env) => `<p>${html(env.B)}</p><p>${html(step(env.A))}</p>` }
  const { serve, frozen } = await record(
    pages,
    { A, B: 'b' },
    `${step}`.replace(/\bv\./g, 'VITE_A.'),
  )
  expect(frozen.filter(({ name, when }) => name !== 'A' || !when)).toEqual([])
  const isRefused = (A) => frozen.some(({ when }) => when.some((each) => meets(A, each)))
  const isWrong = (A) => serve('index.html', { A, B: 'b' }) !== pages['index.html']({ A, B: 'b' })
  expect(values.filter(isRefused)).toEqual(values.filter(isWrong))
})

test('a slash that is lost between two values is traced to the right one', async () => {
  const pages = { 'index.html': ({ A, B }) => `<p>${html(`${A.replace(/\/+$/, '')}/${B}`)}</p>` }
  const { serve, frozen } = await record(pages, { A: SITE, B: 'b' })
  const env = { A: 'https://run.test//', B: '/c' }
  expect([frozen, serve('index.html', env)]).toEqual([[], pages['index.html'](env)])
})

test.each([
  ['agree', () => true],
  ['differ', (index) => index % 2 === 0],
])('pages beyond the samples get their own steps, where those of a folder %s', async (_, trims) => {
  const pages = Object.fromEntries(
    Array.from({ length: 70 }, (_, index) => [
      `blog/${index}.html`,
      ({ A }) => `<a href="${html(trims(index) ? A.replace(/\/$/, '') : A)}/${index}"></a>`,
    ]),
  )
  const { serve, frozen } = await record(pages, { A: SITE })
  const env = { A: 'https://run.test/' }
  expect(frozen).toEqual([])
  for (const [name, page] of Object.entries(pages)) expect(serve(name, env)).toBe(page(env))
})

test("the slash between an origin and a run-time base is left to the base's place", async () => {
  const pages = { 'index.html': ({ A }) => `<a href="${new URL(`${BASE_STAND_IN}/`, A)}"></a>` }
  const { edits } = await record(pages, { A: SITE })
  expect(edits('index.html').map(([, length]) => length)).toEqual([new URL(SITE).origin.length])
})
