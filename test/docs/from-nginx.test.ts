import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { ROOT } from '../support/files.ts'
import { NAVIGATION, request, serve } from '../support/http.ts'
import { startNginx } from '../support/nginx.ts'
import { INJECTOR, start } from '../support/processes.ts'
import { withoutTag } from '../support/protocol.ts'

const backend = await serve(async (req, res) => {
  const { length } = Buffer.concat(await req.toArray().catch(() => []))
  const { host, 'x-forwarded-for': client } = req.headers
  const forwarded = req.url.startsWith('/api') && client
  res.end(JSON.stringify([req.method, req.url, host, forwarded, length]))
})
new WebSocketServer({ server: backend.server }).on('connection', (peer, req) => peer.send(req.url))

const [, guide] = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8').split('## From nginx')
const [conf, command, redirects, headers] = [...guide.matchAll(/```\w+\n(.*?)```/gs)].map(
  ([, block]) => block.replaceAll('http://backend:8000', backend.url),
)

async function startPair() {
  const nginx = await startNginx(/listen 8080;(.*)\}/s.exec(conf)[1], {
    files: {
      'dist/index.html': '<!doctype html><html><head></head><body>shell</body></html>',
      'dist/app.js': 'app',
      'dist/images/a.png': 'image',
      'dist/.env': 'secret',
      'dist/_redirects': redirects,
      'dist/_headers': headers,
    },
  })
  const line = `exec ${command.trim().replace('rep-injector', '"$0"')} --host 127.0.0.1 --port 0`
  const injector = start('sh', ['-c', line, INJECTOR], { cwd: nginx.dir })
  const [, url] = await injector.waitFor(/Listening on (http:\/\/[\d.]+:\d+)/)
  return { nginx, url }
}
// `startNginx` can be called only inside a test.
let started
const pair = () => (started ??= startPair())

async function observe(origin, path, options) {
  const { status, headers, text } = await request(origin + path, options)
  return {
    status,
    body: status === 200 && withoutTag(text),
    location: headers.location?.replace(origin, ''),
    frames: headers['x-frame-options'],
    keptForADay: headers['cache-control'] === 'public, max-age=86400',
  }
}

const upload = (size, headers) => ({ method: 'POST', body: Buffer.alloc(size), headers })

test.each([
  ['/', 200],
  ['/app.js', 200],
  ['/orders/7', 200, { headers: NAVIGATION }],
  ['/apis', 200, { headers: NAVIGATION }],
  ['/images/a.png', 200],
  ['/images/missing.png', 404],
  ['/.env', 404],
  ['/blog/2024/a?b=1', 301],
  ['/api/items/a%2Fb?c=1', 200],
  ['/auth/login?next=/a', 200],
  ['/api/upload', 200, upload(10 * 2 ** 20)],
  ['/api/upload', 413, upload(10 * 2 ** 20 + 1, { connection: 'keep-alive' })],
  [
    '/api/chunks',
    413,
    upload(10 * 2 ** 20 + 1, { connection: 'keep-alive', 'transfer-encoding': 'chunked' }),
  ],
  ['/app.js', 405, upload(1)],
])("the guide's nginx.conf and its flags both answer %s with %i", async (path, status, options) => {
  const { nginx, url } = await pair()
  const theirs = await observe(nginx.url, path, options)
  expect(theirs.status).toBe(status)
  expect(await observe(url, path, options)).toEqual(theirs)
})

test('both pass a WebSocket', async () => {
  const { nginx, url } = await pair()
  for (const origin of [nginx.url, url]) {
    const socket = new WebSocket(`${origin}/api/live`)
    expect(String((await once(socket, 'message'))[0])).toBe('/api/live')
    socket.close()
  }
})

test.each([
  ['/missing.js', 200, 404],
  ['/api', 301, 200],
  ['/api/a/../b', 200, 400],
])('%s differs as the guide says', async (path, theirs, ours) => {
  const { nginx, url } = await pair()
  expect([(await request(nginx.url + path)).status, (await request(url + path)).status]).toEqual([
    theirs,
    ours,
  ])
})
