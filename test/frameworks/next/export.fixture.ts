// An export that guards, compares and derives, and its comparison with a build made without the plugin.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { steadyFlight } from '../../../packages/unplugin-rep/src/frameworks/next/export/flight.ts'
import { splitPage } from '../../../packages/unplugin-rep/src/frameworks/next/runtime/parts/split-page.ts'
import { openPage } from '../../support/browser.ts'
import { staticHost } from '../../support/prerendered.ts'

const read = (name) => `process.env.NEXT_PUBLIC_${name}`
const named = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`NEXT_PUBLIC_${name}`, value]))

export const VALUES = {
  built: named({
    GA: 'G-BUILT',
    STAGE: 'production',
    BETA: 'false',
    SITE: 'https://built.example',
  }),
  staging: named({ GA: '', STAGE: 'staging', BETA: 'true', SITE: 'https://run.example/' }),
  other: named({ GA: 'G-RUN', STAGE: 'qa', BETA: 'true', SITE: 'https://run.example:8443/docs' }),
}

/** With `PLAIN` set, it builds without the plugin. */
export const configFor = (
  settings = '',
  options = '{}',
) => `import { withRep } from 'unplugin-rep/next'
const config = { output: 'export', generateBuildId: () => 'id', ${settings} }
export default process.env.PLAIN ? config : withRep(config, ${options})`

const dataPage = (name, other) => `import Head from 'next/head'
import Banner from '../banner'
import { SITE, STAGE } from '../env'
import Next from '../next-link'
export const getStaticProps = () => ({ props: { beta: ${read('BETA')} === 'true', host: new URL(SITE).host } })
export default ({ beta, host }) => <main>
  <Head><link rel="canonical" href={new URL('/${name}', SITE).href} /></Head>
  <Next to="/${other}" />{STAGE !== 'production' && <Banner stage={STAGE}>{STAGE}</Banner>}{beta && <i>beta</i>}<p>{host}</p>
</main>`

export const BRANCHES = {
  'env.js': `export const SITE = ${read('SITE')} || 'http://localhost:3000'
export const STAGE = ${read('STAGE')}`,
  'next-link.js': `'use client'
import Link from 'next/link'
import { useEffect, useId } from 'react'
export default function Next({ to }) {
  useEffect(() => document.body.setAttribute('data-links-to', to), [to])
  return <Link className="next" id={useId()} href={to}>to {to}</Link>
}`,
  'banner.js': `'use client'
export default ({ stage, children }) => <aside className={stage === 'staging' ? 'warm' : 'cold'}>{children}</aside>`,
  'analytics.js': `'use client'
import Script from 'next/script'
export const GoogleAnalytics = ({ gaId }) => <Script src={'/tag.js?id=' + gaId} />`,
  'public/tag.js': 'window.tag = document.currentScript.getAttribute("src")',
  'app/layout.js': `import Script from 'next/script'
import { GoogleAnalytics } from '../analytics'
import Banner from '../banner'
import { SITE, STAGE } from '../env'
export const metadata = {
  metadataBase: new URL(SITE),
  alternates: { canonical: './', languages: { de: '/de' } },
  openGraph: { url: './', images: '/og.png' },
}
export default function Layout({ children }) {
  const id = ${read('GA')}
  return <html><body>
    {id && <Script id="t" strategy="beforeInteractive">{'window.tracked = ' + JSON.stringify(id)}</Script>}
    {STAGE !== 'production' && <Banner stage={STAGE}>{STAGE}</Banner>}
    {${read('BETA')} === 'true' ? <nav className="beta">Beta</nav> : <nav>Stable</nav>}
    {children}
    {id && <GoogleAnalytics gaId={id} />}
  </body></html>
}`,
  'app/page.js': `import { SITE, STAGE } from '../env'
import Next from '../next-link'
export const metadata = { title: ${read('GA')} || 'Unnamed' }
export default () => <main><Next to="/client" />
  <a href={SITE.replace(/\\/$/, '') + '/a'}>{new URL(SITE).host}</a><b>{STAGE?.toUpperCase()}</b>
</main>`,
  'app/client/page.js': `'use client'
import Next from '../../next-link'
export default () => <main><Next to="/" />
  {${read('BETA')} === 'true' && <i>beta</i>}<p title={${read('GA')} || undefined}>id {${read('GA')}}</p>
</main>`,
  'app/sitemap.js': `import { SITE } from '../env'
export const dynamic = 'force-static'
export default () => ['/', '/client'].map((path) => ({ url: new URL(path, SITE).href }))`,
  'app/robots.js': `import { SITE, STAGE } from '../env'
export const dynamic = 'force-static'
export default () => ({ rules: { [STAGE === 'production' ? 'allow' : 'disallow']: '/' }, sitemap: SITE + '/sitemap.xml' })`,
  'app/feed.xml/route.js': `import { SITE } from '../../env'
export const dynamic = 'force-static'
export const GET = () => new Response('<rss><link>' + SITE.replace(/\\/$/, '') + '/client</link></rss>')`,
  'pages/_document.js': `import { Head, Html, Main, NextScript } from 'next/document'
import Script from 'next/script'
const id = ${read('GA')}
export default () => <Html data-stage={${read('STAGE')}}><Head /><body>
  <Main /><NextScript />{id && <Script strategy="beforeInteractive" src={'/tag.js?id=' + id} />}
</body></Html>`,
  'pages/first.js': dataPage('first', 'second'),
  'pages/second.js': dataPage('second', 'first'),
  'pages/bare.js': `export default () => <p>{${read('BETA')} === 'true' ? 'new' : 'old'}</p>`,
  'pages/initial.js': `const Page = ({ beta }) => <p>{beta ? 'new' : 'old'}</p>
Page.getInitialProps = () => ({ beta: ${read('BETA')} === 'true' })
export default Page`,
}

