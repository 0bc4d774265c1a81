import { randomBytes } from 'node:crypto'
import { symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test } from 'vitest'
import { tempDir, writeFiles } from '../support/files.ts'
import { NAVIGATION, request } from '../support/http.ts'
import { startInjector } from '../support/processes.ts'
import { fetchPayload, payloadOf, unseal, withoutTag } from '../support/protocol.ts'
import { page } from './site.fixture.ts'

const script = 'console.log("a line of script")\n'.repeat(500)
const video = randomBytes(3_000_000)
const files = {
  'index.html': page('shell'),
  'pricing.html': page('pricing'),
  'pricing/data.txt': 'data',
  'docs/index.html': page('docs'),
  'long.html': page('<p>Some text.</p>'.repeat(500)),
  'huge.html': page('<p>Some text.</p>'.repeat(100_000)),
  'latin.html': Buffer.from('<!doctype html><meta charset="windows-1252">café', 'latin1'),
  'wide.html': Buffer.from(`\ufeff${page('é')}`, 'utf16le'),
  'part.html': '<li>one</li>',
  'assets/index-BxK3_a9Z.js': script,
  'assets/big.js': script.repeat(100),
  'packed.js': script,
  'packed.js.gz': gzipSync(script, { level: 1 }),
  'video.mp4': video,
  'a b#é%.txt': 'odd name',
  '.rep.yaml': 'version: "0.1.0"\nvariables: {}\n# canary',
  '.git/config': 'canary',
  'settings.env': '# canary',
  '.well-known/security.txt': 'contact',
}
let dir, url

beforeAll(async () => {
  const parent = tempDir({ 'secret.txt': 'canary' })
  dir = writeFiles(join(parent, 'site'), files)
  symlinkSync('../secret.txt', join(dir, 'out.txt'))
  symlinkSync('..', join(dir, 'up'))
  symlinkSync('.rep.yaml', join(dir, 'alias.txt'))
  symlinkSync('pricing/data.txt', join(dir, 'in.txt'))
  const args = ['--static-dir', dir, '--env-file', join(dir, 'settings.env')]
  ;({ url } = await startInjector(args, { env: { REP_PUBLIC_A: 'one' } }))
})

test.each([
  ['/', 'shell'],
  ['/index.html?x=1', 'shell'],
  ['/users/j.doe', 'shell'],
  ['/assets/5', 'shell'],
  ['/pricing', 'pricing'],
  ['/docs/', 'docs'],
])('a navigation to %s gets the %s page, injected', async (path, body) => {
  const { status, text, headers } = await request(url + path, { headers: NAVIGATION })
  expect([status, withoutTag(text), headers['cache-control']]).toEqual([
    200,
    page(body),
    'no-cache',
  ])
  expect(payloadOf(text)).toEqual({
    public: { A: 'one' },
    _meta: {
      version: '0.1.0',
      injected_at: expect.stringMatching(/^\d{4}-.*Z$/),
      integrity: expect.stringMatching(/^hmac-sha256:.{44}$/),
      ttl: 0,
    },
  })
})

test.each([
  ['/assets/x.js', {}, 404],
  ['/assets/x.js', NAVIGATION, 404],
  ['/api/users', { 'sec-fetch-dest': 'empty' }, 404],
  ['/.well-known/none', NAVIGATION, 404],
  ['/users/5', {}, 200],
  ['/.well-known/security.txt', {}, 200],
  ['/in.txt', {}, 200],
  ['/a%20b%23%C3%A9%25.txt', {}, 200],
  ['/a%20b%23%C3%A9%25.txt', { range: 'bytes=0-2' }, 206],
  ['/%zz', {}, 400],
  [`/${'x'.repeat(5000)}.js`, {}, 404],
])('%.40s with %j gives %i', async (path, headers, status) => {
  expect((await request(url + path, { headers })).status).toBe(status)
})

