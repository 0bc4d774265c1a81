import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { tempDir, writeFiles } from '../support/files.ts'
import { start } from '../support/processes.ts'
import { MANIFEST, REP, rep } from './rep.fixture.ts'

const PAGE = '<!doctype html><title>App</title>'
const files = { 'dist/index.html': PAGE, 'dist/.rep.yaml': MANIFEST }

async function serve(cwd: string, ...args: string[]) {
  const server = start(REP, ['dev', '--port', '0', ...args], { cwd })
  const [, url] = await server.waitFor(/Listening on (http:\/\/127\.0\.0\.1:\d+)/)
  return { ...server, page: async () => (await fetch(url)).text() }
}

test('it serves a build on loopback with .env, and follows edits', async () => {
  const dir = tempDir({ ...files, '.env': 'VITE_API_URL=https://one.example' })
  const server = await serve(dir, '--static', 'dist', '--hot-reload')
  expect(await server.page()).toContain('"API_URL":"https://one.example"')
  writeFiles(dir, { '.env': 'VITE_API_URL=https://two.example' })
  await expect.poll(server.page).toContain('"API_URL":"https://two.example"')
  expect((await server.stop()).code).toBe(0)
})

test('it proxies a server', async () => {
  const upstream = createServer((_, res) => res.setHeader('content-type', 'text/html').end(PAGE))
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void upstream.close())
  const dir = tempDir({ 'a.env': 'REP_PUBLIC_A=1', '.env': 'REP_PUBLIC_UNASKED=1' })
  const url = `http://127.0.0.1:${upstream.address().port}`
  const server = await serve(dir, '--proxy', url, '--env-file', 'a.env')
  expect(await server.page()).toMatch(/<title>App.*"public":\{"A":"1"\}/s)
  await server.stop()
})

test('it refuses what a start refuses', async () => {
  expect(await rep(tempDir(files), 'dev --static dist --port 0')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('API_URL  is required but not set'),
  })
})
