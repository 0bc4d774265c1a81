import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeCertificate } from '../support/certificate.ts'
import { tempDir } from '../support/files.ts'
import { collect, connectTo, getJson, open, request, serve } from '../support/http.ts'
import { INJECTOR, run, runOk, startInjector } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'
import { healthUrlOf, page, serveSite } from './site.fixture.ts'

const manifest = `version: "0.1.0"
variables:
  API_URL: { tier: public, type: url, required: true }
  RETRIES: { tier: public, type: number, default: 3 }
  DATABASE_URL: { tier: server, type: url }
`
const app = (more) => tempDir({ 'dist/index.html': page(), 'dist/.rep.yaml': manifest, ...more })
const attempt = (args, options) =>
  run(INJECTOR, ['--static-dir', 'dist', '--host', '127.0.0.1', '--port', '0', ...args], options)

test('one message lists every problem, with no value and no stack trace', async () => {
  const { port } = new URL((await serve(() => {})).url)
  const env = { REP_PUBLIC_APIURL: 'canary', VITE_RETRIES: 'canary', DATABASE_URL: 'canary' }
  const { code, stdout, stderr } = await attempt(['--port', port, '--stirct', '--workers=canary'], {
    cwd: app(),
    env,
  })
  expect([code, stdout]).toEqual([2, ''])
  for (const part of [
    'Did you mean --strict?',
    '--workers must be auto',
    '3 variables need attention (dist/.rep.yaml)',
    'REP_PUBLIC_APIURL is set: a typo?',
    `Port ${port} is in use`,
  ]) {
    expect(stderr).toContain(part)
  }
  expect(stderr).not.toMatch(/canary|\n\s+at /)
})

test.each([
  [['--static-dir', 'nowhere'], 'The static folder nowhere does not exist'],
  // Node reads each --env-file before the injector starts.
  [['--env-file', 'none.env'], 'none.env: not found'],
  [['--env-file', 'big'], 'big is over the limit of 1 MB'],
  [['--manifest', 'big'], 'big is over the limit of 1 MB'],
  [['--manifest', 'bad.yaml'], 'line 2: A.teir is not a known key'],
  [['--env-dir', 'none'], 'The env folder none does not exist'],
  [['--env-file', 'long.env'], 'limit of 256 KB'],
  [['--env-file', 'key.env', '--strict'], 'KEY  is public and looks like a Stripe secret key'],
  [['--tls-cert', 'bad.yaml'], '--tls-cert and --tls-key go together'],
  [['--tls-cert', 'bad.yaml', '--tls-key', 'key.env'], 'are not a PEM certificate'],
  [['--fallback', 'none.html'], '--fallback must name an HTML file'],
  [['--header', 'X-A: a\r\nX-B: canary'], '--header must be'],
  [['--port'], '--port needs a value'],
  [['--trust-proxy', 'everyone'], '--trust-proxy must be'],
  [['VITE_A=canary'], 'Unexpected argument VITE_A=…'],
])('%j is refused clearly', async (args, message) => {
  const cwd = app({
    big: '#'.repeat(1024 * 1024 + 1),
    'bad.yaml': 'variables:\n  A: { teir: public }',
    'long.env': `REP_PUBLIC_LONG=${'x'.repeat(300_000)}`,
    'key.env': 'REP_PUBLIC_KEY=sk_live_canary',
  })
  const { code, output } = await attempt(args, { cwd, env: { VITE_API_URL: 'https://a.example' } })
  expect(code).toBeGreaterThan(0)
  expect(output).toContain(message)
  expect(output).not.toMatch(/canary|\n\s+at /)
})

test.each([
  ['none.env', 'The env file none.env does not exist'],
  ['dist', 'The env file dist is a folder'],
])('the env file %s, named in a variable, is refused clearly', async (path, message) => {
  const { code, output } = await attempt([], { cwd: app(), env: { REP_GATEWAY_ENV_FILE: path } })
  expect([code, output]).toEqual([1, expect.stringContaining(message)])
})

test('a pipe that Node has emptied is refused, and one named in a variable is read', async () => {
  const cwd = app()
  const values = '<(echo REP_PUBLIC_API_URL=https://piped.example)'
  const inject = (before, after = '') =>
    run('bash', ['-c', `${before} "$0" inject dist ${after}`, INJECTOR], { cwd })
  expect((await inject('', `--env-file ${values}`)).stderr).toContain('is an empty pipe')
  expect((await inject(`env REP_GATEWAY_ENV_FILE=${values}`)).code).toBe(0)
  expect(readFileSync(join(cwd, 'dist/index.html'), 'utf8')).toContain('https://piped.example')
})

test.each(['1', '2'])('a port in use is named, with %s workers', async (workers) => {
  const { port } = new URL((await serve(() => {})).url)
  const result = await attempt(['--port', port, '--workers', workers], {
    cwd: tempDir({ 'dist/index.html': '' }),
  })
  expect(result).toMatchObject({
    code: 1,
    stderr: `Port ${port} is in use. Stop what is using it, or choose another with --port.\n`,
  })
})

test('--help and --version answer', async () => {
  expect((await runOk(INJECTOR, ['--help'])).stdout).toMatch(
    /Usage:[\s\S]*--static-dir <dir>[\s\S]*--workers/,
  )
  expect((await runOk(INJECTOR, ['--version'])).stdout).toMatch(
    /^rep-injector \d+\.\d+\.\d+ \(REP 0\.1\.0\)\n$/,
  )
})

