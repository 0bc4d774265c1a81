import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'
import { expectUnderBases, expectWithin } from '../../support/base.ts'
import { launchBrowser } from '../../support/browser.ts'
import { tempApp, tempDir } from '../../support/files.ts'
import { INJECTOR, runOk } from '../../support/processes.ts'
import { baseApp, visitExport, visitServer } from './base-app.fixture.ts'
import { build, moveStandalone, NEXT, supervise, whileReadOnly } from './next.fixture.ts'

const env = { NEXT_PUBLIC_NAME: 'live' }
let browser: Awaited<ReturnType<typeof launchBrowser>>
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

// test/matrix builds the same apps with webpack.

describe('a server under runtimeBase', () => {
  const app = tempApp(baseApp('standalone'))
  beforeAll(() => build(app))

  test('one standalone folder, and the cache in it, serve under any base', () =>
    expectUnderBases(browser, {
      ...{ serve: ['--', 'node', 'server.js'], cwd: moveStandalone(app), env },
      ...{ assetUrl: true, visit: visitServer },
    }))

  test("next start takes the base from the config's variable, on a read-only root", () =>
    whileReadOnly(app, async (flags) => {
      const server = await supervise(
        app,
        { ...env, BASE_PATH: '/a/b' },
        [],
        [...flags, NEXT, 'start'],
      )
      const site = `${server.url}/a/b`
      onTestFinished(server.stop)
      await expectWithin(browser, site, [site], (page) => visitServer(page, '/a/b', '/a/b'))
    }))
})

describe('an export under runtimeBase', () => {
  const app = tempApp(baseApp('export'))
  beforeAll(() => build(app))

  test('serves under any base', () =>
    expectUnderBases(browser, {
      ...{ serve: ['--static-dir', join(app, 'out')], env },
      ...{ assetUrl: true, visit: visitExport },
    }))

  test("inject writes it for a plain host, under the base in the config's variable", async () => {
    const out = join(tempDir(), 'site')
    await runOk(INJECTOR, ['inject', join(app, 'out'), '--out', out], {
      env: { ...env, BASE_PATH: '/a/b' },
    })
    const host = express()
      .use('/a/b', ({ path }, response) => {
        const page = `${path.replace(/\/$/, '/index')}.html`
        response.sendFile(existsSync(out + page) ? page : decodeURI(path), { root: out })
      })
      .listen(0, '127.0.0.1')
    await once(host, 'listening')
    onTestFinished(() => host.close().closeAllConnections())
    const site = `http://127.0.0.1:${host.address().port}/a/b`
    await expectWithin(browser, site, [site], (page) => visitExport(page, '/a/b', '/a/b'))
  })
})
