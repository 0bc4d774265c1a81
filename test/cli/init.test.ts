import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { tempDir } from '../support/files.ts'
import { start } from '../support/processes.ts'
import { AWS_KEY, MANIFEST, REP, rep } from './rep.fixture.ts'

const packageJson = (devDependencies = {}, build = 'vite build') =>
  JSON.stringify({
    name: 'shop',
    scripts: { build },
    devDependencies: { vite: '8', 'unplugin-rep': '0', 'rep-injector': '0', ...devDependencies },
  })
const app = (files = {}) =>
  tempDir({
    'package.json': packageJson(),
    'vite.config.js': 'export default { plugins: [] }\n',
    'src/main.js': 'fetch(import.meta.env.VITE_API_URL)',
    ...files,
  })
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8')
const treeOf = (cwd) =>
  readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [name, read(parentPath, name)])

test('a dry run shows the lines and writes none, and a second run changes nothing', async () => {
  const cwd = app({ 'netlify.toml': '' })
  const before = treeOf(cwd)
  const dry = await rep(cwd, 'init --dry-run')
  expect([dry.code, treeOf(cwd)]).toEqual([0, before])
  expect(dry.stdout).toContain('Netlify runs no injector, so a build there has its values built in')

  expect((await rep(cwd, 'init --yes')).code).toBe(0)
  const lines = ['Dockerfile', '.dockerignore', 'vite.config.js'].flatMap((name) =>
    read(cwd, name).split('\n'),
  )
  expect(lines.filter((line) => !dry.stdout.includes(line))).toEqual([])
  expect(lines).toContain('FROM nginx:alpine-slim')

  const after = treeOf(cwd)
  const again = await rep(cwd, 'init')
  expect([again.code, again.stdout]).toEqual([0, expect.stringContaining('Nothing to change.')])
  const other = await rep(cwd, 'init --image injector')
  expect([other.code, other.stdout]).toEqual([1, expect.stringContaining('is for the nginx image')])
  expect(treeOf(cwd)).toEqual(after)
})

test.each([
  ['utf8', '\ufeff'],
  ['utf16le', '\ufeff'],
  ['utf8', ''],
])('a config in %s with CRLF keeps every byte that it had', async (encoding, mark) => {
  const saved = (text) => Buffer.from(mark + text.replaceAll('\n', '\r\n'), encoding)
  const config = (line, item) =>
    `import a from "a";\n${line}// café\nexport default {\n\tplugins: [${item}a()]\n};`
  const cwd = app({ 'vite.config.js': saved(config('', '')), 'package.json': saved(packageJson()) })
  await rep(cwd, 'init -y')
  expect(readFileSync(join(cwd, 'vite.config.js'))).toEqual(
    saved(config('import rep from "unplugin-rep/vite";\n', 'rep(), ')),
  )
})

test('a config that is not text is refused, and nothing is written', async () => {
  const cwd = app({ 'vite.config.js': Buffer.from('// café\nexport default {}', 'latin1') })
  const before = treeOf(cwd)
  const { code, stderr } = await rep(cwd, 'init -y')
  expect([code, stderr]).toEqual([2, expect.stringContaining('vite.config.js is not UTF-8')])
  expect(treeOf(cwd)).toEqual(before)
})

test("the app's own files are kept, and what they lack is printed", async () => {
  const own = {
    Dockerfile: 'FROM mine',
    '.dockerignore': '.env\r\n*.yaml\r\n',
    'vite.config.js': 'module.exports = makeConfig()',
  }
  const cwd = app({ ...own, '.env': '', '.env.local': '', '.rep.yaml': 'version: "0.1.0"' })
  const { code, stdout } = await rep(cwd, 'init --yes')
  for (const [name, text] of Object.entries(own)) expect(read(cwd, name)).toBe(text)
  expect(code).toBe(1)
  expect(stdout).toContain("const rep = require('unplugin-rep/vite')")
  expect(stdout).toContain('**/node_modules\n  **/.env.local\n  **/.env.*.local\n  !.rep.yaml')
  expect(stdout).toContain('.dockerignore keeps .env from the build')
  expect(stdout).toContain('docker build -f Dockerfile.rep -t shop .')
})

test('a sensitive variable leaves one image, and only public values are printed', async () => {
  const cwd = app({
    '.rep.yaml': MANIFEST,
    'src/key.js': 'use(import.meta.env.VITE_KEY, await import.meta.env.VITE_TOKEN)',
    '.env': `VITE_API_URL=https://a.example/?a&b\nVITE_TOKEN=hidden\nDATABASE_URL=hidden\nVITE_KEY=${AWS_KEY}`,
  })
  const refused = await rep(cwd, 'init --image nginx')
  expect([refused.code, refused.stderr]).toEqual([
    2,
    expect.stringContaining('sensitive value (TOKEN)'),
  ])
  const { stdout } = await rep(cwd, 'init')
  expect(stdout).toContain("Only the injector's image fits")
  expect(stdout.match(/-e \S+/g)).toEqual([
    "-e VITE_API_URL='https://a.example/?a&b'",
    '-e DATABASE_URL',
    '-e VITE_KEY',
    '-e VITE_RETRIES',
    '-e VITE_STAGE=dev',
    '-e VITE_TOKEN',
  ])
})

