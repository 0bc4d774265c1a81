import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { tempApp } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'
import { build, configOf, filesWith, LAYOUT, NO_CACHE, tryBuild, visit } from './next.fixture.ts'

const CLIENT = `import { useEffect, useState } from 'react'
import widget from 'widget'
import { NAME } from '../lib'
export default function Page({ label }) {
  const [mounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <>
    <a id={mounted ? 'value' : undefined} href={'/' + widget.name()}>{NAME}{label}</a>
    <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(NAME) }} />
  </>
}`

const SOUND = {
  'package.json': '{"type":"module"}',
  'jsconfig.json': '{"compilerOptions":{"paths":{"@/*":["./*"]}}}',
  '.env': `NEXT_PUBLIC_NAME=built-name
NEXT_PUBLIC_EDITION=pro
CMS_TOKEN=built-cms-token`,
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

const OPTIONS = "{ static: ['NEXT_PUBLIC_EDITION'], variables: { CMS_TOKEN: { tier: 'server' } } }"

describe.each(['turbopack', 'webpack'])('an export built by %s', (bundler) => {
  const config = `{ output: 'export', basePath: '/docs', distDir: 'site', ${NO_CACHE} }`
  const app = tempApp({ ...SOUND, 'next.config.mjs': configOf(config, OPTIONS) })
  let url: string
  beforeAll(async () => {
    await build(app, [`--${bundler}`])
    const flags = ['--static-dir', join(app, 'site'), '--base-path', '/docs']
    ;({ url } = await startInjector(flags, { env: { NEXT_PUBLIC_NAME: 'live' } }))
  })

  test.each(['/docs/', '/docs/old'])('%s shows the run-time value everywhere', async (path) => {
    const { page, problems, text } = await visit(url + path)
    await expect.poll(() => text('#value')).toBe('live pro')
    expect(await page.getAttribute('#value', 'href')).toBe('/live')
    expect(await page.locator('[type="application/ld+json"]').allTextContents()).toEqual(['"live"'])
    expect(problems).toEqual([])
  })

  test('its JavaScript holds no build-time value', () => {
    expect(filesWith(join(app, 'site/_next'), 'built-name')).toEqual([])
  })
})

describe('an export that would keep a value', () => {
  const app = tempApp({
    ...SOUND,
    'next.config.mjs': configOf(`{ output: 'export', ${NO_CACHE} }`, OPTIONS),
    'lib/shared.js': `export const shared = () => process.env.NEXT_PUBLIC_SHARED
export const inBrowser = () => process.env.NEXT_PUBLIC_FINE`,
    'app/bad/client.js': `'use client'
import { inBrowser, shared } from '@/lib/shared'
export default () => <p>{shared()}{inBrowser()}</p>`,
    'app/bad/page.js': `import { shared } from '@/lib/shared'
import Client from './client'
export const metadata = { title: process.env.NEXT_PUBLIC_TITLE }
const env = process.env
export default () => <p>{shared()}{env.NEXT_PUBLIC_WHOLE}{env.CMS_TOKEN}<Client /></p>`,
    '.env.production': 'NEXT_PUBLIC_TAG=GTM-BUILT',
    'app/tag/page.js': `'use client'
export default () => <script>{'track("' + process.env.NEXT_PUBLIC_TAG + '")'}</script>`,
    'app/sdk/page.js': `import { get } from '@unplugin-rep/sdk'
export default () => <p>{get('NAME', '')}</p>`,
    'app/feed/route.js': `export const dynamic = 'force-static'
export const GET = () => new Response(process.env.NEXT_PUBLIC_FEED)`,
    'pages/props.js': `import { NAME } from '@/lib'
export default ({ long }) => <p>{NAME}{long}{process.env.NEXT_PUBLIC_FINE}</p>
export const getStaticProps = () => ({ props: { long: NAME.length > 3 } })`,
    'pages/_document.js': `import { Head, Html, Main, NextScript } from 'next/document'
export default () => <Html lang={process.env.NEXT_PUBLIC_LANG}><Head /><body><Main /><NextScript /></body></Html>`,
  })
  let result: Awaited<ReturnType<typeof tryBuild>>
  beforeAll(async () => {
    result = await tryBuild(app)
  })

  test('stops, gives the ways out, and leaves nothing to deploy', () => {
    expect(result.output).toMatch(/Client Component.*\n.*standalone.*\n.*static: \[/)
    expect(result.code).toBe(1)
    expect(existsSync(join(app, 'out'))).toBe(false)
  })

  test('names each frozen read with its place, and no other', () => {
    const server = 'is read in a Server Component, metadata or a route handler.'
    expect(result.output.match(/\S+:\d+:\d+: .*/g)).toEqual([
      `app/bad/page.js:3:46: NEXT_PUBLIC_TITLE ${server}`,
      `app/bad/page.js:5:40: NEXT_PUBLIC_WHOLE ${server}`,
      `app/feed/route.js:2:51: NEXT_PUBLIC_FEED ${server}`,
      `app/sdk/page.js:1:1: The SDK ${server}`,
      expect.stringMatching(/^app.tag.page.js:2:55: NEXT_PUBLIC_TAG .* in a script of the HTML/),
      `lib/shared.js:1:41: NEXT_PUBLIC_SHARED ${server}`,
      'lib/values.js:1:33: NEXT_PUBLIC_NAME is read for getStaticProps.',
      'pages/_document.js:2:46: NEXT_PUBLIC_LANG is read for _document.',
    ])
  })

  test('names a server variable that a page shows, and never its value', () => {
    expect(result.output).toMatch(/out.bad\S* holds the value of CMS_TOKEN/)
    expect(result.output).not.toContain('built-cms-token')
  })
})
