import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { parse } from 'yaml'
import { openPage } from '../../support/browser.ts'
import { writeFiles } from '../../support/files.ts'
import { request } from '../../support/http.ts'
import { expectShown, hostileValues, type PrerenderedApp } from '../../support/prerendered.ts'
import { freePort, run, start, startInjector } from '../../support/processes.ts'

// What the browser tests check on one version of Astro, and the matrix on the others.

export const QUIET = { ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }

export const PLAYGROUND = {
  dir: 'dist',
  built: {
    PUBLIC_APP_TITLE: 'built-title',
    PUBLIC_ENV_NAME: 'built-name',
    API_URL: 'https://built.example/api',
  },
  pages: ['/', '/about/'],
  title: 'PUBLIC_APP_TITLE',
} satisfies Partial<PrerenderedApp>

const TYPED = { PAGE_SIZE: '25', PUBLIC_BETA: 'true' }

type Place = Pick<PrerenderedApp, 'cwd' | 'bin' | 'env'>

async function serve({ cwd, bin, env }: Place, args: string[], values: object) {
  const injector = await startInjector(args, { cwd, bin, env: { ...env, ...values } })
  onTestFinished(async () => void (await injector.stop()))
  return injector
}

/** For the playground, served with `TYPED`. */
async function expectTyped(browser: Browser, url: string, values: Record<string, string>) {
  const { page } = await openPage(browser, url)
  onTestFinished(() => page.context().close())
  await expect
    .poll(() => page.getAttribute('[data-hydrated]', 'data-hydrated'))
    .toBe('{"pageSize":25,"beta":true}')
  expect(await page.evaluate('inScript')).toEqual([values.PUBLIC_ENV_NAME, 25, true])
  const json = JSON.parse((await request(`${url}/config.json`)).text)
  expect(json).toEqual({ api: values.API_URL, pageSize: 25, beta: true })
  return page
}

export async function checkTypesAndEndpoints(app: Place, browser: Browser): Promise<void> {
  const values = { ...hostileValues(PLAYGROUND), ...TYPED }
  const { url } = await serve(app, ['--static-dir', 'dist'], values)
  const page = await expectTyped(browser, url, values)
  const title = await page.evaluate(
    (xml) => new DOMParser().parseFromString(xml, 'text/xml').querySelector('title').textContent,
    (await request(`${url}/feed.xml`)).text,
  )
  expect(title).toBe(values.PUBLIC_APP_TITLE)
}

export async function checkDevServer({ cwd, env }: Place, browser: Browser): Promise<void> {
  const port = String(await freePort())
  const values = { ...hostileValues(PLAYGROUND), API_URL: 'https://run.example/api', ...TYPED }
  const server = start(
    join(cwd, 'node_modules/.bin/astro'),
    ['dev', '--host', '127.0.0.1', '--port', port],
    { cwd, env: { ...env, ...QUIET, ...values } },
  )
  onTestFinished(async () => void (await server.stop()))
  await server.waitFor(/http:\/\/127/)
  const url = `http://127.0.0.1:${port}`
  const page = await expectTyped(browser, url, values)
  expect(await page.title()).toBe(values.PUBLIC_APP_TITLE)
  await page.getByRole('button', { name: 'REP devtools' }).waitFor()
  expect((await request(`${url}/rep/health`)).status).toBe(200)
  expect(readFileSync(join(cwd, 'src/rep-env.d.ts'), 'utf8')).toContain('PUBLIC_APP_TITLE')
}

const SECRET = 'secret-of-the-build'
const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'

const shown = (link: string) => `import Shown from '../Shown.astro'
---
<Shown><a href="${link}">To ${link}</a></Shown>`

