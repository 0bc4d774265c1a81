import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from '../../support/files.ts'
import { NO_CACHE } from './next.fixture.ts'

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
)
const FONT = join(ROOT, 'test/node_modules/next/dist/next-devtools/server/font/geist-latin.woff2')

/** What a server and an export both have. */
const STATIC_FILES = {
  'package.json': '{}',
  'public/pixel.png': PIXEL,
  'public/data.txt': 'from public',
  'app/icon.png': PIXEL,
  'app/pixel.png': PIXEL,
  'app/font.woff2': readFileSync(FONT),
  'app/manifest.json': '{"name":"Shop"}',
  'app/style.css': 'body { background: url(./pixel.png) }',
  'app/layout.js': `import localFont from 'next/font/local'
import './style.css'
const font = localFont({ src: './font.woff2' })
export default ({ children }) => <html><body className={font.className}>{children}</body></html>`,
  'app/worker.js': "postMessage('worker ' + process.env.NEXT_PUBLIC_NAME)",
  'app/lazy.js': 'export default () => <p id="lazy">lazy</p>',
  'app/client.js': `'use client'
import dynamic from 'next/dynamic'
import { usePathname } from 'next/navigation'
import { useEffect, useState } from 'react'
const Lazy = dynamic(() => import('./lazy'), { ssr: false })
export default function Client() {
  const [heard, hear] = useState()
  const [data, setData] = useState()
  useEffect(() => {
    new Worker(new URL('./worker.js', import.meta.url)).onmessage = (event) => hear(event.data)
    fetch(process.env.base + '/data.txt').then((reply) => reply.text()).then(setData)
  }, [])
  const tested = data && (process.env.base ? 'under ' + process.env.base.length : 'root')
  return <><Lazy /><p id="client">{[usePathname(), heard, data, tested].join()}</p></>
}`,
  'app/page.js': `import Image from 'next/image'
import Link from 'next/link'
import Client from './client'
import pixel from './pixel.png'
export default () => <>
  <Client />
  <Image id="imported" src={pixel} alt="" />
  <Link id="item" href="/items/1">item</Link>
</>`,
  // It reads no variable, so a server has only the build's render of it.
  'app/built/page.js': `import Link from 'next/link'
import pixel from '../pixel.png'
export default () => <>
  <Link id="home" href="/">home</Link>
  <p id="long">{'Long enough for a row of text: é '.repeat(40) + pixel.src}</p>
  <p id="phase">{process.env.NEXT_PHASE}</p>
</>`,
  'app/items/[id]/page.js': `import Link from 'next/link'
import Client from '../../client'
export const generateStaticParams = () => [{ id: '1' }]
export default () => <><Client /><Link id="home" href="/">home</Link><a id="old" href={process.env.base + '/old'}>old</a></>`,
  'pages/old.js': `import Link from 'next/link'
import { useRouter } from 'next/router'
export default () => <><p id="router">{useRouter().basePath}|{useRouter().asPath}</p><Link id="props" href="/props">props</Link></>`,
  'pages/props.js': `import Image from 'next/image'
import Link from 'next/link'
import { useRouter } from 'next/router'
export const getStaticProps = () => ({ props: { base: process.env.base } })
export default ({ base }) => <><p id="given">{base}|{useRouter().asPath}</p><Image src={base + '/pixel.png'} width={9} height={9} alt="" /></>`,
}

const SERVER_CONFIG = `
  images: { dangerouslyAllowLocalIP: true },
  redirects: async () => [{ source: '/gone', destination: '/', permanent: false }],
  rewrites: async () => [{ source: '/alias', destination: '/props' }, { source: '/short', destination: '/' }],
  headers: async () => [{ source: '/', headers: [{ key: 'x-home', value: 'yes' }] }],`

const SERVER_FILES = {
  ...STATIC_FILES,
  'middleware.js': `import { NextResponse } from 'next/server'
export default function middleware({ nextUrl }) {
  if (nextUrl.pathname !== '/private') return NextResponse.next({ headers: { 'x-seen': nextUrl.basePath + '|' + nextUrl.pathname } })
  const url = nextUrl.clone()
  url.pathname = '/old'
  return NextResponse.redirect(url)
}
export const config = { matcher: ['/', '/private'] }`,
  'app/edge/route.js': `export const runtime = 'edge'
export const GET = ({ nextUrl }) => new Response(nextUrl.basePath + '|' + nextUrl.pathname + '|' + process.env.base)`,
  'app/edge-page/page.js': `import Link from 'next/link'
export const runtime = 'edge'
export default () => <Link id="item" href="/items/1">item</Link>`,
  'app/moved/page.js': `import { redirect } from 'next/navigation'
export default () => redirect('/items/1')`,
  'app/form/page.js': `import { redirect } from 'next/navigation'
async function send() {
  'use server'
  redirect('/items/1')
}
export default () => <form action={send}><button id="send">send</button></form>`,
}

