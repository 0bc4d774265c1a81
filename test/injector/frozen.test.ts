import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { INJECTOR, run } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'
import { page, save, serveSite } from './site.fixture.ts'

const MANIFEST =
  'variables:\n  A: { tier: public, frozen: { places: ["app.config.js:3:9"], unset: true } }'
const WARNING = /A is set, but was not when the app was built.* app\.config\.js:3:9/

test.each([
  ['warns', [], /rep\.config\.frozen/, { A: 'new' }],
  ['is refused', ['--refuse-frozen'], /rep\.config\.reload_failed/, {}],
])('a reload to another value of a frozen variable %s', async (_, flags, event, shown) => {
  const dir = tempDir({ 'app.env': '', '.rep.yaml': MANIFEST })
  const files = ['--env-file', join(dir, 'app.env'), '--manifest', join(dir, '.rep.yaml')]
  const injector = await serveSite([
    ...files,
    '--hot-reload',
    '--hot-reload-mode',
    'signal',
    ...flags,
  ])
  expect(injector.output()).not.toContain('app.config.js')
  save(join(dir, 'app.env'), 'VITE_A=new')
  injector.child.kill('SIGHUP')
  await injector.waitFor(event)
  expect(injector.output().replace(/ +/g, ' ')).toMatch(WARNING)
  await expect.poll(async () => (await fetchPayload(injector.url)).public).toEqual(shown)
})

test.each([
  ['warns', [], 0],
  ['writes nothing', ['--refuse-frozen'], 1],
])('inject with another value of a frozen variable %s', async (_, flags, expected) => {
  const cwd = tempDir({ 'dist/index.html': page(), 'dist/.rep.yaml': MANIFEST })
  const args = ['inject', 'dist', '--out', 'out', ...flags]
  const { code, output } = await run(INJECTOR, args, { cwd, env: { VITE_A: 'new' } })
  expect(output.replace(/ +/g, ' ')).toMatch(WARNING)
  expect([code, existsSync(join(cwd, 'out/index.html'))]).toEqual([expected, expected === 0])
})
