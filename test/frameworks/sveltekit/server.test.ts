import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { tempDir } from '../../support/files.ts'
import { NAVIGATION, request, serve } from '../../support/http.ts'
import { freePort, start, startInjector } from '../../support/processes.ts'
import { visit, viteApp } from '../../vite/app.fixture.ts'
import { haveEffects } from './effects.fixture.mjs'

const route = (name: string, script: string, markup: string) => ({
  [`src/routes/${name}/+page.svelte`]: `<script>\n${script}\n</script>\n${markup}`,
})
const loaded = (name: string, head: string, body: string) => ({
  [`src/routes/${name}/+page.server.js`]: `${head}\nexport const load = async ({ fetch }) => (${body})`,
  ...route(name, 'let { data } = $props()', '<p>{JSON.stringify(data)}</p>'),
})
const from = (names: string) => `import { ${names} } from '$env/static/public'`

const app = viteApp(
  {
    '.env':
      'PUBLIC_TITLE=built\nPUBLIC_SAME=built\nPUBLIC_BETA=false\nPUBLIC_FIXED=fixed\nPUBLIC_UNUSED=unused\nPUBLIC_STAGE=production\nPUBLIC_FEED=built-feed\nPUBLIC_SITE=https://built.test',
    'svelte.config.js': `import adapter from '@sveltejs/adapter-node'
      export default { kit: { adapter: adapter(), paths: { base: '/app' } } }`,
    'src/app.html': `<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div><a data-base="%REP_BASE_URL%" title="%PUBLIC_NOTE%"></a></body></html>`,
    'src/routes/+layout.js': 'export const prerender = true',
    ...route(
      'branch',
      from('PUBLIC_BETA, PUBLIC_TITLE, PUBLIC_FIXED'),
      "{#if PUBLIC_BETA === 'true'}<b>Beta</b>{/if}\n<p>{PUBLIC_TITLE} {PUBLIC_FIXED}</p>",
    ),
    ...route(
      'compared',
      `${from('PUBLIC_STAGE, PUBLIC_TITLE')}\nconst onClick = () => PUBLIC_TITLE === 'only-in-the-browser'`,
      "{#if PUBLIC_STAGE === 'staging'}<b>Test</b>{/if}\n<button onclick={onClick}>{PUBLIC_STAGE} {PUBLIC_TITLE}</button>",
    ),
    ...loaded(
      'equal',
      from('PUBLIC_TITLE, PUBLIC_SAME, PUBLIC_LATER'),
      "{ PUBLIC_TITLE, PUBLIC_SAME, PUBLIC_LATER, own: 'built' }",
    ),
    ...loaded(
      'fetched',
      from('PUBLIC_API, PUBLIC_TITLE'),
      "{ PUBLIC_TITLE, text: await (await fetch(PUBLIC_API + '/posts?for=all')).text() }",
    ),
    ...loaded(
      'requested',
      `import { get } from 'node:http'\n${from('PUBLIC_API, PUBLIC_TITLE')}`,
      "{ PUBLIC_TITLE, status: await new Promise((done, fail) => get(PUBLIC_API + '/plain', (res) => done(res.resume().statusCode)).on('error', fail)) }",
    ),
    'src/lib/effects.js': readFileSync(join(import.meta.dirname, 'effects.fixture.mjs'), 'utf8'),
    ...loaded(
      'effects',
      `import { haveEffects } from '$lib/effects.js'\n${from('PUBLIC_FEED')}`,
      '{ text: await haveEffects(PUBLIC_FEED, process.env.WRITTEN, process.env.INDEX) }',
    ),
    ...loaded(
      'queried',
      `import { execSync } from 'node:child_process'\n${from('PUBLIC_TITLE')}`,
      "{ text: (await (await fetch(process.env.INDEX + '/query', { method: 'POST' })).json()).posts[0] + execSync('echo $PUBLIC_TITLE').length + PUBLIC_TITLE }",
    ),
    ...route('site', from('PUBLIC_SITE'), '<p>{PUBLIC_SITE}</p>'),
    ...route('trimmed', from('PUBLIC_SITE'), "<p>{PUBLIC_SITE.replace(/\\/$/, '') + '/a'}</p>"),
    ...loaded(
      'comment',
      'export const prerender = false',
      "{ text: '%PUBLIC_NOTE% <%REP_BASE_URL%script>' }",
    ),
    'src/routes/live/+page.js': 'export const prerender = false',
    ...route(
      'live',
      `import { env } from '$env/dynamic/public'\n${from('PUBLIC_TITLE')}`,
      '<p>{PUBLIC_TITLE} {env.PUBLIC_SAME}</p>',
    ),
  },
  {
    options: `static: ['PUBLIC_FIXED'], variables: { TOKEN: { tier: 'sensitive' } }`,
    imports: `import { sveltekit } from '@sveltejs/kit/vite'`,
    plugins: 'sveltekit()',
  },
)

/** A search index, which also answers a query. `changes` are its other requests. */
async function startIndex() {
  const changes: string[] = []
  const { url } = await serve(async (req, res) => {
    if (req.url !== '/query') changes.push(`${req.method} ${req.url} ${await req.toArray()}`)
    res.end('{ "posts": ["first"] }')
  })
  return { url, changes }
}

