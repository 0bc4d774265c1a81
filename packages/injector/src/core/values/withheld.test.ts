import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { createWithheld } from './withheld.ts'

const dir = mkdtempSync(join(tmpdir(), 'rep-withheld-'))
afterAll(() => rmSync(dir, { recursive: true }))
mkdirSync(join(dir, 'values'))
const own = ['app.env', 'config', 'clé.pem']
for (const name of [...own, 'values/DB_URL']) writeFileSync(join(dir, name), '')
const { hasFile, hasUrl } = createWithheld(
  nodeHost,
  [...own, 'values'].map((name) => join(dir, name)),
)

test.each([
  ...['.rep.yaml', 'a/b/.rep.yaml.gz', '.rep.yaml.zst', '.REP.YAML.br', '.rep.yaml~'],
  ...['.rep.yaml.anything', '..rep.yaml.swp', '#.rep.yaml#', '.rep copy.yaml', '._.rep.yaml'],
  ...['app.env', 'APP.ENV.bak.gz', 'app (1).env', 'app.env.2024-01-02', 'app.env.~1~'],
  ...['clé.pem.old', 'values/DB_URL'],
])('%s is withheld, as a file and as a URL', (name) => {
  const url = `/${name.split('/').map(encodeURIComponent).join('/')}`
  expect([hasFile(join(dir, name)), hasUrl(url)]).toEqual([true, true])
})

test.each([
  ...['/%2erep%2eyaml?x', '/%252Erep.yaml', '/a%2F.rep.yaml', '/a\\.rep.yaml', '/%zz/%2erep.yaml'],
  ...['/.rep.yaml/x/..', '/app.env;x', '/app.env.', '/app.env::$DATA', '/app.env%00.png'],
  ...['/values//DB_URL', '/values/./DB_URL', '/values/a/%2e%2e/DB_URL', '/values\\DB_URL'],
  ...['/values;a/DB_URL', '/values/a/..;/DB_URL.gz'],
  ...['/REP~1.YAM', '/a/re1f3c~2.yam', '/CL~1.PEM', '/VALUES~1/DB_URL', '/.rep.yaml::$DATA'],
])('%s is a withheld URL', (url) => expect(hasUrl(url)).toBe(true))

test.each([
  '/app~1.js',
  '/app.env.js',
  '/my-app.env',
  '/config',
  '/values/list',
  '/rep.yaml',
  '/a?f=.rep.yaml',
])("%s is the app's own", (url) => expect(hasUrl(url)).toBe(false))

test("a file that only shares a withheld one's name, in another folder, is not withheld", () => {
  const names = ['config.gz', 'docs/config', 'config.js']
  expect(names.map((name) => hasFile(join(dir, name)))).toEqual([true, false, false])
})

test('a pipe, whose real path Node gives though it is not there, is withheld by its own name', () => {
  const pipe = join(dir, 'app.env')
  const realPath = (path) => (path === pipe ? join(dir, 'pipe:[1]') : path)
  const host = { ...nodeHost, files: { ...nodeHost.files, realPath } }
  expect(createWithheld(host, [pipe]).hasFile(pipe)).toBe(true)
})