test.each([
  ["variables: { TOKEN: { tier: 'sensitive' } }", "Only the injector's image fits"],
  ['schema', 'docker run'],
])('before any build, no value is printed for a config with %s', async (option, expected) => {
  const cwd = app({
    'vite.config.js': `import rep from 'unplugin-rep/vite'\nexport default { plugins: [rep({ ${option} })] }`,
    'src/key.js': 'use(await import.meta.env.VITE_TOKEN)',
    '.env': 'VITE_TOKEN=hidden',
  })
  const { stdout } = await rep(cwd, 'init --yes')
  expect(stdout).toContain(expected)
  expect(stdout.match(/-e VITE_TOKEN\S*/g)).toEqual(['-e VITE_TOKEN'])
})

const DECLARES = `import rep from 'unplugin-rep/webpack'
export default { plugins: [rep({ variables: { TOKEN: { tier: 'sensitive' } } })] }`
const STORYBOOK = { 'package.json': packageJson({ storybook: '10' }, 'storybook build') }

test.each([
  [
    'a shared base',
    { 'vite.config.js': "export { default } from './base.js'", 'base.js': DECLARES },
  ],
  ["Storybook's config", { ...STORYBOOK, '.storybook/main.js': DECLARES }],
  [
    "Storybook's preview",
    {
      ...STORYBOOK,
      '.storybook/main.js': "export default { framework: '@storybook/html-vite' }",
      '.storybook/preview.js': "import { getSecure } from '@unplugin-rep/sdk'; getSecure('TOKEN')",
    },
  ],
])('a variable that %s makes sensitive decides the image, and is not printed', async (_, files) => {
  const cwd = app({ ...files, 'src/all.js': 'use(import.meta.env)', '.env': 'VITE_TOKEN=hidden' })
  const { stdout } = await rep(cwd, 'init --yes')
  expect(stdout).toContain("Only the injector's image fits")
  expect(stdout).not.toContain('hidden')
})

const withScripts = (scripts, more = {}) =>
  JSON.stringify({ ...JSON.parse(packageJson()), scripts, ...more })

test('--script chooses the build, and a later run follows the Dockerfile', async () => {
  const scripts = { build: 'vite build', 'build:docker': 'vite build --outDir www' }
  const cwd = app({ 'package.json': withScripts(scripts) })
  expect((await rep(cwd, 'init --dry-run')).stdout).toMatch(/build:docker builds.* --script/)
  expect((await rep(cwd, 'init -y --script build:docker')).code).toBe(0)
  expect(read(cwd, 'Dockerfile')).toContain('RUN npm run build:docker\nRUN test -f www/.rep.yaml')
  expect((await rep(cwd, 'init')).stdout).toContain('the script `build:docker`, and serves www')
  const other = await rep(cwd, 'init --script build')
  expect([other.code, other.stdout]).toEqual([1, expect.stringContaining('does not run build,')])
})

const withOptions = (config, options = '') =>
  `import rep from 'unplugin-rep/vite'\nexport default { ${config} plugins: [rep({ ${options} })] }`

test.each([
  [
    'a mode',
    {
      'package.json': packageJson({}, 'vite build --mode prod'),
      '.env.prod': 'VITE_API_URL=https://prod.example',
      '.env.production': 'VITE_API_URL=https://unused.example',
    },
    ['-e VITE_API_URL=https://prod.example'],
  ],
  [
    'a prefix of its own',
    {
      'vite.config.js': withOptions("envPrefix: ['APP_'],"),
      'src/main.js': 'use(import.meta.env.APP_A)',
    },
    ['-e APP_A'],
  ],
  [
    'static variables',
    {
      'vite.config.js': withOptions('', "static: ['MOCKS', 'VITE_COMMIT']"),
      'src/mocks.js': 'use(import.meta.env.VITE_MOCKS)',
    },
    ['--build-arg VITE_COMMIT', '--build-arg VITE_MOCKS', '-e VITE_API_URL'],
  ],
  [
    'a build that dropped one read, and knows the name that operators set',
    {
      'src/dev.js': 'if (import.meta.env.DEV) use(import.meta.env.VITE_DEV)',
      'dist/.rep.yaml':
        'variables: { API_URL: { tier: public, from: [SHOP] }, DEV: { tier: public, in_page: false } }',
    },
    ['-e SHOP'],
  ],
  [
    "a registry's token",
    { '.npmrc': '; _auth=${OLD}\n//registry.example/:_authToken=${NPM_TOKEN}' },
    ['--secret id=NPM_TOKEN,env=NPM_TOKEN', '-e VITE_API_URL'],
  ],
  [
    "Angular's server, which allows no host",
    {
      'package.json': packageJson({ '@angular/core': '22' }, 'ng build'),
      'angular.json': '{ "security": { "allowedHosts": [] }, "ssr": { "entry": "server.ts" } }',
      'src/main.js': '',
    },
    ['-e NG_ALLOWED_HOSTS=localhost'],
  ],
])('the printed commands fit an app with %s', async (_, files, flags) => {
  const { stdout } = await rep(app(files), 'init --dry-run')
  const commands = stdout.slice(stdout.indexOf('Build it once'))
  expect(commands.match(/(?<= )(?:-e|--build-arg|--secret) \S+/g)).toEqual(flags)
})