const OF_THE_BUNDLER =
  /<script[^>]*(?:\/_next\/|>\(globalThis\W+TURBOPACK).*?<\/script>|<link[^>]*\/_next\/[^>]*>/gs
const OURS = /<script id="__rep__".*?<\/script>|<!--rep(?:-filled)?:.*?-->/gs

/** The plugin changes the chunks, and a value's length changes React's rows. */
const flightOf = (text) =>
  steadyFlight(
    steadyFlight(text)
      .replace(/:I\[.*,("\w*")(?:,1)?\]$/gm, ':I[$1]')
      .replace(/\["\$","script","script-\d+",\{.*?\}\],?/g, ''),
  )

function comparable(name, text) {
  if (name.endsWith('.txt') && name !== 'robots.txt') return flightOf(text)
  const html = text.replace(OURS, '').replace(OF_THE_BUNDLER, '')
  const parts = splitPage(html)
  return parts ? [parts.before + parts.after, flightOf(parts.flight)].join('\n') : html
}

/** `textOf` gives each file as a visitor gets it. */
export async function expectPlainFiles(plain: string, textOf: (name: string) => unknown) {
  const names = readdirSync(plain, { recursive: true, encoding: 'utf8' }).filter(
    (name) => !name.startsWith('_next/static') && statSync(join(plain, name)).isFile(),
  )
  expect(names).toEqual(expect.arrayContaining(['index.txt', '_next/data/id/first.json']))
  for (const name of names) {
    const expected = comparable(name, readFileSync(join(plain, name), 'utf8'))
    expect.soft(comparable(name, await textOf(name)), name).toBe(expected)
  }
}

/** What a page of each router holds once it has hydrated, and after a click on its link. */
async function browse(browser, url: string) {
  const { page, problems } = await openPage(browser, 'about:blank')
  await page.route(/^https:/, (route) => route.fulfill({ contentType: 'text/javascript' }))
  // Only hydration keeps the element that the parser made, and only the router keeps the window.
  await page.addInitScript(`new MutationObserver(() => { window.parsed ??= document.querySelector('main') })
    .observe(document, { childList: true, subtree: true })`)
  async function stateOnce(linksTo) {
    await page.waitForSelector(`[data-links-to="${linksTo}"]`)
    await page.waitForFunction('!document.querySelector("[href^=\'/tag.js\']") || window.tag')
    await page.waitForFunction('document.querySelector("[rel=canonical]")')
    return page.evaluate(`({
      tracked: [window.tracked, window.tag, parsed.isConnected, window.isSame],
      tags: [...document.querySelectorAll('main, aside, nav, title, meta[property], [rel=canonical], [hreflang]')]
        .map((each) => each.outerHTML).sort(),
    })`)
  }
  const states = []
  for (const [path, linked] of [
    ['/', '/client'],
    ['/client', '/'],
    ['/first', '/second'],
  ]) {
    await page.goto(url + path)
    states.push(await stateOnce(linked))
    await page.evaluate('window.isSame = true')
    await page.click('.next')
    states.push(await stateOnce(path))
  }
  await page.context().close()
  return { states, problems }
}

/** The files at `url`, and its pages in a browser, are those of the export in `plain`. */
export async function expectPlain(browser, url: string, plain: string) {
  await expectPlainFiles(plain, async (name) => (await fetch(`${url}/${name}`)).text())
  const { states } = await browse(browser, await staticHost(plain))
  expect(await browse(browser, url)).toEqual({ states, problems: [] })
}
