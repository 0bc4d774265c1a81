import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempDir } from '../../../../test/support/files.ts'
import { checkBuild } from '../build/check.ts'
import { collect } from '../outputs/collect.ts'
import { findReads } from '../transform/find/find-reads.ts'
import { loadProject } from './project.ts'

function variables(files, source = 'f(import.meta.env)') {
  const root = tempDir(files)
  const project = loadProject({}, { root, mode: 'production', environment: {} })
  const { reads } = findReads(source, join(root, 'a.js'), project.rules)
  const { manifest, warnings } = collect(project, reads)
  const entries = [...manifest.variables].map(([name, each]) => [name, each.default ?? null])
  return { ...Object.fromEntries(entries), ...(warnings.length > 0 && { warnings }) }
}

test.each([
  ['VITE_A=on#note', { A: 'on' }],
  ["OTHER='x' // note\nnot a line\nHTTP_PROXY\nVITE_A: b", { A: 'b' }],
  [
    '{\nVITE_A="open\nVITE_B=$&',
    {
      A: '"open',
      B: '$&',
      warnings: [
        expect.stringContaining('Line 2 of .env opens a quote for VITE_A and does not close it'),
      ],
    },
  ],
  ['X=a$X\nVITE_A=b$X', { A: 'ba', env_X: 'a' }],
  [Buffer.from('\ufeffVITE_A=é\r\n', 'utf16le'), { A: 'é' }],
  [
    Buffer.concat([Buffer.from('VITE_A=a\n'), Buffer.from('VITE_B=b', 'utf16le')]),
    { A: 'a', warnings: [expect.stringContaining('.env is not UTF-8 text')] },
  ],
  [
    Buffer.from('VITE_A=é', 'latin1'),
    { A: '\ufffd', warnings: ['VITE_A in .env has lost a character. Save the file as UTF-8.'] },
  ],
])('a host with no loader reads the .env %j', (text, expected) => {
  expect(variables({ '.env': text })).toEqual(expected)
})

const load = (text, options = {}, host = {}) =>
  loadProject(options, {
    root: tempDir({ '.env': text }),
    mode: 'production',
    environment: {},
    ...host,
  })
const errorsOf = (project) => checkBuild(project, { reads: [] }).errors

test.each([
  ['VITE_A="a\nDB_PASSWORD=canary\nB=b"', 1, 2],
  ["# Note\r\nexport VITE_A = 'a\r\n\r\n  export TOKEN = canary'\r\n", 2, 4],
  ['VITE_A=`a\n# OLD_KEY=canary\n# a backtick: `', 1, 2],
  ['VITE_A="a\npassword=canary"', 1, 2],
  ['BASE="a\nDB_PASSWORD=canary"\nVITE_A=$BASE', 1, 2],
])('the open quote in %j refuses a build, and swallows nothing', (text, opens, swallows) => {
  expect(variables({ '.env': text })).toEqual({ A: 'a' })
  const [error, ...others] = errorsOf(load(text))
  expect(error).toMatch(new RegExp(`^Line ${opens} of .env opens .* swallows line ${swallows}\\.`))
  expect([error.includes('canary'), others]).toEqual([false, []])
})

test.each([
  '-----BEGIN PUBLIC KEY-----\nMFkwEwYH\nAB0=\n-----END PUBLIC KEY-----',
  'MFkwEwYH\nQQ==',
  'MFkwEwYH\nAB0=',
  '{\n  "A": "b=c"\n}',
  '<a\n  href="/"\ntitle="x">',
])('the value of several lines %j is kept', (value) => {
  const text = `VITE_A='${value}'\nVITE_B="x\\nC_D=e"\n`
  expect(variables({ '.env': text })).toMatchObject({ A: value, B: 'x\nC_D=e' })
  expect(errorsOf(load(text))).toEqual([])
})

test('a swallowed line stops a static variable at once, and is a warning in one that no page gets', () => {
  expect(() => load('VITE_A="a\nKEY=b"', { static: ['VITE_A'] })).toThrow('swallows line 2')
  const project = load('INI="a\nKEY=b"')
  expect(project.sources[0].values.get('INI')).toBe('a\nKEY=b')
  expect([errorsOf(project), project.warnings]).toEqual([[], [expect.stringContaining('line 2')]])
})

test('a host that has copied .env into the environment is checked too', () => {
  const copier = (environment) => ({ envFiles: [], environment })
  // Node's parser ends the value at the next quote, wherever that is.
  const project = load('VITE_A="a\nKEY=canary\nB="b"', {}, copier({ VITE_A: 'a\nKEY=canary\nB=' }))
  expect([project.sources[0].values.get('VITE_A'), errorsOf(project).length]).toEqual(['a', 1])
  expect(load(Buffer.from('\ufeffVITE_A=a', 'utf16le'), {}, copier({})).warnings).toEqual([
    '.env is UTF-16, so its values are not read. Save it as UTF-8.',
  ])
})

test('example files give names, never values, and only to an app that takes the whole object', () => {
  const files = {
    '.env': 'VITE_A=real',
    '.env.example': 'VITE_A=made-up\nexport VITE_B="x\n# VITE_C=1\n# VITE_NO is gone\nSECRET=1',
    '.env.sample': Buffer.from('\ufeffVITE_D\r\nREACT_APP_NO=1\r\n', 'utf16le'),
    '.env.template': '\ufeffVITE_E = <fill in>',
  }
  expect(variables(files)).toEqual({ A: 'real', B: null, C: null, D: null, E: null })
  expect(variables(files, 'f(import.meta.env.VITE_B)')).toEqual({ B: null })
})