/** Takes its base from a variable, and passes that on, as apps commonly do. */
export const baseApp = (output: 'standalone' | 'export') => ({
  ...(output === 'export' ? STATIC_FILES : SERVER_FILES),
  'next.config.mjs': `import { withRep } from 'unplugin-rep/next'
const base = process.env.BASE_PATH || ''
export default withRep({
  output: '${output}',
  basePath: base,
  assetPrefix: base || undefined,
  env: { base },
  ${NO_CACHE}
  ${output === 'export' ? 'images: { unoptimized: true },' : SERVER_CONFIG}
}, { runtimeBase: true })`,
})

const clientAt = (path, base) =>
  [path, 'worker live', 'from public', base ? `under ${base.length}` : 'root'].join()

async function expectShown(page, selector, text) {
  await expect.poll(() => page.textContent(selector), { timeout: 20_000 }).toBe(text)
  await page.waitForFunction('[...document.images].every((image) => image.naturalWidth > 0)')
}

/** Goes through both routers, from the home page. `slash` is `/` under `trailingSlash`. */
export async function visitExport(page, base, assets, slash = '') {
  await expectShown(page, '#client', clientAt('/', base))
  await expectShown(page, '#lazy', 'lazy')
  expect(await page.evaluate('document.fonts.ready.then((all) => [...all][0].status)')).toBe(
    'loaded',
  )
  expect(await page.getAttribute('[rel=icon]', 'href')).toMatch(RegExp(`^${base}/icon.png`))
  // Next 14.2.0 leaves any base out of this link.
  if ((await page.evaluate('next.version')) !== '14.2.0')
    expect(await page.getAttribute('[rel=manifest]', 'href')).toBe(`${base}/manifest.json`)

  await page.evaluate('window.isSamePage = true')
  await page.click('#item')
  await expectShown(page, '#client', clientAt(`/items/1${slash}`, base))
  expect(await page.getAttribute('#home', 'href')).toBe(base + slash || '/')
  await page.click('#home')
  await page.click('#item')
  await page.waitForSelector('#old')
  expect(await page.evaluate('window.isSamePage')).toBe(true)

  await page.click('#old')
  await expectShown(page, '#router', `${base}|/old${slash}`)
  await page.waitForFunction('window.next?.router?.isReady && (window.isSamePage = true)')
  await page.click('#props')
  await expectShown(page, '#given', `${base}|/props${slash}`)
  expect(await page.evaluate('[window.isSamePage, location.pathname]')).toEqual([
    true,
    `${base}/props${slash}`,
  ])

  await page.goto(new URL(`${base}/built${slash}`, page.url()).href)
  expect(await page.textContent('#long')).toContain(`é ${assets}/_next/static/media/pixel.`)
  expect(await page.textContent('#phase')).toBe('phase-production-build')
  await page.waitForFunction('window.next?.router')
  await page.click('#home')
  await expectShown(page, '#client', clientAt('/', base))
}

export async function visitServer(page, base, assets) {
  await visitExport(page, base, assets)
  const site = new URL(page.url()).origin + base
  const get = (path) => fetch(site + path, { redirect: 'manual' })
  const headerAt = async (path, name) => (await get(path)).headers.get(name)
  const targetOf = async (path) => new URL(await headerAt(path, 'location'), site).pathname

  await page.goto(`${site}/old`)
  await page.waitForFunction('window.next?.router?.isReady && (window.isSamePage = true)')
  await page.evaluate("window.next.router.push('/alias')")
  await expectShown(page, '#given', `${base}|/alias`)
  expect(await page.evaluate('window.isSamePage')).toBe(true)
  expect(await (await get('/short')).text()).toContain('id="item"')
  expect(await targetOf('/old/')).toBe(`${base}/old`)
  expect(await targetOf('/gone')).toBe(base || '/')
  expect(await targetOf('/private')).toBe(`${base}/old`)
  // Next 14.2.0 stores no header of a static page.
  if ((await page.evaluate('next.version')) !== '14.2.0')
    expect(await targetOf('/moved')).toBe(`${base}/items/1`)
  expect(await headerAt('', 'x-home')).toBe('yes')
  expect(await headerAt('', 'x-seen')).toBe(`${base}|/`)
  expect(await headerAt('/old', 'x-seen')).toBeNull()
  expect(await (await get('/edge')).text()).toMatch(RegExp(`/edge\\|${base}$`))
  expect(await (await get('/missing')).text()).toContain(`src="${assets}/_next/static/`)

  await page.goto(`${site}/edge-page`)
  await page.waitForFunction('window.next?.router')
  await page.click('#item')
  await expectShown(page, '#client', clientAt('/items/1', base))
  await page.goto(`${site}/form`)
  await page.click('#send')
  await expectShown(page, '#client', clientAt('/items/1', base))
  expect(page.url()).toBe(`${site}/items/1`)
}
