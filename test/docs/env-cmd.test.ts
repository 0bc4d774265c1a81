import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, tempApp } from '../support/files.ts'
import { INJECTOR, start } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'

test('the example that feeds the injector from HOCON works as written', async () => {
  const page = readFileSync(join(ROOT, 'docs/deployment.md'), 'utf8')
  const cwd = tempApp({
    'env.cjs': /^\/\/ env\.cjs\n[^`]+/m.exec(page)[0],
    'app.conf': 'host = "api.example"\napi { url = "https://"${host} }',
    'dist/index.html': '<!doctype html>',
    'dist/.rep.yaml': 'variables:\n  API_URL: { tier: public }',
  })
  const args = /^npx env-cmd (.+)/m.exec(page)[1].replace('rep-injector', INJECTOR).split(' ')
  const env = { REP_GATEWAY_HOST: '127.0.0.1', REP_GATEWAY_PORT: '0' }
  const server = start(join(ROOT, 'test/node_modules/.bin/env-cmd'), args, { cwd, env })
  const [, url] = await server.waitFor(/Listening on (\S+)/)
  expect((await fetchPayload(url)).public).toEqual({ API_URL: 'https://api.example' })
})