const asked: string[] = []
const written = tempDir()
let index: Awaited<ReturnType<typeof startIndex>>
let output: string
let url: string
beforeAll(async () => {
  const api = await serve((req, res) => asked.push(req.url) && res.end('posts'))
  index = await startIndex()
  ;({ output } = await app.build([], {
    PUBLIC_API: api.url,
    PUBLIC_TITLE: 'built',
    WRITTEN: written,
    INDEX: index.url,
  }))
  const env = {
    PUBLIC_TITLE: 'run',
    PUBLIC_FEED: 'run-feed',
    PUBLIC_SITE: 'https://run.test/',
    PUBLIC_STAGE: 'staging',
    PUBLIC_SAME: 'other',
    PUBLIC_LATER: 'later',
    PUBLIC_NOTE: 'a "note"',
    REP_SENSITIVE_TOKEN: 'the-secret',
  }
  const injector = await startInjector(['--base-path', '/app', '--', 'node', 'build'], {
    cwd: app.cwd,
    env,
  })
  await injector.waitFor(/is answering/)
  url = `${injector.url}/app`
})
const htmlOf = async (path: string) => (await request(url + path, { headers: NAVIGATION })).text

test('what cannot follow is frozen, with its place and page', () => {
  const variables = Object.entries(app.variables('build'))
  expect(Object.fromEntries(variables.map(([name, { frozen }]) => [name, frozen?.places]))).toEqual(
    {
      API: [
        'src/routes/fetched/+page.server.js:2:84 (page /app/fetched)',
        'src/routes/requested/+page.server.js:3:105 (page /app/requested)',
      ],
      FEED: ['src/routes/effects/+page.server.js:3:69 (page /app/effects)'],
      ...{ BETA: undefined, SITE: undefined, STAGE: undefined },
      ...{ LATER: undefined, NOTE: undefined, SAME: undefined, TITLE: undefined, TOKEN: undefined },
    },
  )
  expect(output).toContain('PUBLIC_API is used to fetch data for a prerendered page')
  expect(output).toContain('Static: PUBLIC_FIXED')
})

test('the build asks only for what it would without the plugin', () => {
  expect([...new Set(asked)].sort()).toEqual(['/plain', '/posts?for=all'])
})

test('a page has the effects of one render, and reads back what it wrote', async () => {
  const contentsOf = (dir: string) =>
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .map((each) => join(each.parentPath, each.name) + (each.isFile() ? '' : '/'))
      .map((path) => `${path.slice(dir.length)} ${path.endsWith('/') || readFileSync(path)}`)
      .sort()
  const [once, plain] = [tempDir(), await startIndex()]
  await haveEffects('built-feed', once, plain.url)
  expect([contentsOf(written), index.changes]).toEqual([contentsOf(once), plain.changes])
  expect(await htmlOf('/effects')).toContain(await haveEffects('run-feed', tempDir(), plain.url))
})

test.each([
  ['/queried', '{"text":"first6run"}'],
  ['/trimmed', '<p>https://run.test/a</p>'],
  ['/branch', '<p>run fixed</p>'],
  ['/compared', '<b>Test</b>'],
  ['/fetched', '{"PUBLIC_TITLE":"run","text":"posts"}'],
  ['/requested', '{"PUBLIC_TITLE":"run","status":200}'],
  ['/live', '<p>run other</p>'],
])('the rest of %s follows the values', async (path, text) => {
  expect(await htmlOf(path)).toContain(text)
})

test.each(['/branch', '/live'])('the placeholders of app.html are filled in %s', async (path) => {
  expect(await htmlOf(path)).toContain('<a data-base="/app/" title="a &quot;note&quot;">')
})

test("a user's text that spells a placeholder stays", async () => {
  expect(await htmlOf('/comment')).toContain('%PUBLIC_NOTE% &lt;%REP_BASE_URL%script>')
})

test('data that had equal values, or none, follows each variable', async () => {
  const { nodes } = JSON.parse((await request(`${url}/equal/__data.json`)).text)
  const [keys, ...values] = nodes.at(-1).data
  const data = Object.entries(keys).map(([key, at]) => [key, values[at - 1]])
  expect(Object.fromEntries(data)).toEqual({
    PUBLIC_TITLE: 'run',
    PUBLIC_SAME: 'other',
    PUBLIC_LATER: 'later',
    own: 'built',
  })
})

test('SvelteKit does not publish a sensitive value that it is given under its prefix', async () => {
  for (const path of ['/live', '/_app/env.js']) {
    expect(await htmlOf(path)).toContain('PUBLIC_TITLE')
    expect(await htmlOf(path)).not.toContain('the-secret')
  }
})

test("with no injector, the server and the browser have the build's values", async () => {
  const env = { HOST: '127.0.0.1', PORT: String(await freePort()), PUBLIC_SAME: 'own' }
  await start('node', ['build'], { cwd: app.cwd, env }).waitFor(/Listening/)
  const { page, problems } = await visit(`http://127.0.0.1:${env.PORT}/app/live`)
  await page.waitForSelector('#svelte-announcer', { state: 'attached' })
  expect([await page.textContent('p'), problems]).toEqual(['built own', []])
})
