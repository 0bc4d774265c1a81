import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { commandsIn } from '../docs/extract.ts'
import { tempDir, writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { startNginx } from '../support/nginx.ts'
import { freePort, runOk, start } from '../support/processes.ts'
import { page, visit } from '../vite/app.fixture.ts'
import { answering, BIN, IMMUTABLE, scriptIn, scriptOf, shop } from './recipe.fixture.ts'

const KEYS = { accessKey: 'test', secretKey: 'test-secret' }
const identities = [
  { name: 'anonymous', actions: ['Read'] },
  { name: 'release', credentials: [KEYS], actions: ['Admin', 'Read', 'List', 'Write'] },
]
/** Both programs would otherwise use the AWS settings of whoever runs the test. */
const NO_AWS = Object.fromEntries(
  Object.keys(process.env).flatMap((name) => (name.startsWith('AWS_') ? [[name, undefined]] : [])),
)

/** SeaweedFS on loopback, with a public bucket. Gives the variables that make that rclone's `site:shop`. */
async function startBucket() {
  const dir = tempDir({ 's3.json': JSON.stringify({ identities }) })
  const args = ['server', '-s3', `-dir=${dir}`, '-ip=127.0.0.1', '-master.telemetry=false']
  args.push('-master.peers=none', '-master.volumeSizeLimitMB=8', '-volume.max=30')
  args.push('-s3.port.iceberg=0', `-s3.localSocket=${dir}/s3`, `-filer.localSocket=${dir}/filer`)
  args.push('-s3.config=s3.json')
  let port
  for (const part of ['master', 'volume', 'filer', 's3']) {
    port = await freePort()
    args.push(`-${part}.port=${port}`, `-${part}.port.grpc=${await freePort()}`)
  }
  const weed = start('weed', args, { cwd: dir, env: NO_AWS })
  // It would take over ten seconds to stop by itself.
  onTestFinished(async () => void (weed.child.kill('SIGKILL') && (await weed.exited)))
  const url = `http://127.0.0.1:${port}`
  const env = {
    ...{ ...NO_AWS, RCLONE_CONFIG: '/dev/null', RCLONE_CONFIG_SITE_ENDPOINT: url },
    ...{ RCLONE_CONFIG_SITE_TYPE: 's3', RCLONE_CONFIG_SITE_PROVIDER: 'SeaweedFS' },
    RCLONE_CONFIG_SITE_ACCESS_KEY_ID: KEYS.accessKey,
    RCLONE_CONFIG_SITE_SECRET_ACCESS_KEY: KEYS.secretKey,
  }
  await answering(url, weed)
  await runOk('rclone', ['mkdir', 'site:shop'], { env })
  return { url, env }
}

test("the manual's upload breaks no page, at any step of a release", async ({ skip }) => {
  skip(!findProgram('weed') || !findProgram('rclone'), 'Needs seaweedfs and rclone.')
  const bucket = await startBucket()
  const cdn = await startNginx(
    `proxy_cache cdn; add_header X-Cache $upstream_cache_status; rewrite /$ \${uri}index.html;
     location / { proxy_pass ${bucket.url}/shop/; }`,
    { http: 'proxy_cache_path cache keys_zone=cdn:1m use_temp_path=off;' },
  )
  const app = shop({ 'public/dropped.html': page(), 'public/sw.js': '// 1' })
  const get = (path) => request(cdn.url + path)

  async function release(VITE_API_URL, afterEach = async () => {}) {
    await app.build()
    const env = { ...bucket.env, VITE_API_URL, PATH: `${BIN}:${process.env.PATH}` }
    let exported = ''
    for (const { text } of commandsIn(scriptIn('s3.md'))) {
      if (text.startsWith('export ')) exported += `${text}; `
      else await runOk('sh', ['-c', exported + text], { cwd: app.cwd, env })
      if (text.startsWith('rclone ')) await afterEach()
    }
  }

  await release('https://one.example')
  const opened = await visit(cdn.url)
  await expect.poll(opened.result).toEqual(['https://one.example', 'https://one.example'])

  rmSync(join(app.cwd, 'public/dropped.html'))
  writeFiles(app.cwd, {
    'lazy.js': 'export const release = 2',
    'public/sw.js': '// 2',
    'public/new.css': '',
    'index.html': page('', '<title>%VITE_API_URL%</title><link rel="stylesheet" href="/new.css">'),
  })
  const steps = []
  await release('https://two.example', async () => {
    const { page, result, problems } = await visit(cdn.url)
    const [lazy, worker] = [await page.evaluate('lazy()'), (await get('/sw.js')).text.slice(0, 4)]
    steps.push([...(await result()), lazy, worker, ...problems].join(' '))
  })
  expect(steps).toEqual([
    'https://one.example https://one.example 1 // 1',
    'https://one.example https://one.example 1 // 1',
    'https://two.example https://two.example 2 // 1',
    'https://two.example https://two.example 2 // 2',
  ])
  expect([await opened.page.evaluate('lazy()'), opened.problems]).toEqual([1, []])

  const script = scriptOf((await get('/')).text)
  const seen = async (path) => {
    const { status, headers } = await get(path)
    return status === 200 ? `${headers['cache-control']} ${headers['x-cache']}` : status
  }
  for (const path of ['/', '/rep/env.js', '/assets/logo.svg', '/sw.js'])
    expect(await seen(path), path).toBe('no-cache MISS')
  await get(script)
  expect(await seen(script)).toBe(`${IMMUTABLE} HIT`)
  for (const path of ['/dropped.html', '/.rep.yaml', '/.rep-prerendered', '/.rep-written'])
    expect(await seen(path), path).toBe(404)
})
