import { createCipheriv, createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.ts'
import { ROOT } from '../support/files.ts'

/** A gateway that speaks REP 0.1.0 and nothing else: one key, no tickets, no sync, raw UTF-8. */
async function startPlainGateway() {
  const [key, nonce] = [randomBytes(32), randomBytes(12)]
  const integrity = `hmac-sha256:${randomBytes(32).toString('base64')}`
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(integrity))
  const sealed = [nonce, cipher.update('{"TOKEN":"sealed é"}'), cipher.final(), cipher.getAuthTag()]
  const json = JSON.stringify({
    public: { TITLE: 'héllo 😀', OLD: 'x' },
    sensitive: Buffer.concat(sealed).toString('base64'),
    _meta: {
      version: '0.1.0',
      injected_at: new Date().toISOString(),
      integrity,
      key_endpoint: '/rep/session-key',
      hot_reload: '/rep/changes',
      ttl: 0,
    },
  })
  const hash = createHash('sha256').update(json).digest('base64')
  const events = `id: 1\nevent: rep:config:update\ndata: {"key":"TITLE","tier":"public","value":"two"}\n\nid: 2\nevent: rep:config:delete\ndata: {"key":"OLD","tier":"public"}\n\n`

  const server = createServer(({ url }, res) => {
    const type = (name) => res.setHeader('content-type', `${name}; charset=utf-8`)
    if (url.startsWith('/rep/changes')) type('text/event-stream').write(events)
    else if (url === '/rep/session-key') {
      type('application/json').end(
        JSON.stringify({ key: key.toString('base64'), expires_at: new Date() }),
      )
    } else if (url === '/sdk.js') {
      type('text/javascript').end(readFileSync(join(ROOT, 'packages/sdk/dist/index.js')))
    } else {
      type('text/html').end(
        `<!doctype html><head><script id="__rep__" type="application/json" data-rep-version="0.1.0" data-rep-integrity="sha256-${hash}">${json}</script></head>`,
      )
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

test('the SDK works against a gateway that knows none of our additions', async () => {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, problems } = await openPage(browser, await startPlainGateway())
  await page.evaluate("import('/sdk.js').then((sdk) => { window.sdk = sdk })")

  const reads = "Promise.all([sdk.get('TITLE'), sdk.verify(), sdk.getSecure('TOKEN')])"
  expect(await page.evaluate(reads)).toEqual(['héllo 😀', true, 'sealed é'])
  await page.evaluate('window.heard = []; sdk.onAnyChange((...change) => heard.push(change)); null')
  await expect
    .poll(() => page.evaluate('heard'))
    .toEqual([
      ['TITLE', 'two', 'héllo 😀'],
      ['OLD', '', 'x'],
    ])
  expect(problems).toEqual([])
})
