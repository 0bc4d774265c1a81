// Runs each command as a user of this system would, in an app that has our tarballs installed.
// It needs only Node, so the same file runs on Windows, on macOS and under Wine:
//   node test/systems/create-app.mjs <folder> && node test/systems/commands.mjs <folder>
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'

process.chdir(process.argv[2])
const spawn = createRequire(resolve('package.json'))('cross-spawn')
const isWindows = process.platform === 'win32'
const isWine = isWindows && 'WINEPREFIX' in process.env
const read = (file) => readFileSync(file, 'utf8')

/** Wine's cmd skips the last line of npm's shims, so there the test starts what that line names. */
function commandFor(name) {
  const bin = resolve('node_modules/.bin', name)
  if (!isWine) return [bin]
  const shim = read(`${bin}.cmd`)
  return [/"_prog=(\w+)"/.exec(shim)[1], join(bin, '..', /"%dp0%\\([^"]+)" %\*/.exec(shim)[1])]
}

let logs = 0
/** The output goes to a file, which a command's leftover child cannot hold the test open with. */
function start([program, ...args], env) {
  const log = `${++logs}.log`
  const fd = openSync(log, 'w')
  const child = spawn(program, args, { stdio: ['ignore', fd, fd], env: { ...process.env, ...env } })
  closeSync(fd)
  return { child, output: () => read(log) }
}

async function run(name, args, env) {
  const { child, output } = start([...commandFor(name), ...args], env)
  assert.equal((await once(child, 'exit'))[0], 0, output())
  return output()
}

async function until(check, describe) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    const result = await check()
    if (result) return result
  }
  assert.fail(describe())
}

/** Sends the path as it is written, which `fetch` would not. */
async function request(port, path) {
  const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response')
  return Buffer.concat(await response.toArray()).toString()
}

async function serve(t, command, args) {
  const { child, output } = start([...command, '--host', '127.0.0.1', '--port', '0', ...args])
  t.after(() => {
    if (isWindows) spawn.sync('taskkill', ['/pid', child.pid, '/t', '/f'], { stdio: 'ignore' })
    child.kill()
  })
  const [, port] = await until(() => /Listening on http:\/\/[\d.]+:(\d+)/.exec(output()), output)
  return { output, get: (path) => request(port, path) }
}

test('init adds the plugin, and writes a Dockerfile with forward slashes', async () => {
  assert.match(await run('unplugin-rep', ['init', '--yes']), /^ {2}docker run .* shop$/m)
  assert.match(read('vite.config.js'), /rep\(\)/)
  assert.match(read('Dockerfile'), /^COPY --from=build \/src\/dist \/app$/m)
})

test('Vite builds, and rep reads the result', async () => {
  assert.match(await run('vite', ['build']), /Run-time: VITE_API_URL, VITE_TITLE/)
  assert.match(await run('rep', ['example']), /https:\/\/build\.example/)
})

test('rep check finds the build equal to a rebuild', async () => {
  writeFileSync('prod.env', 'VITE_TITLE=Checked\r\nVITE_API_URL=https://prod.example\r\n')
  await run('rep', ['check', '--script', 'rebuild', '--env-file', 'prod.env'])
})

test('inject writes the values, again and again', async () => {
  for (const VITE_TITLE of ['First', 'Second']) {
    await run('rep-injector', ['inject', 'dist', '--out', 'site'], { VITE_TITLE })
    assert.match(read('site/index.html'), new RegExp(`<title>${VITE_TITLE}</title>`))
  }
  assert.equal(existsSync('site/.rep.yaml'), false)
})

for (const [name, command] of Object.entries({
  'rep-injector': () => commandFor('rep-injector'),
  'the single file': () => ['node', '--', 'node_modules/rep-injector/dist/rep-injector.mjs'],
})) {
  test(`${name} serves the values, and no spelling of a withheld file`, async (t) => {
    writeFileSync('dist/assets/deployment.env', 'VITE_TITLE=Served\r\nREP_SERVER_KEY=withheld\r\n')
    const flags = ['--static-dir', 'dist', '--env-file', 'dist/assets/deployment.env']
    const { get } = await serve(t, command(), flags)
    assert.match(await get('/'), /<title>Served<\/title>/)
    const names = ['/.rep.yaml', '/assets/deployment.env', '/index.html']
    const paths = names.flatMap((path) => [
      ...['', '::$DATA', '%3A%3A$DATA', '.', '%20'].map((end) => path + end),
      ...[path.toUpperCase(), `/assets\\..${path}`, `/assets%5C..${path}`],
    ])
    paths.push('/REP~1.YAM', '/assets/DEPLOY~1.ENV', '/ASSETS/deployment.env', '/NUL', '/CON.js')
    for (const path of paths)
      assert.doesNotMatch(await get(path), /withheld|variables:|%VITE_TITLE%|server error/, path)
  })
}

test('a command behind npm start gets its arguments as text, and a reload stops all of it', async (t) => {
  const words = ['a b', 'c&d', '(e)']
  writeFileSync('app.env', 'VITE_TITLE=First')
  const flags = ['--hot-reload', '--env-file', 'app.env']
  // Windows has no signal for a reload, so there the files are watched unasked.
  if (!isWindows) flags.push('--hot-reload-mode', 'file_watch')
  const command = ['--', 'npm', 'start', '--', ...words]
  const { get, output } = await serve(t, commandFor('rep-injector'), [...flags, ...command])
  await until(() => output().includes('rep.child.ready'), output)
  const first = JSON.parse(await get('/'))
  assert.deepEqual([first.title, first.args], ['First', words])

  writeFileSync('app.env', 'VITE_TITLE=Second')
  await until(async () => JSON.parse(await get('/')).title === 'Second', output)

  const usage = isWine && start(['taskkill', '/?'])
  if (usage) await once(usage.child, 'exit')
  const skip = usage && !usage.output().includes('/t') && "This Wine's taskkill has no /t."
  await t.test('the first server has ended', { skip }, async () => {
    const hasEnded = () => request(first.port, '/').then(() => false, Boolean)
    await until(hasEnded, output)
  })
})
