import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { ROOT } from '../support/files.ts'
import { NAVIGATION, request } from '../support/http.ts'
import { freePort, start } from '../support/processes.ts'
import { visit } from '../vite/app.fixture.ts'
import { answering, BIN, filesIn, IMMUTABLE, scriptIn, scriptOf, shop } from './recipe.fixture.ts'

const app = shop({ 'server.py': filesIn('backend.md')['server.py'] })
beforeAll(() => app.build())

test.for([
  ['rep-injector', 'rep-injector inject'],
  ['qjs', `qjs '${join(ROOT, 'packages/injector/dist/inject-quickjs.mjs')}'`],
])("the manual's Python server starts with %s", async ([name, inject], { skip }) => {
  skip(!findProgram('python3') || (name === 'qjs' && !findProgram(name)), 'Needs python3 and qjs.')
  const PORT = String(await freePort())
  const script = scriptIn('backend.md').replace('rep-injector inject', inject)
  const env = { PATH: `${BIN}:${process.env.PATH}`, HOST: '127.0.0.1', PORT }
  const started = (VITE_API_URL) =>
    start('sh', ['-c', script], { cwd: app.cwd, env: { ...env, VITE_API_URL } })
  const refused = await started('nowhere').exited
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/API_URL +must be/)])

  const [url, value] = [`http://127.0.0.1:${PORT}`, `https://${name}.example`]
  const server = started(value)
  onTestFinished(async () => void (await server.stop()))
  await answering(url, server)
  const { result, problems } = await visit(`${url}/deep/link`)
  await expect.poll(result).toEqual([value, value])
  expect(problems).toEqual([])

  const { text } = await request(url, { headers: NAVIGATION })
  const paths = ['/', '/rep/env.js', '/assets/logo.svg', scriptOf(text), '/.rep.yaml']
  const replies = await Promise.all(paths.map((path) => request(url + path)))
  expect(replies.map(({ status, headers }) => `${status} ${headers['cache-control']}`)).toEqual([
    ...['200 no-cache', '200 no-cache', '200 no-cache', `200 ${IMMUTABLE}`, '404 no-cache'],
  ])
})
