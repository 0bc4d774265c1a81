import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { collect, getJson, open, request } from '../support/http.ts'
import { steadyLoad } from '../support/load.ts'
import { freePort, INJECTOR, run, start, startInjector } from '../support/processes.ts'
import { fetchPayload, payloadOf } from '../support/protocol.ts'
import { save } from './site.fixture.ts'

const SERVER = `
const fs = require('node:fs')
const { env } = process
if (env.VITE_A === 'crash') process.exit(3)
fs.writeFileSync('started', '')
process.on('SIGUSR2', () => console.log('child got SIGUSR2'))
if (env.ON_TERM) process.on('SIGTERM', () => process.exit(Number(env.ON_TERM)))
if (env.SLOW_STOP) process.on('SIGTERM', () => setTimeout(() => process.exit(fs.writeFileSync('stopped', '')), env.SLOW_STOP))
const server = require('node:http').createServer((req, res) => {
  if (req.url === '/env') return res.end(JSON.stringify({ ...env, pid: process.pid }))
  if (req.url === '/rep/health') fs.writeFileSync('checked', '')
  if (req.url === '/shop/ready') {
    const isReady = req.method === 'GET' && env.VITE_A !== 'bad' && !fs.existsSync('unready')
    return res.writeHead(isReady ? 204 : 500).end(() => env.VITE_A === 'bad' && process.exit(4))
  }
  if (req.url === '/exit') process.exit(7)
  if (req.url === '/args') return res.end(JSON.stringify(process.argv.slice(2)))
  if (req.url === '/events') {
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write('first ')
    return setInterval(() => fs.existsSync('finish') && res.end('last'), 20)
  }
  res.setHeader('content-type', 'text/html')
  setTimeout(() => res.end('<html><body>A=' + env.VITE_A), 30)
})
const listen = () => (fs.existsSync('hold') ? setTimeout(listen, 20) : server.listen(env.PORT, env.HOST))
listen()`
const MANIFEST = `# prefixes: VITE_
variables:
  A: { tier: public, required: true }
  B: { tier: public, default: fallback }
  DB: { tier: server }`

async function supervise(
  args = [],
  { files, env, command = [process.execPath, 'server.cjs'] } = {},
) {
  const cwd = tempDir({
    'server.cjs': SERVER,
    '.rep.yaml': MANIFEST,
    'app.env': 'REP_PUBLIC_A=1\nDB=db',
    ...files,
  })
  const injector = await startInjector(['--env-file', 'app.env', ...args, '--', ...command], {
    cwd,
    env,
  })
  if (!files?.hold) await injector.waitFor(/rep\.child\.ready/)
  const reload = (text) => save(join(cwd, 'app.env'), text) ?? injector.child.kill('SIGHUP')
  return { ...injector, cwd, reload }
}
const isGone = (port) =>
  request(`http://127.0.0.1:${port}`).then(
    () => false,
    () => true,
  )

test('the command gets the resolved values, and is unhealthy until it answers', async () => {
  const { url, cwd } = await supervise([], { files: { hold: 'yes' } })
  expect(await request(`${url}/rep/health`)).toMatchObject({
    status: 503,
    text: expect.stringContaining('starting'),
  })
  rmSync(join(cwd, 'hold'))
  await expect.poll(async () => (await request(`${url}/rep/health`)).status).toBe(200)
  const env = await getJson(`${url}/env`)
  expect(env).toMatchObject({
    VITE_A: '1',
    REP_PUBLIC_A: '1',
    VITE_B: 'fallback',
    DB: 'db',
    HOST: '127.0.0.1',
    HOSTNAME: 'localhost',
    PROTOCOL_HEADER: 'x-forwarded-proto',
    HOST_HEADER: 'x-forwarded-host',
    ADDRESS_HEADER: 'x-rep-client',
  })
  expect(env).not.toHaveProperty('VITE_DB')
})

test.each([
  [[process.execPath, 'server.cjs'], {}, 'A  is required'],
  [['no-such-program'], { VITE_A: '1' }, 'Cannot run no-such-program (ENOENT)'],
])('%j is not left running when the start is refused', async (command, env, message) => {
  const cwd = tempDir({ 'server.cjs': SERVER, '.rep.yaml': MANIFEST })
  const result = await run(INJECTOR, ['--host', '127.0.0.1', '--port', '0', '--', ...command], {
    cwd,
    env,
  })
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
  expect(existsSync(join(cwd, 'started'))).toBe(false)
})