test.each([
  ...[
    '/.rep.yaml',
    '/%2erep.yaml',
    '/.git/config',
    '/settings.env',
    '/alias.txt',
    '/out.txt',
    '/up/secret.txt',
  ],
  ...[
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/..%5csecret.txt',
    '/%252e%252e/secret.txt',
  ],
  ...['/.well-known/../.rep.yaml', '/docs/../../secret.txt', '/index.html%00.txt'],
])('%s is never served', async (path) => {
  const { status, text } = await request(url + path)
  expect([400, 404]).toContain(status)
  expect(text).not.toContain('canary')
})

test.each([
  ['/docs?a=1', '/docs/?a=1'],
  ['//docs', '/docs/'],
])('%s redirects to the folder on this site', async (path, location) => {
  expect(await request(url + path)).toMatchObject({ status: 301, headers: { location } })
})

test.each([
  ['assets/index-BxK3_a9Z.js', 'gzip, deflate, br, zstd', 'br'],
  ['assets/index-BxK3_a9Z.js', 'br;q=0, gzip', 'gzip'],
  ['assets/index-BxK3_a9Z.js', 'identity', undefined],
  ['assets/big.js', 'gzip', 'gzip'],
  ['assets/big.js', '', undefined],
  ['long.html', 'br', 'br'],
  ['video.mp4', 'gzip', undefined],
])(
  '%s, accepting "%s", comes as %s with the same length under HEAD',
  async (name, accepts, encoding) => {
    const headers = { 'accept-encoding': accepts }
    const got = await request(`${url}/${name}`, { headers })
    const head = await request(`${url}/${name}`, { headers, method: 'HEAD' })
    expect(got.headers['content-encoding']).toBe(encoding)
    expect(withoutTag(got.body.toString('latin1')) === files[name].toString('latin1')).toBe(true)
    expect([head.headers['content-length'], head.raw.length]).toEqual([String(got.raw.length), 0])
    expect(got.headers.vary).toBe(name === 'video.mp4' ? undefined : 'Accept-Encoding')
    const again = await request(`${url}/${name}`, {
      headers: { ...headers, 'if-none-match': got.headers.etag },
    })
    expect(again.status).toBe(304)
  },
)

test("the build's own .gz is used", async () => {
  const { raw } = await request(`${url}/packed.js`, { headers: { 'accept-encoding': 'gzip' } })
  expect(raw).toEqual(files['packed.js.gz'])
})

test('ranges work, and a stale If-Range gets the whole file', async () => {
  const get = (headers) => request(`${url}/video.mp4`, { headers })
  const part = await get({ range: 'bytes=10-19' })
  expect(part).toMatchObject({
    status: 206,
    raw: video.subarray(10, 20),
    headers: { 'content-range': 'bytes 10-19/3000000' },
  })
  expect((await get({ range: 'bytes=-5', 'if-range': part.headers.etag })).raw).toEqual(
    video.subarray(-5),
  )
  expect((await get({ range: 'bytes=-5', 'if-range': '"old"' })).status).toBe(200)
  expect(await get({ range: 'bytes=9999999-' })).toMatchObject({
    status: 416,
    headers: { 'content-range': 'bytes */3000000' },
  })
})

test('only hashed names are immutable', async () => {
  const caching = async (name) => (await request(`${url}/${name}`)).headers['cache-control']
  expect(await caching('assets/index-BxK3_a9Z.js')).toBe('public, max-age=31536000, immutable')
  expect(await caching('assets/big.js')).toBe('no-cache')
})

test('a legacy charset is not overridden, and a fetched fragment is left alone', async () => {
  const latin = await request(`${url}/latin.html`)
  expect([latin.headers['content-type'], latin.raw.at(-1)]).toEqual(['text/html', 0xe9])
  const part = await request(`${url}/part.html`, { headers: { 'sec-fetch-dest': 'empty' } })
  expect(part.text).toBe(files['part.html'])
  expect((await fetchPayload(`${url}/part.html`, { headers: NAVIGATION })).public).toEqual({
    A: 'one',
  })
})

