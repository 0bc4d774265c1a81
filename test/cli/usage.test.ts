import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { ROOT, tempDir } from '../support/files.ts'
import { run } from '../support/processes.ts'
import { MANIFEST, rep } from './rep.fixture.ts'

const empty = tempDir()
const app = tempDir({ '.rep.yaml': MANIFEST, '.env': 'A=1', 'own.d.ts': 'type A = 1' })

test('every command is listed, and has help of its own', async ({ expect }) => {
  const { code, stdout } = await rep(empty, '--help')
  const names = [...stdout.matchAll(/^ {2}([\w-]+) (?:\[options\]|<)/gm)].map(([, name]) => name)
  expect([code, names.join(' ')]).toEqual([
    0,
    'init validate check typegen lint dev codemod example diff copy-server',
  ])
  for (const name of names) {
    expect(await rep(empty, `${name} --help`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Usage: rep ${name}`),
    })
  }
})

test('the entry for Windows is the same command, with no shell', async ({ expect }) => {
  const home = join(ROOT, 'packages/unplugin-rep')
  const { bin, version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'))
  const { stdout } = await run(process.execPath, [join(home, bin['unplugin-rep']), '--version'])
  expect(stdout).toBe(`${version}\n`)
})

test.concurrent.for([
  ['', 'Usage: rep'],
  ['validat', 'Did you mean validate?'],
  ['validate --stric', 'Did you mean --strict?'],
  ['validate', 'No .rep.yaml here or in dist', empty],
  ['validate -m nope.yaml', 'The manifest nope.yaml does not exist'],
  ['check --env', 'There is no package.json here'],
  ['typegen', 'no variable is read', empty],
  ['typegen -o own.d.ts', 'own.d.ts was not generated, so it is kept'],
  ['lint', 'Build first'],
  ['lint . --pattern *.nope', 'No file to search'],
  ['dev', 'Say what to serve'],
  ['dev --static . --port 70000', 'A port is a whole number'],
  ['codemod --src .', '--framework'],
  ['codemod --framework vite', 'The source folder src does not exist'],
  ['example --format toml', 'env, markdown, compose, k8s'],
  ['diff .env', "argument 'b'"],
  ['diff .env .rep.yaml', 'Compare two of a kind'],
])('`rep %s` is misuse', async ([line, message, cwd = app], { expect }) => {
  expect(await rep(cwd, line)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('under --json, misuse is JSON too', async ({ expect }) => {
  const { code, stdout } = await rep(empty, 'lint nope --json')
  expect([code, JSON.parse(stdout)]).toEqual([
    2,
    { ok: false, error: 'The folder nope does not exist. Check the path.' },
  ])
})
