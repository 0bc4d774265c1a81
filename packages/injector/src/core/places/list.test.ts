import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { ConfigError } from '../base/config-error.ts'
import { indexSpans } from '../serve/spans.ts'
import { createFiller } from './fill.ts'
import { formatEntry, formatPlaces, keyOf, parsePlaces } from './list.ts'

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 1000),
}
const FILE = '<p>built</p><i>built</i>'
const EDITS = [
  [3, 5, 0, { lengthOf: [0], plus: 1 }],
  [15, 5, { ifSet: ['A'], use: ['a', 0], otherwise: '' }],
]
const LIST = formatPlaces(
  { base: '/app', slots: [['A', ['html', 'url']]], spans: [[1, 9, 'digest']] },
  ['a.html', 'b.html'].map((name) => formatEntry(nodeHost, keyOf(nodeHost, name), FILE, EDITS)),
)

/** Does with a list all that a start and a request do. */
function use(text) {
  const list = parsePlaces(nodeHost, text, 'list')
  for (const entry of list.entries()) entry.edits()
  indexSpans(list.spans)
  const filler = createFiller(nodeHost, list, new Map([['A', 'run']]), { basePath: '' })
  return filler.fill(FILE, filler.forPath('/app/a'))?.text
}

test.each([
  ['as it was written', LIST],
  ['with CRLF and a byte-order mark', `\xef\xbb\xbf${LIST.replaceAll('\n', '\r\n')}`],
  ['with no count of its files, as the first were', LIST.replace('"files":2,', '')],
])('a list opens %s', (_, text) => expect(use(text)).toBe('<p>run4</p><i>arun</i>'))

test('a list that is cut anywhere is refused', () => {
  for (let end = 0; end < LIST.length - 1; end++)
    expect(() => use(LIST.slice(0, end)), LIST.slice(0, end)).toThrow('is damaged')
})

test.each([
  ['no count and no file', LIST.replace('"files":2,', '').split('\n')[0]],
  ['an edit that is no list', LIST.replace('[3,5,0,', '3,[5,0,')],
  ['edits out of order', LIST.replace('[15,5', '[5,5')],
  ['an edit past the end', LIST.replace('[15,5', '[15,50')],
  ['a slot that it has not', LIST.replace('[3,5,0', '[3,5,1')],
  ['a part of no kind', LIST.replace('"use"', '"us"')],
  ['a span with no end', LIST.replace('[1,9,', '[1,')],
  [
    'parts nested without end',
    LIST.replace(
      '[0],"plus"',
      `[${'{"plus":1,"lengthOf":['.repeat(5000)}${']}'.repeat(5000)}],"plus"`,
    ),
  ],
])('a list with %s is refused', (_, text) => expect(() => use(text)).toThrow('is damaged'))

test('a damaged list is refused or can be used, and never throws anything else', () => {
  const debris = fc.constantFrom(
    ...['', '[', ']', '[]', '{}', ',', '"', 'null', '-1', '1e9', '0.5', '\n', ' ', '%', '"html"'],
    ...['"__proto__"', '"plus":1,', '"ifSet":1,', '"lengthOf":[],', 'true', '\\ud800'],
  )
  const damage = fc.tuple(fc.nat(LIST.length), fc.nat(8), debris)
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      let text = LIST
      for (const [at, length, put] of damages)
        text = text.slice(0, at) + put + text.slice(at + length)
      try {
        expect(use(text) ?? '').not.toMatch(/undefined|NaN|object/)
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error
      }
    }),
    RUNS,
  )
})
