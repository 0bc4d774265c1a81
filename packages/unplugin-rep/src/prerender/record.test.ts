import { createHash } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stringify } from 'devalue'
import { createFiller, nodeHost, parsePlaces } from 'rep-injector/internal'
import { describe, expect, test } from 'vitest'
import { loadProject } from '../project/project.ts'
import { parseDevalue } from './compare/devalue.ts'
import { hasher } from './output.ts'
import { recordSite } from './record.ts'

const HOSTILE = `a"b'c\`\${d} &amp; <i></script><!-- \\n$& é😀\u2028`

const html = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
const named = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const json = JSON.stringify
const latin1 = (text) => Buffer.from(text).toString('latin1')
const inScript = (value) => json(value).replaceAll('<', '\\u003C').replaceAll('/', '\\u002F')
const fromHtml = (text) =>
  text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) =>
    code ? String.fromCharCode(code) : { amp: '&', lt: '<', gt: '>', quot: '"' }[name],
  )

/** Records a site of one file, which `page` renders from the variables. */
async function record(
  page,
  built,
  { name = 'index.html', variables = {}, root = join(tmpdir(), 'no-such-app'), ...site } = {},
) {
  const set = Object.entries(built).filter(([, value]) => value !== undefined)
  const environment = Object.fromEntries(set.map(([key, value]) => [`VITE_${key}`, value]))
  const project = loadProject(
    { variables },
    { root, mode: 'test', prefixes: ['VITE_'], environment },
  )
  const place = { file: join(root, 'page.js'), line: 1, column: 1 }
  const reads = Object.keys(built).map((key) => ({
    kind: 'member',
    name: key,
    prefix: 'VITE_',
    envName: `VITE_${key}`,
    ...place,
  }))
  const real = latin1(page(built))
  let renders = 0
  async function render(job, onPage) {
    renders++
    const read = []
    const get = (_, key) =>
      read.push({ name: key, files: ['server.js'], atLoad: false }) && job.variables[key].value
    let files: Record<string, string> | undefined
    try {
      files = { [name]: latin1(page(new Proxy({}, { get }))) }
    } catch {}
    onPage({ page: '/', files, reads: read })
  }
  const { list, frozen, afterEdits } = await recordSite(project, reads, {
    pages: ['/'],
    files: [name],
    read: () => real,
    render,
    ...site,
  })
  const places = list && parsePlaces(hasher, list, 'the list')
  function fill(values) {
    const filler =
      places && createFiller(nodeHost, places, Object.entries(values), { basePath: '' })
    return Buffer.from(filler?.fill(real, [])?.text ?? real, 'latin1').toString()
  }
  return {
    fill,
    list,
    renders,
    afterEdits,
    uses: frozen,
    frozen: Object.fromEntries(frozen.map((use) => [use.name, use.what])),
    known: frozen.flatMap((use) => (use.known ? use.name : [])),
  }
}

const between = (start, end) => (text) =>
  text.slice(text.indexOf(start) + start.length, text.lastIndexOf(end))
const inP = (text) => fromHtml(/^<p>([^<]*)<\/p>$/.exec(text)[1])
const inTitle = (text) => fromHtml(/^<a title="([^"]*)">$/.exec(text)[1])
const run = (text) =>
  new Function(`return ${/^<script>((?:(?!<\/script|<!--).)*)<\/script>$/s.exec(text)[1]}`)()
const query = (text) => new URL(text, 'http://a').searchParams.get('q')

describe.each(['built', 'https://built.example/a?b=c&d', 'Café & co', '/api'])(
  'built with %s',
  (A) => {
    test.each([
      ['text', (v) => `<p>${named(v)}</p>`, inP],
      ['raw HTML', (v) => `<p>${v}</p>`, inP],
      ['an attribute', (v) => `<a title="${html(v)}">`, inTitle],
      ['a raw attribute', (v) => `<a title="${v}">`, inTitle],
      ['a string in a script', (v) => `<script>${inScript(v)}</script>`, run],
      ['a raw string in a script', (v) => `<script>'${v}'</script>`, run],
      ['JSON as text', (v) => `<p>${named(json(v))}</p>`, (text) => JSON.parse(inP(text))],
      [
        'JSON in an attribute',
        (v) => `<a title="${html(json([0, v]))}">`,
        (text) => JSON.parse(inTitle(text))[1],
      ],
      [
        "JSON in a script's string",
        (v) => `<script>${inScript(json([v]))}</script>`,
        (text) => JSON.parse(run(text))[0],
      ],
      [
        "HTML in a script's string",
        (v) => `<script>${json(`<p>${named(v)}</p>`)}</script>`,
        (text) => inP(run(text)),
      ],
      [
        'a query',
        (v) => `<a title="?q=${html(encodeURIComponent(v))}">`,
        (text) => query(inTitle(text)),
      ],
      [
        'a form',
        (v) => `<a title="?${new URLSearchParams({ q: v })}">`,
        (text) => query(inTitle(text)),
      ],
      ['a JSON file', (v) => json({ v }), (text) => JSON.parse(text).v, 'a.json'],
      ['an XML file', (v) => `<p>${html(v)}</p>`, inP, 'sitemap.xml'],
      ['CDATA', (v) => `<a><![CDATA[${v}]]></a>`, between('A[', ']]>'), 'feed.xml'],
      ['a text file', (v) => `Host: ${v}\n`, between(' ', '\n'), 'robots.txt'],
    ])(
      'a value stays text in %s, after three more renders',
      async (_, page, read, name = 'index.html') => {
        const { fill, frozen, renders } = await record((env) => page(env.A), { A }, { name })
        expect({ frozen, renders }).toEqual({ frozen: {}, renders: 3 })
        for (const value of [HOSTILE, A, '']) expect(read(fill({ A: value }))).toBe(value)
      },
    )
  },
)

