import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import { declarationsFromSchema } from './index.ts'

const read = (schema) => declarationsFromSchema(schema, ['NEXT_PUBLIC_', 'VITE_'])

function one(schema, key = 'VITE_X') {
  const { variables, warnings } = read({ [key]: schema })
  const { tier: _, ...variable } = variables.get(key)
  return { variable, lost: warnings.map((line) => line.split('them: ')[1].slice(0, -1)).join() }
}

const text = (...actions) => v.pipe(v.string(), ...actions)
const zodFields = (z) => ({
  VITE_API_URL: z.string().url().describe('The backend'),
  VITE_STAGE: z.enum(['dev', 'prod']).default('dev'),
  VITE_PORT: z.coerce.number().int().min(1).max(65535),
  VITE_CONTACT: z.string().email().optional(),
  VITE_CODE: z
    .string()
    .min(2)
    .max(4)
    .regex(/^[a-z]+$/),
  DB_PASSWORD: z.string().min(8),
  NODE_ENV: z.string(),
})
const valibotFields = {
  VITE_API_URL: text(v.url(), v.description('The backend')),
  VITE_STAGE: v.optional(v.picklist(['dev', 'prod']), 'dev'),
  VITE_PORT: text(v.transform(Number), v.integer(), v.minValue(1), v.maxValue(65535)),
  VITE_CONTACT: v.optional(text(v.email())),
  VITE_CODE: text(v.minLength(2), v.maxLength(4), v.regex(/^[a-z]+$/)),
  DB_PASSWORD: text(v.minLength(8)),
  NODE_ENV: v.string(),
}
const arkFields = {
  VITE_API_URL: type('string.url').describe('The backend'),
  VITE_PORT: type('string.integer.parse |> 1 <= number <= 65535'),
  VITE_CONTACT: type('string.email | undefined'),
  VITE_CODE: type('2 <= string <= 4').and(/^[a-z]+$/),
  DB_PASSWORD: type('string >= 8'),
  NODE_ENV: type('string'),
}
const { VITE_STAGE, ...UNDEFAULTED } = {
  VITE_API_URL: { tier: 'public', type: 'url', required: true, description: 'The backend' },
  VITE_STAGE: { tier: 'public', type: 'enum', values: ['dev', 'prod'], default: 'dev' },
  VITE_PORT: { tier: 'public', type: 'number', format: 'port', required: true },
  VITE_CONTACT: { tier: 'public', format: 'email' },
  VITE_CODE: { tier: 'public', min: 2, max: 4, pattern: '^[a-z]+$', required: true },
  DB_PASSWORD: { tier: 'server', min: 8, required: true },
}
const ALL = { ...UNDEFAULTED, VITE_STAGE }

test.each([
  ['a zod object', z.object(zodFields(z)), ALL],
  ['a zod map', zodFields(z), ALL],
  ['a transformed zod object', z.object(zodFields(z)).transform((env) => env), ALL],
  ['a zod 3 object', z3.object(zodFields(z3)), ALL],
  ['a zod 3 map', zodFields(z3), ALL],
  ['a valibot object', v.object(valibotFields), ALL],
  ['a valibot map', valibotFields, ALL],
  ['an arktype object', type({ ...arkFields, VITE_STAGE: "'dev' | 'prod' = 'dev'" }), ALL],
  ['an arktype map', arkFields, UNDEFAULTED],
])('%s gives the same declarations as the others', (_, schema, expected) => {
  const { variables, warnings } = read(schema)
  expect(Object.fromEntries(variables)).toEqual(expected)
  expect(warnings).toEqual([])
})

