import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { writeFiles } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'
import { appFor, FIVE } from './bundlers.ts'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const WORKERS = {
  'src/workers/web.js': 'postMessage(import.meta.env.VITE_WEB)',
  'src/workers/sdk.js': `import { get } from '@unplugin-rep/sdk'\npostMessage(get('SDK'))`,
  'src/shared.js': `const { VITE_SHARED } = process.env
onconnect = ({ ports }) => ports[0].postMessage(VITE_SHARED)`,
  'src/service.js': `const value = import.meta.env.VITE_SERVICE
onmessage = ({ source }) => source.postMessage(value)`,
}

test.each(FIVE)('workers built by %s read run-time values at top level', async (bundler) => {
  // webpack and Rspack find a worker by themselves. The others take it as one more entry.
  const findsWorkers = bundler.endsWith('pack')
  const url = (file: string) =>
    findsWorkers ? `new URL('./${file}', import.meta.url)` : `'/${file}'`
  const app = appFor(
    bundler,
    {
      ...WORKERS,
      'src/main.js': `const heard = (from) => new Promise((resolve) => { from.onmessage = ({ data }) => resolve(data) })
navigator.serviceWorker.register('/service.js')
navigator.serviceWorker.ready.then(({ active }) => active.postMessage(''))
globalThis.result = Promise.all([
  new Worker(${url('workers/web.js')}),
  new Worker('/workers/web.js', { type: 'module' }),
  new Worker(${url('workers/sdk.js')}),
  new SharedWorker(${url('shared.js')}).port,
  navigator.serviceWorker,
].map(heard))`,
    },
    {
      entries: [
        'main.js',
        'service.js',
        'workers/web.js',
        ...(findsWorkers ? [] : ['workers/sdk.js', 'shared.js']),
      ],
      ...(bundler === 'rollup' && {
        head: `import { fileURLToPath } from 'node:url'`,
        after: `{ name: 'resolve', resolveId: (id) => id[0] === '@' ? fileURLToPath(import.meta.resolve(id)) : null }`,
      }),
    },
  )
  await app.build()
  writeFiles(app.dir, { 'dist/index.html': '<!doctype html><script src="/main.js"></script>' })
  // Under the app's own names, a value is published only if the manifest lists it.
  const env = { VITE_WEB: 'web', VITE_SDK: 'sdk', VITE_SHARED: 'shared', VITE_SERVICE: 'service' }
  const injector = await startInjector(['--static-dir', join(app.dir, 'dist')], { env })
  const { page, problems } = await openPage(browser, injector.url)
  expect(await page.evaluate('globalThis.result')).toEqual([
    'web',
    'web',
    'sdk',
    'shared',
    'service',
  ])
  expect(problems).toEqual([])
  await page.context().close()
  await injector.stop()
})
