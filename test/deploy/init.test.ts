import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import {
  buildImage,
  NO_CONTAINERS,
  NO_NGINX_IMAGE,
  podman,
  startContainer,
} from '../support/containers.ts'
import { ROOT, tempDir } from '../support/files.ts'
import { NAVIGATION, request } from '../support/http.ts'
import { searchImage } from '../support/layers.ts'
import { OUTSIDE_NPM as env, essential, pack } from '../support/packages.ts'
import { runOk } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'
import { printedCommands } from './init.fixture.ts'

const SECRET = 'only-in-the-env-file'
const TITLE = `It's "$5" & <more>`
const APP = {
  'package.json':
    '{ "name": "@acme/Shop", "type": "module", "scripts": { "build": "vite build" } }',
  'index.html': '<title>%VITE_TITLE%</title><p></p><script type="module" src="/main.js"></script>',
  'main.js': `document.querySelector('p').append(import.meta.env.VITE_API_URL, ' ', import.meta.env.VITE_REGION)`,
  '.rep.yaml': 'version: "0.1.0"\nvariables:\n  API_URL: { tier: public, type: url }',
  '.env': `VITE_TITLE=\`${TITLE}\`\nVITE_API_URL=https://build.example\nVITE_REGION=north\nPASSWORD=${SECRET}`,
  '.env.local': 'VITE_REGION=my-desk',
  'public/.env': `PASSWORD=${SECRET}`,
  'public/private.txt': 'saved with mode 600',
}

