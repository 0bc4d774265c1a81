import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { build, transform } from 'esbuild'
import { createHandler } from 'rep-injector/web'
import { beforeAll, describe, expect, test } from 'vitest'
import { MARK } from '../../packages/injector/src/core/html/mark.ts'
import { spansOf } from '../../packages/injector/src/core/serve/spans.ts'
import { nodeHost } from '../../packages/injector/src/server/node-host.ts'
import { ROOT, tempApp, writeFiles } from '../support/files.ts'
import { collect, NAVIGATION, open, request, serve } from '../support/http.ts'
import { freePort, INJECTOR, run, start, startInjector } from '../support/processes.ts'
import { decrypt, fetchPayload, payloadOf, unseal } from '../support/protocol.ts'
import { QUIET, RUNTIMES } from '../support/runtimes.mjs'
import { createOrigin } from './origin.fixture.mjs'
import { answering, filesIn } from './recipe.fixture.ts'

const page = (body, head = '') =>
  `<!doctype html><html><head><meta charset="utf-8">${head}</head><body>${body}</body></html>`
const BUILT = {
  'index.html': page('<a href="%REP_BASE_URL%">é %VITE_A%</a>', `${MARK}<title>%VITE_A%</title>`),
  'listed.html': page('<p>built</p><a href="/stand-in/">é</a><i>light</i>'),
  'large.html': page(`${'<p>é and more</p>'.repeat(9000)}<p>built</p>`),
  'data.json': '{"a":"built"}',
}
const keyOf = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 16)
function entry(name, places) {
  const text = Buffer.from(BUILT[name]).toString('latin1')
  const edits = Object.entries(places).map(([old, part]) => [text.indexOf(old), old.length, part])
  return `${keyOf(name)} ${text.length} ${keyOf(text)} ${JSON.stringify(edits)}`
}
const VARIANT = { by: ['THEME', []], cases: [[['dark'], ['night']]], otherwise: ['light'] }
const prerendered = [
  JSON.stringify({
    ...{ version: 2, base: '', files: 3, shared: [] },
    slots: [
      ['A', ['html']],
      ['A', ['upper', 'js']],
      ['REP_GATEWAY_BASE_PATH', []],
      ['REP_GATEWAY_ASSET_URL', []],
    ],
    spans: spansOf(nodeHost.bytes, Buffer.from(BUILT['index.html']), ['VITE_']),
  }),
  entry('listed.html', { built: 0, '/stand-in': 2, light: VARIANT }),
  entry('large.html', { built: 0 }),
  entry('data.json', { built: 1 }),
].join('\n')
const manifest = `version: "0.1.0"
variables:
  A: { tier: public, default: built }
  THEME: { tier: public, type: enum, values: [light, dark], default: light }
  KEY: { tier: sensitive }
  DB: { tier: server }
# prerendered files: listed in .rep-prerendered
`
const FILES = {
  ...BUILT,
  'listed.html': BUILT['listed.html'].replace('</head>', `${MARK}</head>`),
  'plain.html': page(
    '<textarea>%VITE_A%</textarea>',
    '<title>A page that a server renders</title>',
  ),
  'part.html': '<li>%VITE_A%</li>',
  'app.js': 'console.log("%VITE_A% and more")',
  ...{ '.rep.yaml': manifest, '.rep-prerendered': prerendered },
}

const VALUES = { VITE_A: 'a"<ü', VITE_THEME: 'dark', REP_SERVER_DB: 'canary' }
/** The starts that each server runs side by side. The header `x-start` picks one. */
const STARTS = {
  plain: VALUES,
  sealed: { ...VALUES, REP_SENSITIVE_KEY: 'sëcret', REP_GATEWAY_SESSION_KEY_MAX_RATE: '3' },
  based: {
    ...{ ...VALUES, REP_GATEWAY_BASE_PATH: '/shop', REP_GATEWAY_FILL: '/shop/plain.html' },
    REP_GATEWAY_ASSET_URL: 'https://cdn.example',
  },
}
const [FILLED, DATA] = ['<p>a&quot;&lt;ü</p>', '{"a":"A\\"\\u003c\\u00dc"}']
const SCRIPT = { accept: '*/*', 'sec-fetch-dest': 'empty' }
const STALE = { ...NAVIGATION, 'if-none-match': '"built"' }
const [SEALED, BASED] = [{ 'x-start': 'sealed' }, { 'x-start': 'based' }]

