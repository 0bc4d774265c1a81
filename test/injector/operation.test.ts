import { once } from 'node:events'
import { copyFileSync, existsSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { describe, expect, test } from 'vitest'
import { makeCertificate } from '../support/certificate.ts'
import { tempDir } from '../support/files.ts'
import { collect, connectTo, request, serve } from '../support/http.ts'
import { freePort, INJECTOR, run, start, startInjector } from '../support/processes.ts'
import { page, serveSite } from './site.fixture.ts'

const site = ['--static-dir', tempDir({ 'index.html': page() }), '--host', '127.0.0.1']
const linesOf = (injector, event) =>
  injector
    .output()
    .split('\n')
    .filter((line) => line.includes(`"event":"${event}`))
    .map((line) => JSON.parse(line))

describe.each([['1'], ['2']])('with %s workers', async (workers) => {
  const bodies = []
  const backend = await serve((req, res) => {
    let length = 0
    req.on('data', (chunk) => (length += chunk.length)).on('end', () => res.end(String(length)))
    req.on('close', () => bodies.push([req.url, req.complete]))
  })
  const injector = await startInjector([
    ...['--upstream', backend.url, '--proxy', `/api=${backend.url}`, '--workers', workers],
    ...['--max-body-size', '1k', '--access-log'],
  ])
  const post = (path, size, headers) =>
    request(injector.url + path, { method: 'POST', headers, body: Buffer.alloc(size) })

  test.each(['/a', '/api/a'])(
    '--max-body-size holds for %s, with a length or chunked',
    async (path) => {
      for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
        expect(await post(path, 1024, headers)).toMatchObject({ status: 200, text: '1024' })
        for (const size of [1025, 4_000_000])
          expect((await post(path, size, headers)).status).toBe(413)
      }
    },
  )

  test('the app never sees the end of a chunked body that grows too large', async () => {
    const outgoing = http.request(`${injector.url}/grows`, { method: 'POST', agent: false })
    outgoing.write(Buffer.alloc(1000))
    await once(backend.server, 'request')
    const [response] = await once(outgoing.end(Buffer.alloc(1000)), 'response')
    expect(response.resume().statusCode).toBe(413)
    await expect.poll(() => bodies).toContainEqual(['/grows', false])
    expect(linesOf(injector, 'rep.upstream.failed')).toEqual([])
  })

  test.each([
    [1024, '100'],
    [1025, '413'],
  ])('a client that asks before sending %i bytes gets %s', async (length, status) => {
    const socket = connectTo(injector.url)
    const seen = collect(socket)
    socket.write(
      `PUT / HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: ${length}\r\n\r\n`,
    )
    await expect.poll(() => seen.text.slice(9, 12)).toBe(status)
    socket.destroy()
  })

  test('--access-log has a line a request, and no query of /rep/*', async () => {
    const headers = { 'user-agent': 'logged', 'x-forwarded-for': '203.0.113.9' }
    for (const path of ['/api/b?c="d"', '/rep/session-key?ticket=hunter2'])
      await request(injector.url + path, { headers })
    const logged = () =>
      linesOf(injector, 'rep.request').filter((line) => line.user_agent === 'logged')
    await expect
      .poll(() =>
        logged()
          .map(({ url }) => url)
          .sort(),
      )
      .toEqual(['/api/b?c="d"', '/rep/session-key'])
    const line = logged().find(({ url }) => url.startsWith('/api'))
    expect(line).toMatchObject({ method: 'GET', status: 200, client: '203.0.113.9' })
    expect(line.bytes).toBeGreaterThan(0)
    expect(injector.output()).not.toContain('hunter2')
  })

  test('SIGHUP reads the TLS files again, and keeps the last good pair', async () => {
    const [first, second] = await Promise.all([makeCertificate(), makeCertificate()])
    const secure = await serveSite([
      '--tls-cert',
      first.certFile,
      '--tls-key',
      first.keyFile,
      '--workers',
      workers,
    ])
    async function expectServed({ cert }) {
      for (let i = 0; i < 4; i++) expect((await request(secure.url, { ca: cert })).status).toBe(200)
    }
    copyFileSync(second.certFile, first.certFile)
    secure.child.kill('SIGHUP')
    await secure.waitFor(/Keeping the last good certificate/)
    await expectServed(first)
    writeFileSync(first.keyFile, second.key)
    secure.child.kill('SIGHUP')
    await secure.waitFor(/rep.tls.reloaded/)
    await expectServed(second)
    await secure.stop()
  })
})

test('--access-log follows --log-format', async () => {
  const injector = await serveSite(['--access-log', '--log-format', 'text'])
  await request(`${injector.url}/a.js?b`)
  await expect
    .poll(injector.output)
    .toMatch(/INFO {2}127\.0\.0\.1 GET \/a\.js\?b 404 \d+B [\d.]+ms\n/)
})

test('--port env follows PORT, for the health check too', async () => {
  const env = { PORT: String(await freePort()), REP_GATEWAY_PORT: 'env' }
  const injector = start(INJECTOR, site, { env })
  await injector.waitFor(new RegExp(`Listening on http://127.0.0.1:${env.PORT}`))
  expect((await run(INJECTOR, ['healthcheck'], { env })).code).toBe(0)
  expect(linesOf(injector, 'rep.setting')).toEqual([])
})

test("a PORT that is ignored gets one line, and so do a Kubernetes Service's names", async () => {
  const link = 'tcp://127.0.0.1:80'
  const injector = await serveSite([], {
    PORT: '3000',
    REP_GATEWAY_PORT: link,
    REP_GATEWAY_SERVICE_HOST: '127.0.0.1',
    REP_GATEWAY_SERVICE_PORT_HTTP: '80',
    REP_GATEWAY_PORT_80_TCP: link,
    REP_GATEWAY_PORT_80_TCP_PROTO: 'tcp',
    REP_GATEWAY_HEALTH_PORT: link,
  })
  expect(linesOf(injector, 'rep.setting').map(({ msg }) => msg)).toEqual([
    expect.stringMatching(/REP_GATEWAY_HEALTH_PORT, REP_GATEWAY_PORT .* Kubernetes/),
    expect.stringContaining('--port env'),
  ])
})

test.for([
  ['on a full disk', '>/dev/full'],
  ['a closed pipe', ''],
])('it goes on serving when standard output is %s', async ([, redirect], { skip }) => {
  if (redirect && !existsSync('/dev/full')) skip('This system has no /dev/full.')
  const port = await freePort()
  const args = [INJECTOR, ...site, '--port', String(port), '--access-log']
  const injector = start('sh', ['-c', `exec "$@" ${redirect}`, 'sh', ...args])
  injector.child.stdout.destroy()
  const status = async () => (await request(`http://127.0.0.1:${port}`)).status
  await expect.poll(status).toBe(200)
  for (let i = 0; i < 5; i++) expect(await status()).toBe(200)
  expect(await injector.stop()).toMatchObject({ code: 0, stderr: '' })
})
