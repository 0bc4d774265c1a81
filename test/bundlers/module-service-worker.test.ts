import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'
import { originalPlaceOf } from '../support/source-maps.ts'
import { visit } from '../vite/app.fixture.ts'
import { appFor, type Bundler, type Config, FIVE } from './bundlers.ts'

const SERVICE = `const value = import.meta.env.VITE_SERVICE
self.skipWaiting()
onmessage = ({ source }) => source.postMessage(value)`

const page = (registration: string) => `<!doctype html><script type="module">
  navigator.serviceWorker.onmessage = ({ data }) => { window.result = { value: data } }
  ${registration}
  ;(await navigator.serviceWorker.ready).active.postMessage('')
</script>`

const AS_MODULE = `navigator.serviceWorker.register('/service.js', { type: 'module' })`

function appWith(bundler: Bundler, registration: string, config: Config = {}, files = {}) {
  const all = { 'src/service.js': SERVICE, 'public/index.html': page(registration), ...files }
  return appFor(bundler, all, { entries: ['service.js'], ...config })
}

async function expectValue(app: ReturnType<typeof appFor>) {
  writeFiles(app.dir, { 'dist/index.html': app.read('public/index.html') })
  const env = { VITE_SERVICE: 'run' }
  const injector = await startInjector(['--static-dir', join(app.dir, 'dist')], { env })
  onTestFinished(async () => void (await injector.stop()))
  const { result, problems } = await visit(injector.url)
  await expect.poll(result).toEqual({ value: 'run' })
  expect(problems).toEqual([])
}

function expectTrueMap(code: string, map: string) {
  expect(originalPlaceOf('self.skipWaiting', code, map)).toMatchObject({ line: 2, column: 0 })
}

describe.each([...FIVE, 'vite'] as const)('a service worker built by %s', (bundler) => {
  test('reads run-time values when registered as a module', async () => {
    const app = appWith(bundler, AS_MODULE, { maps: true })
    await app.build()
    await expectValue(app)
    expectTrueMap(app.read('dist/service.js'), app.read('dist/service.js.map'))
  })

  test('is reported when it is a module and "fallback" leaves it the build-time values', async () => {
    const app = appWith(bundler, AS_MODULE, { options: '{ fallback: true }' })
    const { stdout, stderr } = await app.build()
    expect(stdout + stderr).toContain('service.js is a module service worker, so it keeps')
    expect(app.read('dist/service.js')).not.toMatch(/\bimport\s*["']/)
  })
})

test.each([
  [
    'only a comment says otherwise',
    `// ${AS_MODULE}\nnavigator.serviceWorker.register('/service.js')`,
  ],
  [
    'it is a module in development alone',
    `navigator.serviceWorker.register('/service.js', { type: window.DEV ? 'module' : 'classic' })`,
  ],
  [
    'it is a module in some browsers',
    `if (window.NEW) ${AS_MODULE}\nelse navigator.serviceWorker.register('/service.js')`,
  ],
  [
    'another file is the module',
    `if (window.NEW) ${AS_MODULE.replace('/service', '/my-service')}\nconst url = '/service.js'; navigator.serviceWorker.register(url)`,
  ],
])('a classic service worker still starts when %s', async (_, registration) => {
  const app = appWith('esbuild', registration)
  await app.build()
  await expectValue(app)
})

test.each([
  ['rollup', `output: { dir: 'dist', format: 'es' }`],
  ['rolldown', `output: { dir: 'dist', format: 'es', minify: true }`],
  ['esbuild', `format: 'esm', splitting: true`],
] as const)(
  '%s gives the values first to a chunk that the worker shares',
  async (bundler, more) => {
    const input = bundler === 'esbuild' ? '' : `, input: ['src/service.js', 'src/main.js']`
    const app = appWith(
      bundler,
      `const url = '/service.js'; navigator.serviceWorker.register(url, { type: 'module' })`,
      { entries: ['service.js', 'main.js'], more: more + input },
      {
        'src/value.js': 'export const value = import.meta.env.VITE_SERVICE',
        'src/service.js': SERVICE.replace(/.*/, `import { value } from './value.js'`),
        'src/main.js': `import { value } from './value.js'\nnavigator.serviceWorker.controller.postMessage(['skipWaiting', value])`,
      },
    )
    await app.build()
    await expectValue(app)
    expect(app.read('dist/main.js')).not.toMatch(/\bimport\s*["'][^"']*env\.js/)
  },
)

test.each([
  ['as a classic one', 'optimization: { minimize: true }', '<script src="/main.js"></script>'],
  [
    'as a module',
    `optimization: { minimize: true }, experiments: { outputModule: true }, output: { module: true, filename: '[name].js' }`,
    '<script type="module" src="/main.js"></script>',
  ],
])('a service worker that webpack finds by itself runs %s', async (_, more, script) => {
  const app = appWith(
    'webpack',
    '',
    { entries: ['main.js'], more },
    {
      'public/index.html': page('') + script,
      'src/main.js': `navigator.serviceWorker.register(/* webpackChunkName: "service" */ new URL('./service.js', import.meta.url), { type: 'module' })`,
    },
  )
  await app.build()
  await expectValue(app)
})

test('esbuild keeps an inline map right, in output that it does not write', async () => {
  const app = appWith('esbuild', AS_MODULE, {
    head: `import { mkdirSync, writeFileSync } from 'node:fs'`,
    after: `{ name: 'write', setup: ({ onEnd }) => onEnd(({ outputFiles }) => {
      mkdirSync('dist')
      for (const { path, contents } of outputFiles) writeFileSync(path, contents)
    }) }`,
    more: `write: false, sourcemap: 'inline'`,
  })
  await app.build()
  await expectValue(app)
  const code = app.read('dist/service.js')
  expectTrueMap(code, Buffer.from(code.slice(code.lastIndexOf(',') + 1), 'base64').toString())
})