/** A name, the request, and the status and a part of the body that the injector gives. */
const CASES = [
  ['a built page', '/', NAVIGATION, 200, '<title>a&quot;&lt;&#252;</title>'],
  ['one at any URL, in pieces', '/a/b?file=index.html&pieces=7', NAVIGATION, 200, 'href="/"'],
  ["a user's placeholder", '/plain.html', NAVIGATION, 200, '<textarea>%VITE_A%<'],
  ['an error page', '/x?file=plain.html&status=404', NAVIGATION, 404, '__rep__'],
  ["a form's reply", 'POST /x?file=plain.html', NAVIGATION, 200, '__rep__'],
  ['a fragment', '/part.html', SCRIPT, 200, /^<li>%VITE_A%<\/li>$/],
  ['a download', '/plain.html?header=content-disposition:attachment', {}, 200, '"utf-8"><title>'],
  [
    'a listed page with a variant',
    '/listed.html',
    NAVIGATION,
    200,
    `${FILLED}<a href="/">é</a><i>night<`,
  ],
  ['one in pieces', '/listed.html?pieces=5', NAVIGATION, 200, FILLED],
  ['one as a fallback', '/a/b?file=listed.html', NAVIGATION, 200, FILLED],
  ['one with no length or validator', '/a/b?file=listed.html&bare', NAVIGATION, 200, FILLED],
  ['a large one', '/large.html', NAVIGATION, 200, FILLED],
  ['listed data with a derived value', '/data.json', SCRIPT, 200, DATA],
  ['listed data with no length or validator', '/data.json?bare', SCRIPT, 200, DATA],
  [
    'listed data under another name',
    '/a.json?file=data.json&header=last-modified:0',
    {},
    200,
    DATA,
  ],
  ['a page compressed unasked', '/listed.html?gzip&pieces=1', NAVIGATION, 200, FILLED],
  [
    'a page for a client that takes gzip',
    '/',
    { ...NAVIGATION, 'accept-encoding': 'gzip' },
    200,
    '__rep__',
  ],
  ['a service worker', '/app.js', { 'service-worker': 'script' }, 200, 'rep:renew'],
  ['a script', '/app.js', {}, 200, /^console.log\("%VITE_A% and more"\)$/],
  ["a page's old validator", '/', STALE, 200, '__rep__'],
  ["listed data's old validator", '/data.json', { 'if-none-match': '"built"' }, 200, DATA],
  ["a script's validator", '/app.js', { 'if-none-match': '"built"' }, 304, ''],
  ['the same in a navigation', '/app.js', STALE, 304, ''],
  ['a range of a page', '/listed.html', { range: 'bytes=0-9' }, 200, FILLED],
  ['a range of listed data', '/data.json', { range: 'bytes=0-9' }, 200, DATA],
  ['a range of a script', '/app.js', { range: 'bytes=0-9' }, 206, /^console.lo$/],
  ['HEAD of a page', 'HEAD /', NAVIGATION, 200, ''],
  ['HEAD of listed data', 'HEAD /data.json', {}, 200, ''],
  [
    'headers for a CDN',
    '/?header=cdn-cache-control:max-age=9&header=expires:0',
    {},
    200,
    '__rep__',
  ],
  [
    'a private page with cookies',
    '/?header=cache-control:private&header=set-cookie:a=1&header=set-cookie:b=2',
    {},
    200,
    '__rep__',
  ],
  [
    "Next's prerendered data",
    '/app.js?header=x-nextjs-cache:HIT&header=cache-control:s-maxage=9',
    {},
    200,
    'log',
  ],
  ['a redirect', '/old', NAVIGATION, 302, ''],
  ["a request's body", 'POST /echo', { 'accept-encoding': 'br' }, 200, '["POST","sent",null]'],
  ...['/.rep.yaml', '/%2erep.yaml', '/a/../.REP.yaml.gz', '/.rep-prerendered'].map((path) => [
    path,
    path,
    {},
    404,
    'Not found',
  ]),
  ['health', '/rep/health', {}, 200, '"variables":{"public":2,"sensitive":0,"server":1}'],
  ["a worker's values", '/assets/rep/env.js', {}, 200, '"THEME":"dark"'],
  ['the same, not modified', '/rep/env.js', { 'if-none-match': '*' }, 304, ''],
  ['HEAD of them', 'HEAD /rep/env.js', {}, 200, ''],
  ['the event stream', '/rep/changes', {}, 404, 'Hot reload is off'],
  ['another method', 'POST /rep/health', {}, 405, 'Use GET'],
  ['a sealed page', '/', SEALED, 200, '"sensitive":"'],
  [
    'an unknown ticket',
    `/rep/session-key?ticket=${'A'.repeat(48)}`,
    SEALED,
    410,
    'spent or unknown',
  ],
  [
    'a key for another site',
    '/rep/session-key?renew=1',
    { ...SEALED, origin: 'https://a.test' },
    403,
    'origin',
  ],
  ['a page under a base', '/shop/', BASED, 200, 'href="/shop/"'],
  ['a listed one', '/shop/listed.html', BASED, 200, '<a href="/shop/">'],
  ['a page under --fill', '/shop/plain.html', BASED, 200, '<textarea>a&quot;'],
  ['a script for the asset URL', '/shop/app.js', BASED, 200, 'log'],
  ['a stripped prefix', '/rep/health', { ...BASED, 'x-forwarded-prefix': '/shop' }, 200, 'healthy'],
  [
    'the app does not get that header',
    'POST /echo',
    { ...BASED, 'x-forwarded-prefix': '/shop' },
    200,
    '"sent",null]',
  ],
]

