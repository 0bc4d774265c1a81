import { createHash } from 'node:crypto'
import { existsSync, linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, tempDir, writeFiles } from '../support/files.ts'
import { runOk, start } from '../support/processes.ts'
import { REP, rep } from './rep.fixture.ts'

// The apps name their tools by absolute paths, so that a check has no packages to copy.
const VITE = `node ${join(ROOT, 'test/node_modules/vite/bin/vite.js')} build`
const PLUGIN = join(ROOT, 'packages/unplugin-rep/dist/vite.js')

const config = (more = '') => `import rep from '${PLUGIN}'
import { existsSync } from 'node:fs'
if (existsSync('.env')) process.loadEnvFile('.env')
export default { plugins: [rep({ static: ['VITE_BETA'] })], ${more} }`
const APP = {
  'package.json': JSON.stringify({ type: 'module', scripts: { build: VITE } }),
  'vite.config.js': config(),
  'index.html':
    '<!doctype html><title>%VITE_TITLE%</title><script type="module" src="/main.js"></script>',
  'main.js': 'console.log(import.meta.env.VITE_API)',
  '.env': 'VITE_API=https://dev.example/api\nVITE_TITLE=Dev\n',
  'prod.env': 'REP_PUBLIC_API=https://prod.example/v2\nVITE_TITLE=Live & well\n',
}

async function built(files: Record<string, string>, env = {}): Promise<string> {
  const cwd = tempDir(files)
  await runOk('npm', ['run', 'build'], { cwd, env })
  return cwd
}

/** Each path below a folder, with its time and content. */
function stateOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => {
      const path = join(folder, name)
      const stats = lstatSync(path)
      const digest = stats.isFile()
        ? createHash('sha256').update(readFileSync(path)).digest('hex')
        : ''
      return `${name} ${stats.mtimeMs} ${digest}`
    })
}

const check = (cwd: string, flags = '', env = {}) =>
  rep(cwd, `check --env-file prod.env ${flags}`, env)

test('live reads, their fallbacks, hashed names and dates are no difference, and take one build', async () => {
  const cwd = await built({
    ...APP,
    'vite.config.js': config('define: { BUILT: JSON.stringify(new Date().toISOString()) }').replace(
      'static:',
      'fallback: true, static:',
    ),
    'main.js': `console.log(import.meta.env.VITE_API, BUILT); import('./lazy.js')`,
    'lazy.js': 'console.log(BUILT, import.meta.env)',
  })
  const { code, stdout, stderr } = await check(cwd, '', { VERCEL: '1' })
  expect([code, stdout]).toEqual([
    0,
    'With these values, dist is what a rebuild gives: 3 files compared.\n',
  ])
  expect(stderr).toMatch(/^Copying .*… [\d.]+ s\nBuilding with these values… [\d.]+ s\n$/)
})

test('a flag and a base path are named, with an excerpt, and a refused start is said', async () => {
  const cwd = await built({
    ...APP,
    'vite.config.js': config('base: process.env.VITE_BASE'),
    'main.js': `console.log(import.meta.env.VITE_BETA === 'true' ? 'new look' : 'old look')`,
    '.env': `${APP['.env']}VITE_BASE=/staging/\nVITE_BETA=false\n`,
    'prod.env': 'VITE_BASE=/production/\nVITE_BETA=true\n',
  })
  const { code, stdout } = await check(cwd)
  expect(code).toBe(1)
  expect(stdout).toMatch(
    /^VITE_BASE changes 1 file in a rebuild:\n {2}dist\/index.html\n {4}served: {2}.*\/staging\/.*\n {4}rebuilt: .*\/production\//m,
  )
  expect(stdout).toMatch(
    /^VITE_BETA changes 1 file .*\n {2}dist\/assets\/index-.*\n.*old look.*\n.*new look/m,
  )
  expect(stdout).toMatch(/^A start would be refused.*\n {2}BASE {2}differs/m)
})

test('a run-time base is no difference, from its variable or from the flag', async () => {
  const cwd = await built({
    ...APP,
    'vite.config.js': config('base: process.env.VITE_BASE').replace(
      'static:',
      'runtimeBase: true, static:',
    ),
    'main.js': 'console.log(import.meta.env.VITE_BASE, import.meta.env.BASE_URL)',
    '.env': `${APP['.env']}VITE_BASE=/staging/\n`,
  })
  for (const flags of ['--base-path /a/b --asset-url https://cdn.example', '']) {
    const { code, stdout } = await check(cwd, flags, flags ? {} : { VITE_BASE: '/c/' })
    expect([code, stdout]).toEqual([0, expect.stringContaining('is what a rebuild gives')])
  }
})

