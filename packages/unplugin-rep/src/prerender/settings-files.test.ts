import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { createEditor, parseManifest, resolveConfig, sourceFrom } from 'rep-injector/internal'
import { expect, test } from 'vitest'
import { makeManifest } from '../outputs/manifest.ts'
import { loadProject } from '../project/project.ts'
import { readFilledFiles } from './text-files.ts'

function build(files, options = {}, { reads = [], envFile = {}, environment = {} } = {}) {
  const loadEnv = () => [sourceFrom('.env', envFile), sourceFrom('the environment', environment)]
  const host = { root: '/app', mode: 'production', loadEnv, prefixes: ['VITE_'] }
  const project = loadProject({ dts: false, settingsIn: Object.keys(files), ...options }, host)
  const find = (name) => files[name] && { file: `/app/${name}`, content: files[name] }
  const found = readFilledFiles(project, find, project.options)
  if (found.errors.length > 0) throw new Error(found.errors.join())
  const manifest = parseManifest(makeManifest(project, [...reads, ...found.reads]).yaml, '')
  function start(env = {}) {
    const { variables, problems } = resolveConfig({ sources: [sourceFrom('env', env)], manifest })
    expect(problems).toEqual([])
    const values = new Map([...variables].map(([name, { value }]) => [name, value]))
    const [{ slots, text, edits }] = found.listed
    return Buffer.from(createEditor(slots, values)(text, edits).text, 'latin1').toString()
  }
  return { manifest, start, warnings: found.warnings }
}

function run(script) {
  const window = { document: {} }
  Object.assign(window, { window, self: window })
  return JSON.parse(runInNewContext(`${script}\n;JSON.stringify(env)`, window))
}

test.each([
  `window.env = { apiUrl: 'é', auth: { on: false } }`,
  `\ufeff// é\r\nwindow['env'] = {\r\n  "apiUrl": "é", /* a: 1 */\r\n  auth: { on: !1 },\r\n};\r\n`,
  'var env = { apiUrl: `é`, auth: { on: false } }',
  `const env = Object.freeze({ apiUrl: 'é', auth: { on: false } })`,
  `globalThis.env = self.env || { apiUrl: 'é', auth: { on: false } }`,
  `self.env = Object.assign(self.env || {}, { apiUrl: 'é', auth: { on: false } })`,
  `const apiUrl = 'é', auth = { on: false }; window.env = { apiUrl, auth }`,
  `(function (w) { const all = { apiUrl: 'é', auth: { on: false } }; w.env = all })(window)`,
  `(function () { this.env = { apiUrl: 'é', auth: { on: false } } }).call(this)`,
  `(function (window) { window["env"] = window["env"] || {}; window["env"]["apiUrl"] = 'é'
    window.env.auth = { on: false }; document.title = 'x' })(this)`,
  `window.env = { apiUrl: 'é', auth: { on: false }, f() { window.later = 1 } }`,
])('%j is adopted', (script) => {
  const { manifest, start } = build({ 'env.js': script })
  expect([...manifest.variables]).toEqual([
    ['API_URL', { tier: 'public', default: 'é', from: ['API_URL'] }],
    ['AUTH_ON', { tier: 'public', type: 'boolean', default: 'false', from: ['AUTH_ON'] }],
  ])
  expect(run(start())).toEqual(run(script))
  expect(run(start({ API_URL: '007', AUTH_ON: '1' }))).toEqual({
    apiUrl: '007',
    auth: { on: true },
  })
})

test.each([
  ['""', 'true', 'true'],
  ['3', '1e3', 1000],
  ['-1.5', '', null],
  ['true', 'FALSE', false],
  ['null', '5', '5'],
  ['null', '5', 5, 'number'],
  ['null', '{"a":1}', { a: 1 }, 'json'],
  ['["a", "b"]', 'c, d', ['c', 'd']],
  ['["a"]', '', []],
  ['["a,b"]', '["c,d"]', ['c,d']],
  ['[]', '[1]', [1]],
  ['[]', 'a,b', ['a', 'b'], 'csv'],
  ['[{ "a": null, "b": [1] }]', '[{"a":2}]', [{ a: 2 }]],
])('%s in JSON, set to %j, is %j', (literal, value, expected, type) => {
  const text = `{ "a": ${literal} }`
  const { start } = build({ 'config.json': text }, type && { variables: { A: { type } } })
  expect(JSON.parse(start())).toEqual(JSON.parse(text))
  expect(JSON.parse(start({ A: value }))).toEqual({ a: expected })
})