/** What each server decides for itself. */
const OWN_HEADERS =
  /^(date|connection|keep-alive|transfer-encoding|content-(length|encoding)|vary)$/
const RANDOM = /(?<=sha256[-:]|"injected_at":"|"sensitive":"|ticket=|"uptime_seconds":)[^"}]+/g

async function replyOf(url, [, line, headers]) {
  const [path, method = 'GET'] = line.split(' ').reverse()
  const body = method === 'POST' ? 'sent' : undefined
  const reply = await request(url + path, { method, headers, body })
  const kept = Object.entries(reply.headers).filter(([name]) => !OWN_HEADERS.test(name))
  if (method === 'HEAD' && reply.headers['content-length']) {
    const whole = await request(url + path, { headers })
    expect(reply.headers['content-length']).toBe(String(whole.raw.length))
  }
  // Bun gives JSON a charset.
  const text = JSON.stringify(Object.fromEntries(kept)).replace('json;charset=utf-8', 'json')
  return { status: reply.status, headers: JSON.parse(text), text: reply.text.replace(RANDOM, '') }
}

const dir = tempApp({ '.rep.yaml': manifest, '.rep-prerendered': prerendered })
const origin = createOrigin(FILES)
const upstream = await serve(async (req, res) => {
  const body = req.method === 'POST' ? Buffer.concat(await req.toArray()) : undefined
  const { method, headers } = req
  const reply = await origin(new Request(`http://origin${req.url}`, { method, headers, body }))
  // A runtime gives a length to a body that it has whole.
  const whole = req.url.includes('bare') && Buffer.from(await reply.arrayBuffer())
  if (whole) reply.headers.set('content-length', whole.length)
  res.writeHead(reply.status, [...reply.headers].flat())
  await pipeline(Readable.from(whole || (reply.body ?? [])), res).catch(() => {})
})

const expected = new Map()
beforeAll(async () => {
  for (const [name, env] of Object.entries(STARTS)) {
    const { url, stop } = await startInjector(['--upstream', upstream.url], { cwd: dir, env })
    for (const each of CASES.filter(([, , headers]) => (headers['x-start'] ?? 'plain') === name))
      expected.set(each, await replyOf(url, each))
    await stop()
  }
})

test.for(CASES)('the injector: %s', (each) => {
  const { status, text } = expected.get(CASES.find(([name]) => name === each[0]))
  expect([status, text]).toEqual([
    each[3],
    each[4].test ? expect.stringMatching(each[4]) : expect.stringContaining(each[4]),
  ])
})

/** Serves the handler over `next`, which is source text. Each handler is made at the top level. */
async function serveHandler(runtime, next) {
  const port = await freePort()
  const outfile = join(dir, `${port}.mjs`)
  const contents = `import { Hono } from 'hono'
import { createHandler } from 'rep-injector/web'
import { createOrigin } from './origin.fixture.mjs'
const origin = createOrigin(${JSON.stringify(FILES)}), next = ${next}
const handlers = Object.fromEntries(Object.entries(${JSON.stringify(STARTS)}).map(([name, env]) =>
  [name, createHandler({ ...${JSON.stringify({ manifest, prerendered })}, env })]))
export default { fetch: (request) => handlers[request.headers.get('x-start') ?? 'plain'](request, next) }`
  const stdin = { contents, resolveDir: import.meta.dirname }
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'neutral' })
  return serveModule(runtime, outfile, port)
}

async function serveModule(runtime, file, port, env = {}) {
  const [command, ...args] = RUNTIMES[runtime](file, port)
  const server = start(command, args, { cwd: dir, env: { ...QUIET, DENO_DIR: dir, ...env } })
  const url = `http://127.0.0.1:${port}`
  await answering(url, server)
  return { ...server, url }
}

