import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { getJson, request } from '../support/http.ts'
import { steadyLoad } from '../support/load.ts'
import { freePort, INJECTOR, run, startInjector } from '../support/processes.ts'
import { fetchPayload, payloadOf } from '../support/protocol.ts'
import { save } from './site.fixture.ts'

const SERVER = `
const fs = require('node:fs')
const { env } = process
if (env.VITE_A === 'crash') process.exit(3)
fs.writeFileSync('started', '')
process.on('SIGUSR2', () => console.log('child got SIGUSR2'))
if (env.ON_TERM) process.on('SIGTERM', () => process.exit(Number(env.ON_TERM)))
const server = require('node:http').createServer((req, res) => {
  if (req.url === '/env') return res.end(JSON.stringify({ ...env, pid: process.pid }))
  if (req.url === '/exit') process.exit(7)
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
    HOSTNAME: '127.0.0.1',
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

test('a command on a fixed port is left running, and the log says so', async () => {
  const injector = await supervise(['--hot-reload', '--upstream', `127.0.0.1:${await freePort()}`])
  const { pid } = await getJson(`${injector.url}/env`)
  injector.reload('VITE_A=2')
  await injector.waitFor(/keeps the old[\s\S]*Reloaded/)
  expect([
    (await fetchPayload(injector.url)).public.A,
    (await getJson(`${injector.url}/env`)).pid,
  ]).toEqual(['2', pid])
})
