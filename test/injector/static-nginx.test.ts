// The same requests go to the injector and to real nginx, both serving one folder.
import { randomBytes } from 'node:crypto'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { request } from '../support/http.ts'
import { startNginx } from '../support/nginx.ts'
import { startInjector } from '../support/processes.ts'

const script = 'console.log("a line of script")\n'.repeat(100)
const files = {
  'a.js': script,
  'packed.js': script,
  'packed.js.gz': gzipSync(script),
  'photo.bin': randomBytes(700_000),
  'empty.bin': '',
  'a b+é.bin': 'odd',
  'docs/index.html': '<!doctype html>',
  'bare/a.bin': 'a',
  '.env': 'hidden',
}
const THEN = 'Mon, 01 Jan 2024 00:00:00 GMT'
const BEFORE = 'Sun, 31 Dec 2023 00:00:00 GMT'
const AFTER = 'Tue, 02 Jan 2024 00:00:00 GMT'
const GZIP = { 'accept-encoding': 'gzip' }
let ours, nginx

beforeAll(async () => {
  const inRoot = Object.entries(files).map(([name, content]) => [`html/${name}`, content])
  nginx = await startNginx('root html; absolute_redirect off;', {
    http: 'gzip on; gzip_types text/javascript; gzip_static on; if_modified_since before;',
    files: Object.fromEntries(inRoot),
  })
  for (const [name] of inRoot) utimesSync(join(nginx.dir, name), new Date(THEN), new Date(THEN))
  ours = await startInjector(['--static-dir', join(nginx.dir, 'html')])
})

/** What a client acts on. `ETAG` in a header stands for that server's own tag of the file. */
async function ask({ url }, line, given) {
  const [method, path] = line.split(' ')
  let text = JSON.stringify({ accept: 'application/x-test', ...given })
  if (text.includes('ETAG')) {
    const encodings = given['accept-encoding'] && !given.range ? GZIP : {}
    const { etag } = (await request(url, { path, headers: encodings })).headers
    text = text.replaceAll('ETAG', JSON.stringify(etag).slice(1, -1))
  }
  const { status, headers, body } = await request(url, { method, path, headers: JSON.parse(text) })
  const { location, 'content-range': range, 'content-encoding': encoding } = headers
  const content = status < 300 && {
    encoding,
    modified: headers['last-modified'],
    length: encoding ? undefined : headers['content-length'],
    body: body.toString('base64'),
  }
  return { status, location, range, content }
}
const askBoth = (line, headers) => Promise.all([ours, nginx].map((to) => ask(to, line, headers)))

test.each([
  ...['/a.js', '/a.js?x=1', '//a.js', '/photo.bin', '/empty.bin', '/a%20b+%C3%A9.bin', '/%61.js']
    .concat('/none.js', '/a.js/', '/A.js', '/docs', '/docs?a=1', '/%zz', '/a%00', '/packed.js.gz')
    .concat('http://a.example/a.js?x', 'HTTP://a.example:80/docs')
    .flatMap((path) => [`GET ${path}`, `HEAD ${path}`])
    .map((line) => [line, {}]),
  ...['POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS', 'TRACE'].map((verb) => [`${verb} /a.js`, {}]),
  ...['gzip', 'GZIP;q=0.5', 'gzip;q=0', 'gzip;q=0.000', 'deflate', 'identity', '', 'identity;q=0']
    .flatMap((accepts) =>
      ['GET /a.js', 'HEAD /a.js', 'GET /packed.js'].map((line) => [line, accepts]),
    )
    .map(([line, accepts]) => [line, { 'accept-encoding': accepts }]),
  ...[
    { 'if-none-match': 'ETAG' },
    { 'if-none-match': 'W/ETAG' },
    { 'if-none-match': '"a", ETAG' },
    { 'if-none-match': '"a"' },
    { 'if-none-match': '*' },
    { 'if-none-match': 'ETAG', ...GZIP },
    { 'if-none-match': 'ETAG', 'cache-control': 'no-cache' },
    { 'if-none-match': '"a"', 'if-modified-since': THEN },
    { 'if-none-match': 'ETAG', range: 'bytes=0-1' },
    ...[
      THEN,
      BEFORE,
      AFTER,
      'Monday, 01-Jan-24 00:00:00 GMT',
      'Mon Jan  1 00:00:00 2024',
      '2030',
    ].map((date) => ({ 'if-modified-since': date })),
    ...['ETAG', '"a", ETAG', 'W/ETAG', '"a"', '*'].map((tag) => ({ 'if-match': tag })),
    ...[THEN, BEFORE, AFTER].map((date) => ({ 'if-unmodified-since': date })),
    { 'if-match': '"a"', 'if-none-match': 'ETAG' },
    { 'if-match': '"a"', range: 'bytes=0-1' },
    ...['ETAG', 'W/ETAG', '"a"', THEN, BEFORE, AFTER].map((validator) => ({
      'if-range': validator,
      range: 'bytes=0-1',
    })),
    ...['0-0', '5-', '-5', '-9999999', '5-9999999', '9999999-', '-0', '5-2', 'a-b', '0-1,9999999-']
      .map((range) => `bytes=${range}`)
      .concat('BYTES=0-1', 'lines=0-1')
      .map((range) => ({ range })),
  ].flatMap((headers) =>
    ['GET /a.js', 'HEAD /a.js', 'GET /photo.bin'].map((line) => [line, headers]),
  ),
  ['GET /empty.bin', { range: 'bytes=0-' }],
])('%s with %j is answered as nginx answers it', async (line, headers) => {
  const [mine, theirs] = await askBoth(line, headers)
  expect(mine).toEqual(theirs)
})

