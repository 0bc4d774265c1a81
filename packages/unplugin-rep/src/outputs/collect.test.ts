import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseManifest } from 'rep-injector/internal'
import { expect, onTestFinished, test } from 'vitest'
import { finishBuild } from '../build/finish.ts'
import { checkOptions, type Options } from '../model/options.ts'
import { loadProject } from '../project/project.ts'
import { transformModule } from '../transform/transform-module.ts'

const READ_A = 'f(import.meta.env.VITE_A)'

function setUp(files: Record<string, string | Buffer>, options: Options = {}, environment = {}) {
  const root = mkdtempSync(join(tmpdir(), 'rep-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'src'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
  return loadProject(checkOptions(options), {
    root,
    mode: 'production',
    environment,
    prefixes: ['VITE_'],
  })
}

function build(source: string, ...rest: Parameters<typeof setUp>) {
  const project = setUp(...rest)
  const { reads, output } = transformModule(
    source,
    join(project.root, 'a.js'),
    project.root,
    project.rules,
  )
  const finished = finishBuild({ project, reads, folders: [] })
  // Through the text, so that the injector is seen to accept it.
  const variables = Object.fromEntries(parseManifest(finished.yaml ?? '', 'out').variables)
  return { ...finished, variables, code: output?.code, project, reads }
}

test.each<[string, Record<string, string | Buffer>, Record<string, string>, string]>([
  [
    'the mode file over the local one',
    { '.env.local': 'VITE_A=1', '.env.production': 'VITE_A=2' },
    {},
    '2',
  ],
  [
    'the environment over every file',
    { '.env.production.local': 'REP_PUBLIC_A=1' },
    { VITE_A: '2' },
    '2',
  ],
  ['the REP_ name within one file', { '.env': 'REP_PUBLIC_A=1\nVITE_A=2' }, {}, '1'],
  ['an empty string', { '.env': 'VITE_A=' }, {}, ''],
  [
    'references across files',
    { '.env': 'VITE_A=$H:${P:-80}/\\$x', '.env.local': 'H=h' },
    {},
    'h:80/$x',
  ],
  ['a reference to a value holding $&', { '.env': 'VITE_A=${B}!' }, { B: 'a$&b' }, 'a$&b!'],
  ['a UTF-16 file', { '.env': Buffer.from('\ufeffVITE_A=é\r\n', 'utf16le') }, {}, 'é'],
])('the default comes from %s', (_, files, environment, value) => {
  // A default that refers to other names also has entries by which it follows them.
  const { variables } = build(READ_A, files, {}, environment)
  const { default_from, ...entry } = variables.A
  expect(entry).toEqual({ tier: 'public', default: value })
  const published = Object.keys(variables).filter((name) => variables[name].in_page !== false)
  expect(published).toEqual(['A'])
})

test('a value that nothing reads stays out, until the app takes the whole object', () => {
  const files = { '.env': 'VITE_A=1\nVITE_B=2\nOTHER=3\nREACT_APP_D=4' }
  const mention = 'env.VITE_C'
  expect(Object.keys(build(`${READ_A}; ${mention}`, files).variables)).toEqual(['A'])
  expect(Object.keys(build(`f(import.meta.env); ${mention}`, files).variables)).toEqual([
    'A',
    'B',
    'C',
  ])
})

test.each<[string, Options, string, object, string?]>([
  ['defaults are off', { defaults: false }, 'VITE_A=value', {}],
  ['it is required', { variables: { A: { required: true } } }, 'VITE_A=value', { required: true }],
  [
    'it is sensitive',
    { variables: { VITE_A: { tier: 'sensitive' } } },
    'VITE_A=value',
    { tier: 'sensitive' },
  ],
  [
    'it is a secret with a default',
    { variables: { A: { tier: 'server', default: 'value' } } },
    '',
    { tier: 'server' },
    'A is server',
  ],
  [
    'it is ill-typed',
    { variables: { A: { type: 'number' } } },
    'VITE_A=value',
    { type: 'number' },
    'A must be a number',
  ],
  [
    'it holds a secret',
    {},
    'REP_SERVER_P=long-value\nVITE_A=x${REP_SERVER_P}',
    {},
    'A contains the value of REP_SERVER_P',
  ],
  [
    'it is also set as a secret',
    {},
    'REP_SENSITIVE_A=1\nVITE_A=value',
    {},
    'A is also set as REP_SENSITIVE_A',
  ],
])('no value is written when %s', (_, options, env, variable, warning) => {
  const { variables, warnings } = build('await import.meta.env.VITE_A', { '.env': env }, options)
  expect(variables).toEqual({ A: { tier: 'public', ...variable } })
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : [])
})

test('a secret-looking default is named, never shown, and can be accepted', () => {
  const files = { '.env': `VITE_A=ghp_${'a1B2'.repeat(9)}` }
  const { warnings } = build(READ_A, files)
  expect(warnings).toEqual([expect.stringContaining('value of A looks like a secret')])
  expect(warnings[0]).not.toContain('ghp_')
  expect(build(READ_A, files, { variables: { A: { guardrails: false } } }).warnings).toEqual([])
})

test('a sensitive name used on the whole object is reported', () => {
  const options: Options = { variables: { T: { tier: 'sensitive' } } }
  const { warnings } = build('const env = import.meta.env\nenv.VITE_T', {}, options)
  expect(warnings).toEqual([expect.stringContaining('a.js:2:5: VITE_T is sensitive')])
})

test.each([
  `import { rep as r } from '@unplugin-rep/sdk'; r.get('A'); await r.getSecure('T', undefined)`,
  `import * as sdk from '@unplugin-rep/sdk'; sdk.rep.getNumber(\`A\`); sdk.getSecure('T'); map.get('B')`,
  `const { get, getSecure: s } = require('@unplugin-rep/sdk'); get('A'); s('T'); (get) => get('B')`,
  `import { useRep, useRepSecure } from '@unplugin-rep/sdk/react'; useRep('A'); useRepSecure('T')`,
])("the source's own calls count as reads: %s", (source) => {
  expect(build(source, { '.env': 'VITE_A=1\nVITE_B=2\nVITE_T=secret' }).variables).toEqual({
    A: { tier: 'public', default: '1' },
    T: { tier: 'sensitive' },
  })
})

test('a name that is read as both public and sensitive must be declared', () => {
  const source = `import rep from '@unplugin-rep/sdk'\nrep.getSecure('A'); ${READ_A}`
  expect(() => build(source, {})).toThrow('a.js:2:15: A is read as a sensitive value here')
})

const SECURE_T = `import { getSecure } from '@unplugin-rep/sdk'; getSecure('T')`
const WITH_T = { '.env': 'VITE_A=one\nVITE_T=secret' }

test.each([
  ['the source, beside the whole object', `${SECURE_T}; f(import.meta.env)`, 'src/b.js'],
  ['a dependency', `${SECURE_T}; ${READ_A}`, undefined],
])('under fallback, a name that is read as sensitive in %s is not embedded', (_, source, file) => {
  const files = { ...WITH_T, ...(file && { [file]: SECURE_T }) }
  const { code, variables } = build(source, files, { fallback: true })
  expect(variables).toEqual({ A: { tier: 'public', default: 'one' }, T: { tier: 'sensitive' } })
  expect(code).toContain('"one"')
  expect(code).not.toContain('secret')
})

test("under fallback, a dependency's sensitive name stops a build whose whole object holds it", () => {
  const source = `${SECURE_T}; f(import.meta.env)`
  expect(() => build(source, WITH_T, { fallback: true })).toThrow('T is read as a sensitive value')
})

test('fallback embeds public values only', () => {
  const options: Options = {
    fallback: true,
    variables: { T: { tier: 'sensitive' }, D: { default: 3 } },
  }
  const { code } = build(
    `${READ_A}; f(import.meta.env)`,
    { '.env': 'VITE_A=one\nVITE_T=secret' },
    options,
  )
  expect(code).toContain('"A"), "VITE_", "one")')
  expect(code).toContain('"fallbacks":[["A","one"],["D","3"]]')
})

test('the option adds to the root manifest, whose settings are kept', () => {
  const root =
    'version: "0.1.0"\nvariables:\n  A: { tier: public, type: url, default: "http://a" }\nsettings:\n  hot_reload: true\n'
  const { variables, manifest } = build(
    READ_A,
    { '.rep.yaml': root },
    { variables: { A: { required: true } } },
  )
  expect(variables).toEqual({ A: { tier: 'public', type: 'url', required: true } })
  expect(manifest.settings).toEqual({ hot_reload: true })
})

test('a build into the project root leaves its manifest alone', () => {
  const own = 'variables: { A: { tier: public } }'
  const project = setUp({ '.rep.yaml': own })
  const folders = [{ path: project.root, kind: 'served' }]
  expect(finishBuild({ project, reads: [], folders }).warnings).toEqual([
    expect.stringContaining('No manifest'),
  ])
  expect(readFileSync(join(project.root, '.rep.yaml'), 'utf8')).toBe(own)
})

test('two names that collide stop the build, with both places', () => {
  expect(() => build(`${READ_A}\nprocess.env.REACT_APP_A`, {})).toThrow(
    'REACT_APP_A (a.js:2:13) and VITE_A (a.js:1:19) both become A.',
  )
})

test('the summary says which variables are run-time and which static', () => {
  const source = `${READ_A}; process.env.APP_B; process.env.VITE_MOCK`
  expect(build(source, {}, { prefix: 'APP_', static: ['MOCK'] }).summary).toBe(
    '[unplugin-rep] Run-time: VITE_A, APP_B\n[unplugin-rep] Static: VITE_MOCK',
  )
})

test('the types are written only when they change', () => {
  const { project, reads } = build(READ_A, {})
  const file = join(project.root, 'src/rep-env.d.ts')
  expect(readFileSync(file, 'utf8')).toContain('VITE_A')
  utimesSync(file, 1, 1)
  finishBuild({ project, reads, folders: [] })
  expect(statSync(file).mtimeMs).toBe(1000)
})

test.each([
  ['a.ts', 'type T = 1\n// import.meta.env.VITE_A\nf(import.meta.env.VITE_A as T)', [3, 19]],
  [
    'a.vue',
    '<template>\n<p/></template>\n<script setup lang="ts">\nf(import.meta.env.VITE_A!)\n</script>',
    [4, 19],
  ],
  ['a.svelte', '<script>\n// VITE_A\n</script>\n<p>{import.meta.env.VITE_A}</p>', [4, 21]],
])('a read in compiled %s has the place that it has on disk', (name, original, [line, column]) => {
  const { root, rules } = setUp({ [name]: original })
  expect(transformModule(READ_A, `${join(root, name)}?x`, root, rules).reads).toMatchObject([
    { line, column },
  ])
})

test.each<[unknown, RegExp]>([
  [
    { prefixes: 'A_', fallback: 'yes' },
    /"prefixes" is not an option. Did you mean "prefix"\?\n {2}"fallback" must be true or false/,
  ],
  [{ prefix: '' }, /"prefix" must be/],
  [{ static: 'VITE_A' }, /"static" must be a list/],
  [{ exclude: [1] }, /"exclude" must be a glob/],
  ['VITE_', /must be an object/],
  [{ variables: { A: { tire: 'public' } } }, /"variables" option[\s\S]*tire/],
  [{ variables: { A: 'url' } }, /"variables" option[\s\S]*A /],
  [{ manifest: 'gone.yaml' }, /gone\.yaml/],
  [{ static: ['VITE_T'], variables: { T: { tier: 'sensitive' } } }, /T is not public/],
])('refuses the options %j', (options, message) => {
  expect(() => setUp({}, options as Options)).toThrow(message)
})
