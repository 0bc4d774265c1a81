import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import { type App, appInside } from '../matrix/app.ts'
import { expectInjected, expectUnderBases, expectWithin } from '../support/base.ts'
import { ROOT } from '../support/files.ts'
import { NAVIGATION, request } from '../support/http.ts'

// One app in four frameworks. The tests build it on one version of each, and the matrix on the others.
// Its first page is prerendered. `/deep/live` is rendered on request, or is the browser's where no server runs.

type Files = Record<string, string | Buffer>

interface BaseApp {
  files: Files
  /** What its config takes the base from. */
  variable: string
  build: string
  serve: string[]
  /** Uses what only its server does, from the page `/deep/live`. */
  onServer?(page: Page, base: string): Promise<void>
  /** Its config redirects `/old/live` to that page, and its 404 page is prerendered. */
  hasOwnRoutes?: boolean
}

const REP = 'rep({ runtimeBase: true })'
const FROM_VITE = "import rep from 'unplugin-rep/vite'"
const FONT =
  'playground/vitepress/node_modules/vitepress/dist/client/theme-default/fonts/inter-roman-greek.woff2'
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3">'

/** A static app's base comes from a public variable, and a server's from one with no prefix. The title reads it. */
function readsOf(isStatic: boolean, prefix = 'VITE_') {
  const variable = isStatic ? `${prefix}BASE` : 'BASE_PATH'
  const read = `${isStatic ? 'import.meta' : 'process'}.env.${variable}`
  return {
    variable,
    base: `process.env.${variable}`,
    title: `import.meta.env.${prefix}TITLE + ${read}`,
  }
}

/** `<dir>/shown.js` marks the body once a lazy chunk, a worker, a font and an image have loaded. */
const shared = (dir: string): Files => ({
  'package.json':
    '{ "type": "module", "dependencies": { "isbot": "*", "@react-router/node": "*" } }',
  '.env': 'VITE_TITLE=built\nPUBLIC_TITLE=built',
  [`${dir}/logo.svg`]: `${SVG}<desc>${'x'.repeat(5000)}</desc></svg>`,
  [`${dir}/style.css`]:
    '@font-face { font-family: Own; src: url(./font.woff2) } body { color: rgb(1, 2, 3); background: url(./logo.svg), url(/plain.svg) }',
  [`${dir}/font.woff2`]: readFileSync(join(ROOT, FONT)),
  [`${dir}/lazy.js`]: "export { default } from './logo.svg?url'",
  [`${dir}/worker.js`]: "postMessage('worked')",
  [`${dir}/shown.js`]: `export async function show() {
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
    const { data } = await new Promise((done) => (worker.onmessage = done))
    await Object.assign(new Image(), { src: (await import('./lazy.js')).default }).decode()
    const [font] = await document.fonts.load('1em Own')
    document.body.dataset.shown = font && data
  }`,
})
const PLAIN = `${SVG}</svg>`

async function expectText(page: Page, selector: string, text: string) {
  await expect.poll(() => page.textContent(selector), { timeout: 20_000 }).toBe(text)
}

async function expectRedirect(page: Page, base: string) {
  await page.goto(new URL(`${base}/moved`, page.url()).href)
  expect(new URL(page.url()).pathname).toBe(`${base}/deep/live`)
}

async function expectAction(page: Page, base: string) {
  await page.click('button')
  await expectText(page, 'output', `posted to ${base}/deep/live`)
  await expectRedirect(page, base)
}

