import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { expect } from 'vitest'
import { tempDir } from './files.ts'
import { staticHost } from './prerendered.ts'
import { INJECTOR, runOk, startInjector } from './processes.ts'

const STAND_IN = /rep0(?:base|assets)0|%REP_(?:BASE|ASSET)_URL%/

interface Case {
  /** The injector's arguments, such as `['--static-dir', 'dist']` or `['--', 'node', 'server.js']`. */
  serve: string[]
  cwd?: string
  env?: Record<string, string>
  /** The page to open, within the base. Default: `/`. */
  path?: string
  /** Whether the build can follow `--asset-url`. */
  assetUrl?: boolean
  /** Default: all of `DEPLOYMENTS`. */
  only?: (keyof typeof DEPLOYMENTS)[]
  /** Uses the open page. `base` has no slash at its end, and `assets` is where hashed files come from. */
  visit(page: Page, base: string, assets: string): Promise<unknown>
}

const DEPLOYMENTS = {
  deep: { base: '/shop/eu', isBehind: false },
  root: { base: '', isBehind: false },
  /** Behind an ingress that strips the prefix, and with a CDN that pulls from the injector. */
  ingress: { base: '/a.b', isBehind: true },
}

/** A proxy on loopback. `route` gives the URL to ask and further headers, or nothing for a 404. */
export async function startRelay(route: (url: string) => [string, object?] | undefined) {
  const asked: string[] = []
  const server = http.createServer((req, res) => {
    asked.push(req.url)
    const [to, more] = route(req.url) ?? []
    if (!to) return void res.writeHead(404).end()
    const options = { method: req.method, headers: { ...req.headers, ...more }, agent: false }
    const outgoing = http.request(to, options, (reply) =>
      reply.pipe(res.writeHead(reply.statusCode, reply.headers)),
    )
    req.pipe(outgoing.on('error', () => res.destroy()))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, asked, stop: () => server.close().closeAllConnections() }
}

/** Opens `url` and runs `visit`. Fails on an error, a stand-in, or a request that starts with none of `within`. */
export async function expectWithin(
  browser: Browser,
  url: string,
  within: string[],
  visit: (page: Page) => Promise<unknown>,
) {
  const context = await browser.newContext()
  const page = await context.newPage()
  page.setDefaultTimeout(20_000)
  const problems: string[] = []
  const isIcon = (each: string) => each.endsWith('/favicon.ico')
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (message.type() === 'error' && !isIcon(message.location().url)) problems.push(message.text())
  })
  context.on('request', (request) => {
    const asked = request.url()
    const isInside = within.some((each) => `${asked.split('?')[0]}/`.startsWith(`${each}/`))
    if (asked.startsWith('http') && !isInside && !isIcon(asked)) problems.push(`outside: ${asked}`)
  })
  context.on('response', async (response) => {
    if (response.status() >= 400 && !isIcon(response.url()))
      problems.push(`${response.status()}: ${response.url()}`)
    const text = await response.text().catch(() => '')
    // `inject` ends a page with the placeholders that it has filled.
    if (STAND_IN.test(response.url() + text.replace(/<!--rep-filled:.*?-->/, '')))
      problems.push(`a stand-in: ${response.url()}`)
  })
  try {
    await page.goto(url)
    await visit(page)
    expect(await page.content()).not.toMatch(STAND_IN)
  } finally {
    await context.close()
    // These usually tell why a visit failed.
    expect.soft(problems, url).toEqual([])
  }
}

/** Serves one build under a deep path, at the root, and behind an ingress and a CDN, and visits each. */
export async function expectUnderBases(browser: Browser, given: Case): Promise<void> {
  const { serve, cwd, env, path = '/', only = Object.keys(DEPLOYMENTS), visit } = given
  for (const name of only) {
    const { base, isBehind } = DEPLOYMENTS[name]
    const under = (prefix: string, url: string) =>
      url.startsWith(prefix) ? url.slice(prefix.length).replace(/^\/?/, '/') : undefined
    const ingress = await startRelay((url) => {
      const rest = under(base, url)
      return rest && [injector.url + rest, { 'x-forwarded-prefix': base }]
    })
    const cdn = await startRelay((url) => {
      const rest = under('/cdn', url)
      return rest && [injector.url + base + rest]
    })
    const assetUrl = isBehind && given.assetUrl ? `${cdn.url}/cdn` : undefined
    const flags = ['--base-path', base || '/', ...(assetUrl ? ['--asset-url', assetUrl] : [])]
    const injector = await startInjector([...flags, ...serve], { cwd, env })
    const site = (isBehind ? ingress.url : injector.url) + base
    try {
      if (serve.includes('--')) await injector.waitFor(/is answering/)
      await expectWithin(browser, site + path, [site, assetUrl ?? site], (page) =>
        visit(page, base, assetUrl ?? base),
      )
      if (assetUrl) expect(cdn.asked.join(), 'what the CDN was asked for').toMatch(/\.m?js/)
    } finally {
      ingress.stop()
      cdn.stop()
      await injector.stop()
    }
  }
}

/** Has `inject` write the folder of `--static-dir` for a deep path, and visits it on a plain static host. */
export async function expectInjected(browser: Browser, given: Case): Promise<void> {
  const { serve, cwd, env, path = '/', visit } = given
  const [root, { base }] = [tempDir(), DEPLOYMENTS.deep]
  const args = ['inject', serve[1], '--out', join(root, base), '--base-path', base]
  await runOk(INJECTOR, args, { cwd, env })
  const site = (await staticHost(root)) + base
  await expectWithin(browser, site + path, [site], (page) => visit(page, base, base))
}