test('any value stays text', () => {
  const script = build({ 'env.js': "var env = { a: '', b: ``, c: null }" })
  const json = build({ 'config.json': '{"a":""}' })
  const unit = fc.constantFrom(...'\'"`${}\\\n</\u2028é😀%')
  const holds = (a) => {
    expect(run(script.start({ A: a, B: a, C: a }))).toEqual({ a, b: a, c: a })
    expect(JSON.parse(json.start({ A: a }))).toEqual({ a })
  }
  fc.assert(fc.property(fc.string({ unit, minLength: 1 }), holds), { seed: 1, numRuns: 50 })
})

test.each([
  ['I18N_URL', {}, { I18N_URL: 'new' }, 'new'],
  ['REACT_APP_URL', {}, { REACT_APP_URL: 'new' }, 'new'],
  ['REACT_APP_URL', {}, { URL: 'new' }, 'old'],
  ['home', {}, { HOME: 'new' }, 'old', /not read from HOME.*"from"/],
  ['home', { HOME: { from: ['SHOP_HOME'] } }, { HOME: '/root', SHOP_HOME: 'new' }, 'new'],
  ['REP_GATEWAY_KEY', {}, { REP_GATEWAY_KEY: 'new' }, 'old', /not read/],
  ['a', { A: { default: 'new' } }, {}, 'new'],
])('the key %s under %j, started with %j, is %s', (key, variables, env, value, warning) => {
  const { start, warnings } = build({ 'env.js': `var env = { ${key}: 'old' }` }, { variables })
  expect(run(start(env))).toEqual({ [key]: value })
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : [])
})

test("a template for envsubst keeps its names, but not the system's", () => {
  const { start } = build({
    'env.js': 'var env = { a: "${SHOP_A}", B: "$B", c: "$HOME", d: "$5" }',
  })
  expect(run(start({ SHOP_A: '1', HOME: '/root' }))).toEqual({ a: '1', B: '', c: '$HOME', d: '$5' })
})

test('a literal may be a global of its own', () => {
  const { start } = build({ 'env.js': 'window.API = "a"; var RETRIES = 1' })
  expect(start({ API: 'b', RETRIES: '2' })).toBe('window.API = "b"; var RETRIES = 2')
})

const read = { kind: 'member', name: 'A', envName: 'VITE_A', prefix: 'VITE_', file: 'a.js' }
const IN_CODE = { reads: [read], envFile: { VITE_A: 'built' } }

test("an empty literal takes the default of the code's own read", () => {
  const { start } = build({ 'env.js': 'var env = { VITE_A: "" }' }, {}, IN_CODE)
  expect(run(start())).toEqual({ VITE_A: 'built' })
})

test("the build's environment gives a literal and a read one default", () => {
  const inBuild = { ...IN_CODE, environment: { VITE_A: 'set' } }
  expect(run(build({ 'env.js': 'var env = { a: "own" }' }, {}, inBuild).start())).toEqual({
    a: 'set',
  })
})

test.each([
  [{ 'env.js': undefined }, /names env.js, which the build has not/],
  [{ 'a.json': '[1]' }, /has no settings/],
  [{ 'a.js': 'console.log({ a: 1 })' }, /has no settings/],
  [{ 'a.json': '{\n"a": }' }, /neither JSON nor a script \(line 2/],
  [{ 'a.json': Buffer.from('\ufeff{"a":1}', 'utf16le') }, /not saved as UTF-8/],
  [{ 'a.json': '{"a":{"b":1},"aB":1}' }, /a.b and aB, which both become A_B/],
  [{ 'a.json': '{"a":1}', 'b.json': '{"a":2}' }, /b.json:1:6: .* A, which has another value at a/],
  [{ 'a.json': '{"a":1}' }, /is server, and every/, { variables: { A: { tier: 'server' } } }],
  [{ 'a.json': '{"a":1}' }, /read from A/, { variables: { B: { tier: 'server', from: ['A'] } } }],
  [{ 'a.json': '{"a":1}' }, /"placeholdersIn" names too/, { placeholdersIn: ['./a.json'] }],
  [{ 'a.json': '{"a":"own"}' }, /the code reads as VITE_A, with another value/, {}, IN_CODE],
])('%j is refused', (files, message, options, more) => {
  expect(() => build(files, options, more)).toThrow(message)
})