test.each([
  ['text', (v) => `<p>${html(v)}</p>`],
  ['JSON in an attribute', (v) => `<a title="${html(json([0, v]))}">`],
  ["HTML in a script's string", (v) => `<script>${inScript(json(named(v)))}</script>`],
  ['a query', (v) => `<a href="?${new URLSearchParams({ q: v })}">`],
])('a server value in %s stops the build, and is not printed', async (_, page) => {
  const A = 'p>ss "word" <&é'
  const options = { name: `${encodeURIComponent(A)}.html`, variables: { A: { tier: 'server' } } }
  await expect(record((env) => page(env.A), { A }, options)).rejects.toThrow(
    'The prerendered file ….html holds the value of VITE_A',
  )
})

test('a value that follows another closely is told from its other spellings', async () => {
  const page = ({ A, B }) => `<a href="${html(B)}"></a><script>${inScript({ A, B })}</script>`
  const { fill, frozen } = await record(page, { A: 'built', B: 'https://built.example/v1' })
  expect([frozen, fill({ A: 'a', B: 'b' })]).toEqual([{}, page({ A: 'a', B: 'b' })])
})

test('a path from the root of a URL keeps its origin', async () => {
  const { fill, frozen } = await record((env) => `<p>${new URL('/a', env.A)}</p>`, {
    A: 'https://built.example/b',
  })
  expect([frozen, fill({ A: 'http://run.example:81/c/' })]).toEqual([
    {},
    '<p>http://run.example:81/a</p>',
  ])
})

test.each([
  ['a branch', (env) => (env.A === 'on' ? '<b>on</b>' : ''), 'on', /decides/],
  ['a list', (env) => env.A.split(',').map((each) => `<i>${html(each)}</i>`), 'one', /other text/],
  ['a length', (env) => env.A.length, 'built', /decides/],
  ['parsed JSON', (env) => JSON.parse(env.A).a, '{"a":1}', /parsed/],
  ['markup', (env) => env.A, '<b>Sale</b>', /as markup/],
])('%s is frozen, and the rest of the page is not', async (_, part, A, what) => {
  const page = (env) => `<h1>${html(env.B)}</h1><div>${part(env)}</div>`
  const { fill, frozen, list } = await record(page, { A, B: 'built-b' })
  expect(frozen).toEqual({ A: expect.stringMatching(what) })
  expect(fill({ A, B: 'run-b' })).toBe(page({ A, B: 'run-b' }))
  expect(list).not.toMatch(/zqrep/i)
})

test.each([
  ['the read that it ran', 'page.js', /page\.js$/],
  ["its own file, where a module's code took the value", 'module.js', /^sitemap\.xml$/],
])('a frozen use in a page names %s', async (_, ran, place) => {
  const page = (env) => `<loc>${html(env.A.split(',')[0])}</loc>`
  const sourcesOf = () => [join(tmpdir(), 'no-such-app', ran)]
  const { uses } = await record(page, { A: 'built' }, { name: 'sitemap.xml', sourcesOf })
  expect(uses.map(({ file }) => file)).toEqual([expect.stringMatching(place)])
})

const isOn = (env) => (env.A === 'on' ? '<b>on</b>' : '')

