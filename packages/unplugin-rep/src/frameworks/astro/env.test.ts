import { checkValue, sourceFrom } from 'rep-injector/internal'
import { expect, test } from 'vitest'
import { hostOf } from './env.ts'
import { toVariable } from './schema.ts'

const client = { context: 'client', access: 'public' }
const secret = { context: 'server', access: 'secret', type: 'string' }

test.each([
  [{ type: 'string', url: true }, ['https://a.example'], ['a.example']],
  [{ type: 'string', length: 2 }, ['ab'], ['a', 'abc']],
  [{ type: 'string', startsWith: 'a.', includes: '(', endsWith: '$' }, ['a.(\n$'], ['ab($', 'a.$']],
  [{ type: 'number', int: true, gt: 0, lt: 10 }, ['1', '9'], ['0', '10', '1.5']],
  [{ type: 'number', min: 1, gt: 2, max: 3 }, ['2.5', '3'], ['1.5', '4', 'x']],
  [{ type: 'boolean' }, ['true', 'false'], ['1', 'TRUE']],
  [{ type: 'enum', values: ['a', 'b'] }, ['b'], ['c', '']],
  [{ type: 'enum', values: ['a'], optional: true }, ['a', ''], ['c']],
])('a start checks %j as Astro does', (field, good, bad) => {
  const variable = toVariable('X', { ...client, ...field }, ['PUBLIC_'])
  expect([...good, ...bad].filter((value) => !checkValue(variable, value))).toEqual(good)
})

function hostFor(schema, env = {}, options = {}) {
  const loadEnv = () => [sourceFrom('.env', env)]
  return hostOf(schema, options, { root: '/', mode: 'production', prefixes: ['PUBLIC_'], loadEnv })
}

test("a secret is never required, and its default is not the manifest's", () => {
  const { declared } = hostFor({ A: secret, B: { ...secret, default: 'hidden' } })
  expect(Object.fromEntries(declared)).toEqual({ A: { tier: 'server' }, B: { tier: 'server' } })
})

test('a secret with a public twin stays secret, unless the two are one value', () => {
  const env = { A: 'inner', PUBLIC_A: 'outer', B: 'same', PUBLIC_B: 'same' }
  const { declared, secrets } = hostFor({ A: secret, B: secret }, env)
  expect([[...declared.keys()], secrets]).toEqual([[], ['A']])
})

test('what the static option names is not declared', () => {
  const text = { ...client, type: 'string' }
  const schema = { A: text, PUBLIC_B: text, PUBLIC_C: text, D: secret, NODE_ENV: secret }
  const { declared } = hostFor(schema, {}, { static: ['A', 'B', 'D'] })
  expect([...declared.keys()]).toEqual(['PUBLIC_C'])
})
