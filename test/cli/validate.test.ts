import { expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { INJECTOR, start } from '../support/processes.ts'
import { AWS_KEY, MANIFEST, rep } from './rep.fixture.ts'

const GOOD = 'VITE_API_URL=https://api.example\n'
const app = tempDir({
  'dist/.rep.yaml': MANIFEST,
  'dist/index.html': '<!doctype html>',
  'good.env': GOOD,
  'wide.env': Buffer.from(`\ufeff${GOOD}`.replace('\n', '\r\n'), 'utf16le'),
  'bad.env': 'REP_PUBLIC_APIURL=https://api.example\nVITE_RETRIES=hunter2\n',
  'tier.env': `${GOOD}REP_PUBLIC_TOKEN=hunter2\n`,
  'leak.env': `${GOOD}REP_PUBLIC_OTHER=${AWS_KEY}\n`,
  'broken.env': 'hunter2\n',
  'expand.env': 'VITE_API_URL=${ORIGIN}/api\nORIGIN=https://api.example\n',
  'config/REP_PUBLIC_API_URL': 'https://api.example\n',
})

/** What a real start does with the same flags: its complaint, or '' once it listens. */
async function startWith(flags: string, env) {
  const args = ['--static-dir', 'dist', '--host', '127.0.0.1', '--port', '0']
  const own = flags.split(' ').filter((flag) => flag !== '--env')
  const injector = start(INJECTOR, [...args, ...own], { cwd: app, env })
  await injector.waitFor(/Listening on/).catch(() => {})
  return (await injector.stop()).stderr
}

test.concurrent.for([
  ['--env-file good.env', 0],
  ['--env-file wide.env', 0],
  ['--env-file bad.env', 1],
  ['--env-file tier.env', 1],
  ['--env-file broken.env', 1],
  ['--env-file leak.env', 0],
  ['--env-file leak.env --strict', 1],
  ['--env-file expand.env', 1],
  ['--env-file expand.env --env-expand', 0],
  ['--env-file expand.env --env-file good.env', 0],
  ['--env-file expand.env --env-dir config', 0],
  ['--env-file good.env', 1, { VITE_API_URL: '' }],
  ['--env', 1],
  ['--env', 1, { REP_GATEWAY_ENV_FILE: 'leak.env', REP_GATEWAY_STRICT: 'true' }],
  ['--env', 0, { REP_GATEWAY_WATCH_PATH: 'good.env' }],
  ['--env', 0, { REP_GATEWAY_WATCH_PATH: 'config' }],
  ['--env', 0, { REP_GATEWAY_SKIP_VALIDATION: 'true' }],
])('`%s` exits %i, and says what a start says', async ([flags, code, env], { expect }) => {
  const result = await rep(app, `validate ${flags}`, env)
  expect(result.code).toBe(code)
  expect(code === 0 ? '' : result.stdout || result.stderr).toBe(await startWith(flags, env))
  expect(result.output).not.toMatch(new RegExp(`hunter2|${AWS_KEY}`))
})

test('--json lists the problems by name and kind', async () => {
  const { stdout } = await rep(app, 'validate --env-file good.env bad.env --json')
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    manifest: 'dist/.rep.yaml',
    checked: 'environment',
    problems: [{ name: 'RETRIES', kind: 'invalid' }],
  })
})

test.concurrent.for([
  ['a sound manifest', MANIFEST, 0, '5 variables (3 public, 1 sensitive, 1 server)'],
  [
    'a default that breaks its rule',
    MANIFEST.replace('default: dev', 'default: qa'),
    1,
    'Check its default',
  ],
  ['a misspelt key', MANIFEST.replace('required', 'requierd'), 1, 'line 6: API_URL.requierd'],
  [
    'a default that is a secret',
    `${MANIFEST}    default: hunter2\n`,
    0,
    'Warning: DATABASE_URL is server',
  ],
])('alone, %s', async ([, manifest, code, message], { expect }) => {
  const result = await rep(tempDir({ '.rep.yaml': manifest }), 'validate', { VITE_RETRIES: 'x' })
  expect(result).toMatchObject({ code, output: expect.stringContaining(message) })
})