export function svelteKit(isStatic: boolean, isVersion3 = false): BaseApp {
  const { variable, base, title } = readsOf(isStatic)
  const adapter = isStatic ? "{ fallback: '200.html' }" : ''
  const page = `<script>import { resolve } from '$app/paths'; import logo from '../logo.svg'; let { data } = $props()</script>`
  const server = {
    'src/hooks.server.js':
      'export const handle = ({ event, resolve }) => ((event.locals.path = event.url.pathname), resolve(event))',
    'src/routes/deep/live/+page.server.js': `import { read } from '$app/server'
      import logo from '../../../logo.svg'
      export const load = async () => ({ size: (await read(logo).text()).length })
      export const actions = { default: ({ locals }) => ({ text: 'posted to ' + locals.path }) }`,
    'src/routes/moved/+server.js': `import { redirect } from '@sveltejs/kit'; import { resolve } from '$app/paths'
      export const GET = () => redirect(307, resolve('/deep/live'))`,
  }
  const kit = `{ adapter: adapter(${adapter}), paths: { base: ${base} ?? '' }, csp: { directives: { 'script-src': ['self', 'http://127.0.0.1:*'] } } }`
  const head = `import adapter from '@sveltejs/adapter-${isStatic ? 'static' : 'node'}'`
  return {
    files: {
      ...shared('src'),
      ...(!isStatic && server),
      ...(!isVersion3 && { 'svelte.config.js': `${head}\nexport default { kit: ${kit} }` }),
      'static/plain.svg': PLAIN,
      'vite.config.js': `${FROM_VITE}\n${head}\nimport { sveltekit } from '@sveltejs/kit/vite'
        export default { plugins: [sveltekit(${isVersion3 ? kit : ''}), ${REP}] }`,
      'src/app.html':
        '<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div><img src="%sveltekit.assets%/plain.svg"></body></html>',
      'src/routes/+layout.svelte': `<script>import '../style.css'; import { onMount } from 'svelte'; import { show } from '../shown.js'
        let { children } = $props(); onMount(() => void show())</script>{@render children()}`,
      'src/routes/+page.server.js': `export const prerender = true\nexport const load = () => ({ title: ${title} })`,
      'src/routes/+page.svelte': `${page}<h1>{data.title}</h1><img src={logo} alt=""><a href={resolve('/deep/live')}>on</a>`,
      'src/routes/deep/live/+page.svelte': `<script>import { resolve } from '$app/paths'; import { enhance } from '$app/forms'; let { form } = $props()</script>
        <h1>live</h1><a href={resolve('/')}>back</a><form method="POST" use:enhance><button>go</button></form><output>{form?.text}</output>`,
    },
    variable,
    build: 'vite build',
    serve: isStatic ? ['--static-dir', 'build', '--fallback', '200.html'] : ['--', 'node', 'build'],
    onServer: isStatic ? undefined : expectAction,
  }
}

export function astro(isStatic: boolean): BaseApp {
  const { variable, base, title } = readsOf(isStatic, 'PUBLIC_')
  const page = (head: string, body: string) => `---
import { Image } from 'astro:assets'
import logo from '/src/logo.svg'
import '/src/style.css'
const base = import.meta.env.BASE_URL.replace(/\\/$/, '')
${head}
---
<html><head><meta charset="utf-8"></head><body>${body}<Image src={logo} alt="" loading="eager" />
<script>import { show } from '/src/shown.js'; show()</script></body></html>`
  const form = `<button>go</button><output></output><script>import { actions } from 'astro:actions'
    document.querySelector('button').onclick = async () => (document.querySelector('output').value = await actions.post.orThrow({}))</script>`
  const server = {
    'src/middleware.js':
      'export const onRequest = ({ locals, url }, next) => ((locals.path = url.pathname), next())',
    'src/actions/index.js': `import { defineAction } from 'astro:actions'
      export const server = { post: defineAction({ handler: (_, { locals }) => 'posted to ' + locals.path.replace(/_actions.*/, 'deep/live') }) }`,
    'src/pages/moved.astro': page("return Astro.redirect(base + '/deep/live')", ''),
  }
  return {
    files: {
      ...shared('src'),
      ...(!isStatic && server),
      'public/plain.svg': PLAIN,
      'astro.config.mjs': `import rep from 'unplugin-rep/astro'; import node from '@astrojs/node'
        export default { base: ${base}, cacheDir: '.cache', image: { service: { entrypoint: 'astro/assets/services/noop' } }, integrations: [${REP}],
          redirects: ${isStatic ? "{ '/old/live': '/built/deep/live' }" : "{ '/old/[name]': '/deep/[name]' }"},
          ${isStatic ? "trailingSlash: 'never'" : "output: 'server', adapter: node({ mode: 'standalone' })"} }`,
      'src/pages/index.astro': page(
        'export const prerender = true',
        `<h1>{${title}}</h1><a href={base + '/deep/live'}>on</a>`,
      ),
      'src/pages/404.astro': page('export const prerender = true', `<h1>{${title}}</h1>`),
      'src/pages/deep/[name].astro': page(
        isStatic ? "export const getStaticPaths = () => [{ params: { name: 'live' } }]" : '',
        `<h1>live</h1><a href={import.meta.env.BASE_URL}>back</a>${isStatic ? '' : form}`,
      ),
    },
    variable,
    build: 'astro build',
    serve: isStatic ? ['--static-dir', 'dist'] : ['--', 'node', 'dist/server/entry.mjs'],
    hasOwnRoutes: true,
    onServer: isStatic ? undefined : expectAction,
  }
}

const DOCUMENT = (head: string, children: string) => `import { useEffect } from 'react'
function Document({ children }) {
  useEffect(() => void show(), [])
  return <html><head><meta charSet="utf-8" />${head}</head><body>${children}<Scripts /></body></html>
}`

