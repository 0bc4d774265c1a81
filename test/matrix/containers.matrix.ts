import { basename, join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, type TestContext, test } from 'vitest'
import { printedCommands } from '../deploy/init.fixture.ts'
import { launchBrowser } from '../support/browser.ts'
import { buildImage, NO_CONTAINERS, NO_NGINX_IMAGE, startContainer } from '../support/containers.ts'
import { ROOT, tempDir } from '../support/files.ts'
import { essential, pack } from '../support/packages.ts'
import { runOk } from '../support/processes.ts'
import { type App, appIn, installApp } from './app.ts'
import { HOSTS, type Row, rowsOf } from './host.ts'
import { MANAGERS } from './managers.ts'
import { findNode, missingNode } from './node.ts'
import { BUILT, expectValue } from './page.ts'
import { PLAIN_APP } from './plain-app.ts'

let browser: Browser
let tarballs: string[]
let registry: string
beforeAll(async () => {
  tarballs = essential(await pack())
  registry = (await runOk('npm', ['config', 'get', 'registry'])).stdout.trim().replace(/\/$/, '')
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function nodeFor({ skip }: TestContext, major = 22): Promise<string> {
  if (NO_CONTAINERS) skip(NO_CONTAINERS)
  return (await findNode(major)) ?? skip(missingNode(major))
}

/** Runs `init`, and then the two commands that it prints. */
async function expectImage(app: App, node: string, row: Partial<Row> = {}, exec = '') {
  const { variable = 'VITE_GREETING', path = '/' } = row
  // Under Corepack, Yarn 4 would hand its programs Corepack's Yarn in place of itself.
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    npm_config_registry: registry,
    COREPACK_ROOT: undefined,
  }
  const init = `${exec} unplugin-rep init ${NO_NGINX_IMAGE ? '--image injector' : '--yes'}`
  const commands = printedCommands((await app.run(init, env)).stdout)
  expect((await app.run(init, env)).stdout).toContain('Nothing to change.')
  const { code, output } = await buildImage(app.cwd, commands.build, node)
  expect(code, output).toBe(0)

  const running = await startContainer(commands.run('-e', `${variable}=in a container`))
  await (await expectValue(browser, running.url + path, 'in a container', row.noise)).close()
  expect(await running.isHealthy()).toBe(true)
  expect(await running.exec("find /app -type f -name '.env*'")).toBe('')
  expect(await running.kill('SIGTERM')).toBe(0)
  expect(await running.logs()).not.toMatch(/Error|EROFS|\[emerg|"level":"error"/)
}

const config = (name: string, text: string) => ({
  [`${name}.config.js`]: `module.exports = ${text}`,
})
const NEXT_APP = {
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
  'app/page.js': `'use client'\nexport default () => <p id="value">{process.env.NEXT_PUBLIC_GREETING}</p>`,
  '.env': `NEXT_PUBLIC_GREETING=${BUILT}`,
}
const withCli = (name: string) => ({
  build: `${name} build && cp index.html dist`,
  packages: { [name === 'rspack' ? '@rspack/cli' : 'webpack-cli']: 'latest' },
  files: { ...PLAIN_APP, ...config(name, "{ mode: 'production', entry: './main.js' }") },
})

const kitApp = (adapter: string) => ({
  path: '/',
  files: {
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import adapter from '@sveltejs/adapter-${adapter}'
import { sveltekit } from '@sveltejs/kit/vite'
export default { plugins: [sveltekit({ adapter: adapter() })] }`,
    'src/app.html':
      '<!doctype html><link rel="icon" href="data:,">%sveltekit.head%<div>%sveltekit.body%</div>',
    'src/routes/+page.js': 'export const prerender = true',
    'src/routes/+page.svelte':
      '<script>const text = import.meta.env.VITE_GREETING</script><p id="value">{text}</p>',
    '.env': `VITE_GREETING=${BUILT}`,
  },
  variable: 'VITE_GREETING',
})

const nuxtApp = (command: string) => ({
  build: `nuxt ${command}`,
  path: '/',
  files: {
    'package.json': '{ "type": "module" }',
    'nuxt.config.ts': `export default defineNuxtConfig({ runtimeConfig: { public: { greeting: '${BUILT}' } } })`,
    'app/app.vue': '<template><p id="value">{{ $config.public.greeting }}</p></template>',
  },
})

/** Apps with no plugin yet, in place of the host's own. */
const FRESH: Record<string, Record<string, Partial<Row>>> = {
  Next: {
    server: { files: NEXT_APP },
    standalone: { files: { ...NEXT_APP, ...config('next', "{ output: 'standalone' }") } },
    export: { files: { ...NEXT_APP, ...config('next', "{ output: 'export' }") } },
  },
  Vite: { 'no config': { files: PLAIN_APP, build: 'vite build' } },
  webpack: { command: withCli('webpack') },
  Rspack: { command: withCli('rspack') },
  Vitest: {},
  Nuxt: { static: nuxtApp('generate'), server: nuxtApp('build') },
  SvelteKit: { static: kitApp('static'), node: kitApp('node') },
}

/** Files that change a host's newest row, for one more image each. */
const MORE: Record<string, Record<string, Record<string, string>>> = {
  'React Router': {
    // `/value` is not prerendered, so it needs the shell, and not the home page.
    'a single-page app with a prerendered home': {
      'react-router.config.js': "export default { ssr: false, prerender: () => ['/'] }",
      'app/routes.js': `import { index, route } from '@react-router/dev/routes'
export default [index('routes/home.jsx'), route('value', 'routes/value.jsx')]`,
    },
  },
}

/** What `init` asks the user to do by hand. */
const BY_HAND: Record<string, string> = { Angular: 'ng add unplugin-rep --skip-confirmation' }

/** The host's newest row for each way to serve it. */
function appsOf(host: (typeof HOSTS)[number]): [string, Row][] {
  const rows = rowsOf(host).filter(({ refusal }) => !refusal)
  const newest = rows.at(-1) as Row
  const fresh = FRESH[host.name]
  const more = Object.entries(MORE[host.name] ?? {}).map(([kind, files]): [string, Row] => [
    kind,
    { ...newest, files: { ...newest.files, ...files } },
  ])
  if (!fresh) return [...new Map(rows.map((row) => [row.serve ?? 'static', row])), ...more]
  return Object.entries(fresh).map(([kind, row]) => [
    kind,
    { ...newest, ...row, packages: { ...newest.packages, ...row.packages } },
  ])
}

for (const host of HOSTS) {
  for (const [kind, row] of appsOf(host)) {
    test(`image of ${host.name}: ${kind}`, async (context) => {
      const node = await nodeFor(context, row.node ? 24 : 22)
      const json = JSON.parse(row.files?.['package.json'] ?? '{}')
      const byHand = BY_HAND[host.name]
      const build = byHand ? row.build?.replace(`${byHand} && `, '') : row.build
      const scripts = { build, start: /^-- (.*)/.exec(row.serve ?? '')?.[1], ...json.scripts }
      const files = { ...row.files, 'package.json': JSON.stringify({ ...json, scripts }) }
      const app = await installApp(`${host.name} image`, { ...row, files }, tarballs, node)
      if (byHand) await app.run(byHand)
      await expectImage(app, node, row)
    })
  }
}

const VITE_APP = {
  ...PLAIN_APP,
  // Yarn 1 ignores a workspace's package that has no version.
  'package.json': JSON.stringify({
    name: 'app',
    version: '1.0.0',
    private: true,
    scripts: { build: 'vite build' },
  }),
}
const BUN: (typeof MANAGERS)[number] = { name: 'Bun', from: 'bun@1', add: 'bun add -d', exec: '' }
const inWorkspace = {
  'package.json': JSON.stringify({ name: 'all', private: true, workspaces: ['apps/*'] }),
  'pnpm-workspace.yaml': 'packages:\n  - apps/*',
  ...Object.fromEntries(Object.entries(VITE_APP).map(([name, text]) => [`apps/web/${name}`, text])),
}

for (const { name, from, add, exec, files, nodes = [22] } of [...MANAGERS, BUN]) {
  describe(`image with ${name}`, () => {
    const tools = tempDir({ 'package.json': '{}' })

    test.for(['alone', 'in a workspace'])('%s', async (where, context) => {
      const node = await nodeFor(context, nodes[0])
      if (from) await appIn(tools, node).run(`npm install --no-audit --no-fund ${from}`)
      const root = tempDir({ ...(where === 'alone' ? VITE_APP : inWorkspace), ...files })
      const programs = [root, tools].map((folder) => join(folder, 'node_modules/.bin'))
      const app = appIn(where === 'alone' ? root : join(root, 'apps/web'), ...programs, node)
      const ours = tarballs.map((path) => `${basename(path).replace(/-\d.*/, '')}@file:${path}`)
      const env = { YARN_NPM_REGISTRY_SERVER: registry, npm_config_registry: registry }
      await app.run(`${add} vite@8 ${ours.join(' ')}`, env)
      await expectImage(app, node, {}, exec)
    })
  })
}

test('image after an install from git', async (context) => {
  const node = await nodeFor(context)
  const clone = tempDir()
  await runOk('git', ['clone', '--quiet', ROOT, clone])
  const app = appIn(tempDir(VITE_APP), node)
  await app.run(
    `npm install -D --no-audit --prefer-offline vite@8 unplugin-rep@git+file://${clone}`,
  )
  await expectImage(app, node)
})