test('a file that changes on disk is served anew, even with the same size and time', async () => {
  const put = (text) => utimesSync(join(writeFiles(dir, { 'live.txt': text }), 'live.txt'), 0, 0)
  put('one')
  const { headers } = await request(`${url}/live.txt`)
  put('two')
  const revalidate = () =>
    request(`${url}/live.txt`, { headers: { 'if-none-match': headers.etag } })
  await expect.poll(async () => (await revalidate()).text).toBe('two')
})

test('other methods are refused', async () => {
  expect(await request(url, { method: 'POST' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD' },
  })
})

test.each([
  ['one', 304],
  ['two', 200],
])('revalidating against another start with A=%s gives %i', async (value, status) => {
  const { headers } = await request(url)
  expect(headers['last-modified']).toBeUndefined()
  const other = await startInjector(['--static-dir', dir], { env: { REP_PUBLIC_A: value } })
  expect((await request(other.url, { headers: { 'if-none-match': headers.etag } })).status).toBe(
    status,
  )
})

describe('with sensitive values', () => {
  // Larger than one stored block of gzip.
  const secret = 's'.repeat(70_000)
  let sealed
  beforeAll(async () => {
    sealed = await startInjector(['--static-dir', dir], { env: { REP_SENSITIVE_S: secret } })
  })

  test.each([
    ['index.html', undefined, 'utf8'],
    ['long.html', 'gzip', 'utf8'],
    ['huge.html', 'br', 'utf8'],
    ['wide.html', 'br', 'utf16le'],
  ])('%s is sealed, never cached, and encoded as %s', async (name, encoding, charset) => {
    const { body, headers } = await request(`${sealed.url}/${name}`, {
      headers: { 'accept-encoding': 'gzip, br' },
    })
    expect([headers['content-encoding'], headers['cache-control'], headers.etag]).toEqual([
      encoding,
      'no-store',
      undefined,
    ])
    expect(withoutTag(body.toString(charset)) === files[name].toString(charset)).toBe(true)
    expect(await unseal(sealed.url, payloadOf(body.toString(charset)))).toEqual({ S: secret })
  })
})

test.each([
  [[], 404, 'lost'],
  [['--fallback', 'index.html'], 200, 'shell'],
])('with a 404.html and %j, an unknown route gives %i', async (args, status, body) => {
  const site = tempDir({ 'index.html': page('shell'), '404.html': page('lost') })
  const { url } = await startInjector(['--static-dir', site, ...args])
  const answer = await request(`${url}/nowhere`, { headers: NAVIGATION })
  expect([answer.status, withoutTag(answer.text), payloadOf(answer.text).public]).toEqual([
    status,
    page(body),
    {},
  ])
})

test('--base-path moves the app and its routes, and --header reaches every response', async () => {
  const args = [
    '--static-dir',
    dir,
    '--base-path',
    '/app/',
    '--hot-reload',
    '--header',
    "Content-Security-Policy: default-src 'self'",
  ]
  const { url } = await startInjector([...args, '--header=X-A: 1, 2', '--header=X-A: 3'], {
    env: { REP_SENSITIVE_S: 's' },
  })
  const payload = await fetchPayload(`${url}/app/deep/link`)
  expect(payload._meta.hot_reload).toBe('/app/rep/changes')
  expect(await unseal(url, payload)).toEqual({ S: 's' })

  const expected = {
    '/app': 301,
    '/': 301,
    '/app/': 200,
    '/app/packed.js': 200,
    '/app/video.mp4': 200,
    '/app/rep/health': 200,
    '/rep/health': 404,
    '/packed.js': 404,
    '/application': 404,
  }
  for (const [path, status] of Object.entries(expected)) {
    const headers = {
      'content-security-policy': "default-src 'self'",
      'x-a': '1, 2, 3',
      ...(status === 301 && { location: '/app/' }),
    }
    expect(await request(url + path), path).toMatchObject({ status, headers })
  }
  expect((await request(`${url}/app/assets/rep/env.js`)).text).toBe(
    'globalThis.__REP__={"public":{},"base":"/app/"};\n',
  )
})
