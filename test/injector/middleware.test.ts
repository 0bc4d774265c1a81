import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import compression from 'compression'
import connect from 'connect'
import express from 'express'
import { repMiddleware } from 'rep-injector'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { collect, NAVIGATION, open, request, serve } from '../support/http.ts'
import { eventsIn, fetchPayload, payloadOf, unseal, withoutTag } from '../support/protocol.ts'
import { page, save } from './site.fixture.ts'

const html = page('é <p>Some text.</p>'.repeat(20_000))
const quiet = { logLevel: 'silent', env: { REP_PUBLIC_A: 'one' } }

describe.each(['none', 'before', 'after'])('in Express, with compression mounted %s', (where) => {
  test.each(['/send', '/index.html', '/head', '/packed'])('%s is injected', async (path) => {
    const app = express()
    if (where === 'before') app.use(compression())
    app.use(repMiddleware(quiet))
    if (where === 'after') app.use(compression())
    app.get('/send', (_, res) => res.send(html))
    app.get('/head', (_, res) => {
      res.writeHead(200, 'Fine', {
        'Content-Type': 'text/html',
        'Content-Length': Buffer.byteLength(html),
      })
      res.write(html.slice(0, 20))
      res.end(Buffer.from(html.slice(20)).toString('hex'), 'hex')
    })
    app.get('/packed', (_, res) =>
      res.type('html').set('Content-Encoding', 'gzip').send(gzipSync(html)),
    )
    app.use(express.static(tempDir({ 'index.html': html })))

    const sent = { ...NAVIGATION, 'accept-encoding': 'gzip', 'if-none-match': '*' }
    const { text, headers } = await request((await serve(app)).url + path, { headers: sent })
    expect([withoutTag(text) === html, payloadOf(text).public, headers.etag]).toEqual([
      true,
      { A: 'one' },
      undefined,
    ])
    expect(headers['content-encoding']).toBe(
      where !== 'none' || path === '/packed' ? 'gzip' : undefined,
    )
  })
})

test('other responses are left alone', async () => {
  const app = express().use(repMiddleware(quiet), (_, res) => res.json({ a: '%VITE_A%' }))
  const { text, headers } = await request((await serve(app)).url)
  expect([text, headers['content-length'], typeof headers.etag]).toEqual([
    '{"a":"%VITE_A%"}',
    '16',
    'string',
  ])
})

test('the manifest, an env file and their copies are 404, whatever a later handler would send', async () => {
  const files = ['.rep.yaml.gz', 'app.env', 'app.env.br', 'app.js']
  const dir = tempDir(Object.fromEntries(files.map((name) => [name, 'REP_SERVER_B=two'])))
  const rep = repMiddleware({ ...quiet, envFile: join(dir, 'app.env') })
  const { url } = await serve(express().use(rep, express.static(dir, { dotfiles: 'allow' })))
  const replies = await Promise.all(files.map((name) => request(`${url}/${name}`)))
  expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 200])
})

test('in Connect, under a prefix, it seals, reloads and closes', async () => {
  const envFile = join(tempDir({ 'app.env': 'REP_PUBLIC_B=1\nREP_SENSITIVE_S=s' }), 'app.env')
  const rep = repMiddleware({ ...quiet, envFile, basePath: '/app', hotReload: true })
  onTestFinished(rep.close)
  const app = connect().use('/app', rep)
  const { url } = await serve(
    app.use((_, res) => res.setHeader('Content-Type', 'text/html').end(page())),
  )
  const payload = await fetchPayload(`${url}/app/`)
  expect(await unseal(url, payload)).toEqual({ S: 's' })

  const stream = collect(await open(url + payload._meta.hot_reload))
  save(envFile, 'REP_PUBLIC_B="broken')
  expect(await rep.reload()).toBe(false)
  save(envFile, 'REP_PUBLIC_B=2\nREP_SENSITIVE_S=s')
  expect(await rep.reload()).toBe(true)
  rep.close()
  await expect.poll(() => stream.closed).toBe(true)
  expect(eventsIn(stream.text)).toMatchObject([{ data: { key: 'B', value: '2' } }])
})

test('bad options and a bad environment throw', () => {
  expect(() => repMiddleware({ hotRelaod: true, sessionKeyTtl: 30 })).toThrow(
    /Did you mean hotReload\?\n.*sessionKeyTtl must be a duration/,
  )
  const manifest = join(
    tempDir({ 'm.yaml': 'variables:\n  B: { tier: public, required: true }' }),
    'm.yaml',
  )
  expect(() => repMiddleware({ ...quiet, manifest })).toThrow('B  is required')
})