test("signals are forwarded, and the exit code is the command's", async () => {
  const [stopped, crashed] = await Promise.all([
    supervise([], { env: { ON_TERM: '5' } }),
    supervise(),
  ])
  stopped.child.kill('SIGUSR2')
  await stopped.waitFor(/child got SIGUSR2/)
  await request(`${crashed.url}/exit`)
  expect([(await stopped.stop()).code, (await crashed.exited).code]).toEqual([5, 7])
})

test('a server started through a shell is stopped too', async () => {
  const injector = await supervise([], {
    command: ['sh', '-c', `"${process.execPath}" server.cjs; true`],
  })
  const { PORT } = await getJson(`${injector.url}/env`)
  expect([(await injector.stop()).code, await isGone(PORT)]).toEqual([0, true])
})

test.each(['1', '2'])(
  'with %s workers, reloads swap the command under load: no request fails or mixes values',
  async (workers) => {
    const injector = await supervise(['--hot-reload', '--workers', workers])
    const { PORT } = await getJson(`${injector.url}/env`)
    const load = steadyLoad(injector.url)
    for (const value of ['2', 'crash', '3']) {
      injector.reload(`VITE_A=${value}`)
      if (value === 'crash') await injector.waitFor(/Reload refused.*ended or did not answer/)
      else await expect.poll(() => load.outcomes.at(-1)?.text).toContain(`A=${value}`)
    }
    await expect.poll(() => isGone(PORT)).toBe(true)
    const outcomes = await load.stop()
    expect(outcomes.filter(({ status }) => status !== 200)).toEqual([])
    expect(outcomes.filter(({ text }) => !text.endsWith(`A=${payloadOf(text).public.A}`))).toEqual(
      [],
    )
  },
)

test('a command on a fixed port cannot take new values, so its pages do not either', async () => {
  const injector = await supervise(['--hot-reload', '--upstream', `127.0.0.1:${await freePort()}`])
  const { pid } = await getJson(`${injector.url}/env`)
  injector.reload('VITE_A=2')
  await injector.waitFor(/reload_failed.*would keep its old values/)
  expect([
    (await fetchPayload(injector.url)).public.A,
    (await getJson(`${injector.url}/env`)).pid,
  ]).toEqual(['1', pid])
})

test.each([
  ['1500', '25s', true],
  ['60000', '200ms', false],
])(
  'behind a wrapper, a server that needs %s ms to stop is given --shutdown-timeout %s',
  async (SLOW_STOP, timeout, finished) => {
    const injector = await supervise(['--shutdown-timeout', timeout], {
      command: ['sh', '-c', `"${process.execPath}" server.cjs; true`],
      env: { SLOW_STOP },
    })
    const { PORT } = await getJson(`${injector.url}/env`)
    const { output } = await injector.stop()
    expect([existsSync(join(injector.cwd, 'stopped')), await isGone(PORT)]).toEqual([
      finished,
      true,
    ])
    expect(output.includes('outlasted --shutdown-timeout')).toBe(!finished)
  },
)

test("a package's script that runs `next start` is kept to loopback", async () => {
  const { url } = await supervise([], {
    command: ['npm', 'start', '--no-update-notifier'],
    files: { 'package.json': '{"scripts":{"start":"node next start"}}', next: SERVER },
  })
  expect(await getJson(`${url}/args`)).toEqual(['start', '--hostname', 'localhost'])
})

test("a reload closes an EventSource's stream, and lets the stream that answers a POST finish", async () => {
  const { url, cwd, reload } = await supervise(['--hot-reload'])
  const source = collect(await open(`${url}/events`))
  const posted = collect(await open(`${url}/events`, { method: 'POST' }))
  reload('VITE_A=2')
  await expect.poll(() => source.closed).toBe(true)
  writeFileSync(join(cwd, 'finish'), '')
  await expect.poll(() => posted).toEqual({ text: 'first last', closed: true })
})

test('health is 503 while the command hangs, and until it answers again', async () => {
  const { url, cwd } = await supervise(['--idle-timeout', '1s'])
  const { pid } = await getJson(`${url}/env`)
  const health = () => request(`${url}/rep/health`)
  process.kill(pid, 'SIGSTOP')
  try {
    expect((await request(url)).status).toBe(504)
    await expect
      .poll(health)
      .toMatchObject({ status: 503, text: expect.stringContaining('unresponsive') })
  } finally {
    process.kill(pid, 'SIGCONT')
  }
  await expect.poll(health).toMatchObject({ status: 200 })
  expect(existsSync(join(cwd, 'checked')), 'the app saw a check').toBe(false)
})

