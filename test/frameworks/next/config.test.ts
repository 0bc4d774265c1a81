import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { tempApp, tempDir, writeFiles } from '../../support/files.ts'
import { freePort, INJECTOR, run, start } from '../../support/processes.ts'
import {
  BUILT,
  configApp,
  expectAtWork,
  ONLY_BUILT,
  observe,
  startBackend,
} from './config-app.fixture.ts'
import {
  build,
  filesWith,
  moveStandalone,
  NEXT,
  shownIn,
  supervise,
  textAt,
  whileReadOnly,
} from './next.fixture.ts'

describe('next.config under the values of a start', () => {
  const app = tempApp(configApp("output: 'standalone',"))
  let stopBackend: () => void
  let values: Record<string, string>
  let folder: string
  let output: string
  let expected: Awaited<ReturnType<typeof observe>>

  beforeAll(async () => {
    ;({ values, stop: stopBackend } = await startBackend())
    const all = { ...values, ...ONLY_BUILT }
    const plain = tempApp(configApp('', false))
    ;[output] = await Promise.all([build(app, [], BUILT), build(plain, [], all)])
    folder = moveStandalone(app)
    const port = String(await freePort())
    const oracle = start('node', [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
      cwd: plain,
      env: all,
    })
    await oracle.waitFor(/Ready/)
    expected = await observe(`http://127.0.0.1:${port}`, values)
    await oracle.stop()
  })
  afterAll(() => stopBackend())

  test('the build without the plugin shows each setting at work', () => expectAtWork(expected))

  test('a standalone server on a read-only root equals that build, and sends no inner host or secret', () =>
    whileReadOnly(folder, async (flags) => {
      const server = await supervise(folder, values, [], [...flags, 'server.js'])
      onTestFinished(server.stop)
      expect(await observe(server.url, values)).toEqual(expected)
      const html = await textAt(`${server.url}/links`)
      const [manifest] = /\/_next\/static\/[^"]+_buildManifest\.js/.exec(html)
      const response = await fetch(server.url + manifest)
      expect(response.headers.get('cache-control')).toBe('no-cache')
      expect(response.headers.get('x-policy')).toBe('frame-ancestors self live.test')
      const sent = html + (await response.text())
      for (const value of [values.BACKEND, values.GATE_TOKEN]) expect(sent).not.toContain(value)
    }))

  test('next start equals it after a hot reload', async () => {
    const dir = tempDir({ 'values.env': 'GATE_TOKEN=first-gate-token' })
    const flags = ['--env-file', join(dir, 'values.env'), '--hot-reload']
    const server = await supervise(app, {}, flags, [NEXT, 'start'])
    onTestFinished(server.stop)
    expect(server.output()).toContain(
      "next.config uses the build's value: FRAMES, COMMIT, REPORTS, HOME_PAGE, MAPS_KEY.",
    )
    expect(shownIn(await textAt(server.url), 'env')).toBe(
      '1.2.3,,/v1,en,false,false,/built/help,/built/blog,,1a2b3c4,for-each-visitor',
    )
    const lines = Object.entries(values).map((entry) => entry.join('='))
    writeFiles(dir, { 'values.env': lines.join('\n') })
    server.child.kill('SIGHUP')
    await server.waitFor(/rep\.config\.reloaded/)
    await expect.poll(() => textAt(`${server.url}/api/a`)).toBe('backend /a')
    expect(await observe(server.url, values)).toEqual(expected)
  })

  test('a file of settings in public follows too', async () => {
    const server = await supervise(folder, { ...values, SUPPORT: 'live', RETRIES: '3' })
    onTestFinished(server.stop)
    expect(await textAt(`${server.url}/env.js`)).toBe(
      "window._env_ = { support: 'live', retries: 3 }",
    )
  })

  test.each([
    [{ RETRIES: 'many' }, /^(?!.*prerendered).*RETRIES +must be a number/s],
    [{ BACKEND: 'wrong' }, /refuses this start's values:\s+No wrong backend for …/],
    [{ MEDIA_HOST: 'x' }, /MEDIA_HOST.*Invalid environment variables/s],
    [{ BACKEND: 'no-scheme' }, /`destination` does not start with/],
    [{ GATE_TOKEN: undefined }, /Set GATE_TOKEN\./],
    [
      {
        FRAMES: undefined,
        NEXT_PUBLIC_RELEASE: 'r1',
        SUPPORT: 'a',
        RETRIES: '1',
        REP_GATEWAY_REFUSE_DEFAULTS: 'true',
      },
      /is given\. Set FRAMES, COMMIT,/,
    ],
    [{ SLASH: 'always' }, /--allow-frozen SLASH\./],
    [{ TUNNEL: '/other' }, /--allow-frozen TUNNEL\./],
  ])('a start with %j is refused', async (change, message) => {
    const command = [INJECTOR, '--host', '127.0.0.1', '--port', '0', '--', 'node', 'server.js']
    const refused = await run('node', command, { cwd: folder, env: { ...values, ...change } })
    expect(refused.output.replaceAll('\\n', '\n')).toMatch(message)
    expect(refused.output).not.toContain('gate-token')
    expect(refused.code).toBe(1)
  })

  test('only what shapes the bundle is frozen', () => {
    const { variables } = parse(readFileSync(join(folder, '.rep.yaml'), 'utf8'))
    const frozen = Object.keys(variables).filter((name) => variables[name].frozen)
    expect(frozen).toEqual(['RELEASE', 'env_SLASH', 'env_TUNNEL'])
    expect(output).toMatch(/next\.config\.mjs:\d+:\d+: SLASH is read by the config/)
  })

  test.each([
    'built-gate-token',
    'only-tested-for',
    'hushhush',
    ONLY_BUILT.COMMIT,
    ONLY_BUILT.UPLOAD_TOKEN,
    'upload-0123456789abcdef',
    'exports.withMonitor',
  ])('the standalone folder has no %s', (text) => expect(filesWith(folder, text)).toEqual([]))
})

test('a config that comes whole from a plugin is tried to its end', async () => {
  const cwd = tempApp({
    'node_modules/preset-plugin/index.js': 'module.exports = () => ({})',
    'next.config.cjs':
      "module.exports = require('unplugin-rep/next').withRep(require('preset-plugin')())",
  })
  const load =
    "require('./next.config.cjs')('phase-production-build', { defaultConfig: {} }).then(() => console.log('loaded'))"
  expect((await run('node', ['-e', load], { cwd })).output.trim()).toBe('loaded')
})
