import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkValue } from '../../injector/src/internal.ts'
import { getBoolean, getJson, getList, getNumber, REPError } from './index.ts'
import './page.fixture.ts'
import { setPublic } from './testing.ts'

const READS = { number: getNumber, boolean: getBoolean, csv: getList, json: getJson }

test.each([
  ['number', '007', 7],
  ['number', '-.5e2', -50],
  ['number', '0', 0],
  ['boolean', 'TRUE', true],
  ['boolean', '1', true],
  ['boolean', 'False', false],
  ['boolean', '0', false],
  ['csv', ' a, b ,,c,', ['a', 'b', 'c']],
  ['csv', '', []],
  ['json', '{"a":[1]}', { a: [1] }],
  ['json', 'null', null],
])('%s %j is %j, whatever the fallback', (type, text, value) => {
  setPublic({ X: text })
  expect(READS[type]('X', 'fallback')).toEqual(value)
})

test.each([
  ['number', undefined],
  ['number', ''],
  ['boolean', undefined],
  ['boolean', ''],
  ['csv', undefined],
  ['json', undefined],
  ['json', ''],
])('%s %j gives the fallback', (type, text) => {
  setPublic({ X: text })
  expect([READS[type]('X'), READS[type]('X', 'fallback')]).toEqual([undefined, 'fallback'])
})

test.each([
  ['number', '0x10', 'a number'],
  ['number', ' 1', 'a number'],
  ['number', '1e999', 'a number'],
  ['boolean', 'yes', 'true, false, 1 or 0'],
  ['json', '{a:1}', 'JSON'],
])('%s %j throws rather than hide behind the fallback', (type, text, wanted) => {
  setPublic({ X: text })
  expect(() => READS[type]('X', 'fallback')).toThrow(new REPError(`[REP] X must be ${wanted}.`))
})

test.each(Object.keys(READS))('%s accepts exactly what the injector accepts', (type) => {
  const piece = fc.constantFrom(...'01.e+- ,\n"[]x', 'true', 'FALSE', '999', 'Infinity')
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 4 }), (text) => {
      setPublic({ X: text })
      const read = expect(() => READS[type]('X'))
      if (checkValue({ tier: 'public', type }, text)) read.toThrow(REPError)
      else read.not.toThrow()
    }),
    { seed: 1, numRuns: 500 },
  )
})
