import { once } from 'node:events'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { tempDir } from '../support/files.ts'
import { collect, getJson, NAVIGATION, open, request, serve } from '../support/http.ts'
import { freePort, INJECTOR, run, startInjector } from '../support/processes.ts'
import { DATA_FILES } from './data-file.fixture.ts'
import { page, save } from './site.fixture.ts'

async function startBackend(name) {
  const backend = await serve((req, res) => {
    const { url, method, headers } = req
    if (url.endsWith('/page')) return res.setHeader('content-type', 'text/html').end(page())
    if (url.endsWith('/events'))
      return res.setHeader('content-type', 'text/event-stream').write('data: 1\n\n')
    if (url.endsWith('/away'))
      return res.writeHead(302, { location: `${backend.url}/v2/here` }).end()
    res.setHeader('x-frame-options', ['one', 'two']).setHeader('vary', 'Cookie')
    res.end(JSON.stringify({ name, url, method, headers }))
  })
  new WebSocketServer({ server: backend.server }).on('connection', (peer, req) =>
    peer.send(req.url),
  )
  return backend.url
}
const [one, two] = [await startBackend('one'), await startBackend('two')]

async function firstMessage(url) {
  const socket = new WebSocket(url)
  const [message] = await once(socket, 'message')
  socket.close()
  return String(message)
}

describe.each([
  ['a folder', () => ['--static-dir', tempDir({ 'index.html': page() })]],
  ['an upstream', () => ['--upstream', two]],
  [
    'a command',
    () => [
      '--',
      process.execPath,
      '-e',
      'http.createServer((_, res) => res.end()).listen(process.env.PORT, process.env.HOST)',
    ],
  ],
])('--proxy beside %s', async (_, app) => {
  const proxies = [
    ...[`/api=${one}`, `/api/v2=${one}/v2`, `/bare/=${one}/`],
    ...[`/down=http://127.0.0.1:${await freePort()}`, '/later=%REP_SERVER_LATER%'],
  ]
  const injector = await startInjector(
    [
      ...proxies.flatMap((proxy) => ['--proxy', proxy]),
      '--header',
      'X-Frame-Options: DENY',
      ...app(),
    ],
    // DNS has no label this long, so the lookup fails with no query sent.
    { env: { REP_SERVER_LATER: `http://${'x'.repeat(64)}.backend.invalid:8000` } },
  )
  const { url } = injector

  test.each([
    ['/api', '/api'],
    ['/api/a%2Fb//c/?d=../e', '/api/a%2Fb//c/?d=../e'],
    ['/api/v2', '/v2'],
    ['/api/v2/a?b', '/v2/a?b'],
    ['/api/v22', '/api/v22'],
    ['/bare', '/'],
    ['/bare//a/', '/a/'],
  ])('sends %s on as %s', async (path, sent) => {
    expect(await getJson(url + path, { method: 'DELETE' })).toMatchObject({
      name: 'one',
      url: sent,
      method: 'DELETE',
      headers: { host: new URL(one).host, 'x-forwarded-host': new URL(url).host },
    })
  })

  test('matches whole segments, and lets no dot segment through', async () => {
    expect((await request(`${url}/apis`)).text).not.toContain('"one"')
    for (const path of ['..', '../a', '%2e%2E/a', '..%2fa', '..\\a', '..;/a', 'a/./b'])
      expect((await request(`${url}/api/v2/${path}`)).status, path).toBe(400)
    await expect(firstMessage(`${url}/api/v2/..%2fa`)).rejects.toThrow('400')
    expect((await request(`${url}/api/.rep.yaml`)).status).toBe(404)
  })

  test('passes pages as they are, streams and WebSockets', async () => {
    expect((await request(`${url}/api/page`, { headers: NAVIGATION })).text).toBe(page())
    expect((await request(`${url}/api`)).headers['x-frame-options']).toBe('DENY')
    expect((await request(`${url}/api/v2/away`)).headers.location).toBe(`${url}/api/v2/here`)
    const events = await open(`${url}/api/events`)
    const seen = collect(events)
    await expect.poll(() => seen.text).toBe('data: 1\n\n')
    events.destroy()
    expect(await firstMessage(`${url}/api/v2/live?a=1`)).toBe('/v2/live?a=1')
  })

  test('gives 502 for a backend that is down or unknown, and logs no server value', async () => {
    for (const path of ['/down', '/later']) expect((await request(url + path)).status).toBe(502)
    await injector.waitFor(/The upstream of --proxy \/later failed/)
    expect(injector.output()).not.toContain('backend.invalid')
  })
})