const MANIFEST =
  'version: "0.1.0"\nvariables:\n  PORT: { tier: public, type: number }\n  PIN: { tier: server }\n'
/** An app whose build is a script of its own, which is quicker than a bundler. */
const plain = (build: string) => ({
  'package.json': JSON.stringify({ scripts: { build: 'node build.cjs', nothing: 'exit 0' } }),
  'build.cjs': `const fs = require('fs')
fs.mkdirSync('dist', { recursive: true })
fs.writeFileSync('dist/.rep.yaml', ${JSON.stringify(MANIFEST)})
${build}`,
  'dist/.rep.yaml': MANIFEST,
  'prod.env': 'VITE_PORT=1\nPIN=4711\nDATABASE_URL=postgres://app:pa55-word@db/app\n',
})

test('a package from a folder above the project is copied too', async () => {
  const above = tempDir({ 'node_modules/tool/index.js': '' })
  const { code, output } = await check(writeFiles(join(above, 'app'), plain("require('tool')")))
  expect([code, output]).toEqual([0, expect.stringContaining('is what a rebuild gives')])
})

test('what postbuild makes of each value is named for it, and no secret is printed', async () => {
  const files = {
    ...plain(''),
    'package.json': JSON.stringify({
      scripts: { build: 'node build.cjs', postbuild: 'node after.cjs' },
    }),
    'after.cjs': `const write = require('fs').writeFileSync
const { VITE_SITE, VITE_PORT, PIN } = process.env
write('dist/sitemap.xml', '<loc>' + VITE_SITE + '/a</loc><i>' + PIN + '</i>')
write('dist/id.txt', crypto.randomUUID() + ' port ' + btoa(VITE_PORT))
write('dist/auth.txt', btoa(PIN))
if (VITE_PORT === '443') write('dist/tls.txt', '')`,
    'prod.env':
      'REP_PUBLIC_SITE=https://shop.test\nREP_PUBLIC_PORT=443\nREP_SERVER_PIN=later-s3cret\n',
  }
  const cwd = await built(files, {
    VITE_SITE: 'https://dev.example',
    VITE_PORT: '80',
    PIN: 'former-h1dden',
  })
  const { code, stdout, output } = await check(cwd, '--json')
  const { ok, differences } = JSON.parse(stdout)
  const text = (file: string, served: string, rebuilt: string) => ({
    file,
    kind: 'text',
    served: expect.stringContaining(served),
    rebuilt: expect.stringContaining(rebuilt),
  })
  expect([code, ok]).toEqual([1, false])
  expect(Object.fromEntries(differences.map(({ variable, places }) => [variable, places]))).toEqual(
    {
      REP_PUBLIC_SITE: [
        text('dist/sitemap.xml', '<loc>https://dev.example/a', '<loc>https://shop.test/a'),
      ],
      REP_PUBLIC_PORT: [
        text('dist/id.txt', btoa('80'), btoa('443')),
        { file: 'dist/tls.txt', kind: 'only-rebuilt' },
      ],
      REP_SERVER_PIN: [
        { file: 'dist/auth.txt', kind: 'text' },
        text('dist/sitemap.xml', '***', '<i>***</i>'),
      ],
    },
  )
  expect(output).not.toMatch(new RegExp(`s3cret|h1dden|${btoa('later-s3cret')}`))
})

test('a build that writes everywhere, and is killed, changes nothing; the next run clears up', async () => {
  const app =
    plain(`for (const file of ['dist/old.txt', 'node_modules/tool/made.js', 'node_modules/lib/made.js', 'linked.txt', process.env.OUT, require('./package.json').out])
  fs.writeFileSync(file, 'written')
require('child_process').execSync('git tag made && git describe --tags --dirty')
if (process.env.STARTED) {
  fs.writeFileSync(process.env.STARTED, String(process.pid))
  setInterval(() => {}, 1000)
}`)
  const root = tempDir({
    'package.json': '{ "workspaces": ["app", "lib"] }',
    'lib/made.js': 'old',
    'store/made.js': 'old',
  })
  const [outside, temp] = [tempDir({ 'linked.txt': 'old' }), tempDir()]
  const json = { scripts: { build: 'node build.cjs' }, out: join(root, 'app/dist/absolute.txt') }
  const cwd = writeFiles(join(root, 'app'), {
    ...app,
    'package.json': JSON.stringify(json),
    'dist/old.txt': 'old',
    'node_modules/tool/index.js': '',
  })
  linkSync(join(root, 'store/made.js'), join(cwd, 'node_modules/tool/made.js'))
  symlinkSync(join(root, 'lib'), join(cwd, 'node_modules/lib'))
  symlinkSync(join(outside, 'linked.txt'), join(cwd, 'linked.txt'))
  await runOk(
    'sh',
    [
      '-c',
      'git init -q && git add lib && git -c user.name=a -c user.email=a@example.com commit -qm first',
    ],
    { cwd: root },
  )
  const before = [root, outside].map(stateOf)
  const env = { TMPDIR: temp, OUT: join(root, 'lib/out.txt') }
  const left = () => readdirSync(temp).filter((name) => name.startsWith('rep-check-'))

  async function stopWith(signal: NodeJS.Signals): Promise<number> {
    const started = join(tempDir(), 'pid')
    const running = start(REP, ['check', '--env-file', 'prod.env'], {
      cwd,
      env: { ...env, STARTED: started },
    })
    await expect
      .poll(() => existsSync(started) && readFileSync(started, 'utf8'), { timeout: 60_000 })
      .toBeTruthy()
    running.child.kill(signal)
    await running.exited
    return Number(readFileSync(started, 'utf8'))
  }

  process.kill(await stopWith('SIGKILL'))
  expect([root, outside].map(stateOf)).toEqual(before)
  expect(left().map((name) => lstatSync(join(temp, name)).mode & 0o777)).toEqual([0o700])

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    await stopWith(signal)
    expect([root, outside].map(stateOf)).toEqual(before)
    await expect.poll(left, { timeout: 60_000 }).toEqual([])
  }
})

