import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { meta, verify } from './index.ts'
import { hashOf, META, usePage, usePageText } from './page.fixture.ts'
import { sha256 } from './sha256.ts'

const reference = (text: string) => createHash('sha256').update(text).digest('base64')

test('the hash agrees with node:crypto for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 400, size: 'max' }), (text) => {
      expect(sha256(text)).toBe(reference(text))
    }),
    { seed: 1 },
  )
})

test('and for every length around a block boundary, and the largest payload', () => {
  for (const length of [...Array(200).keys(), 256 * 1024]) {
    expect(sha256('x'.repeat(length))).toBe(reference('x'.repeat(length)))
  }
})

const GOOD = JSON.stringify({ public: { A: 'é😀' }, _meta: META })

test.each([
  ['an intact payload', GOOD, undefined, true],
  ['a changed value', GOOD.replace('é', 'e'), hashOf(GOOD), false],
  ['a missing hash', GOOD, '', false],
  ['no tag', undefined, undefined, false],
  ['broken JSON', '{', undefined, false],
  ['no _meta', '{"public":{}}', undefined, false],
  ['no public map', JSON.stringify({ public: null, _meta: META }), undefined, false],
  [
    'a value that is no string',
    JSON.stringify({ public: { A: 1 }, _meta: META }),
    undefined,
    false,
  ],
])('verify on %s', (_, text, integrity, valid) => {
  usePageText(text, integrity)
  expect(verify()).toBe(valid)
})

test('meta describes the payload, and is null without one', () => {
  expect(meta()).toBeNull()
  usePage({ A: '1', B: '2' })
  expect(meta()).toEqual({
    version: '0.1.0',
    injectedAt: new Date(META.injected_at),
    integrityValid: true,
    publicCount: 2,
    sensitiveAvailable: false,
    hotReloadAvailable: false,
  })
})