test('sources stack, the log is JSON, and health gives counts only', async () => {
  const cwd = app({
    'a.env': 'VITE_API_URL=https://${DOMAIN}\nREP_PUBLIC_B=a\nREP_PUBLIC_C=a\nREP_PUBLIC_D=a',
    'b.json': '{"REP_PUBLIC_B": 2, "REP_PUBLIC_C": "b"}',
    'mounted/REP_PUBLIC_C': '${DOMAIN}\n',
  })
  const args = [
    '--static-dir=dist',
    '--env-file=a.env',
    '--env-file',
    'b.json',
    '--env-dir',
    'mounted',
    '--env-expand',
  ]
  const env = {
    DOMAIN: 'a.example',
    REP_PUBLIC_D: 'ghp_x',
    DATABASE_URL: 'postgres://db',
    VITE_OTHER: 'x',
  }
  const { url, output } = await startInjector(args, { cwd, env })
  expect((await fetchPayload(url)).public).toEqual({
    API_URL: 'https://a.example',
    B: '2',
    C: '${DOMAIN}',
    D: 'ghp_x',
    RETRIES: '3',
  })
  expect(await getJson(`${url}/rep/health`)).toEqual({
    status: 'healthy',
    version: '0.1.0',
    variables: { public: 5, sensitive: 0, server: 1 },
    guardrails: { warnings: 1, blocked: 0 },
    uptime_seconds: expect.any(Number),
  })
  const events = output()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).event)
  expect(events).toEqual(
    expect.arrayContaining([
      'rep.guardrail.warning',
      'rep.config.defaults',
      'rep.config.undeclared',
      'rep.started',
    ]),
  )
})

test.each([
  [[], {}, true],
  [[], { REP_GATEWAY_HOT_RELOAD: 'false' }, false],
  [['--hot-reload'], { REP_GATEWAY_HOT_RELOAD: 'false' }, true],
])(
  "a flag %j beats the environment %j, which beats the manifest's settings",
  async (args, env, on) => {
    const cwd = tempDir({
      '.rep.yaml': 'settings: { hot_reload: true }',
      'dist/index.html': page(),
    })
    const { url } = await startInjector(args, {
      cwd,
      env: { ...env, REP_GATEWAY_STATIC_DIR: 'dist' },
    })
    expect('hot_reload' in (await fetchPayload(url))._meta).toBe(on)
  },
)

test('--skip-validation starts, loudly', async () => {
  const { output } = await startInjector(
    ['--static-dir', 'dist', '--skip-validation', '--log-format', 'text'],
    { cwd: app() },
  )
  expect(output()).toMatch(/WARN {2}VALIDATION SKIPPED .* API_URL is required/)
})

test('TLS, the health port and healthcheck work together', async () => {
  const { certFile, keyFile, cert } = await makeCertificate()
  const tls = ['--tls-cert', certFile, '--tls-key', keyFile]
  const injector = await serveSite([...tls, '--health-port', '0'], { REP_PUBLIC_A: '1' })
  const health = await healthUrlOf(injector)
  expect((await fetchPayload(injector.url, { ca: cert })).public).toEqual({ A: '1' })
  expect((await request(`${health}/metrics`)).text).toMatch(
    /^rep_requests_total 1$[\s\S]*^rep_variables\{tier="public"\} 1$/m,
  )
  expect((await request(`${injector.url}/metrics`, { ca: cert })).text).not.toContain(
    'rep_requests',
  )
  expect((await request(health)).status).toBe(404)

  const viaMain = () => run(INJECTOR, ['healthcheck', ...tls, '--port', new URL(injector.url).port])
  const viaHealth = () =>
    run(INJECTOR, ['healthcheck'], { env: { REP_GATEWAY_HEALTH_PORT: new URL(health).port } })
  expect(await Promise.all([viaMain(), viaHealth()])).toMatchObject([{ code: 0 }, { code: 0 }])
  await injector.stop()
  expect(await viaMain()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ECONNREFUSED'),
  })
})

test('slow headers and idle connections are cut off', async () => {
  const [slow, idle] = await Promise.all([
    serveSite(['--header-timeout', '200ms', '--idle-timeout', '1h']),
    serveSite(['--idle-timeout', '500ms']),
  ])
  const seen = [
    [slow, 'GET / HTTP/1.1\r\n'],
    [idle, 'GET / HTTP/1.1\r\nHost: a\r\n\r\n'],
  ].map(([{ url }, text]) => {
    const socket = connectTo(url)
    socket.write(text)
    return collect(socket)
  })
  await expect
    .poll(() => seen)
    .toMatchObject([{ closed: true, text: expect.stringContaining('408') }, { closed: true }])
})

test.each(['1', '2'])(
  'on SIGTERM with %s workers, requests finish, streams close and the exit is 0',
  async (workers) => {
    const held = {}
    const upstream = await serve((_, res) => {
      res.write('first ')
      held.finish = () => res.end('last')
    })
    const injector = await startInjector([
      '--upstream',
      upstream.url,
      '--hot-reload',
      '--workers',
      workers,
      '--header-timeout',
      '1h',
      '--shutdown-timeout',
      '1h',
    ])
    const unused = collect(connectTo(injector.url))
    const stream = collect(await open(`${injector.url}/rep/changes`))
    const download = collect(await open(`${injector.url}/file`))
    injector.child.kill('SIGTERM')
    await expect.poll(() => [stream.closed, unused.closed]).toEqual([true, true])
    held.finish()
    expect((await injector.exited).code).toBe(0)
    await expect.poll(() => download).toEqual({ text: 'first last', closed: true })
  },
)

test('--shutdown-delay goes on serving while unhealthy', async () => {
  const injector = await serveSite(['--shutdown-delay', '1h'])
  injector.child.kill('SIGTERM')
  await expect
    .poll(async () => (await getJson(`${injector.url}/rep/health`)).status)
    .toBe('stopping')
  expect((await request(injector.url)).status).toBe(200)
  injector.child.kill('SIGKILL')
})