let cwd, browser
beforeAll(async () => {
  if (NO_CONTAINERS) return
  cwd = tempDir(APP)
  chmodSync(join(cwd, 'public/private.txt'), 0o600)
  const tarballs = essential(await pack())
  await runOk('npm', ['install', '-D', '--no-audit', '--prefer-offline', 'vite@8', ...tarballs], {
    cwd,
    env,
  })
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

describe.each([
  { image: 'injector', user: 1000, program: 'sh', memory: '128m', missing: NO_CONTAINERS },
  { image: 'nginx', user: 101, program: 'nginx', memory: '24m', missing: NO_NGINX_IMAGE },
])('the $image image that init writes', ({ image, user, program, memory, missing }) => {
  let commands, dockerfile
  const check = (name, body) => test(name, ({ skip }) => (missing ? skip(missing) : body()))

  beforeAll(async () => {
    if (missing) return
    rmSync(join(cwd, 'Dockerfile'), { force: true })
    const { stdout } = await runOk('npx', ['unplugin-rep', 'init', '--image', image], { cwd, env })
    dockerfile = readFileSync(join(cwd, 'Dockerfile'), 'utf8')
    commands = printedCommands(stdout)
    // As Git checks them out on Windows.
    for (const path of ['Dockerfile', '.dockerignore'].map((name) => join(cwd, name)))
      writeFileSync(path, readFileSync(path, 'utf8').replace(/\r?\n/g, '\r\n'))
    const { code, output } = await buildImage(cwd, commands.build)
    expect(code, output).toBe(0)
  })

  check('runs with the printed command, and as a second environment beside it', async () => {
    const first = await startContainer(commands.run())
    const second = await startContainer(
      commands.run(
        '-e',
        'VITE_API_URL=https://b.example',
        '-e',
        'VITE_TITLE=B',
        '-e',
        'VITE_REGION=south',
        '-e',
        'PORT=3000',
      ),
      3000,
    )
    const seen = []
    for (const { url, isHealthy } of [first, second]) {
      const { page, problems } = await openPage(browser, `${url}/deep/link`)
      seen.push([await page.title(), await page.textContent('p'), problems, await isHealthy()])
    }
    expect(seen).toEqual([
      [TITLE, 'https://build.example my-desk', [], true],
      ['B', 'https://b.example south', [], true],
    ])
    expect((await request(`${first.url}/private.txt`)).status).toBe(200)
    expect((await request(`${first.url}/.rep.yaml`)).status).toBe(404)
    expect(await first.kill('SIGTERM')).toBe(0)
    // As `docker stop` does, with the image's own signal.
    await podman('stop', second.id)
    expect(await second.inspect('.State.ExitCode')).toBe('0')
  })

  check('is PID 1 and not root, cannot write, and holds no .env file', async () => {
    const { exec } = await startContainer(commands.run('--cap-drop=all'))
    expect(await exec('cat /proc/1/cmdline')).toMatch(new RegExp(`^${program}`))
    expect(await exec('grep Uid /proc/1/status')).toMatch(new RegExp(`^Uid:(\\s+${user}){4}$`))
    expect(await exec('touch /app/a 2>&1 || true')).toContain('Read-only')
    expect(await exec("find / -xdev -name '.env*' 2>/dev/null || true")).toBe('')
    expect(await exec(`grep -rlE '${SECRET}|my-desk|north' /app`)).toBe('/app/.rep.yaml')
    expect(await exec('cat /app/.rep.yaml')).not.toMatch(new RegExp(`${SECRET}|my-desk`))
  })

  check('has no secret of the .env file in any layer', async () => {
    const tag = commands.run().at(-1)
    expect(await searchImage(tag, SECRET)).toEqual([])
    expect(await searchImage(tag, 'saved with mode 600')).toEqual(['app/private.txt'])
  })

  check('refuses to start on a bad value or port', async () => {
    for (const [setting, message] of [
      ['VITE_API_URL=nowhere', /API_URL +must be/],
      ['PORT=80; root /', /PORT.* must be/],
    ]) {
      const { code, stderr } = await podman('run', '--rm', ...commands.run('-e', setting))
      expect([code > 0 && code < 3, stderr]).toEqual([true, expect.stringMatching(message)])
    }
  })

  check(`answers 400 requests within ${memory} of memory`, async () => {
    const { url, inspect } = await startContainer(
      commands.run(`--memory=${memory}`, `--memory-swap=${memory}`),
    )
    const visit = async () => (await request(url, { headers: NAVIGATION })).status
    for (let round = 0; round < 20; round++)
      expect(await Promise.all(Array.from({ length: 20 }, visit))).toEqual(Array(20).fill(200))
    expect(await inspect('.State.OOMKilled')).toBe('false')
  })

  check('follows a base path, in its health check too', async () => {
    const flags = commands.run('-e', 'REP_GATEWAY_BASE_PATH=/shop/')
    const { url, isHealthy } = await startContainer(flags, 8080, '/shop/rep/health')
    expect((await fetchPayload(`${url}/shop/`)).public.TITLE).toBe(TITLE)
    expect(await isHealthy()).toBe(true)
  })

  check('obeys a setting that it is given as a variable', async () => {
    const { url, logs } = await startContainer(commands.run('-e', 'REP_GATEWAY_ACCESS_LOG=true'))
    await request(`${url}/private.txt`)
    await expect.poll(logs).toContain('/private.txt')
  })

  if (image === 'nginx') {
    check('refuses a setting that only the injector has', async () => {
      const flags = commands.run('-e', 'REP_GATEWAY_HOT_RELOAD=true')
      const { code, stderr } = await podman('run', '--rm', ...flags)
      expect([code > 0, stderr]).toEqual([true, expect.stringMatching(/hot.reload/i)])
    })
    return
  }

  check('starts as many workers as its CPU limit has cores', async () => {
    for (const cores of new Set([1, Math.min(2, availableParallelism())])) {
      const { logs, kill } = await startContainer([
        ...commands.run(`--cpus=${cores}`),
        '--workers',
        'auto',
      ])
      // One core needs no process beside the first.
      const workers = async () => (await logs()).split('rep.worker.started').length - 1
      await expect.poll(workers).toBe(cores === 1 ? 0 : cores)
      expect(await kill('SIGTERM')).toBe(0)
    }
  })

  check('is the one that the docs show', () => {
    const [, shown] = /```dockerfile\n([^`]*(?:`[^`]+`[^`]*)*?)```/.exec(
      readFileSync(join(ROOT, 'docs/deployment.md'), 'utf8'),
    )
    expect(shown).toBe(dockerfile.replaceAll(/node:\d+/g, 'node:22'))
  })
})
