import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { compile } from 'svelte/compiler'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startBalancer } from '../support/balancer.ts'
import { launchBrowser, openPage } from '../support/browser.ts'
import { tempApp, writeFiles } from '../support/files.ts'
import { runOk, startInjector } from '../support/processes.ts'

// Each app shows TITLE as text and attribute, a fallback, and a sensitive value. LATE is a
// value that the server does not have when it renders.
const APPS = {
  react: {
    'app.js': `import { useRep, useRepSecure } from '@unplugin-rep/sdk/react'
      export default function App() {
        const title = useRep('TITLE')
        const late = useRep('LATE', 'soon', { prerendered: true })
        const { value, loading, error } = useRepSecure('TOKEN')
        const secure = loading ? 'loading' : (error?.name ?? value)
        return <p title={title} lang={late}>{[title, useRep('UNSET', 'fallback'), secure].join(' ')}</p>
      }`,
    'server.js': `import { renderToString } from 'react-dom/server'
      import App from './app.js'
      console.log(renderToString(<App />))`,
    'client.js': `import { StrictMode } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      import App from './app.js'
      window.hydrate = () => {
        const app = hydrateRoot(root, <StrictMode><App /></StrictMode>)
        window.unmount = () => app.unmount()
      }`,
  },
  vue: {
    'app.js': `import { useRep, useRepSecure } from '@unplugin-rep/sdk/vue'
      import { createSSRApp, h } from 'vue'
      export default createSSRApp({ setup() {
        const [title, unset] = [useRep('TITLE'), useRep('UNSET', 'fallback')]
        const late = useRep('LATE', 'soon', { prerendered: true })
        const { value, loading, error } = useRepSecure('TOKEN')
        const secure = () => (loading.value ? 'loading' : (error.value?.name ?? value.value))
        return () => h('p', { title: title.value, lang: late.value }, [title.value, unset.value, secure()].join(' '))
      } })`,
    'server.js': `import { renderToString } from 'vue/server-renderer'
      import app from './app.js'
      renderToString(app).then(console.log)`,
    'client.js': `import app from './app.js'
      window.hydrate = () => { app.mount(root) }
      window.unmount = () => app.unmount()`,
  },
  svelte: {
    'App.svelte': `<script>
        import { repSecureStore, repStore } from '@unplugin-rep/sdk/svelte'
        const title = repStore('TITLE')
        const unset = repStore('UNSET', 'fallback')
        const late = repStore('LATE', 'soon')
        const token = repSecureStore('TOKEN')
      </script>
      <p title={$title} lang={$late}>{$title} {$unset} {$token.loading ? 'loading' : ($token.error?.name ?? $token.value)}</p>`,
    'server.js': `import { render } from 'svelte/server'
      import App from './App.svelte'
      console.log(render(App).body)`,
    'client.js': `import { hydrate, unmount } from 'svelte'
      import App from './App.svelte'
      window.hydrate = () => {
        const app = hydrate(App, { target: root })
        window.unmount = () => unmount(app)
      }`,
  },
}

const FIRST = { REP_PUBLIC_TITLE: 'one', REP_SENSITIVE_TOKEN: 'first' }

function bundle(dir, side, options) {
  const svelte = ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { generate: side }).js.code,
    }))
  return build({
    absWorkingDir: dir,
    bundle: true,
    jsx: 'automatic',
    loader: { '.js': 'jsx' },
    plugins: [{ name: 'svelte', setup: svelte }],
    ...options,
  })
}

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

describe.for(Object.keys(APPS))('%s', (framework) => {
  const dir = tempApp(APPS[framework])
  let html = ''

  beforeAll(async () => {
    await bundle(dir, 'server', {
      entryPoints: ['server.js'],
      platform: 'node',
      outfile: 'server.cjs',
    })
    await bundle(dir, 'client', {
      stdin: {
        contents: "import './client.js'; import rep from '@unplugin-rep/sdk'; window.rep = rep",
        resolveDir: dir,
      },
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
      outfile: 'site/client.js',
    })
    html = (await runOk('node', ['server.cjs'], { cwd: dir, env: FIRST })).output.trim()
    writeFiles(dir, {
      'site/index.html': `<!doctype html><div id="root">${html}</div><script src="client.js"></script>`,
    })
  })

  async function openApp(flags) {
    const save = (values) =>
      writeFiles(dir, { 'env.json': JSON.stringify({ ...values, REP_PUBLIC_LATE: 'here' }) })
    save(FIRST)
    const injector = await startInjector(
      ['--static-dir', 'site', '--env-file', 'env.json', ...flags],
      { cwd: dir },
    )
    const { url, streams } = await startBalancer(() => injector.url)
    const { page, problems } = await openPage(browser, url)
    const reload = (values) => {
      save(values)
      injector.child.kill('SIGHUP')
    }
    const shown = expect.poll(() => page.$eval('p', (p) => [p.textContent, p.title, p.lang]))
    return { page, problems, streams, reload, shown }
  }

  test('the server renders public values and no sensitive one', () => {
    expect(html).toContain('<p title="one" lang="soon">one fallback loading</p>')
  })

  test('hydrates in silence where there is no hot reload', async () => {
    const { page, problems, shown } = await openApp([])
    await page.evaluate('hydrate()')
    await shown.toEqual(['one fallback first', 'one', 'here'])
    expect(problems).toEqual([])
  })

  test('hydrates after a change, follows more, and lets go on unmount', async () => {
    const { page, problems, streams, reload, shown } = await openApp(['--hot-reload'])
    await page.evaluate('window.stop = rep.onAnyChange(() => {}); null')
    reload({ ...FIRST, REP_PUBLIC_TITLE: 'two' })
    await expect.poll(() => page.evaluate("rep.get('TITLE')")).toBe('two')
    await page.evaluate('hydrate()')
    await shown.toEqual(['two fallback first', 'two', 'here'])
    await page.evaluate('stop()')

    reload({ REP_PUBLIC_TITLE: 'three', REP_PUBLIC_UNSET: 'set', REP_SENSITIVE_TOKEN: 'second' })
    await shown.toEqual(['three set second', 'three', 'here'])
    reload({ REP_PUBLIC_TITLE: 'three' })
    await shown.toEqual(['three fallback REPError', 'three', 'here'])

    expect(streams.size).toBe(1)
    await page.evaluate('unmount()')
    await expect.poll(() => streams.size).toBe(0)
    expect(problems).toEqual([])
  })
})