test('a file of settings is pointed out', async () => {
  const cwd = app({
    'public/env-config.js': 'window._env_ = { API: "" }',
    'public/static/config.json': '{ "api": "" }',
    'public/config-panel.js': 'openPanel()',
    'public/locales/settings.json': '{ "title": "Settings" }',
  })
  const { stdout } = await rep(cwd, 'init --dry-run')
  expect(stdout).toContain('settingsIn: ["env-config.js", "static/config.json"]')
})

test("the reads of the workspace's packages are printed, if the app uses them", async () => {
  const library = (name, dependencies = {}) => ({
    [`packages/${name}/package.json`]: JSON.stringify({ name, dependencies }),
    [`packages/${name}/src/index.js`]: `use(import.meta.env.VITE_${name.toUpperCase()})`,
  })
  const root = tempDir({
    'package.json': '{ "workspaces": ["web", "packages/*"] }',
    'web/package.json': packageJson({ ui: '^1.0.0' }),
    ...library('ui', { api: '*' }),
    ...library('api', { ui: '*' }),
    ...library('unused'),
  })
  const { stdout } = await rep(join(root, 'web'), 'init --dry-run')
  expect(stdout.match(/-e VITE_\w+/g)).toEqual(['-e VITE_API', '-e VITE_UI'])
  expect(stdout).toContain('If ui or api must be built first')
})

test.each([
  [{}, 'init', 'no terminal'],
  [{}, 'init -y --script build:docker', 'has no script "build:docker". It has: build.'],
  [{ 'node_modules/vite/package.json': '{ "version": "4.4.9" }' }, 'init -y', 'needs Vite 4.5'],
  [{}, 'init -y --framework parcel', '--framework takes next, '],
  [{ 'package.json': '{,}' }, 'init -y', 'is not valid JSON'],
  [{ 'package.json': packageJson({ 'rep-injector': undefined }) }, 'init -y', 'Install both'],
  [
    { 'package.json': packageJson({ 'rep-injector': 'file:../gone.tgz' }) },
    'init -y',
    'from its tarball',
  ],
])('with %j, `rep %s` stops and writes nothing', async (files, line, message) => {
  const cwd = app(files)
  const before = treeOf(cwd)
  const { code, stderr } = await rep(cwd, line)
  expect([code, stderr, treeOf(cwd)]).toEqual([2, expect.stringContaining(message), before])
})

test('when the install fails, package.json is put back', async () => {
  const json = packageJson({
    'rep-injector': 'file:../a.tgz',
    vite: undefined,
    'unplugin-rep': 'file:../a.tgz',
  })
  const cwd = join(tempDir({ 'a.tgz': 'no tarball', 'app/package.json': json }), 'app')
  const { code, stderr } = await rep(cwd, 'init -y --framework vite')
  expect([code, stderr]).toEqual([2, expect.stringContaining('`npm install` failed')])
  expect([read(cwd, 'package.json'), existsSync(join(cwd, 'Dockerfile'))]).toEqual([json, false])
})

test("Yarn 1 is not run on a later Yarn's lockfile", async () => {
  const root = tempDir({
    'a.tgz': '',
    'bin/yarn': '#!/bin/sh\necho 1.22.22',
    'app/package.json': packageJson({ 'rep-injector': 'file:../a.tgz' }),
    'app/yarn.lock': '__metadata:\n  version: 8',
  })
  chmodSync(join(root, 'bin/yarn'), 0o755)
  const before = treeOf(root)
  const { code, stderr } = await rep(join(root, 'app'), 'init -y', {
    PATH: `${root}/bin:${process.env.PATH}`,
  })
  expect([code, stderr, treeOf(root)]).toEqual([2, expect.stringContaining('is version 1'), before])
})

test.for([
  ['Enter', '\r', 'nginx'],
  ['a slip and then 2', 'x\r2\r', 'injector'],
  ['Ctrl-C', '\x03', undefined],
])('at a terminal, %s chooses the image', async ([, keys, image], { skip }) => {
  if (process.platform !== 'linux' || !findProgram('script')) skip("Needs util-linux's script.")
  const cwd = app()
  const terminal = start('script', ['-qec', `'${REP}' init`, '/dev/null'], { cwd })
  await terminal.waitFor(/Choose 1 or 2/)
  terminal.child.stdin.write(keys)
  const { code, output } = await terminal.exited
  expect(output).toContain(image ? `the ${image} image` : 'Nothing was written')
  expect([code, existsSync(join(cwd, 'Dockerfile'))]).toEqual(image ? [0, true] : [2, false])
})
