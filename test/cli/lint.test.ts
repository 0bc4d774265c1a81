import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { ROOT, tempApp, tempDir } from '../support/files.ts'
import { runOk } from '../support/processes.ts'
import { AWS_KEY, MANIFEST, rep, viteBuild } from './rep.fixture.ts'

const SECRETS = {
  REP_SENSITIVE_TOKEN: 'to"ken\\<é>&-4815162342',
  REP_SERVER_DATABASE_URL: 'postgres://app:correct-horse-9@db/app',
}

async function lint(cwd: string, flags = '', env = SECRETS) {
  const { code, stdout } = await rep(cwd, `lint --json ${flags}`, env)
  expect(stdout).not.toMatch(new RegExp(`4815162342|correct-horse|${AWS_KEY}`))
  return { code, ...JSON.parse(stdout) }
}

test.each(['react', 'vue'])('the %s playground, with source maps, is clean', async (name) => {
  const dir = tempApp()
  const filter = (path: string) => !/node_modules$|dist$|tsconfig/.test(path)
  cpSync(join(ROOT, 'playground', name), dir, { recursive: true, filter })
  await viteBuild(dir, '--sourcemap')
  expect(readdirSync(join(dir, 'dist/assets')).join()).toContain('.js.map')
  expect(await lint(dir, '--strict')).toMatchObject({ code: 0, values: 3, findings: [] })
})

test('in a Next build, only the page that leaks is reported', { timeout: 300_000 }, async () => {
  const dir = tempApp({
    'package.json': '{}',
    'next.config.mjs': 'export default { productionBrowserSourceMaps: true }',
    'app/layout.js':
      'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
    'app/page.js': 'export default () => <p>{process.env.REP_SERVER_DATABASE_URL.length}</p>',
    'app/leak/page.js': 'export default () => <p>{process.env.REP_SENSITIVE_TOKEN}</p>',
  })
  await runOk(join(ROOT, 'test/node_modules/.bin/next'), ['build'], { cwd: dir, env: SECRETS })
  const clean = await lint(dir, '--strict --exclude leak.* --exclude leak.segments')
  expect(clean).toMatchObject({ code: 0, dir: '.next', findings: [] })
  expect(clean.files).toBeGreaterThan(50)

  // Once as text, and once within the script that hydrates it.
  const { code, findings } = await lint(dir, '--pattern *.html')
  const leak = { file: '.next/server/app/leak.html', rule: 'value', name: 'REP_SENSITIVE_TOKEN' }
  expect([code, findings]).toMatchObject([1, [leak, leak]])
})

test('what Vite inlines is found in the bundle and its map, by the values in .env', async () => {
  const dir = tempApp({
    '.rep.yaml': MANIFEST,
    '.env': `VITE_TOKEN='${SECRETS.REP_SENSITIVE_TOKEN}'`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `console.log(import.meta.env.VITE_TOKEN, '${AWS_KEY}')`,
  })
  await viteBuild(dir, '--sourcemap')
  const { code, findings, unset } = await lint(dir, '', {})
  expect([code, unset]).toEqual([1, ['DATABASE_URL']])
  expect(findings.map(({ file, message }) => [file.split('.').at(-1), message])).toEqual([
    ['js', 'holds the value of VITE_TOKEN'],
    ['js', 'looks like an AWS access key'],
    ['map', 'looks like an AWS access key'],
  ])
})

test('a finding gives file, line and column', async () => {
  const dir = tempDir({
    'site/a.js': `// é\r\n  f("${AWS_KEY}")`,
    'site/.b.js.gz': gzipSync('connect("correct-horse-9")'),
  })
  expect(await rep(dir, 'lint -d site', SECRETS)).toMatchObject({
    code: 1,
    stdout: `site/.b.js.gz:1:10  error  holds the password in REP_SERVER_DATABASE_URL
site/a.js:2:6  error  looks like an AWS access key
2 secrets and 0 warnings in 2 files of site, searched for known shapes and 3 values.
Take each out of the build, and replace it if the build was shipped.
`,
  })
})

test('a guess, or a file that cannot be searched, fails only under --strict', async () => {
  const dir = tempDir({ 'dist/a.js': '"amqp://app:s3cr3tpass@mq"', 'dist/b.js.gz': 'no gzip' })
  const findings = [{ rule: 'guess' }, { rule: 'unread' }]
  expect(await lint(dir)).toMatchObject({ code: 0, findings })
  expect(await lint(dir, '--strict')).toMatchObject({ code: 1, findings })
})

test('a value that any build may hold is named, and not searched for', async () => {
  const dir = tempDir({ 'dist/a.js': 'mode = "production"', 'a.env': 'REP_SERVER_MODE=production' })
  expect(await lint(dir, '--env-file a.env', {})).toMatchObject({
    code: 0,
    common: ['REP_SERVER_MODE'],
  })
})