test.for(['absolute', 'relative'])(
  'a build outside the project, by its %s path, is left alone',
  async (kind) => {
    const root = tempDir({ 'www/.rep.yaml': MANIFEST, 'www/port.txt': 'port 0' })
    const out = kind === 'absolute' ? join(root, 'www') : '../www'
    const app = plain(`fs.writeFileSync('dist/port.txt', 'port ' + process.env.VITE_PORT)`)
    const cwd = writeFiles(join(root, 'app'), {
      ...app,
      'build.cjs': app['build.cjs'].replaceAll('dist', out),
    })
    const before = stateOf(root)
    const { stdout } = await check(cwd, `-m ${out}`)
    expect(stdout).toContain('VITE_PORT changes 1 file in a rebuild:\n  ../www/port.txt')
    expect(stateOf(root)).toEqual(before)
  },
)

test('where there are secrets, the text of a difference with no cause is hidden', async () => {
  const app = plain(`fs.writeFileSync('dist/a.txt', 'key: bGF0ZXI, end')`)
  const { code, stdout } = await check(
    tempDir({ ...app, 'dist/a.txt': 'key: Zm9ybWVy, end', 'prod.env': 'PIN=4711' }),
  )
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/^No variable explains a difference in 1 file/),
  ])
  expect(stdout).toContain('  dist/a.txt\n    served:  ***\n    rebuilt: key: ***, end\n')
})

test('a failed build is told with its last lines, less the secrets', async () => {
  const app = plain(`const { PIN, DATABASE_URL } = process.env
console.error('no luck', fs.readFileSync('.env', 'utf8').slice(4), PIN, encodeURIComponent(DATABASE_URL), new URL(DATABASE_URL).password)
process.exit(3)`)
  const cwd = tempDir({ ...app, '.env': 'KEY=only-in-the-file' })
  const { code, stdout } = await check(cwd, '--json')
  expect([code, JSON.parse(stdout)]).toEqual([
    2,
    {
      ok: false,
      error: expect.stringMatching(/^`npm run build` failed \(3\).*no luck( \*\*\*){4}$/s),
    },
  ])
})

test.for([
  [
    'no such script',
    '--script nope',
    {},
    2,
    'package.json has no script "nope". It has: build, nothing.',
  ],
  [
    'a script that builds nothing',
    '--script nothing',
    {},
    2,
    'The script "nothing" wrote no dist/.rep.yaml.',
  ],
  ['no such env file', 'nope.env', {}, 2, 'The env file nope.env does not exist'],
  ['a broken manifest', '', { 'dist/.rep.yaml': 'variables: 1' }, 2, 'dist/.rep.yaml'],
  ['the source as the build', '-m .', { '.rep.yaml': MANIFEST }, 2, "holds the app's source"],
  [
    'a build elsewhere',
    `-m ${tempDir({ '.rep.yaml': MANIFEST })}`,
    {},
    2,
    'lies outside the project',
  ],
  [
    'an invalid value',
    '',
    { 'prod.env': 'VITE_PORT=many' },
    1,
    'A start would be refused. 1 variable needs attention',
  ],
] as const)('%s', async ([, flags, files, exits, message]) => {
  const { code, output } = await check(tempDir({ ...plain(''), ...files }), flags)
  expect([code, output]).toEqual([exits, expect.stringContaining(message)])
})
