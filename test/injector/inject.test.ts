import { appendFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { tempDir, writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { INJECTOR, run, startInjector } from '../support/processes.ts'
import { payloadOf, withoutTag } from '../support/protocol.ts'
import { page } from './site.fixture.ts'

const template =
  '<!doctype html><html lang="%VITE_A%"><meta charset=utf-8><title>é %VITE_A%</title>'

function built() {
  const cwd = tempDir({
    'dist/index.html': template,
    'dist/index.html.gz': 'stale',
    'dist/index.html.br': 'stale',
    'dist/docs/a.html': page(),
    'dist/app.js': 'code',
    'dist/.rep.yaml': 'variables:\n  A: { tier: public, required: true }',
  })
  return {
    cwd,
    inject: (env, ...args) => run(INJECTOR, ['inject', 'dist', ...args], { cwd, env }),
    read: (name) => readFileSync(join(cwd, name)),
    list: (dir) => readdirSync(join(cwd, dir), { recursive: true }).sort(),
  }
}

test("a second run replaces the first run's values, in tags, placeholders and compressed copies", async () => {
  const { inject, read } = built()
  for (const [value, shown] of [
    ['<first>', '&lt;first&gt;'],
    ['two', 'two'],
  ]) {
    expect((await inject({ VITE_A: value })).code).toBe(0)
    const html = read('dist/index.html').toString()
    expect(payloadOf(html).public).toEqual({ A: value })
    expect(withoutTag(html).replace(/<!--rep-filled.*-->$/, '')).toBe(
      template.replaceAll('%VITE_A%', shown),
    )
    expect(
      [
        gunzipSync(read('dist/index.html.gz')),
        brotliDecompressSync(read('dist/index.html.br')),
      ].map(String),
    ).toEqual([html, html])
    expect(payloadOf(read('dist/docs/a.html').toString()).public).toEqual({ A: value })
    expect(withoutTag(read('dist/docs/a.html').toString())).toBe(page())
    expect(read('dist/rep/env.js').toString()).not.toMatch(value === 'two' ? 'first' : 'two')
  }
})

test('--out leaves the build alone, and leaves the manifest behind', async () => {
  const { inject, read, list } = built()
  await inject({ VITE_A: 'one' }, '--out', 'public')
  expect(read('dist/index.html').toString()).toBe(template)
  expect(payloadOf(read('public/index.html').toString()).public).toEqual({ A: 'one' })
  expect(list('public')).toEqual([
    'app.js',
    'docs',
    'docs/a.html',
    'index.html',
    'index.html.br',
    'index.html.gz',
    'rep',
    'rep/env.js',
  ])
})

test.each([
  [{}, 'A  is required'],
  [
    { VITE_A: '1', REP_SENSITIVE_TOKEN: 'canary' },
    'TOKEN  is sensitive, and a file cannot hand out a key',
  ],
])('with %j nothing is written', async (env, message) => {
  const { inject, read } = built()
  const { code, output } = await inject(env)
  expect([code, output.includes(message), output.includes('canary')]).toEqual([1, true, false])
  expect(read('dist/index.html').toString()).toBe(template)
})

test('a filled page that was edited since is refused, and no other page is changed', async () => {
  const { cwd, inject, read, list } = built()
  await inject({ VITE_A: 'one' })
  const before = list('dist')
  writeFiles(cwd, {
    'dist/index.html': read('dist/index.html').toString().replace('<title>', '<title>New '),
  })
  expect(await inject({ VITE_A: 'two' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('was edited after'),
  })
  expect([payloadOf(read('dist/docs/a.html').toString()).public, list('dist')]).toEqual([
    { A: 'one' },
    before,
  ])
})

test('a folder that was injected can be served with other values, also after text is appended', async () => {
  const { cwd, inject } = built()
  await inject({ VITE_A: 'one' })
  appendFileSync(join(cwd, 'dist/index.html'), '\n<p>more')
  const { url } = await startInjector(['--static-dir', 'dist'], { cwd, env: { VITE_A: 'two' } })
  expect(withoutTag((await request(url)).text)).toBe(
    `${template.replaceAll('%VITE_A%', 'two')}\n<p>more`,
  )
})

test('no copy of a withheld file leaves through --out, and in place each one is named', async () => {
  const { cwd, inject, list } = built()
  const copies = ['.rep.yaml.gz', '.rep.yaml.zst', 'docs/.REP.yaml~', 'app.env', 'app.env.bak.br']
  writeFiles(cwd, Object.fromEntries(copies.map((name) => [`dist/${name}`, 'VITE_A=1'])))
  writeFiles(cwd, { 'dist/app.env.js': 'code' })
  symlinkSync(join(cwd, 'dist/.rep.yaml'), join(cwd, 'dist/link.yaml'))

  const copied = await inject({}, '--env-file', 'dist/app.env', '--out', 'out')
  expect(copied.output).not.toContain('rep.inject.exposed')
  expect(list('out').filter((name) => /yaml|app\.env/.test(name))).toEqual(['app.env.js'])
  const { output } = await inject({}, '--env-file', 'dist/app.env')
  const { files } = JSON.parse(/.*rep\.inject\.exposed.*/.exec(output)[0])
  expect(files.sort()).toEqual([...copies, '.rep.yaml', 'link.yaml'].sort())
})