export function reactRouter(isStatic: boolean): BaseApp {
  const { variable, base, title } = readsOf(isStatic)
  const onServer = `export const loader = () => 'live'
    export const action = ({ request }) => 'posted to ' + new URL(request.url).pathname.replace('.data', '')`
  return {
    files: {
      ...shared('app'),
      'public/plain.svg': PLAIN,
      'vite.config.js': `${FROM_VITE}\nimport { reactRouter } from '@react-router/dev/vite'
        export default { cacheDir: '.cache', base: (${base} ?? '') + '/', plugins: [reactRouter(), ${REP}] }`,
      'react-router.config.js': `export default { basename: \`\${${base} ?? ''}/\`, ssr: ${!isStatic}, prerender: ['/'] }`,
      'app/routes.js': `import { index, route } from '@react-router/dev/routes'
        export default [index('home.jsx'), route('deep/live', 'live.jsx'), ${isStatic ? '' : "route('moved', 'moved.js')"}]`,
      'app/root.jsx': `import { Links, Outlet, Scripts } from 'react-router'; import './style.css'; import { show } from './shown.js'
        ${DOCUMENT('<Links />', '{children}')}
        export const Layout = Document
        export const HydrateFallback = () => <p />
        export default () => <Outlet />`,
      'app/home.jsx': `import { Link, useLoaderData } from 'react-router'; import logo from './logo.svg'
        export const loader = () => ${title}
        export default function Home() { return <><h1>{useLoaderData()}</h1><img src={logo} /><Link to="/deep/live">on</Link></> }`,
      'app/live.jsx': `import { Form, Link, useActionData } from 'react-router'
        ${isStatic ? 'export const clientLoader = () => fetch(import.meta.env.BASE_URL + "plain.svg").then(() => null)' : onServer}
        export default function Live() { return <><h1>live</h1><Link to="/">back</Link><Form method="post"><button>go</button></Form><output>{useActionData()}</output></> }`,
      'app/moved.js':
        "import { redirect } from 'react-router'\nexport const loader = () => redirect('/deep/live')",
    },
    variable,
    build: 'react-router build',
    serve: isStatic
      ? ['--static-dir', 'build/client']
      : ['--', 'react-router-serve', 'build/server/index.js'],
    onServer: isStatic ? undefined : expectAction,
  }
}

export function tanStackStart(isStatic: boolean, hasNitro = false): BaseApp {
  const { variable, base, title } = readsOf(isStatic)
  const route = (path: string, head: string, options: string) =>
    `import { createFileRoute, Link, redirect } from '@tanstack/react-router'\n${head}\nexport const Route = createFileRoute('${path}')({ ${options} })`
  const options = isStatic
    ? `router: { basepath: ${base} ?? '/' }, prerender: { enabled: true, filter: ({ path }) => !path.includes('moved') }`
    : hasNitro
      ? ''
      : "pages: [{ path: '/', prerender: { enabled: true, crawlLinks: false } }], prerender: { autoStaticPathsDiscovery: false }"
  const nitro =
    "nitro({ serverDir: 'server', prerender: { crawlLinks: true, ignore: ['/deep'] } }),"
  const command = hasNitro
    ? 'node .output/server/index.mjs'
    : 'srvx --prod -s ../client dist/server/server.js'
  return {
    files: {
      ...shared('src'),
      'public/plain.svg': PLAIN,
      'vite.config.js': `${FROM_VITE}; import react from '@vitejs/plugin-react'; import { tanstackStart } from '@tanstack/react-start/plugin/vite'
        ${hasNitro ? "import { nitro } from 'nitro/vite'" : ''}
        export default { cacheDir: '.cache', base: ${base}, plugins: [tanstackStart({ ${options} }), ${hasNitro ? nitro : ''} react(), ${REP}] }`,
      'server/routes/api/[name].js': 'export default (event) => event.context.params.name',
      'src/router.jsx': `import { createRouter } from '@tanstack/react-router'; import { routeTree } from './routeTree.gen.ts'
        export const getRouter = () => createRouter({ routeTree })`,
      'src/routes/__root.jsx': `import { createRootRoute, HeadContent, Scripts } from '@tanstack/react-router'; import href from '../style.css?url'; import { show } from '../shown.js'
        ${DOCUMENT('<HeadContent />', '{children}')}
        export const Route = createRootRoute({ head: () => ({ links: [{ rel: 'stylesheet', href }] }), shellComponent: Document })`,
      'src/routes/index.jsx': route(
        '/',
        "import logo from '../logo.svg'",
        `loader: () => ${title}, component: () => <><h1>{Route.useLoaderData()}</h1><img src={logo} /><Link to="/deep/live">on</Link></>`,
      ),
      'src/routes/deep/live.jsx': route(
        '/deep/live',
        `import { createServerFn } from '@tanstack/react-start'
        const post = createServerFn({ method: 'POST' }).handler(() => 'posted to ' + import.meta.env.BASE_URL + 'deep/live')
        const go = async () => (document.querySelector('output').value = await post())`,
        'component: () => <><h1>live</h1><Link to="/">back</Link><button onClick={go}>go</button><output /></>',
      ),
      'src/routes/moved.jsx': route(
        '/moved',
        '',
        "beforeLoad() { throw redirect({ to: '/deep/live' }) }",
      ),
    },
    variable,
    build:
      hasNitro && !isStatic
        ? 'vite build && test -f .output/public/index.html -a ! -e .output/public/deep'
        : 'vite build',
    serve: isStatic
      ? ['--static-dir', hasNitro ? '.output/public' : 'dist/client']
      : ['--', ...command.split(' ')],
    onServer: isStatic
      ? undefined
      : async (page, base) => {
          await expectAction(page, base)
          if (hasNitro)
            expect(
              await (await page.goto(new URL(`${base}/api/own`, page.url()).href)).text(),
            ).toBe('own')
        },
  }
}