test('so is any one range', async () => {
  const edge = fc.oneof(
    fc.constant(''),
    fc.nat(800_000),
    fc.constantFrom(699_999, 700_000, 262_144),
  )
  const check = fc.asyncProperty(edge, edge, async (first, last) => {
    const [mine, theirs] = await askBoth('GET /photo.bin', { range: `bytes=${first}-${last}` })
    expect(JSON.stringify(mine) === JSON.stringify(theirs)).toBe(true)
  })
  await fc.assert(check, { seed: 1, numRuns: 40 })
})

// Each result is a status, and the encoding if there is one.
test.each([
  ['dotfiles are withheld', 'GET /.env', {}, '404', '200'],
  ['no browser sends a dot segment', 'GET /docs/../a.js', {}, '404', '200'],
  ['a folder with no index does not exist', 'GET /bare/', {}, '404', '403'],
  ['so it is not redirected to', 'GET /bare', {}, '404', '301'],
  ['the method is checked before the path', 'POST /none.js', {}, '405', '404'],
  [
    'a server may send the whole for several parts',
    'GET /a.js',
    { range: 'bytes=0-1,5-6' },
    '200',
    '206',
  ],
  ['a range is of the plain file', 'GET /a.js', { range: 'bytes=0-1', ...GZIP }, '206', '200 gzip'],
  ['RFC 9110 12.5.3: * is any encoding', 'GET /a.js', { 'accept-encoding': '*' }, '200 br', '200'],
  [
    '12.5.3: the higher q wins',
    'GET /a.js',
    { 'accept-encoding': 'gzip;q=0.1, identity' },
    '200',
    '200 gzip',
  ],
  ['8.4.1.3: x-gzip is gzip', 'GET /a.js', { 'accept-encoding': 'x-gzip' }, '200 gzip', '200'],
  [
    '13.1.3: a tag overrules a date',
    'GET /a.js',
    { 'if-none-match': 'ETAG', 'if-modified-since': BEFORE },
    '304',
    '200',
  ],
  [
    '13.1.4: here too',
    'GET /a.js',
    { 'if-match': 'ETAG', 'if-unmodified-since': BEFORE },
    '200',
    '412',
  ],
  ['13.1.4: a bad date is ignored', 'GET /a.js', { 'if-unmodified-since': 'soon' }, '200', '412'],
])('they differ, since %s', async (_, line, headers, ...expected) => {
  const results = await askBoth(line, headers)
  expect(
    results.map(({ status, content }) => `${status} ${content.encoding ?? ''}`.trim()),
  ).toEqual(expected)
})