test.each([
  ['a branch on a word that the source does not have', isOn, 'on', true],
  ['a derived value', (env) => html(env.A.split(',')[0]), 'built', true],
  ['markup', (env) => env.A, '<b>Sale</b>', true],
  ['a value that is only validated', (env) => void JSON.parse(env.A), '{}', false],
])('%s is frozen, and known only if it was seen', async (_, part, A, isKnown) => {
  const page = (env) => `<h1>${html(env.B)}</h1><div>${part(env)}</div>`
  const { frozen, known } = await record(page, { A, B: 'built-b' })
  expect([Object.keys(frozen), known]).toEqual([['A'], isKnown ? ['A'] : []])
})

test.each(['built', 'false', undefined])(
  'a read of %s that changes nothing is not reported',
  async (A) => {
    expect((await record((env) => `<p>${void env.A}</p>`, { A })).frozen).toEqual({})
  },
)

test('a value in a part that no further render has is frozen', async () => {
  let renders = 0
  const page = ({ A }) => `<p>${html(A)}</p>${renders++ === 0 ? `<link href="${A}">` : ''}`
  expect((await record(page, { A: 'https://built.example' })).known).toEqual(['A'])
})

test('a clock that moves on while a flag is tried is no frozen use', async () => {
  let renders = 0
  const page = (env) => `<p>${html(env.A)}</p><time>10:0${++renders > 2 ? 1 : 0}</time>`
  expect((await record(page, { A: 'false' })).frozen).toEqual({})
})

test('a place that a later step rewrites is frozen, and leaves the list', async () => {
  let text = '<p>built</p>'
  const { afterEdits } = await record(
    (env) => `<p>${env.A}</p>`,
    { A: 'built' },
    { read: () => text },
  )
  expect(afterEdits().frozen).toEqual([])
  text = '<p>BUILT!</p>'
  expect(afterEdits()).toMatchObject({
    list: undefined,
    frozen: [expect.objectContaining({ name: 'A', page: '/', known: true })],
  })
})

test('quotes that a minifier drops as a page is rendered are put back', async () => {
  const page = (env) => `<a title="${html(`/${env.A}`)}">`.replace(/"([\w/]+)"/, '$1')
  const { fill, frozen } = await record(page, { A: 'built' })
  expect([inTitle(fill({ A: HOSTILE })), frozen]).toEqual([`/${HOSTILE}`, {}])
})

test('a value that an unseen tool has moved out of its quotes is frozen', async () => {
  const { list, known } = await record(
    (env) => `<a title="${html(env.A)}" id="b" class="c">`,
    { A: 'built' },
    { read: () => '<a class=c id=b title=built>' },
  )
  expect([list, known]).toEqual([undefined, ['A']])
})

describe('a file that the framework replaced after its render gets none of its edits', () => {
  const page = ({ A }) =>
    `<!DOCTYPE html><html><head><title>${html(A)}</title></head><body><h1>${html(A)}</h1><p>A post</p><script>go()</script></body></html>`
  const stub = (url) => () =>
    `<!DOCTYPE html><html><head><meta http-equiv="refresh" content="0; url=${url}"></head></html>`
  test.each([
    ['read', '/a', []],
    ['read', '/built', ['A']],
    ['readServed', '/built', ['A']],
  ])('by %s, with a redirect to %s', async (key, url, frozen) => {
    const { list, known } = await record(page, { A: 'built' }, { [key]: stub(url) })
    expect([list, known]).toEqual([undefined, frozen])
  })
})

test('a server value that a page shows only once a variable is set stops the build', async () => {
  const page = (env) => `<p>${env.A ? `${env.A} server-value` : ''}</p>`
  const variables = { B: { tier: 'server' } }
  await expect(record(page, { A: undefined, B: 'server-value' }, { variables })).rejects.toThrow(
    'shows the value of VITE_B',
  )
})

test('what differs between any two renders is no frozen use', async () => {
  let count = 0
  const page = (env) =>
    `<p id="r${++count * 7919}">${html(env.A)}</p><time>2026-01-0${count}T10:0${count}</time>`
  const { fill, frozen } = await record(page, { A: 'built' })
  expect([frozen, fill({ A: 'run' })]).toEqual([
    {},
    '<p id="r7919">run</p><time>2026-01-01T10:01</time>',
  ])
})

test('a variable that the build had no value for keeps its default until it is set', async () => {
  const page = ({ A, B, C }) =>
    `<a${A === undefined ? '' : ` href="${html(A)}"`}>${html(B ?? 'Our shop')}</a><script>${json({ C, d: 1 })}</script>`
  const { fill, frozen } = await record(page, { A: undefined, B: undefined, C: undefined })
  expect(frozen).toEqual({})
  for (const values of [{}, { A: 'a' }, { B: 'b' }, { A: 'a', B: 'b', C: 'c' }])
    expect(fill(values)).toBe(page(values))
})