const FILES = {
  'index.html': page('shell'),
  'gone.html': page('gone'),
  'kept.html': page('kept'),
  'docs/index.html': page('docs'),
  'admin/secret.txt': 'secret',
  'assets/app-B1x9kQ2z.js': 'app',
  'fonts/a.woff2': 'font',
  'embed/a.txt': 'a',
  '.well-known/site': '{}',
  _redirects: `
/old /new
/posts/:year/:slug /blog/:slug?year=:year#top 302
/out/* https://other.test/:splat 308
/kept /new
/docs /docs/ 301!
/manual /docs 200
/latest.js /assets/app-B1x9kQ2z.js 200
/admin/* /gone.html 410!
/files/* /:splat 200
/api/* %REP_SERVER_BACKEND%/v2/:splat 200
/ /fr 302 Language=fr
/* /index.html 200`,
  _headers: `
/*
  X-Frame-Options: DENY
  Content-Security-Policy: connect-src 'self' %REP_PUBLIC_API%
  Cache-Control: public, max-age=600
  CDN-Cache-Control: max-age=600
  X-Set-By: file
  Vary: Cookie
/fonts/*
  Cache-Control: immutable
/embed/:name
  ! X-Frame-Options
  X-Name: :name
/kept
  Cache-Control: private
/latest.js
  ! Cache-Control
/.well-known/site
  Content-Type: application/json`,
}

describe.each([
  ['', []],
  ['/app', ['--base-path', '/app', '--workers', '2']],
])('--rules at "%s" with %j', async (base, flags) => {
  const env = join(tempDir(), 'app.env')
  const values = (api, backend, more = '') =>
    save(env, `REP_PUBLIC_API="${api}"\nREP_SERVER_BACKEND=${backend}\n${more}`)
  values('https://a.test', one)
  const injector = await startInjector([
    ...['--static-dir', tempDir(FILES), '--rules', '--env-file', env, '--hot-reload', ...flags],
    ...['--header', 'Vary: Origin', '--header', 'X-Set-By: %REP_PUBLIC_API%'],
    ...['--proxy', '/direct=%REP_SERVER_BACKEND%'],
  ])
  const get = (path, headers) => request(injector.url + base + path, { headers })

  test.each([
    ['/old?a=1', 301, `${base}/new?a=1`],
    ['/old/', 301, `${base}/new`],
    ['/posts/2024/a%20b?c', 302, `${base}/blog/a%20b?year=2024#top`],
    ['/out//a/b', 308, 'https://other.test/a/b'],
    ['/docs', 301, `${base}/docs/`],
  ])('redirects %s', async (path, status, location) => {
    expect(await get(path)).toMatchObject({ status, headers: { location } })
  })

  test.each([
    ['/kept', 200, 'kept'],
    ['/docs/', 200, 'docs'],
    ['/manual', 200, 'docs'],
    ['/any/route.json', 200, 'shell'],
    ['/admin/secret.txt', 410, 'gone'],
    ['//%61dmin%2Fsecret.txt', 410, 'gone'],
    ['/admin\\secret.txt', 410, 'gone'],
  ])('serves %s as a page with its tag', async (path, status, body) => {
    const response = await get(path)
    expect(response.status).toBe(status)
    expect(response.text).toContain(`<body>${body}</body>`)
    expect(response.text).toContain('id="__rep__"')
  })

  test('keeps a status when the client holds the page', async () => {
    const { etag } = (await get('/gone')).headers
    expect((await get('/admin/a', { 'if-none-match': etag })).status).toBe(410)
  })

  test('never serves the two files, or a dotfile', async () => {
    for (const path of ['/_redirects', '/_headers', '/%5Fheaders', '/files/_redirects'])
      expect((await get(path)).text).not.toContain('%REP_')
    expect((await get('/.env')).status).toBe(404)
    expect((await get('/files/a/../_headers')).status).toBe(400)
  })

  test('proxies, and names the line that it ignores', async () => {
    const { text, headers } = await get('/api/a?b')
    expect(JSON.parse(text)).toMatchObject({ name: 'one', url: '/v2/a?b' })
    expect(headers).toMatchObject({ vary: 'Origin, Cookie', 'x-frame-options': 'one, two' })
    expect(await firstMessage(`${injector.url}${base}/api/live`)).toBe('/v2/live')
    expect((await get('/api/away')).headers.location).toBe(`${injector.url}${base}/api/here`)
    expect(injector.output().match(/Ignored: .*?_redirects:\d+/g)).toEqual([
      expect.stringMatching(/:12$/),
    ])
  })

  test('sets headers by path', async () => {
    const font = await get('/fonts/a.woff2')
    const expected = {
      'cache-control': 'public, max-age=600, immutable',
      'cdn-cache-control': 'max-age=600',
      'x-frame-options': 'DENY',
      'x-set-by': 'https://a.test',
    }
    for (const [status, headers] of [
      [200],
      [304, { 'if-none-match': font.headers.etag }],
      [206, { range: 'bytes=0-1' }],
    ])
      expect(await get('/fonts/a.woff2', headers)).toMatchObject({ status, headers: expected })
    const { headers } = await get('/embed/a.txt')
    expect([headers['x-name'], headers['x-frame-options']]).toEqual(['a.txt', undefined])
    expect((await get('/.well-known/site')).headers['content-type']).toBe('application/json')
    expect(await get('/latest.js')).toMatchObject({
      text: 'app',
      headers: { 'cache-control': 'no-cache' },
    })
  })

  test('makes no page, error or endpoint cacheable', async () => {
    const { etag, vary } = (await get('/')).headers
    expect(vary).toBe('Origin, Cookie, Accept-Encoding')
    for (const [path, status, caching, sent] of [
      ['/', 200, 'no-cache'],
      ['/', 304, 'no-cache', { 'if-none-match': etag }],
      ['/fonts/missing.woff2', 200, 'no-cache'],
      ['/kept', 200, 'private, no-cache'],
      ['/.env', 404, 'no-store'],
      ['/rep/env.js', 200, 'no-cache'],
    ]) {
      const { status: got, headers } = await get(path, sent)
      expect([path, got, headers['cache-control'], headers['cdn-cache-control']]).toEqual([
        path,
        status,
        caching,
        undefined,
      ])
    }
  })

  test('follows a reload, and keeps the last good rules when a value is refused', async () => {
    async function expectSecond() {
      for (let i = 0; i < 4; i++) {
        expect((await get('/')).headers).toMatchObject({
          'content-security-policy': "connect-src 'self' https://b.test",
          'x-set-by': 'https://b.test',
          'cache-control': 'no-store',
        })
        expect(JSON.parse((await get('/api/a')).text).name).toBe('two')
        expect((await getJson(`${injector.url}/direct`)).name).toBe('two')
      }
    }
    values('https://b.test', two, 'REP_SENSITIVE_KEY=sealed')
    injector.child.kill('SIGHUP')
    await injector.waitFor(/Reloaded/)
    await expectSecond()
    values('https://c.test; script-src *', one)
    injector.child.kill('SIGHUP')
    await injector.waitFor(/Reload refused.*_headers:4 uses %REP_PUBLIC_API%/)
    await expectSecond()
  })
})

