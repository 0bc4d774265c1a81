import { type } from 'arktype'
import fc from 'fast-check'
import { checkValue, formatManifest, parseManifest } from 'rep-injector/internal'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import * as z from 'zod'
import * as z3 from 'zod/v3'
import { declarationsFromSchema } from './index.ts'

const SEED = 20_261_221

/** Through the manifest's text, as a container gets it. */
function declare(schema, key = 'VITE_X') {
  const { variables, warnings } = declarationsFromSchema({ [key]: schema }, ['VITE_'])
  const yaml = formatManifest({ variables, settings: {}, prefixes: [] })
  return { variable: parseManifest(yaml, 'test').variables.get(key), exact: warnings.length === 0 }
}

const accepts = (schema, value) => !schema['~standard'].validate(value).issues

/** Where the manifest's own types are stricter than any library's, as docs/types-and-schemas.md lists. */
function isKnownGap({ type, format, required }, value) {
  if (value === '') return required
  if (type === 'url') return /\s/.test(value) || !/^[a-z][\w+.-]*:\/\/[^/]/i.test(value)
  if (format === 'port') return !/^\d+$/.test(value)
  if (format === 'integer') return !/^[+-]?\d{1,15}$/.test(value)
  return type === 'number' && /\s|^0[box]|Infinity/i.test(value)
}

const PIECES = [...'abAB0159.-_ \n@/:|', '😀', 'é', 'ſ', 'e', 'x', 'http://a.bc', 'a@b.cd']
const SAMPLES = [
  ...['true', 'FALSE', 'yes', 'Off', '65535', '65536', '0x10', '{"a":1}', '[]', 'file:./a.db'],
  ...['mailto:a@b.cd', '2024-02-29', '10.0.0.1', '::1', '123e4567-e89b-42d3-a456-426614174000'],
]
const values = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((parts) => parts.join('')),
  fc.constantFrom(...SAMPLES),
  fc.integer({ min: -8, max: 8 }).map((n) => String(n / 2)),
)

const atom = fc.constantFrom(
  ...['a', 'b', 'B', 's', '.', '\\d', '\\w', '\\S', '[^a]', '[a|^$]', '\\$', '\\.', '\\|', '😀'],
  ...['(a|b)', '(^a|b$)', '(\\w)\\1', '\\p{L}', '(?!a)b'],
)
const branch = fc
  .tuple(
    fc.constantFrom('', '^'),
    fc.array(fc.tuple(atom, fc.constantFrom('', '', '*', '+', '?')), {
      minLength: 1,
      maxLength: 2,
    }),
    fc.constantFrom('', '$'),
  )
  .map((parts) => parts.flat(2).join(''))
