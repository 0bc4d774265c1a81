import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { ROOT, tempDir, writeFiles } from '../support/files.ts'
import { OUTSIDE_NPM as env, essential, PNPM, pack } from '../support/packages.ts'
import { runOk, startInjector } from '../support/processes.ts'

const require = createRequire(import.meta.url)
const CREATE_VITE = join(dirname(require.resolve('create-vite/package.json')), 'index.js')
const NPM_INSTALL = ['install', '-D', '--no-audit', '--no-fund', '--prefer-offline']
const SLOW = 480_000

let browser, tarballs
beforeAll(async () => {
  tarballs = await pack()
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

/** One of create-vite's templates, outside the checkout, given `rep()` and one read. */
async function createApp(template) {
  const parent = tempDir()
  await runOk(process.execPath, [CREATE_VITE, 'app', '--template', template, '--no-interactive'], {
    cwd: parent,
  })
  const cwd = join(parent, 'app')
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  const main = template === 'react-ts' ? 'src/main.tsx' : 'src/main.ts'
  return writeFiles(cwd, {
    'vite.config.ts': `import rep from 'unplugin-rep/vite'\n${read('vite.config.ts').replace('plugins: [', 'plugins: [rep(), ')}`,
    [main]: `${read(main)}\ndocument.title = \`API: \${import.meta.env.VITE_API_URL}\`\n`,
    '.env': 'VITE_API_URL=https://build.example',
  })
}

async function buildAndServe(cwd) {
  // The template's own script, which type-checks before any types are generated.
  await runOk('npm', ['run', 'build'], { cwd, env })
  const bin = (name) => join(cwd, 'node_modules/.bin', name)
  expect((await runOk(bin('rep'), ['example', '-m', 'dist/.rep.yaml'], { cwd })).stdout).toContain(
    'API_URL',
  )

  const { url, stop } = await startInjector(['--static-dir', 'dist'], {
    cwd,
    bin: bin('rep-injector'),
    env: { VITE_API_URL: 'https://run.example' },
  })
  const { page, problems } = await openPage(browser, url)
  expect([await page.title(), problems]).toEqual(['API: https://run.example', []])
  expect((await stop()).code).toBe(0)
}

test('react-ts, with the tarballs under npm', { timeout: SLOW }, async () => {
  const cwd = await createApp('react-ts')
  await runOk('npm', [...NPM_INSTALL, ...tarballs], { cwd, env })
  await buildAndServe(cwd)
  const libraries =
    "const { repMiddleware } = require('rep-injector'), { get } = require('@unplugin-rep/sdk'); const { createHandler } = require('rep-injector/web'); console.log(typeof createHandler({ env: {} }), typeof repMiddleware(), get('A'))"
  const { stdout } = await runOk(process.execPath, ['--input-type=commonjs', '-e', libraries], {
    cwd,
    env: { REP_PUBLIC_A: 'a' },
  })
  expect(stdout).toMatch(/function function a\n$/)
})

test('vue-ts, with the plugin and the injector alone under pnpm', { timeout: SLOW }, async () => {
  const cwd = await createApp('vue-ts')
  await runOk(PNPM, ['add', '-D', '--prefer-offline', ...essential(tarballs)], { cwd, env })
  await buildAndServe(cwd)
})

test('svelte-ts, with the repository installed from git', { timeout: SLOW }, async () => {
  const cwd = await createApp('svelte-ts')
  const clone = tempDir()
  await runOk('git', ['clone', '--quiet', ROOT, clone])
  const fromGit = ['--allow-git=root', `unplugin-rep@git+file://${clone}`]
  await runOk('npm', [...NPM_INSTALL, ...fromGit], { cwd, env })
  await buildAndServe(cwd)
})

test("the root package, which git installs, mirrors the plugin's", () => {
  const [root, plugin] = ['.', 'packages/unplugin-rep'].map((dir) =>
    require(join(ROOT, dir, 'package.json')),
  )
  const moved = (paths) =>
    JSON.parse(JSON.stringify(paths).replaceAll(':"./', ':"./packages/unplugin-rep/'))
  expect(root.exports).toEqual({ ...moved(plugin.exports), './package.json': './package.json' })
  const forAngular = (each) => ({ builders: each.builders, schematics: each.schematics })
  expect(forAngular(root)).toEqual(moved(forAngular(plugin)))
  expect(root.bin).toMatchObject(moved(plugin.bin))
  expect([root.version, root.dependencies]).toEqual([plugin.version, plugin.dependencies])
})