test('a script that the page allows by its hash takes a value, and its hash follows', async () => {
  const page = (env) => {
    const hash = createHash('sha256').update(json(env.A)).digest('base64')
    return `<meta http-equiv="content-security-policy" content="script-src 'sha256-${hash}'"><script>${json(env.A)}</script>`
  }
  const { fill, frozen } = await record(page, { A: 'built' })
  expect([Object.keys(frozen), fill({ A: 'run' })]).toEqual([[], page({ A: 'run' })])
})

test.each([
  ['nothing else', () => '', 3, []],
  ['a random id', () => crypto.randomUUID(), 4, []],
  ['a branch', (env) => (env.A === 'built' ? '<hr>' : ''), 5, ['A']],
])("a framework's own timestamp costs no render, beside %s", async (_, rest, count, names) => {
  let time = 1000
  const page = (env) => `<p>${html(env.A)}</p><i>at ${time++}</i><b>${rest(env)}</b>`
  const format = { stamps: /(?<=at )\d+/g }
  const { fill, frozen, renders } = await record(page, { A: 'built' }, { format })
  expect([renders, Object.keys(frozen)]).toEqual([count, names])
  expect(fill({ A: 'run' })).toContain(`<p>${names[0] ? 'built' : 'run'}</p><i>at 1000</i>`)
})

describe('data that stores equal strings once', () => {
  function flatten(data) {
    const strings = [...new Set(Object.values(data).filter((each) => each !== undefined))]
    const indexes = Object.entries(data).map(([key, value]) => [
      key,
      value === undefined ? -1 : strings.indexOf(value) + 1,
    ])
    return json([Object.fromEntries(indexes), ...strings])
  }
  const parseData = (text) => parseDevalue(JSON.parse(text))
  const page = ({ A, B }) => flatten({ A, B, own: 'same' })

  test.each([
    ['equal values', { A: 'same', B: 'same' }],
    ['no values', { A: undefined, B: undefined }],
    ['a flag beside no value', { A: 'true', B: undefined }],
    ['equal flags', { A: 'true', B: 'true' }],
  ])('follows each variable after a build with %s', async (_, built) => {
    const { fill, frozen } = await record(page, built, { name: 'a.json', format: { parseData } })
    expect(frozen).toEqual({})
    expect(parseData(fill({ A: HOSTILE, B: 'b' }))).toEqual({ A: HOSTILE, B: 'b', own: 'same' })
  })

  test.each([
    ['a map', (v) => new Map([['k', v]])],
    ['a set', (v) => new Set([v])],
    ["a framework's own type", (v) => new URLSearchParams({ v })],
  ])("is compared inside %s of devalue's", async (_, wrap) => {
    const own = { Query: (value) => value instanceof URLSearchParams && value.get('v') }
    const options = { name: 'a.json', format: { parseData } }
    const shown = await record(
      (env) => stringify([wrap(env.A), 'same'], own),
      { A: 'same' },
      options,
    )
    const tested = ({ A }) => stringify([A, 'same', wrap(A === 'same' ? 'yes' : 'no')], own)
    expect(shown.frozen).toEqual({})
    expect(shown.fill({ A: 'run' })).toBe(stringify([wrap('run'), 'same'], own))
    expect((await record(tested, { A: 'same' }, options)).known).toEqual(['A'])
  })

  test('is frozen in a format that is not known', async () => {
    const built = { A: 'same', B: 'other' }
    const { fill, frozen } = await record(page, built, { name: 'a.json' })
    expect(frozen).toHaveProperty('A')
    expect(fill({ A: 'a', B: 'b' })).toBe(page({ ...built, B: 'b' }))
  })
})

test('numbers and booleans stay typed', async () => {
  const typed = (value) => (/^(?:true|false|[\d.]+)$/.test(value) ? JSON.parse(value) : value)
  const page = ({ N, B }) =>
    `<script>config={n:${json(typed(N))},b:${json(typed(B))}}</script><p>${N}</p>`
  const variables = { N: { type: 'number' }, B: { type: 'boolean' } }
  const { fill, frozen } = await record(
    page,
    { N: '3', B: 'true' },
    { variables, typed: ['N', 'B'] },
  )
  expect([frozen, fill({ N: '12.5', B: 'false' })]).toEqual([{}, page({ N: '12.5', B: 'false' })])
})

test('a value is live where two escapers spell it differently after the same text', async () => {
  const asReact = (text) => html(text).replaceAll('&#39;', '&#x27;')
  const page = ({ A }) =>
    `<h1 class="heading">${html(A)}</h1><h2 class="heading">${asReact(A)}</h2>`
  const { fill, frozen } = await record(page, { A: "Jerry's" })
  expect([frozen, fill({ A: 'run' })]).toEqual([{}, page({ A: 'run' })])
})
