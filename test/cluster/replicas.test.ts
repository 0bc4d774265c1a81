import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { SDK, save, page as template } from '../injector/site.fixture.ts'
import { launchBrowser, openPage } from '../support/browser.ts'
import { tempDir } from '../support/files.ts'
import { steadyLoad } from '../support/load.ts'
import { startNginx } from '../support/nginx.ts'
import { startInjector } from '../support/processes.ts'
import { payloadOf } from '../support/protocol.ts'

const APP = `import { get, getSecure, onChange } from './sdk.js'
onChange('A', (value) => { document.title = value })
document.title = get('A')
window.secret = getSecure('S')`

test('three replicas behind nginx are reloaded and restarted in turn, and nobody notices', async () => {
  const cwd = tempDir({
    'dist/index.html': template(
      '<p>%REP_PUBLIC_A%</p><script type="module" src="/app.js"></script>',
    ),
    'dist/app.js': APP,
    'dist/sdk.js': SDK,
  })
  const publish = (n) =>
    save(join(cwd, 'app.env'), `REP_PUBLIC_A=v${n}\nREP_PUBLIC_B=v${n}\nREP_SENSITIVE_S=s${n}`)
  const flags =
    '--static-dir dist --env-file app.env --hot-reload --hot-reload-mode file_watch --session-key-max-rate 1000'
  const startReplica = (port) => startInjector([...flags.split(' '), '--port', port], { cwd })
  publish(0)
  const replicas = await Promise.all(['0', '0', '0'].map(startReplica))
  const servers = replicas.map(({ url }) => `server ${new URL(url).host} max_fails=0;`).join(' ')
  const nginx = await startNginx(
    'location / { proxy_pass http://app; proxy_http_version 1.1; proxy_set_header Connection ""; proxy_set_header Host $http_host; }',
    { http: `upstream app { ${servers} keepalive 8; }` },
  )

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const watcher = await openPage(browser, nginx.url)
  const visitor = await openPage(browser, nginx.url)
  const load = steadyLoad(nginx.url)
  const secrets = []
  let visiting = true
  const visits = (async () => {
    while (visiting && secrets.length < 500) {
      await visitor.page.reload()
      secrets.push(await visitor.page.evaluate(() => window.secret.catch(String)))
    }
  })()

  try {
    for (const [i, replica] of replicas.entries()) {
      publish(i + 1)
      await expect.poll(() => watcher.page.title()).toBe(`v${i + 1}`)
      expect((await replica.stop()).code).toBe(0)
      await startReplica(new URL(replica.url).port)
      await expect.poll(() => secrets.at(-1)).toBe(`s${i + 1}`)
    }
  } finally {
    visiting = false
    await Promise.all([visits, load.stop()])
  }

  expect(load.outcomes.filter(({ status }) => status !== 200)).toEqual([])
  const versions = load.outcomes.map(({ text }) =>
    [...Object.values(payloadOf(text).public), /<p>(\w+)/.exec(text)[1]].join(),
  )
  expect([...new Set(versions)].sort()).toEqual(['v0,v0,v0', 'v1,v1,v1', 'v2,v2,v2', 'v3,v3,v3'])
  expect(secrets.filter((secret) => !/^s\d$/.test(secret))).toEqual([])
})
