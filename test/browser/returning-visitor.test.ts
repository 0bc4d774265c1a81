import { chmodSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import compression from 'compression'
import express from 'express'
import { repMiddleware } from 'rep-injector'
import { describe, expect, onTestFinished, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { updateServiceWorker } from '../support/browser.ts'
import { tempDir, writeFiles } from '../support/files.ts'
import { serve } from '../support/http.ts'
import { startNginx } from '../support/nginx.ts'
import { staticHost } from '../support/prerendered.ts'
import { INJECTOR, runOk, startInjector } from '../support/processes.ts'
import { page, visit, viteApp } from '../vite/app.fixture.ts'

/** Keeps whatever it has seen under a fixed name, for good, and never takes over from an older version. */
const CACHE_FIRST = `const answer = async (request) => {
  const cache = await caches.open('app')
  if (!(await cache.match(request, { ignoreSearch: true }))) await cache.put(request, await fetch(request))
  return cache.match(request, { ignoreSearch: true })
}
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)))`

const FILES = {
  '.env': 'VITE_A=built',
  'index.html': page('<h1>%VITE_A%</h1><script src="/env.js"></script>'),
  'public/offline.js': CACHE_FIRST,
  'public/config.json': '"%VITE_A%"',
  'public/env.js': 'window.env = { a: "built" }',
  'worker.js': 'postMessage(import.meta.env.VITE_A)',
  'main.js': `navigator.serviceWorker.register('/offline.js')
    const worker = new Worker(new URL('./worker.js', import.meta.url))
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve))
    const config = await (await fetch('/config.json')).json()
    window.result = [document.querySelector('h1').textContent, import.meta.env.VITE_A, data, config, env.a]`,
}

async function running(server) {
  const { url, stop } = await server
  onTestFinished(async () => void (await stop()))
  return url
}

const SERVERS = {
  'the injector': (dir, env) => running(startInjector(['--static-dir', dir], { env })),
  async 'the proxy'(dir, env) {
    const args = ['--upstream', await staticHost(dir), '--manifest', join(dir, '.rep.yaml')]
    return running(startInjector(args, { env }))
  },
  async 'the middleware'(dir, env) {
    const rep = repMiddleware({ env, manifest: join(dir, '.rep.yaml'), logLevel: 'silent' })
    return (await serve(express().use(rep, compression({ threshold: 0 }), express.static(dir)))).url
  },
  async 'inject and nginx'(dir, env) {
    const own = tempDir()
    chmodSync(own, 0o755)
    const [out, include] = [join(own, 'html'), join(own, 'rep.conf')]
    await runOk(INJECTOR, ['inject', dir, '--out', out, '--nginx-conf', include], { env })
    return running(startNginx(`include ${include};`))
  },
}

describe('a hand-written worker that answers from its cache for good', () => {
  const app = viteApp(FILES, { options: `placeholdersIn: ['config.json'], settingsIn: ['env.js']` })
  const dir = join(app.cwd, 'dist')
  let built: Promise<unknown>

  /** One address, whose server can be replaced. With none, it drops each connection. */
  async function deployment() {
    built ??= app.build()
    await built
    const front = { target: '', url: '' }
    const { url } = await serve((req, res) => {
      if (!front.target) return req.destroy()
      const { headers } = req
      request(front.target + req.url, { headers }, (reply) =>
        reply.pipe(res.writeHead(reply.statusCode, reply.headers)),
      )
        .on('error', () => res.destroy())
        .end()
    })
    return Object.assign(front, { url })
  }

  async function visitTwice(url, paths) {
    const { page } = await visit(url)
    await page.evaluate('navigator.serviceWorker.ready.then(() => 0)')
    const load = async (path) => {
      await page.goto(url + path)
      return (await page.waitForFunction('window.result')).jsonValue()
    }
    for (const path of paths) expect(await load(path)).toEqual(Array(5).fill('one'))
    return { page, load }
  }

  test.for(Object.keys(SERVERS))(
    'has new values at the second load from %s, and offline',
    async (name, { skip }) => {
      skip(name.endsWith('nginx') && !findProgram('nginx'), 'nginx is not installed')
      const paths = /injector|nginx/.test(name) ? ['/deep/link', '/'] : ['/']
      const front = await deployment()
      front.target = await SERVERS[name](dir, { VITE_A: 'one' })
      const { page, load } = await visitTwice(front.url, paths)

      front.target = await SERVERS[name](dir, { VITE_A: 'twö' })
      await load('/')
      await updateServiceWorker(page, 'installed')
      front.target = ''
      for (const path of paths) expect(await load(path)).toEqual(Array(5).fill('twö'))
    },
  )

  test('keeps a page whose later release it has no scripts for, and what the app stored', async () => {
    const front = await deployment()
    front.target = await SERVERS['the injector'](dir, { VITE_A: 'one' })
    const { page, load } = await visitTwice(front.url, ['/'])
    const later = tempDir({ 'index.html': '<!doctype html>later', 'offline.js': CACHE_FIRST })
    front.target = await SERVERS['the injector'](later, { REP_PUBLIC_A: 'two' })
    await updateServiceWorker(page, 'installed')
    expect((await load('/')).slice(0, 2)).toEqual(['one', 'one'])

    await page.evaluate(
      `caches.open('app').then((each) => each.put('/config.json', Response.json('own')))`,
    )
    front.target = await SERVERS['the injector'](dir, { VITE_A: 'three' })
    await updateServiceWorker(page, 'installed')
    expect(await load('/')).toEqual(['three', 'three', 'three', 'own', 'three'])
  })
})

test('inject adds one line to each caching worker however often it runs, and to no other script', async () => {
  const workers = {
    'offline.js': CACHE_FIRST,
    'precache.js': 'define(["./workbox-2e65e8d5"], (e) => e.precacheAndRoute([]))',
    'shop/sw.js': 'importScripts("lib/all.js")',
  }
  const others = {
    'main.js': 'caches.open("app")',
    'workbox-2e65e8d5.js': CACHE_FIRST,
    'lib/unused.js': CACHE_FIRST,
    'mock.js': CACHE_FIRST,
    'ngsw.json': '{ "hashTable": { "/mock.js": "0" } }',
  }
  const dir = writeFiles(tempDir({ 'shop/index.html': page() }), { ...workers, ...others })
  for (const REP_PUBLIC_A of ['earlier', 'later'])
    await runOk(INJECTOR, ['inject', dir], { env: { REP_PUBLIC_A } })
  const read = (name) => readFileSync(join(dir, name), 'utf8')
  for (const [name, text] of Object.entries(others)) expect(read(name)).toBe(text)
  for (const [name, text] of Object.entries(workers))
    expect(read(name).split(text)).toEqual(['', expect.stringMatching(/^\n.*"later\\".*\n$/)])
})