test("--header makes no upstream's data that holds values cacheable", async () => {
  const upstream = await serve((req, res) => {
    if (req.url === '/next')
      res.writeHead(200, { 'x-nextjs-cache': 'HIT', 'cache-control': 's-maxage=1' })
    res.end(DATA_FILES['data.json'])
  })
  const cwd = tempDir({
    ...DATA_FILES,
    '.rep.yaml': 'variables: {}\n# prerendered files: listed in .rep-prerendered\n',
  })
  const flags = ['--upstream', upstream.url, '--header', 'CDN-Cache-Control: max-age=600']
  const { url } = await startInjector(flags, { cwd, env: { REP_PUBLIC_A: 'run' } })
  const replies = await Promise.all(
    ['/data.json', '/next', '/other'].map((path) => request(url + path)),
  )
  expect(replies[0].text).toBe('{"é":"run"}')
  expect(replies.map(({ headers }) => headers['cdn-cache-control'])).toEqual([
    undefined,
    undefined,
    'max-age=600',
  ])
})

test('without --rules the files do nothing, one line says so, and Vary is merged', async () => {
  const injector = await startInjector(['--static-dir', tempDir(FILES), '--header', 'Vary: Origin'])
  expect((await request(`${injector.url}/_redirects`)).text).toBe(FILES._redirects)
  const { status, headers } = await request(`${injector.url}/old`)
  expect([status, headers.vary, headers['x-frame-options']]).toEqual([
    200,
    'Origin, Accept-Encoding',
    undefined,
  ])
  expect(injector.output().match(/--rules/g)).toHaveLength(1)
})

test.each([
  [['--upstream', one, '--rules'], 1, '--rules reads the folder'],
  [['--upstream', one, '--proxy', 'api'], 2, '--proxy must be a path, = and a URL'],
  [['--upstream', one, '--header', 'A: %REP_SERVER_B%'], 1, 'only in a proxy target'],
])('%j refuses the start', async (args, code, message) => {
  const env = { REP_SERVER_B: 'b' }
  const result = await run(INJECTOR, ['--host', '127.0.0.1', '--port', '0', ...args], { env })
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) })
})
