import { cpSync, existsSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../../support/browser.ts'
import { tempApp, tempDir } from '../../support/files.ts'
import { hostileValues, STATIC_CHECKS } from '../../support/prerendered.ts'
import { INJECTOR, runOk, startInjector } from '../../support/processes.ts'
import { BRANCHES, configFor, expectPlain, expectPlainFiles, VALUES } from './export.fixture.ts'
import { build, configOf, LAYOUT, NO_CACHE, textAt, tryBuild, visit } from './next.fixture.ts'

const CLIENT = `import { useEffect, useState } from 'react'
import widget from 'widget'
import { NAME } from '../lib'
export default function Page({ label }) {
  const [mounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <>
    <a id={mounted ? 'value' : undefined} href={'/' + widget.name()}>{NAME}{label}</a>
    {NAME && <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(NAME) }} />}
  </>
}`

const SOUND = {
  'package.json': '{"type":"module"}',
  'jsconfig.json': '{"compilerOptions":{"paths":{"@/*":["./*"]}}}',
  '.env': 'NEXT_PUBLIC_EDITION=pro\nCMS_TOKEN=built-cms-token',
  'lib/index.js': "export * from './values'",
  'node_modules/widget/package.json': '{"name":"widget","version":"1.0.0"}',
  'node_modules/widget/index.js': 'exports.name = () => process.env.NEXT_PUBLIC_NAME',
  'lib/values.js': `export const NAME = process.env.NEXT_PUBLIC_NAME
export const LABEL = ' ' + process.env.NEXT_PUBLIC_EDITION`,
  'app/layout.js': LAYOUT,
  'app/client.js': `'use client'\n${CLIENT}`,
  'app/page.js': `import Client from './client'
export default () => <Client label={process.env.CMS_TOKEN && ' ' + process.env.NEXT_PUBLIC_EDITION} />`,
  'pages/old.js': `${CLIENT}
import { LABEL } from '@/lib'
export const getStaticProps = () => ({ props: { label: LABEL } })`,
}

const BUILT = { NEXT_PUBLIC_BRAND: 'Built & Co', NEXT_PUBLIC_API: 'https://built.example/v1' }
const READ = { brand: 'process.env.NEXT_PUBLIC_BRAND', api: 'process.env.NEXT_PUBLIC_API' }

const shows = ({
  brand,
  api,
} = READ) => `<p data-value="NEXT_PUBLIC_BRAND" title={${brand}}>{${brand}}</p>
  <a data-value="NEXT_PUBLIC_API" href={${api}}>{${api}}</a>`

/** Plain uses on the server and in the browser, in both routers. */
const PLAIN = {
  '.env.production': Object.entries(BUILT)
    .map(([name, value]) => `${name}="${value}"`)
    .join('\n'),
  'ready.js': `'use client'
import Link from 'next/link'
import { useEffect } from 'react'
export default function Ready({ to }) {
  useEffect(() => document.body.setAttribute('data-hydrated', ''), [])
  return <><Link href={to}>to {to}</Link>${shows()}</>
}`,
  'app/one/page.js': `import Ready from '../../ready'
export const metadata = { title: ${READ.brand}, description: 'About ' + ${READ.brand} }
export default () => <main><Ready to="/two" />${shows()}</main>`,
  // Long enough for a row with a length, and for React to start new rows.
  'app/two/page.js': `import Ready from '../../ready'
const BRAND = ${READ.brand}
export const generateMetadata = async () => ({ title: BRAND })
export default () => <main><Ready to="/one" />${shows()}
  <pre>{'<é>'.repeat(400) + BRAND + '"'}</pre>
  <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify([BRAND, 'x'.repeat(1100)]) }} />
  {Array.from({ length: 200 }, (_, key) => <div key={key}><b data-value="NEXT_PUBLIC_BRAND">{BRAND}</b></div>)}
</main>`,
  'app/brand.json/route.js': `export const dynamic = 'force-static'
export const GET = () => Response.json({ brand: ${READ.brand} })`,
  '.env': 'NEXT_PUBLIC_TAGS=a\nNEXT_PUBLIC_HOST=a\nNEXT_PUBLIC_SLUG=a',
  'app/tags/page.js': `'use client'
export default () => <p id="value" className={/^b/.test(process.env.NEXT_PUBLIC_TAGS) ? 'yes' : 'no'}>
  <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: '1' }} />{${READ.brand}}
</p>`,
  'app/cut/page.js': 'export default () => <p>{btoa(process.env.NEXT_PUBLIC_HOST.slice(0, 2))}</p>',
  'app/listed/[slug]/page.js': `export const generateStaticParams = () => [{ slug: process.env.NEXT_PUBLIC_SLUG }]
export default () => null`,
  ...Object.fromEntries(
    [
      ['first', 'second'],
      ['second', 'first'],
    ].map(([name, other]) => [
      `pages/${name}.js`,
      `import fs from 'node:fs'
import Ready from '../ready'
export function getStaticProps() {
  fs.writeFileSync(new URL('file://' + process.env.APP + '/${name}.log'), String(Date.now()) + '\\n', { flag: 'a' })
  return { props: { brand: ${READ.brand}, api: ${READ.api} } }
}
export default ({ brand, api }) => <main><Ready to="/${other}" />${shows({ brand: 'brand', api: 'api' })}</main>`,
    ]),
  ),
}

const OPTIONS = "{ static: ['NEXT_PUBLIC_EDITION'], variables: { CMS_TOKEN: { tier: 'server' } } }"

let browser: Awaited<ReturnType<typeof launchBrowser>>
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

describe('an export that guards, compares and derives', () => {
  const app = tempApp({ ...BRANCHES, 'package.json': '{}', 'next.config.mjs': configFor(NO_CACHE) })
  const [out, plain] = [join(app, 'out'), join(app, 'plain')]
  let output: string
  beforeAll(async () => {
    await build(app, [], { ...VALUES.staging, PLAIN: '1' })
    renameSync(out, plain)
    output = await build(app, [], VALUES.built)
  })

  test('has no frozen use', () => expect(output).not.toContain('Frozen'))

  test('served, it equals a build with the values of the start', async () => {
    const { url } = await startInjector(['--static-dir', out], { env: VALUES.staging })
    await expectPlain(browser, url, plain)
  })

  test('written twice by inject, it equals a build with the second values', async () => {
    const copy = tempDir()
    cpSync(out, copy, { recursive: true })
    for (const env of [VALUES.other, VALUES.staging])
      await runOk(INJECTOR, ['inject', copy], { env })
    await expectPlainFiles(plain, (name) => readFileSync(join(copy, name), 'utf8'))
  })
})

describe('an export that webpack built with no value', () => {
  const config = `{ output: 'export', basePath: '/docs', distDir: 'site', trailingSlash: true, ${NO_CACHE} }`
  const app = tempApp({ ...SOUND, 'next.config.mjs': configOf(config, OPTIONS) })
  let url: string
  beforeAll(async () => {
    await build(app, ['--webpack'])
    const flags = ['--static-dir', join(app, 'site'), '--base-path', '/docs']
    ;({ url } = await startInjector(flags, { env: { NEXT_PUBLIC_NAME: 'live' } }))
  })

  test.each(['/docs/', '/docs/old/'])('%s shows the run-time value everywhere', async (path) => {
    const { page, problems, text } = await visit(url + path)
    await expect.poll(() => text('#value')).toBe('live pro')
    expect(await page.getAttribute('#value', 'href')).toBe('/live')
    expect(await page.locator('[type="application/ld+json"]').allTextContents()).toEqual(['"live"'])
    expect(problems).toEqual([])
  })

  test('its raw HTML has the run-time value', async () => {
    for (const path of ['/docs/', '/docs/old/'])
      expect(await textAt(url + path)).toContain('<a href="/live">live')
  })
})

describe('an export with plain uses on the server', () => {
  const cwd = tempApp({
    ...PLAIN,
    'package.json': '{}',
    'app/layout.js': LAYOUT,
    'next.config.mjs': configOf(`{ output: 'export', ${NO_CACHE} }`),
  })
  const site = {
    cwd,
    dir: 'out',
    built: BUILT,
    env: { NEXT_PUBLIC_TAGS: 'a', NEXT_PUBLIC_HOST: 'a', NEXT_PUBLIC_SLUG: 'a' },
  }
  const inApp = { ...site, pages: ['/one', '/two'], title: 'NEXT_PUBLIC_BRAND' }
  const serve = async (env) =>
    (await startInjector(['--static-dir', join(cwd, 'out')], { env })).url
  let output: string
  beforeAll(async () => {
    output = await build(cwd, [], { APP: cwd })
  })

  test.each(Object.keys(STATIC_CHECKS))('App Router: %s', (name) =>
    STATIC_CHECKS[name](inApp, browser),
  )

  test('Pages Router: served, it shows the values of the start', () =>
    Object.values(STATIC_CHECKS)[0]({ ...site, pages: ['/first', '/second'] }, browser))

  test.each([hostileValues(site).NEXT_PUBLIC_BRAND, '$1', '$'])(
    'long text, JSON-LD and a route handler hold %s',
    async (brand) => {
      const url = await serve({ NEXT_PUBLIC_BRAND: brand })
      const { page, problems } = await openPage(browser, `${url}/one`)
      await page.waitForSelector('[data-hydrated]')
      for (const go of [() => page.click('[href="/two"]'), () => page.reload()]) {
        await go()
        await page.waitForSelector('[data-hydrated] pre')
        expect(await page.textContent('pre')).toBe(`${'<é>'.repeat(400)}${brand}"`)
        expect(await page.locator('b').last().textContent()).toBe(brand)
        expect(JSON.parse(await page.textContent('[type="application/ld+json"]'))[0]).toBe(brand)
      }
      expect(JSON.parse(await textAt(`${url}/brand.json`))).toEqual({ brand })
      expect(problems).toEqual([])
    },
  )

  test('each use that is left is frozen, with its line', () => {
    expect(output).toContain('Frozen: HOST, SLUG, TAGS\n')
    expect(output).toMatch(/app\/cut\/page\.js:1:\d+ \(page \/cut\): NEXT_PUBLIC_HOST/)
    expect(output).toMatch(/app\/tags\/page\.js:2:\d+ \(page \/tags\): NEXT_PUBLIC_TAGS/)
    expect(output).toMatch(
      /\[slug\]\/page\.js:1:\d+: NEXT_PUBLIC_SLUG is read for the list of pages/,
    )
  })

  test('a start is refused if it would change a known one', () =>
    expect(serve({ NEXT_PUBLIC_HOST: 'b' })).rejects.toThrow('HOST'))

  test('a page with a frozen use is rendered in place', async () => {
    const url = await serve({ NEXT_PUBLIC_TAGS: 'b', NEXT_PUBLIC_BRAND: 'other' })
    expect(await textAt(`${url}/tags`)).toContain('other</p>')
    const { page, problems } = await openPage(browser, `${url}/tags`)
    await page.waitForSelector('#value.yes')
    expect(await page.locator('[type="application/ld+json"]').count()).toBe(1)
    expect(problems).toEqual([])
  })

  test('the second render writes no file', () => {
    expect(readFileSync(join(cwd, 'first.log'), 'utf8')).toMatch(/^\d+\n$/)
  })
})

test('an export that would hold a secret stops, and leaves nothing to deploy', async () => {
  const variables = "{ CMS_TOKEN: { tier: 'server' }, KEY: { tier: 'sensitive' } }"
  const app = tempApp({
    'package.json': '{}',
    'next.config.mjs': configOf(`{ output: 'export', ${NO_CACHE} }`, `{ variables: ${variables} }`),
    'app/layout.js': LAYOUT,
    'app/bad/page.js': 'export default () => <p>{process.env.CMS_TOKEN}</p>',
    'pages/props.js': `export default () => null
export const getStaticProps = async () => ({ props: { has: !!(await process.env.NEXT_PUBLIC_KEY) } })`,
  })
  const { code, output } = await tryBuild(app, [], { CMS_TOKEN: 'built-cms-token' })
  expect(output).toMatch(/props\.js:2:\d+: NEXT_PUBLIC_KEY is read for getStaticProps/)
  expect(output).toMatch(/out.bad\S* holds the value of CMS_TOKEN/)
  expect(output).not.toContain('built-cms-token')
  expect([code, existsSync(join(app, 'out'))]).toEqual([1, false])
})