/** An app on the Node adapter, with each kind of page. It needs astro and @astrojs/node. */
export const SERVER_APP = {
  'package.json': '{ "type": "module" }',
  '.env': `PUBLIC_NAME=built-name\nLABEL=built-label\nPUBLIC_LOUD=quiet\nPUBLIC_FIXED=fixed\nSTAMP=stamp
PUBLIC_CMS=cms\nPUBLIC_LATE=late\nPUBLIC_SEALED=sealed\nREGION=north\nTOKEN=${SECRET}\nNAME=inner-${SECRET}`,
  'astro.config.mjs': `import { appendFileSync } from 'node:fs'
import node from '@astrojs/node'
import { envField, passthroughImageService } from 'astro/config'
import rep from 'unplugin-rep/astro'
const client = { context: 'client', access: 'public' }
const secret = envField.string({ context: 'server', access: 'secret' })
const edit = ({ dir }) => appendFileSync(new URL('edited/index.html', dir), 'More text')
export default {
  adapter: node({ mode: 'standalone' }),
  integrations: [rep({ static: ['PUBLIC_FIXED', 'STAMP'] }), { name: 'edit', hooks: { 'astro:build:done': edit } }],
  image: { service: passthroughImageService() },
  redirects: { '/old': '/' },
  env: {
    schema: {
      LABEL: envField.string(client),
      STAMP: envField.string(client),
      TIER: envField.enum({ ...client, values: ['free', 'paid'], default: 'free' }),
      REGION: envField.string({ context: 'server', access: 'public' }),
      TOKEN: secret,
      NAME: secret,
    },
  },
}`,
  'src/pixel.svg': PIXEL,
  'src/shot.svg': PIXEL.replace('width="1"', 'width="2"'),
  'src/middleware.js': `export function onRequest({ locals }, next) {
  locals.name = () => import.meta.env.PUBLIC_NAME
  return next()
}`,
  'src/content.config.js': `import { defineCollection } from 'astro:content'
export const collections = { posts: defineCollection({ loader: () => [{ id: 'a', from: import.meta.env.PUBLIC_CMS }, { id: 'b' }] }) }`,
  'src/Shown.astro': `---
import { LABEL } from 'astro:env/client'
const name = Astro.locals.name()
---
<html><head><meta charset="utf-8"><title>{name}</title><link rel="icon" href="data:,"></head><body>
<p title={name} data-value="PUBLIC_NAME">{name}</p><p data-value="LABEL">{LABEL}</p><slot />
<script>document.body.dataset.hydrated = import.meta.env.PUBLIC_NAME</script>
</body></html>`,
  'src/Island.astro': '<p>{Astro.props.text}</p>',
  'src/pages/index.astro': `---\n${shown('/live/')}`,
  'src/pages/live.astro': `---\nexport const prerender = false\n${shown('/')}`,
  'src/pages/token.js': `import { NAME, TOKEN } from 'astro:env/server'
export const prerender = false
export const GET = () => Response.json([TOKEN.length, NAME.length])`,
  'src/pages/posts/[id].astro': `---
import { Image } from 'astro:assets'
import { getCollection } from 'astro:content'
import * as env from 'astro:env/client'
import { STAMP } from 'astro:env/client'
import { REGION } from 'astro:env/server'
import pixel from '../../pixel.svg'
export const getStaticPaths = async () => (await getCollection('posts')).map(({ id }) => ({ params: { id } }))
---
<p>{[Astro.url.pathname, env.TIER, STAMP, REGION, import.meta.env.PUBLIC_FIXED].join()}</p>
<Image src={pixel} alt={env.TIER} />`,
  'src/pages/loud.astro': `---
const loud = import.meta.env.PUBLIC_LOUD.split(',')[0]
---
<p>{loud}</p>`,
  'src/pages/pictured.astro': `---
import { Image } from 'astro:assets'
import shot from '../shot.svg'
---
{import.meta.env.PUBLIC_SHOT === 'on' && <Image src={shot} alt="" />}<hr>`,
  'src/pages/edited.astro': '<p>{import.meta.env.PUBLIC_LATE}</p>',
  'src/pages/deferred.astro': `---
import Island from '../Island.astro'
const text = import.meta.env.PUBLIC_SEALED
---
<h1>{text}</h1><Island server:defer text={text} />`,
}

export async function checkServerApp(app: Place, browser: Browser, output: string): Promise<void> {
  const manifest = readFileSync(join(app.cwd, 'dist/server/.rep.yaml'), 'utf8')
  const { variables, settings } = parse(manifest)
  const frozen = Object.entries(variables).flatMap(([name, { frozen }]) =>
    frozen ? [[name, frozen.places.join().replace(/:\d+ /, ' ')]] : [],
  )
  expect(Object.fromEntries(frozen), output).toEqual({
    CMS: 'src/content.config.js:2 (page any)',
    LATE: 'dist/client/edited/index.html:1 (page /edited)',
    LOUD: 'src/pages/loud.astro:2 (page /loud)',
    SEALED: 'src/pages/deferred.astro:3 (page /deferred)',
    SHOT: 'src/pages/pictured.astro:5 (page /pictured)',
  })
  expect(settings.prefixes).toEqual(['PUBLIC_'])
  expect(variables.LABEL).toEqual({ tier: 'public', required: true, unprefixed: true })
  expect(variables.TOKEN).toEqual({ tier: 'server' })
  expect(output.match(/(?:Static|Frozen): [\w, ]+/g)).toEqual([
    'Static: PUBLIC_FIXED, REGION, STAMP',
    'Frozen: CMS, LATE, LOUD, SEALED, SHOT',
  ])
  expect(manifest + output).not.toContain(SECRET)

  const built = { PUBLIC_NAME: 'built-name', LABEL: 'built-label' }
  const values = hostileValues({ built })
  const others = { TIER: 'paid', STAMP: 'other', PUBLIC_FIXED: 'other' }
  const secrets = { TOKEN: 'secret-of-the-start', NAME: 'secret-twin' }
  const command = ['--', 'node', 'dist/server/entry.mjs']
  const { url } = await serve(app, command, { ...values, ...others, ...secrets })
  await expect.poll(() => request(url).then(({ status }) => status)).toBe(200)
  const shape = { ...app, built, title: 'PUBLIC_NAME', routesInBrowser: false }
  await expectShown(browser, url, { ...shape, pages: ['/', '/live/'] }, values)
  expect((await request(`${url}/posts/b/`)).text).toMatch(
    /\/posts\/b\/,paid,stamp,north,fixed<.*<img src="\/_astro\/pixel[^>]* alt="paid"/s,
  )
  expect((await request(`${url}/token`)).text).toBe('[19,11]')
  for (const path of ['/', '/live/'])
    expect((await request(url + path)).text).not.toContain('secret-')
}

/** `command` is Astro's. `cwd` has `SERVER_APP`, which this changes. */
export async function checkLeakStops({ cwd, env }: Place, command: string): Promise<void> {
  writeFiles(cwd, {
    'src/pages/leak.astro':
      "---\nimport { NAME, TOKEN } from 'astro:env/server'\n---\n<p>{NAME} {TOKEN}</p>",
  })
  const { code, output } = await run(command, ['build'], { cwd, env: { ...env, ...QUIET } })
  expect(output).toContain('leak/index.html holds the value of NAME, TOKEN, which is not public')
  expect(output).not.toContain(SECRET)
  expect(code).not.toBe(0)
}