async function expectPage(page: Page, base: string, path: string) {
  const title = async () => (await page.textContent('h1')).replace(/\/$/, '')
  await expect.poll(title, { timeout: 20_000 }).toBe(path ? 'live' : `run${base}`)
  await page.waitForSelector('[data-shown=worked]')
  await page.evaluate('Promise.all([...document.images].map((each) => each.decode()))')
  expect(await page.evaluate('getComputedStyle(document.body).color')).toBe('rgb(1, 2, 3)')
  expect(new URL(page.url()).pathname.replace(/\/$/, '')).toBe(base + path)
}

async function fromFirstPage(page: Page, base: string) {
  await expectPage(page, base, '')
  await page.click('a')
  await expectPage(page, base, '/deep/live')
}

/** Builds the app in an empty folder, and goes between its pages under each base. */
export async function checkBases(given: BaseApp, app: App, browser: Browser) {
  const { files, variable, build, serve, onServer, hasOwnRoutes } = given
  const isStatic = serve[0] === '--static-dir'
  app.write(files)
  const built = { ASTRO_TELEMETRY_DISABLED: '1', ...(isStatic && { [variable]: '/built' }) }
  const { output } = await app.run(`${build} && touch built`, built)
  expect(output).not.toMatch(/Frozen|\[unplugin-rep\].*\d:\d/)

  const values = { PROTOCOL_HEADER: 'x-forwarded-proto', VITE_TITLE: 'run', PUBLIC_TITLE: 'run' }
  const common = { serve, cwd: app.cwd, env: { ...app.env, ...values } }
  await expectUnderBases(browser, {
    ...common,
    path: '/deep/live',
    assetUrl: true,
    async visit(page, base) {
      await expectPage(page, base, '/deep/live')
      await page.click('a')
      await expectPage(page, base, '')
      await page.reload()
      await fromFirstPage(page, base)
      await onServer?.(page, base)
      if (!hasOwnRoutes) return
      const site = new URL(page.url()).origin + base
      const missing = await request(`${site}/none`, { headers: NAVIGATION })
      expect([missing.status, missing.text]).toEqual([
        404,
        expect.stringContaining(`<h1>run${base}`),
      ])
      await page.goto(`${site}/old/live`, { waitUntil: 'commit' })
      await page.waitForURL(/deep\/live/)
      await expectPage(page, base, '/deep/live')
    },
  })

  const { url, waitFor } = await app.serve(serve.join(' '), { ...values, [variable]: '/by/name' })
  if (!isStatic) await waitFor(/is answering/)
  const site = `${url}/by/name`
  await expectWithin(browser, site, [site], (page) => fromFirstPage(page, '/by/name'))
  if (isStatic) await expectInjected(browser, { ...common, visit: fromFirstPage })
  expect((await app.run('find . -newer built')).stdout, 'what a start wrote').toBe('')
}

/** The matrix's checks of a framework. `more` goes to `appOf`. */
export function baseChecks(appOf: (isStatic: boolean, more?: boolean) => BaseApp, more?: boolean) {
  const check = (isStatic: boolean) => (app: App, browser: Browser) =>
    checkBases(appOf(isStatic, more), appInside(app, {}), browser)
  return { 'runtimeBase: a server': check(false), 'runtimeBase: a static site': check(true) }
}
