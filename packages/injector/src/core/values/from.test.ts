import { expect, test } from 'vitest'
import { parseManifest } from '../manifest/parse.ts'
import { sourceFrom } from '../sources/source.ts'
import { resolveConfig } from './resolve.ts'

/** The last of `envs` is the strongest source. */
function start(variables, ...envs) {
  const manifest = parseManifest(`# prefixes: VITE_\nvariables: {${variables}}`, '.rep.yaml')
  const sources = envs.map((env, index) => sourceFrom(`source ${index}`, env))
  return resolveConfig({ sources, manifest })
}

const API = 'API: {tier: public, default: built, from: [NEW, OLD]}'
const LINK = { API_PORT: 'tcp://10.0.0.1:80', API_SERVICE_HOST: 'h', API_SERVICE_PORT: '80' }

test.each([
  [[{}], 'built'],
  [[{ OLD: 'old' }], 'old'],
  [[{ OLD: '' }], ''],
  [[{ VITE_API: 'own' }], 'own'],
  [[{ OLD: 'old', NEW: 'new', VITE_API: 'own' }], 'new'],
  [[{ NEW: 'new', REP_PUBLIC_API: 'ours' }], 'ours'],
  [[{ REP_PUBLIC_API: 'ours' }, { OLD: 'old' }], 'old'],
])('%j gives %j', (envs, value) => {
  const { variables, problems, notices } = start(API, ...envs)
  expect([...variables.values()]).toMatchObject([{ name: 'API', value }])
  expect([...problems, ...notices.filter(({ level }) => level === 'warn')]).toEqual([])
})

test("messages give the operator's name", () => {
  expect(start('API: {tier: public, required: true, from: [SHOP]}', {}).problems).toMatchObject([
    { message: 'is required but not set. Set REP_PUBLIC_API, SHOP or VITE_API.' },
  ])
  expect(start('DB: {tier: server, from: [SHOP_DB]}', { SHOPDB: 'x' }).problems).toMatchObject([
    { message: expect.stringContaining('Rename that to SHOP_DB') },
  ])
})

test.each([
  ['X: {tier: public, from: [DB]}, DB: {tier: server}', { DB: 'canary' }],
  ['X: {tier: public, from: [VITE_DB]}, DB: {tier: sensitive}', { VITE_DB: 'canary' }],
  ['X: {tier: public, from: [DB]}, DB: {tier: sensitive}', { DB: 'canary' }],
  ['X: {tier: public, from: [A]}, DB: {tier: server, from: [A]}', { A: 'canary' }],
  ['X: {tier: public}, DB: {tier: server, from: [VITE_X]}', { VITE_X: 'canary' }],
  ['X: {tier: public, unprefixed: true}, DB: {tier: server, from: [X]}', { X: 'canary' }],
  ['X: {tier: public, from: [DB]}', { REP_SERVER_DB: 'canary', DB: 'canary' }],
  [
    'X: {tier: public, in_page: false, read_as: DB}, DB: {tier: server}, Y: {tier: public, default: a, default_from: "${X:-}"}',
    { DB: 'canary' },
  ],
])('%s is refused, and publishes nothing', (variables, env) => {
  const resolution = start(variables, env)
  expect(resolution.problems).toMatchObject([{ name: 'X', kind: 'tier' }])
  const shown = [...resolution.variables.values()].filter(({ tier }) => tier === 'public')
  expect(JSON.stringify([shown, resolution.problems])).not.toContain('canary')
})

test.each(['[REP_SERVER_DB]', '[REP_GATEWAY_TLS_KEY]', '["A B"]', 'NAME'])(
  'from: %s is no list of names',
  (from) => {
    expect(() => start(`X: {tier: public, from: ${from}}`)).toThrow(/X.from must be a/)
  },
)

test.each([
  ['unprefixed: true', '1'],
  ['from: [API_PORT]', '1'],
  ['from: [API_SERVICE_PORT]', '80'],
])("Kubernetes' own API_PORT with %s", (key, value) => {
  const { variables } = start(`API_PORT: {tier: public, default: 1, ${key}}`, LINK)
  expect(variables.get('API_PORT').value).toBe(value)
})