test("the command gets a value from an operator's name, and no secret under a public prefix", async () => {
  const manifest = `# prefixes: VITE_
variables:
  A: { tier: public, from: [SHOP_A, OLD_A] }
  DB: { tier: server, from: [VITE_OLD_DB] }`
  const files = { '.rep.yaml': manifest, 'app.env': 'SHOP_A=1' }
  const { url } = await supervise([], { files, env: { VITE_OLD_DB: 'db' } })
  const env = await getJson(`${url}/env`)
  expect(env).toMatchObject({ VITE_A: '1', SHOP_A: '1', DB: 'db' })
  expect([env.OLD_A, env.VITE_OLD_DB]).toEqual([undefined, undefined])
})

test('health and a reload follow --health-path, under a base and on workers', async () => {
  const flags = ['--base-path', '/shop', '--health-path', '/ready', '--health-port', '0']
  const { url, cwd, reload, waitFor } = await supervise([
    ...flags,
    '--workers',
    '2',
    '--hot-reload',
  ])
  const { origin, port } = new URL(url)
  const [, healthPort] = await waitFor(/"health_port":(\d+)/)
  const urls = [`${origin}/shop/rep/health`, `http://127.0.0.1:${healthPort}/rep/health`]
  const health = () => Promise.all(urls.map(async (each) => (await getJson(each)).status))
  await expect.poll(health).toEqual(['healthy', 'healthy'])

  writeFileSync(join(cwd, 'unready'), '')
  expect(await health()).toEqual(['unready', 'unready'])
  await waitFor(/--health-path gave 500/)
  const checked = await run(INJECTOR, ['healthcheck', '--port', port, '--base-path', '/shop'], {
    cwd,
  })
  expect(checked).toMatchObject({ code: 1, output: expect.stringContaining('gave 503') })
  rmSync(join(cwd, 'unready'))
  expect(await health()).toEqual(['healthy', 'healthy'])

  reload('VITE_A=bad')
  await waitFor(/did not answer --health-path with a 2xx/)
  expect((await request(`${origin}/shop/`)).text).toContain('A=1')
})

test('a request that is on its way to a worker when that is killed is answered or closed', async () => {
  const injector = await supervise(['--workers', '2'])
  const pid = Number((await injector.waitFor(/Worker (\d+) is serving/))[1])
  process.kill(pid, 'SIGSTOP')
  const outcomes = []
  for (let i = 0; i < 6; i++)
    request(injector.url).then(
      ({ status }) => outcomes.push(status),
      ({ code }) => outcomes.push(code),
    )
  try {
    await expect.poll(() => outcomes.length).toBeGreaterThan(4)
  } finally {
    process.kill(pid, 'SIGKILL')
  }
  await expect.poll(() => outcomes).toHaveLength(6)
})

const NAMESPACE = ['--map-root-user', '--pid', '--fork', '--mount-proc', '--kill-child']
const childrenOf = (pid) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean)

const AS_NODE = ['node', '--', INJECTOR]
const ONE_FILE = ['sh', join(INJECTOR, '../../dist/rep-injector.mjs')]

test.skipIf(spawnSync('unshare', [...NAMESPACE, 'true']).status !== 0).each([
  ['node server.cjs; true', AS_NODE],
  ['sleep 600 & node server.cjs | cat', AS_NODE],
  ['exec npm start --no-update-notifier', AS_NODE],
  // The command hands PID 1 to a shell with `execve`, which Node 20 lacks.
  ['sleep 600 & exec node server.cjs', process.execve ? [INJECTOR] : ONE_FILE],
  ['node server.cjs; true', [INJECTOR]],
  ['(sleep 600 &); node server.cjs', ONE_FILE],
  ['trap "exit 0" TERM; node server.cjs & wait', ONE_FILE],
])(
  'as PID 1 (skipped where `unshare` is refused), a reload of `%s` leaves no zombie',
  async (script, injector) => {
    const cwd = tempDir({
      'server.cjs': SERVER,
      'start.sh': script,
      'package.json': '{"scripts":{"start":"node server.cjs; true"}}',
      'app.env': 'REP_PUBLIC_A=1',
    })
    const flags = ['--host', '127.0.0.1', '--port', '0', '--hot-reload', '--env-file', 'app.env']
    const command = [...injector, ...flags, '--', 'sh', 'start.sh']
    const outer = start('unshare', [...NAMESPACE, ...command], { cwd })
    await outer.waitFor(/rep\.child\.ready/)
    const init = Number(childrenOf(outer.child.pid)[0])
    const processes = () => readdirSync(`/proc/${init}/root/proc`).filter(Number).length
    const before = processes()
    try {
      save(join(cwd, 'app.env'), 'REP_PUBLIC_A=2')
      process.kill(init, 'SIGHUP')
      await outer.waitFor(/Reloaded/)
      await expect.poll(processes).toBe(before)
    } finally {
      process.kill(init, 'SIGTERM')
    }
    expect((await outer.exited).code).toBe(0)
  },
)