const FETCH = `(asked) => fetch(new Request(asked.url.replace(/^.*?\\d+(?=\\/)/, '${upstream.url}'), asked), { redirect: 'manual' })`
const servers = {}

describe.each([
  ['workerd', 'workerd', 'origin'],
  ['Deno', 'Deno', 'origin'],
  ['Bun', 'Bun', 'origin'],
  ['Hono', 'Bun', "new Hono().all('*', (c) => origin(c.req.raw)).fetch"],
  ['workerd, over fetch', 'workerd', FETCH],
])('%s', (name, runtime, next) => {
  let url
  beforeAll(async () => {
    servers[name] = await serveHandler(runtime, next)
    url = servers[name].url
  })

  test.for(CASES.map((each) => [each[0], each]))('equals the injector: %s', async ([, each]) => {
    expect(await replyOf(url, each)).toEqual(expected.get(each))
  })

  test("sends the tag before the page's end, and no clean end after a failure", async () => {
    // workerd ends any reply cleanly when its stream fails, with or without the handler.
    for (const breaks of runtime === 'workerd' ? [false] : [false, true]) {
      const response = await open(`${url}/slow${breaks ? '?breaks' : ''}`, { headers: NAVIGATION })
      const seen = collect(response)
      await expect.poll(() => seen.text).toContain('__rep__')
      await request(`${url}/release`)
      await expect.poll(() => seen.closed).toBe(true)
      expect([seen.text.endsWith('late'), response.complete]).toEqual([!breaks, !breaks])
    }
  })

  test("another runtime gives a page's key, up to the page's rate", async () => {
    const { sensitive, _meta } = await fetchPayload(url, { headers: SEALED })
    const ask = () => request(servers.workerd.url + _meta.key_endpoint, { headers: SEALED })
    const replies = [await ask(), await ask(), await ask(), await ask()]
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 429])
    const { key } = JSON.parse(replies[0].text)
    expect(await decrypt(sensitive, _meta.integrity, key)).toEqual({ KEY: 'sëcret' })
    expect(servers[name].output()).not.toMatch(/canary|sëcret/)
  })
})

test.each(['Deno', 'Bun'])("the manual's server.js runs on %s", async (runtime) => {
  writeFiles(dir, {
    ...{ ...filesIn('web.md'), 'dist/.rep.yaml': manifest, 'dist/.rep-prerendered': prerendered },
    'package.json': '{ "dependencies": { "hono": "*", "rep-injector": "*" } }',
    'app.js': `import { Hono } from 'hono'
      import { compress } from 'hono/compress'
      export default new Hono().use(compress({ threshold: 0 })).get('*', (c) => c.html(${JSON.stringify(FILES['listed.html'])}))`,
  })
  const { url } = await serveModule(
    runtime,
    join(dir, 'server.js'),
    await freePort(),
    STARTS.sealed,
  )
  const { text } = await request(`${url}/a`, { headers: { 'accept-encoding': 'br, gzip' } })
  expect(text).toContain(FILLED)
  expect(await unseal(url, payloadOf(text))).toEqual({ KEY: 'sëcret' })
})