const regexes = fc
  .tuple(
    fc.array(branch, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('', '', 'i', 'u', 'iu', 'm', 's'),
  )
  .map(([branches, flags]) => new RegExp(branches.join('|'), flags))

const small = fc.integer({ min: 0, max: 4 })
const bound = fc.integer({ min: -6, max: 6 }).map((n) => n / 2)
const call = (names, argument = fc.constant(undefined)) =>
  fc.tuple(fc.constantFrom(...names), argument)
const chain = (start, ...calls) => fc.tuple(start, fc.array(fc.oneof(...calls), { maxLength: 3 }))
const applied = ([first, calls]) => calls.reduce((schema, [name, arg]) => schema[name](arg), first)

const zodSchemas = (z, more = []) =>
  fc.oneof(
    chain(
      fc.constant(z.string()),
      call(['min', 'max', 'length'], small),
      call(['regex'], regexes),
      call(['startsWith', 'endsWith', 'includes'], fc.constantFrom('a', '.', '|', '/')),
      call(['trim', 'toLowerCase', 'url', 'email', 'uuid']),
    ).map(applied),
    chain(
      fc.constant(z.coerce.number()),
      call(['min', 'max', 'gt', 'lt'], bound),
      call(['int']),
    ).map(applied),
    fc.constantFrom(
      z.enum(['a', 'B']),
      z.enum(['a']).catch('a'),
      z.coerce.boolean(),
      z.coerce.number().int().min(1).max(65535),
      z.string().email().or(z.literal('')),
      z.string().email().or(z.literal('a')),
      z.string().max(1).transform(Number).pipe(z.number().min(1)),
      z
        .string()
        .transform((s) => s.length)
        .pipe(z.number().min(2)),
      z.preprocess((s) => `a${s}`, z.string().startsWith('a')),
      ...more,
    ),
  )
const ACTIONS = { ...v }
const piped = (start, ...calls) =>
  chain(fc.constant(start), ...calls).map(([first, steps]) =>
    v.pipe(first, ...steps.map(([name, arg]) => ACTIONS[name](arg))),
  )

const LIBRARIES = {
  zod: zodSchemas(z, [
    ...[z.stringbool(), z.stringbool({ case: 'sensitive' }), z.ipv4(), z.ipv6(), z.iso.date()],
    ...[z.hex(), z.base64(), z.hostname(), z.httpUrl(), z.emoji(), z.literal(['a', 'b'])],
    ...[z.email({ pattern: z.regexes.html5Email }), z.email({ pattern: z.regexes.unicodeEmail })],
    z.templateLiteral(['a', z.number()]),
  ]),
  'zod 3': zodSchemas(z3),
  valibot: fc.oneof(
    piped(
      v.string(),
      call(['minLength', 'maxLength', 'length'], small),
      call(['regex'], regexes),
      call(['startsWith', 'endsWith', 'includes'], fc.constantFrom('a', '.')),
      call([
        'trim',
        'toUpperCase',
        'url',
        'email',
        'uuid',
        'ip',
        'isoDate',
        'nonEmpty',
        'digits',
        'emoji',
      ]),
    ),
    piped(
      v.pipe(v.string(), v.toNumber()),
      call(['minValue', 'maxValue', 'gtValue', 'ltValue'], bound),
      call(['integer']),
    ),
    piped(
      v.pipe(v.string(), v.transform(Number)),
      call(['number', 'finite', 'integer']),
      call(['minValue'], bound),
    ),
    fc.constantFrom(v.pipe(v.string(), v.parseBoolean()), v.pipe(v.string(), v.parseJson())),
  ),
  arktype: fc.oneof(
    regexes.map((regex) => type(regex)),
    fc.tuple(small, regexes).map(([n, regex]) => type(`string <= ${n + 1}`).and(regex)),
    fc
      .constantFrom(
        ...[
          'string.url',
          'string.email',
          'string.uuid',
          'string.ip',
          'string.json',
          'string.json.parse',
        ],
        ...['string.numeric', 'string.integer', 'string.numeric.parse |> number > 1', "'a' | 'b'"],
        ...[
          'string.integer.parse |> -2 < number < 3',
          'string.trim |> string == 1',
          '1 < string < 4',
        ],
        ...['string.lower |> /^a$/', 'string.url.parse', "string.email | ''", 'string.date.iso'],
      )
      .map((definition) => type(definition)),
  ),
}

test.each(Object.entries(LIBRARIES))('a start accepts what a %s schema accepts', (_, schemas) => {
  const seen = { accepted: 0, refused: 0 }
  const tried = [...new Set(fc.sample(values, { seed: SEED, numRuns: 400 }))]
  fc.assert(
    fc.property(schemas, fc.constantFrom('VITE_X', 'X'), (schema, key) => {
      const { variable } = declare(schema, key)
      for (const value of tried) {
        const complaint = checkValue(variable, value)
        if (complaint) seen.refused++
        if (!accepts(schema, value) || isKnownGap(variable, value)) continue
        seen.accepted++
        if (complaint) throw new Error(`${JSON.stringify([value, variable])} ${complaint}`)
      }
    }),
    { seed: SEED, numRuns: 150 },
  )
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(1000)
})

test('with no warning, a start refuses just what the regular expressions refuse', () => {
  const tried = [...new Set(fc.sample(values, { seed: SEED, numRuns: 300 }))].filter(Boolean)
  fc.assert(
    fc.property(fc.array(regexes, { minLength: 1, maxLength: 2 }), (list) => {
      const { variable, exact } = declare(
        list.reduce((schema, regex) => schema.regex(regex), z.string()),
      )
      fc.pre(exact)
      const differing = tried.filter(
        (value) => !checkValue(variable, value) !== list.every((regex) => regex.test(value)),
      )
      expect(differing).toEqual([])
    }),
    { seed: SEED, numRuns: 300 },
  )
})
