import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { NAVIGATION, request, serve } from '../support/http.ts'
import { freePort, start } from '../support/processes.ts'
import { visit } from '../vite/app.fixture.ts'
import { BIN, filesIn, IMMUTABLE, scriptIn, scriptOf, shop } from './recipe.fixture.ts'

const app = shop(
  {
    ...filesIn('cloudflare.md'),
    'lazy.js': `import { getSecure } from '@unplugin-rep/sdk'\nexport const release = getSecure('KEY')`,
  },
  { options: 'runtimeBase: true' },
)
beforeAll(() => app.build([], { WORKERS_CI: '1' }))

/** Wrangler sends what would leave this machine to its proxy, which is this. */
const outside = []
const proxy = await serve((req, res) => outside.push(req.url) && res.writeHead(502).end())
proxy.server.on('connect', (req, socket) => outside.push(req.url) && socket.destroy())

async function wrangler(...vars) {
  const [assignment, , , ...args] = scriptIn('cloudflare.md').trim().split(' ')
  const port = String(await freePort())
  args.push('--ip', '127.0.0.1', '--port', port, '--inspector-port', String(await freePort()))
  const env = {
    ...Object.fromEntries([assignment.split('=')]),
    ...{ WRANGLER_SEND_METRICS: 'false', WRANGLER_SEND_ERROR_REPORTS: 'false' },
    // The banner looks for an update.
    ...{ WRANGLER_HIDE_BANNER: 'true', CLOUDFLARE_CF_FETCH_ENABLED: 'false' },
    ...{
      XDG_CONFIG_HOME: join(app.cwd, '.config'),
      HTTPS_PROXY: proxy.url,
      https_proxy: proxy.url,
    },
  }
  const all = [...args, ...vars.flatMap((each) => ['--var', each])]
  const server = start(join(BIN, 'wrangler'), all, { cwd: app.cwd, env })
  onTestFinished(async () => {
    await server.stop()
    expect(outside).toEqual([])
  })
  return { ...server, url: `http://127.0.0.1:${port}` }
}

test.each(['', '/shop'])("the manual's Worker serves the build under %j", async (base) => {
  const server = await wrangler('REP_SENSITIVE_KEY:secret', `REP_GATEWAY_BASE_PATH:${base}`)
  await server.waitFor(/Ready on/)
  const url = server.url + base
  const { page, result, problems } = await visit(`${url}/deep/link`)
  await expect.poll(result).toEqual(['https://staging.example', 'https://staging.example'])
  expect([await page.evaluate('lazy()'), problems]).toEqual(['secret', []])

  const home = await request(`${url}/`, { headers: { ...NAVIGATION, 'accept-encoding': 'br' } })
  const get = (path) => request(url + path, { headers: NAVIGATION })
  expect([home.headers['cache-control'], home.headers.etag]).toEqual(['no-store', undefined])
  expect((await request(server.url + scriptOf(home.text))).headers['cache-control']).toBe(IMMUTABLE)
  expect((await get('/index.html')).headers.location).toBe(`${base}/`)
  for (const path of ['/.rep.yaml', '/%2Erep.yaml', '/.rep-prerendered'])
    expect((await get(path)).status).toBe(404)
})

test('a bad value stops the Worker as it loads', async () => {
  const server = await wrangler('VITE_API_URL:nowhere')
  await server.waitFor(/API_URL +must be/)
  expect(server.output()).not.toContain('Ready on')
})