describe('one variable', () => {
  const required = true
  const whole = { type: 'number', format: 'integer', required }
  test.each([
    [
      'an unanchored regex',
      z.string().regex(/a|b/),
      { pattern: '[\\s\\S]*(?:a|b)[\\s\\S]*', required },
    ],
    ['a regex in any case', z.string().regex(/^a$/i), { pattern: '(?i)^a$', required }],
    [
      'a URL with a prefix',
      z.url().startsWith('https'),
      { type: 'url', pattern: '^https[\\s\\S]*', required },
    ],
    ['a positive integer', z.coerce.number().int().positive(), { ...whole, min: 1 }],
    [
      'a number with no coercion',
      z.number().max(5).default(3),
      { type: 'number', max: 5, default: '3' },
    ],
    [
      'a boolean with no coercion',
      z.boolean().default(false),
      { type: 'boolean', default: 'false' },
    ],
    ['a coerced boolean, which takes anything', z.coerce.boolean().optional(), {}],
    [
      'boolean words',
      z.stringbool({ truthy: ['true'], falsy: ['0'] }),
      { type: 'boolean', required },
    ],
    [
      'more boolean words',
      z.stringbool({ truthy: ['on'], falsy: ['off'] }).default(true),
      { pattern: '(?i)^(?:on|off)$' },
      'default',
    ],
    [
      'a default before a transform',
      z
        .enum(['a', 'b'])
        .default('a')
        .transform((s) => [s]),
      { type: 'enum', values: ['a', 'b'], default: 'a' },
    ],
    [
      'a default that is no text',
      z
        .string()
        .transform((s) => [s])
        .default([]),
      {},
      'default',
    ],
    [
      'a default that differs each time',
      z.string().default(() => String(Math.random())),
      {},
      'default',
    ],
    ['a default that breaks its rules', z.url().default('/api'), { type: 'url' }, 'default'],
    ['a fallback', z.enum(['a']).catch('a'), {}],
    ['a trimmed text', z.string().trim().min(1).max(9), { min: 1, required }, 'max'],
    ['an optional URL that may be empty', z.url().or(z.literal('')).optional(), { type: 'url' }],
    [
      'a URL that may be empty',
      z.url().or(z.literal('')),
      { type: 'url' },
      'required (as it may be empty)',
    ],
    ['a URL with no host', z.url({ protocol: /^mailto$/ }), { required }, 'url, protocol'],
    ['a refinement', z.url().refine(() => true), { type: 'url', required }, 'refine'],
    ['an asynchronous one', z.string().refine(async () => true), { required }, 'refine'],
    ['a union', z.url().or(z.email()), { required }, 'union'],
    ['a rule after a change', z.string().toLowerCase().regex(/^a$/), { required }, 'regex'],
    ['a multi-line regex', z.string().regex(/^a$/m), { required }, 'regex'],
    [
      'an exclusive bound',
      z.coerce.number().gt(0),
      { type: 'number', min: 0, required },
      'gt (0 itself is let through)',
    ],
    ['a step', z.coerce.number().multipleOf(5), { type: 'number', required }, 'multiple_of'],
    [
      'metadata',
      z
        .string()
        .meta({ deprecated: true, examples: ['e'] })
        .optional(),
      { deprecated: true, example: 'e' },
    ],
    ['zod mini', mini.optional(mini.string().check(mini.minLength(2))), { min: 2 }],
    ['valibot JSON', text(v.parseJson()), { type: 'json', required }],
    ['a valibot check', text(v.check(() => true)), { required }, 'check'],
    ['a valibot fallback', v.fallback(text(v.url()), 'x'), {}],
    ['arktype JSON', type('string.json.parse'), { type: 'json', required }],
    ['an arktype number', type('string.numeric.parse'), { type: 'number', required }],
    ['an arktype boolean', type('boolean'), { type: 'boolean', required }],
    ['an arktype narrow', type('string').narrow(() => true), { required }, 'narrow'],
  ])('%s', (_, schema, variable, lost = '') => {
    expect(one(schema)).toEqual({ variable, lost })
  })

  test("a server's URL needs no host, and its default stays with the schema", () => {
    expect(one(z.url().default('file:./app.db'), 'DATABASE_URL')).toEqual({
      variable: { pattern: '^[^:]+:[\\s\\S]*' },
      lost: '',
    })
  })
})

test.each([
  ['refine', z.object({ VITE_A: z.string() }).refine(() => true)],
  ['refine', z3.object({ VITE_A: z3.string() }).refine(() => true)],
  [
    'check',
    v.pipe(
      v.object({ VITE_A: v.string() }),
      v.check(() => true),
    ),
  ],
  ['narrow', type({ VITE_A: 'string' }).narrow(() => true)],
])('a %s of the whole object is named', (label, schema) => {
  const { variables, warnings } = read(schema)
  expect([...variables.keys()]).toEqual(['VITE_A'])
  expect(warnings).toEqual([expect.stringMatching(`the schema as a whole.*: ${label}.$`)])
})

test('another library is read through its JSON Schema, or else only run', () => {
  const disguise = (schema, keep = {}) => ({
    '~standard': { ...schema['~standard'], vendor: 'other', ...keep },
  })
  const { variables, warnings } = read(disguise(z.object({ VITE_A: z.url().max(30) })))
  expect(variables.get('VITE_A')).toEqual({ tier: 'public', type: 'url', max: 30, required: true })
  expect(warnings).toEqual([expect.stringContaining('any rule that its JSON Schema leaves out')])
  expect(one(disguise(z.url(), { jsonSchema: undefined }))).toEqual({
    variable: { required: true },
    lost: 'all but whether it is required',
  })
})

test('a server variable gives way to a public one of the same name', () => {
  const { variables, warnings } = read({ DSN: z.string(), NEXT_PUBLIC_DSN: z.string() })
  expect([...variables.keys()]).toEqual(['NEXT_PUBLIC_DSN'])
  expect(warnings).toEqual([expect.stringContaining('DSN is not checked at start')])
})

test('a REP_ name gives its tier', () => {
  expect(read({ REP_SENSITIVE_KEY: z.string() }).variables.get('KEY')?.tier).toBe('sensitive')
})

test.each([
  [z.string(), 'cannot be listed'],
  [{ VITE_A: 'hunter2' }, /no Standard Schema for VITE_A\. Give/],
  [() => {}, 'no Standard Schema'],
])('what is no schema of an environment is refused (%#)', (schema, message) => {
  expect(() => read(schema)).toThrow(message)
})