describe('createHandler', () => {
  const create = (more) =>
    createHandler({ manifest, prerendered, env: VALUES, logLevel: 'silent', ...more })
  const ask = (handler, path, next = origin, headers = {}) =>
    handler(new Request(`http://shop.test${path}`, { headers }), next)
  class Binding {}

  test('is one file that imports nothing, under 100 KB gzipped', async () => {
    const code = readFileSync(join(ROOT, 'packages/injector/dist/web.js'))
    expect(gzipSync(code).length).toBeLessThan(100_000)
    const define = { process: 'OF_NODE', Buffer: 'OF_NODE', global: 'OF_NODE' }
    const asScript = await transform(code, {
      format: 'cjs',
      define,
      supported: { 'dynamic-import': false },
    })
    expect(asScript.code.match(/.{40}(?:OF_NODE|\brequire\()/g)).toBeNull()
  })

  test('makes a default again from the values that it refers to', async () => {
    const socket = `  SOCKET: { tier: public, default: built, default_from: 'wss://\${THEME}' }\n  KEY:`
    const handler = create({ manifest: manifest.replace('  KEY:', socket) })
    const text = await (await ask(handler, '/listed.html')).text()
    expect(payloadOf(text).public.SOCKET).toBe('wss://dark')
  })

  test('refuses bad values in the words of a start', async () => {
    const env = { VITE_THEME: 'blue', VITE_A: 'https://user:password@a.example' }
    const { stderr } = await run(INJECTOR, ['--upstream', upstream.url], { cwd: dir, env })
    const [said] = /2 variables need attention.*\n.*\n.*/.exec(stderr)
    expect(() => create({ env })).toThrow(said)
  })

  test.each([
    [{ hotReload: true, envFile: '.env' }, /cannot obey .*: hotReload, envFile\.$/],
    [{ env: { REP_GATEWAY_RULES: 'true' } }, /cannot obey .*: REP_GATEWAY_RULES\.$/],
    [{ env: { REP_GATEWAY_BASE_PATH: 'a b' } }, /REP_GATEWAY_BASE_PATH must be a path/],
    [{ manifest: `${manifest}settings: { hot_reload: true }` }, /hotReload: false.*hot_reload/],
    [{ manifest: manifest.replace('default: built', 'computed: true') }, /next\.config.*: A\.$/],
    [{ env: { VITE_A: new Binding() } }, /a binding .*: VITE_A\.$/],
    [{ env: undefined }, /env must be an object or a Map/],
    [{ manifest: 'dist/.rep.yaml' }, /manifest must be the text of/],
    [{ manifest: 'variables: [' }, /not valid YAML/],
    [{ prerendered: undefined }, /prerendered must be the text of/],
    [{ prerendered: prerendered.replace(/\n.*$/, '') }, /is damaged/],
    [{ basepath: '/a' }, /Did you mean basePath/],
  ])('refuses %j', (options, message) => {
    expect(() => create(options)).toThrow(message)
  })

  const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
  test.each([
    ['a Map', { env: new Map([['VITE_A', 'x']]) }, 'x'],
    ['Deno.env', { env: { toObject: () => ({ VITE_A: 'x' }) } }, 'x'],
    ["a Worker's env", { env: { VITE_A: [1], VITE_THEME: null, ASSETS: new Binding() } }, '[1]'],
    ['bytes', { env: { VITE_A: 3 }, manifest: Buffer.from(manifest) }, '3'],
    [
      'a BOM and CRLF',
      { env: {}, manifest: saved(manifest), prerendered: saved(prerendered) },
      'built',
    ],
    [
      'an overruled hot_reload',
      { env: {}, manifest: `${manifest}settings: { hot_reload: true }`, hotReload: false },
      'built',
    ],
  ])('takes %s', async (_, options, A) => {
    const text = await (await ask(create(options), '/listed.html')).text()
    expect(payloadOf(text).public).toEqual({ A, THEME: 'light' })
    expect(text).toContain(`<p>${A}</p>`)
  })

  test('with stripBase, serves a folder at the root under the base', async () => {
    const handler = create({ basePath: '/eu', stripBase: true })
    const seen = async (path) => {
      const { status, headers } = await ask(handler, path)
      return `${status} ${headers.get('location')}`
    }
    expect(await (await ask(handler, '/eu/listed.html')).text()).toContain('<a href="/eu/">')
    const paths = ['/eu/app.js', '/eu/old', '/eu?a', '/', '/app.js']
    expect(await Promise.all(paths.map(seen))).toEqual([
      '200 null',
      '302 /eu/',
      '301 /eu/?a',
      '301 /eu/',
      '404 null',
    ])
  })

  test('decodes a body by its bytes, or says that it cannot', async () => {
    const sent = (encoding, pack) =>
      ask(create(), '/listed.html', () => {
        const headers = { 'content-type': 'text/html', 'content-encoding': encoding }
        return new Response(pack(FILES['listed.html']), { headers })
      })
    for (const reply of [await sent('deflate', deflateSync), await sent('br', String)])
      expect([await reply.text(), reply.headers.has('content-encoding')]).toEqual([
        expect.stringContaining(FILLED),
        false,
      ])
    await expect(sent('other', brotliCompressSync)).rejects.toThrow(
      'cannot decode a reply in other',
    )
  })

  test('limits an address only where it knows one', async () => {
    const handler = create({ env: STARTS.sealed, sessionKeyMaxRate: 1 })
    async function lastOf101(headers) {
      const again = () => ask(handler, '/rep/session-key?renew=1&ticket=a', origin, headers)
      return (await Promise.all(Array.from({ length: 101 }, again))).at(-1).status
    }
    expect([await lastOf101({}), await lastOf101({ 'x-forwarded-for': '10.0.0.1' })]).toEqual([
      200, 429,
    ])
  })
})
