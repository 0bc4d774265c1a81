import { createHash } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stringify } from 'devalue'
import fc from 'fast-check'
import {
  createFiller,
  formatEntry,
  formatPlaces,
  nodeHost,
  parsePlaces,
} from 'rep-injector/internal'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { finishBuild } from '../../build/finish.ts'
import { markOf } from '../../model/marks.ts'
import { loadProject } from '../../project/project.ts'
import { parseDevalue } from '../compare/devalue.ts'
import { hasher } from '../output.ts'
import { recordSite } from '../record.ts'
import { NO_PAGE, noPage } from '../render/no-page.ts'

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 60),
  endOnFailure: true,
}
const NAMES = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }
const latin1 = (text) => Buffer.from(text).toString('latin1')
const parseData = (text) => parseDevalue(JSON.parse(Buffer.from(text, 'latin1').toString()))
const HELPERS = {
  html: (text) => String(text ?? '').replace(/[&<>"]/g, (char) => `&${NAMES[char]};`),
  stringify,
  withPolicy(page) {
    const hashes = [...page.matchAll(/<script>(.*?)<\/script>/g)].map(
      ([, code]) => ` 'sha256-${createHash('sha256').update(code).digest('base64')}'`,
    )
    return `<meta http-equiv="content-security-policy" content="script-src${hashes.join('')}">${page}`
  },
}

/**
 * Builds a site in this process. `source` is an expression of `env` and `page` that gives a page's
 * HTML, or its files by their endings. `plain` is the oracle: the same code, run with a start's values.
 */
async function build(
  source,
  built,
  { pages = ['/a'], options = {}, secrets = {}, parsed = [], sources = {}, site: more = {} } = {},
) {
  const root = mkdtempSync(join(tmpdir(), 'variants-'))
  const file = join(root, 'page.js')
  writeFileSync(file, `export default (env, page) => (${source.replaceAll('env.', 'env.VITE_')})`)
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(root, name), text)
  const run = new Function('env', 'page', ...Object.keys(HELPERS), `return (${source})`)
  function plain(env, page = pages[0]) {
    const result = run(env, page, ...Object.values(HELPERS))
    if (result.to !== undefined) return { [`${page.slice(1)}.html`]: '', ...noPage(result.to) }
    const files = Object.entries(typeof result === 'string' ? { html: result } : result)
    return Object.fromEntries(files.map(([end, text]) => [`${page.slice(1)}.${end}`, latin1(text)]))
  }
  const written = Object.assign({}, ...pages.map((page) => plain(built, page)))
  for (const name of Object.keys(written))
    if (name.startsWith(NO_PAGE)) delete written[name]
    else if (written[name] === '' && source.includes('to:')) written[name] = 'Redirecting'
  const jobs: number[] = []
  async function render(job, onPage) {
    jobs.push(job.pages.length)
    for (const page of job.pages) {
      const reads = new Map()
      const get = (_, name) =>
        reads.set(name, { name, files: ['server.js'], atLoad: false }) && job.variables[name].value
      let files: Record<string, string> | undefined
      try {
        files = plain(new Proxy({}, { get }), page)
      } catch {}
      onPage({ page, files, reads: [...reads.values()] })
    }
  }
  const set = Object.entries(built).filter(([, value]) => value !== undefined)
  const environment = {
    ...Object.fromEntries(set.map(([name, value]) => [`VITE_${name}`, value])),
    ...secrets,
  }
  const project = loadProject(options, { root, mode: 'test', prefixes: ['VITE_'], environment })
  const reads = Object.keys(built).map((name) => ({
    ...{ kind: 'member', name, prefix: 'VITE_', envName: `VITE_${name}` },
    ...{ file, line: 1, column: 1 },
  }))
  const site = { pages, files: Object.keys(written), read: (name) => written[name], render }
  const recorded = await recordSite(project, reads, {
    ...site,
    parsed,
    ...more,
    format: { parseData },
  }).finally(() => rmSync(root, { recursive: true }))
  const { list = formatPlaces({ base: '', slots: [] }, []), frozen } = recorded
  const places = parsePlaces(hasher, list, 'the list')

  function fill(from, name, text, env) {
    const values = Object.entries(env).filter(([, value]) => value !== undefined)
    const filler = createFiller(nodeHost, from, values, { basePath: '' })
    return filler.fill(text, [filler.forFile(name) ?? []].flat()) ?? { text }
  }

  /** Holds the served files to a plain build's, also after `inject` has written them for `earlier`. */
  function expectPlain(env, page = pages[0], earlier = built) {
    for (const [name, expected] of Object.entries(plain(env, page))) {
      // Data stores equal strings once, so it may be numbered differently.
      const read = name.endsWith('.json') ? parseData : String
      const message = `${name} for ${JSON.stringify(env)}`
      expect(read(fill(places, name, written[name], env).text), message).toEqual(read(expected))
      const { text, edits } = fill(places, name, written[name], earlier)
      if (!edits) continue
      const line = formatEntry(hasher, places.named(name).key, text, edits)
      const rewritten = parsePlaces(hasher, formatPlaces(places, [line]), 'the list')
      expect(read(fill(rewritten, name, text, env).text), message).toEqual(read(expected))
    }
  }
  const uses = frozen.map(({ name, known, what }) => [name, known ? 'known' : 'suspected', what])
  return { project, reads, recorded, list, jobs, frozen, uses, expectPlain }
}

/** Each way to give each variable one of its values. */
const everyStart = (values) =>
  Object.entries(values).reduce(
    (rows, [name, own]) => rows.flatMap((row) => own.map((value) => ({ ...row, [name]: value }))),
    [{}],
  )

const VALUES = {
  ID: [undefined, '', 'G-1', 'G-2'],
  NAME: [undefined, '', 'Shop', 'Café <b> & "co"'],
  BETA: [undefined, '', 'true', 'false', 'yes'],
  STAGE: [undefined, '', 'production', 'staging', 'qa'],
  SITE_URL: [undefined, '', 'https://a.example', 'http://B.example:81/docs/'],
}
const conditions = fc.constantFrom(
  ...['env.ID', '!env.ID', 'env.NAME', 'env.NAME === undefined', "env.BETA === 'true'", 'env.BETA'],
  ...[
    "env.STAGE !== 'production'",
    "env.STAGE === 'staging'",
    "['qa', 'staging'].includes(env.STAGE)",
  ],
)
const texts = fc.constantFrom(
  ...['env.ID', 'env.NAME', 'env.STAGE', "env.NAME || 'Unnamed'", "env.NAME ?? 'Unnamed'", "'é'"],
  ...['env.SITE_URL && new URL(env.SITE_URL).host', "env.SITE_URL?.replace(/\\/$/, '')"],
  'env.STAGE?.toUpperCase()',
)
const elements = fc.oneof(
  texts.map((text) => `'<p>' + html(${text}) + '</p>'`),
  texts.map((text) => `'<a class="link" title="' + html(${text}) + '">Go</a>'`),
  fc.constantFrom("'<p>Fixed</p>'", "'<hr>'", "'<script>go()</script>'", "'word '"),
  fc.constant(`'<script>track(' + JSON.stringify(env.ID) + ')</script>'`),
)
const guarded = (inner) =>
  fc
    .tuple(conditions, inner, fc.option(inner, { freq: 2 }))
    .map(([condition, then, otherwise]) => `(${condition} ? ${then} : ${otherwise ?? "''"})`)
const joined = (inner, maxLength) =>
  fc.array(inner, { minLength: 1, maxLength }).map((parts) => parts.join(' + '))
const nested = guarded(joined(fc.oneof(elements, guarded(elements)), 2))
const sources = fc
  .tuple(
    joined(fc.oneof(elements, guarded(elements), nested), 4),
    fc.array(
      fc.oneof(
        texts,
        conditions.map((each) => `Boolean(${each})`),
      ),
      { maxLength: 3 },
    ),
    fc.constantFrom('', '', 'withPolicy'),
  )
  .map(
    ([body, data, wrap]) =>
      `{ html: ${wrap}('<main>' + ${body} + '</main>'), json: stringify([${data}]) }`,
  )
const starts = fc.record(
  Object.fromEntries(Object.entries(VALUES).map(([name, own]) => [name, fc.constantFrom(...own)])),
)

test('a served page equals a plain build, whatever the build and the start have', async () => {
  let followed = 0
  const cases = [sources, starts, fc.array(starts, { minLength: 30, maxLength: 30 })] as const
  await fc.assert(
    fc.asyncProperty(...cases, async (source, built, all) => {
      const { expectPlain, uses, list } = await build(
        source,
        { ...built },
        { options: { defaults: false } },
      )
      expect(list).not.toMatch(/zqrep/i)
      expect(uses.filter(([, kind, what]) => kind !== 'known' || !/too many/.test(what))).toEqual(
        [],
      )
      followed += Number(uses.length === 0)
      const held = Object.fromEntries(uses.map(([name]) => [name, built[name]]))
      for (const env of all) expectPlain({ ...env, ...held }, undefined, all[0])
    }),
    RUNS,
  )
  expect(followed / RUNS.numRuns).toBeGreaterThan(0.85)
}, 120_000)

const LAYOUT = `'<head>' + (env.ID ? '<script src="/t.js?id=' + html(env.ID) + '"></script>' : '')
  + '<title>' + page + ' ' + html(env.NAME ?? 'Unnamed') + '</title></head><body>'
  + (env.BETA === 'true' ? '<aside><b>Beta</b> ${'Try the new site. '.repeat(50)}</aside>' : '')
  + (env.STAGE !== 'production' ? '<aside><b>' + html(env.STAGE) + '</b></aside>' : '')
  + '<h1>' + page + '</h1></body>'`
const { SITE_URL: _, ...FOUR } = VALUES

test.each([
  ['values', { ID: 'G-0', NAME: 'Built', BETA: 'false', STAGE: 'production' }],
  ['none', { ID: undefined, NAME: undefined, BETA: undefined, STAGE: undefined }],
])('four variables in a layout are stored apart, after a build with %s', async (_, built) => {
  const { expectPlain, uses, list } = await build(LAYOUT, built, { options: { defaults: false } })
  expect([uses, list.match(/"by"/g).length, list.match(/Beta/g).length]).toEqual([[], 4, 1])
  for (const env of everyStart(FOUR)) expectPlain(env)
})

test.each([
  ['three conditions', "env.BETA === 'true' && !env.ID && env.NAME ? '<hr>' : ''"],
  ['two words', "env.BETA === 'true' && env.STAGE === 'qa' && env.ID ? '<hr>' : ''"],
  ['a table', "'<p>' + (({ qa: 'Test', staging: 'Preview' })[env.STAGE] ?? 'Live') + '</p>'"],
])('a part that %s decide follows each start', async (_, source) => {
  const built = { ID: 'G-0', NAME: undefined, BETA: undefined, STAGE: 'production' }
  const { expectPlain, uses } = await build(source, built, { options: { defaults: false } })
  expect(uses).toEqual([])
  for (const env of everyStart(FOUR)) expectPlain(env)
})

test('a word is known in any case, if the page lowers it first', async () => {
  const source = "env.BETA?.trim().toLowerCase() === 'true' ? '<hr>' : '<br>'"
  const { expectPlain, uses } = await build(source, { BETA: undefined })
  expect(uses).toEqual([])
  for (const BETA of ['true', 'TRUE', 'True ', 'no', '', undefined]) expectPlain({ BETA })
})

test.each([
  ['reads every spelling', "/^(true|1)$/i.test(env.BETA) ? '<hr>' : '<br>'"],
  ['reads one', "env.BETA === 'TRUE' ? '<hr>' : '<br>'"],
])('a declared flag follows a page that %s', async (_, source) => {
  const variables = { BETA: { type: 'boolean' } }
  const { expectPlain, uses } = await build(source, { BETA: 'false' }, { options: { variables } })
  expect(uses).toEqual([])
  for (const BETA of ['true', 'TRUE', '1', 'false', 'False', '0', '']) expectPlain({ BETA })
})

test('an enum that refuses its stand-in follows each of its values', async () => {
  const source = "'<p>' + { qa: 'Test', live: 'Live' }[env.STAGE].length + env.STAGE[0] + '</p>'"
  const variables = { STAGE: { type: 'enum', values: ['qa', 'live'] } }
  const { expectPlain, uses } = await build(source, { STAGE: 'live' }, { options: { variables } })
  expect(uses).toEqual([])
  for (const STAGE of ['qa', 'live']) expectPlain({ STAGE })
})

test.each([
  ['a value', "'<p>' + html(env.A) + '</p>'", 1],
  ['a step', "'<p>' + html(env.A.toUpperCase()) + '</p>'", 2],
  ['a variant', "env.A ? '<hr>' : '<br>'", 2],
])('the list for %s has the first version that can hold it', async (_, source, version) => {
  const { list } = await build(source, { A: 'built' })
  expect(JSON.parse(list.split('\n')[0]).version).toBe(version)
})

describe('what no variant covers is frozen, and the rest of the page is not', () => {
  const PAGES = ['/posts/a', '/posts/b']
  test.each([
    ['a pattern that the build passed', "/^G-/.test(env.A) ? '<hr>' : ''", 'G-1', 'known'],
    ['a pattern that it failed', "/^(dev|test)/.test(env.A) ? '<hr>' : ''", 'live', 'known'],
    [
      'a pattern that no tried value passes',
      "/^\\d{4}$/.test(env.A) ? '<hr>' : ''",
      'x',
      'suspected',
    ],
    ['a part of the text', "env.A?.startsWith('pr-') ? '<hr>' : ''", undefined, 'known'],
    [
      'a part of a URL',
      "new URL(env.A).host + (env.A.includes('staging') ? '<hr>' : '')",
      'https://a.example',
      'known',
    ],
    [
      'a host',
      "new URL(env.A).hostname === 'b.example' ? '<hr>' : ''",
      'https://a.example',
      'known',
    ],
    ['a number', "'<hr>'.repeat(Number(env.A) || 2)", undefined, 'known'],
    ["a comparison with a page's data", "env.A === page ? '<hr>' : ''", 'x', 'suspected'],
    [
      'a link to a page that was not written',
      "env.A === 'on' ? '<a href=\"/posts/draft\">' : ''",
      'off',
      'known',
    ],
    ['the same behind a guard', "env.A ? '<a href=\"/posts/draft\">' : ''", undefined, 'known'],
    ['a secret', "env.A === 'on' ? '<p>the-server-value</p>' : ''", 'off', 'known'],
  ])('%s', async (_, part, A, kind) => {
    const source = `'<div>' + (${part}) + '</div>' + (env.B ? '<p>' + html(env.B) + '</p>' : '')`
    const secrets = { REP_SERVER_KEY: 'the-server-value' }
    const { expectPlain, frozen, uses, list } = await build(
      source,
      { A, B: 'b' },
      { pages: PAGES, secrets },
    )
    expect(uses.map((use) => use.slice(0, 2))).toEqual(PAGES.map(() => ['A', kind]))
    expect(frozen).toMatchObject(PAGES.map((page) => ({ page, line: 1 })))
    expect(list).not.toMatch(/server|draft/)
    for (const B of ['', 'run']) expectPlain({ A, B })
  })

  test('a data file that was not written', async () => {
    const source = "{ html: '<p></p>', ...(env.A === 'on' && { json: '[1]' }) }"
    const { uses } = await build(source, { A: 'off' })
    expect(uses).toEqual([['A', 'known', expect.stringMatching(/did not write/)]])
  })

  test('too many combinations', async () => {
    const names = [...'ABCDEFGH']
    const source = `'<p>' + (${names.map((name, at) => `(env.${name} ? ${2 ** at} : 0)`).join(' + ')}) + '</p>'`
    const built = Object.fromEntries(names.map((name) => [name, 'built']))
    const { expectPlain, uses } = await build(source, built)
    expect(uses).toEqual(
      ['G', 'H'].map((name) => [name, 'known', expect.stringMatching(/too many/)]),
    )
    expectPlain({ ...built, A: '', D: '', F: '' })
  })
})

test('a flag that only the server tests is in the served manifest, and is given to no page', async () => {
  const source = "'<p>' + html(env.NAME) + '</p>' + (env.NOTICE === 'on' ? '<hr>' : '')"
  const { project, reads, recorded } = await build(source, { NAME: 'built', NOTICE: 'off' })
  const path = mkdtempSync(join(tmpdir(), 'served-'))
  writeFileSync(join(path, 'a.html'), '<p>built</p>')
  // As in an export, no code that is left has either read.
  const gone = reads.map((read) => ({ ...read, marks: [markOf(read.name)] }))
  finishBuild({ project, reads: gone, site: recorded, folders: [{ path, kind: 'served' }] })
  const { variables } = parse(readFileSync(join(path, '.rep.yaml'), 'utf8'))
  for (const each of [path, project.root]) rmSync(each, { recursive: true, force: true })
  expect(variables.NOTICE).toEqual({ tier: 'public', in_page: false, on_server: true })
  expect(variables.NAME).not.toHaveProperty('in_page')
})

describe('the set of pages', () => {
  test.each([
    ['a page that a word redirects', "env.A === 'on' ? { to: '/b' } : '<p></p>'", 'off'],
    ['one that any other word does', "env.A !== 'on' ? { to: '/b' } : '<p></p>'", 'on'],
    ['a redirect that a word makes a page', "env.A !== 'on' ? { to: '/b' } : '<p></p>'", 'off'],
    ['a redirect that a value makes a page', "env.A ? '<p></p>' : { to: '/b' }", undefined],
    ['a redirect to one of two pages', "{ to: env.A === 'on' ? '/b' : '/c' }", 'off'],
    ['a page that is not found without a value', "env.A ? '<p></p>' : { to: '' }", 'set'],
  ])('%s is a known use', async (_, source, A) => {
    const { frozen } = await build(source, { A }, { options: { defaults: false } })
    expect(frozen).toMatchObject([
      { name: 'A', known: true, page: '/a', line: 1, what: expect.stringMatching(/which pages/) },
    ])
  })

  test('a redirect that no value changes is not reported', async () => {
    expect((await build("(env.A === 'on', { to: '/b' })", { A: 'off' })).uses).toEqual([])
  })

  test.each([
    ['/beta', 'true', [['A', 'known', expect.stringMatching(/did not write/)]]],
    ['./beta', 'true', [['A', 'known', expect.stringMatching(/did not write/)]]],
    ['/login', 'true', []],
    ['/beta', 'false', []],
  ])("a variant's link to %s, where the build crawls: %s", async (link, crawls, expected) => {
    const source = `page === '/login' ? null : env.A === 'on' ? '<a href="${link}">' : '<p></p>'`
    const { uses } = await build(source, { A: 'off' }, { site: { crawls: crawls === 'true' } })
    expect(uses).toEqual(expected)
  })

  test.each([
    ['the only link to a page', '/posts/draft', [['A', 'suspected']]],
    ['one of two links to a page', '/posts/b', []],
    ['the link to a page with a source of its own', '/about', []],
  ])("the build's variant has %s, and the build crawls", async (_, link, expected) => {
    const source = `page === '/a' ? '<a href="/posts/b">B</a>' + (env.A === 'on' ? '<a href="${link}">More</a>' : '') : '<p></p>'`
    const pages = ['/a', '/about', '/posts/b', '/posts/draft']
    const given = { pages, sources: { 'about.js': '' }, site: { crawls: true } }
    const { uses } = await build(source, { A: 'on' }, given)
    expect(uses.map((use) => use.slice(0, 2))).toEqual(expected)
  })

  const POSTS = `const ALL = import.meta.env.VITE_B === 'true'
    export const posts = () => all.filter(({ draft }) => !draft || ALL)
    export const other = import.meta.env.VITE_A`
  test.each([
    [
      'a flag in a module',
      'posts()',
      [{ name: 'B', line: 1, file: expect.stringMatching(/posts.js$/) }],
    ],
    ['a bare flag', 'all.filter((each) => !each.draft || env.VITE_B)', [{ name: 'B', line: 2 }]],
    ['a value that is only a prop', '[{ props: { title: env.VITE_A } }]', []],
    ['no variable', '[]', []],
  ])('a list of pages with %s', async (_, list, expected) => {
    const route = `import { other, posts } from './posts'
      export const paths = () => ${list}
      export const load = () => other + env.VITE_B`
    const { frozen } = await build(
      "'<p>' + html(env.A) + '</p>'",
      { A: 'built', B: 'false' },
      {
        sources: { 'posts.js': POSTS, '[id].js': route },
        site: { lists: { files: /\[id/, exports: ['paths'], isRunAgain: true } },
      },
    )
    expect(frozen).toMatchObject(expected.map((use) => ({ ...use, page: '/[id]' })))
  })
})

test.each([
  ['no value', undefined, [['A', 'suspected']]],
  ['a value', 'G-1', []],
])(
  "a value that a package's component does not show, after a build with %s",
  async (_, A, expected) => {
    const sources = {
      'layout.jsx': "import { Tag } from 'tags'\nexport default <Tag id={env.VITE_A} />",
    }
    const { uses } = await build("(env.A, '<p></p>')", { A }, { sources })
    expect(uses.map((use) => use.slice(0, 2))).toEqual(expected)
  },
)

test('data with many unset variables follows their values, and is reported', async () => {
  const names = [...'ABCDEFGH']
  const source = `{ json: stringify([${names.map((name) => `env.${name}`)}]) }`
  const { expectPlain, uses } = await build(
    source,
    Object.fromEntries(names.map((name) => [name, undefined])),
  )
  expect(uses.map(([name, kind]) => name + kind)).toEqual(names.map((name) => `${name}suspected`))
  expectPlain(Object.fromEntries(names.map((name) => [name, `run ${name}`])))
})

describe('in a large site', () => {
  const pages = Array.from({ length: 400 }, (_, at) => `/posts/${at}`)
  const built = { ID: 'G-0', NAME: 'Built', BETA: 'false', STAGE: 'production' }
  const STARTS = everyStart({
    ID: ['', 'G-1'],
    NAME: ['Shop'],
    BETA: ['true', ''],
    STAGE: ['production', 'qa'],
  })

  test.each([
    ['a layout', LAYOUT],
    ['a layout with a random id', `${LAYOUT} + '<i id="' + crypto.randomUUID() + '"></i>'`],
    [
      "a guard round the page's own text",
      `(env.ID ? '<link href="' + page + '">' : '') + '<meta>' + ${LAYOUT}`,
    ],
  ])('%s costs two renders of each page, and is listed once', async (name, source) => {
    const { expectPlain, uses, jobs, list } = await build(source, built, { pages })
    expect([uses, jobs.filter((count) => count > 60).length, list.match(/Beta/g).length]).toEqual([
      [],
      2,
      1,
    ])
    for (const page of name.includes('random') ? [] : pages.slice(100, 110))
      for (const env of STARTS) expectPlain(env, page)
  })

  test('a guard and a flag that the framework parses cost two renders of each page', async () => {
    const source = `'<h1>' + page + '</h1>' + (env.ID && parse(env.ID) ? '<img>' : '') + '<p>Text</p>' + (env.BETA && parse(env.BETA) ? '<hr>' : '')`
    const given = { pages: pages.slice(0, 200), parsed: ['ID', 'BETA'] }
    const { expectPlain, uses, jobs } = await build(
      `((parse) => ${source})((text) => !/^(false|0|)$/.test(text ?? ''))`,
      { ID: 'G-0', BETA: 'false' },
      given,
    )
    expect([uses, jobs.filter((count) => count > 60).length]).toEqual([[], 2])
    const values = ['', '0', 'false', 'true', 'G-1']
    for (const env of everyStart({ ID: values, BETA: values })) expectPlain(env, pages[101])
  })

  test('a condition that is nested across components of one page follows each start', async () => {
    const source = `((isBeta, id) => '<h1>' + page + '</h1>' + (isBeta ? '<p>' + (page === '/posts/101' && id ? '<hr>' : '') + '</p>' : ''))(
      env.BETA === 'true',
      env.ID ? true : false)`
    const given = { pages: pages.slice(0, 120) }
    const { expectPlain, uses } = await build(source, { ID: 'G-0', BETA: 'no' }, given)
    expect(uses).toEqual([])
    for (const env of everyStart({ ID: ['', 'G-1'], BETA: ['true', 'no'] }))
      expectPlain(env, pages[101])
  })

  test.each([
    [
      'one page with a branch of its own',
      "page === '/posts/101' && env.BETA === 'true' ? '<hr>' : ''",
    ],
    [
      'a nested condition of one page',
      "[env.BETA === 'true' && env.ID && page === '/posts/101' ? '<hr>' : '', env.ID].at(0)",
    ],
    [
      "a hidden variant with the page's own text",
      "env.ID && env.BETA === 'true' ? '<i>' + page + '</i>' : ''",
    ],
  ])('%s follows each start', async (_, part) => {
    const { expectPlain, uses } = await build(`${LAYOUT} + (${part})`, built, {
      pages: pages.slice(0, 120),
    })
    expect(uses).toEqual([])
    for (const page of pages.slice(100, 110)) for (const env of STARTS) expectPlain(env, page)
  })
})
