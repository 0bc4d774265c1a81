import fc from 'fast-check'
import { createEditor, formatEntry, formatPlaces, keyOf, parsePlaces } from 'rep-injector/internal'
import { expect, test } from 'vitest'
import { hasher } from '../prerender/output.ts'
import { ASSETS_STAND_IN, BASE_STAND_IN } from '../runtime/parts/base.ts'
import { openBaseList } from './list-places.ts'

type Paths = { base: string; assets: string }

const PIECES: ((paths: Paths) => string)[] = [
  () => '<p>text</p>',
  ({ base }) => `<a href="${base || '/'}">`,
  ({ base }) => `<a href=${base}/a>`,
  ({ assets }) => `<img src="${assets}/a.png">`,
  ({ base }) => ` https://site.example${base}/a `,
  ({ assets }) => `"?url=${encodeURIComponent(`${assets}/a`)}"`,
  ({ base }) => JSON.stringify(`^${base}/a`.replaceAll('/', '\\/')),
  ({ base }) => `"${`${base}/a`.replaceAll('/', '\\u002F')}"`,
  ({ base }) => `"${`${base}/_app`.slice(1)}"`,
]

/** A row of Flight data, whose length counts a value and then the pieces. */
function rowOf(value: string, pieces: typeof PIECES, paths: Paths): string {
  const body = value + pieces.map((piece) => piece(paths)).join('')
  return `T${body.length.toString(16)},${body}`
}

test('a listed file, once filled, is the one that a build for that base would write', () => {
  const pieces = fc.array(fc.constantFrom(...PIECES))
  const starts = [
    fc.constantFrom('', '/a', '/shop/e.u'),
    fc.constantFrom('', 'https://cdn.example:8/x'),
  ] as const
  const property = fc.property(pieces, ...starts, (chosen, base, assetUrl) => {
    const built = rowOf('old', chosen, { base: BASE_STAND_IN, assets: ASSETS_STAND_IN })
    const from = built.indexOf(',') + 1
    const line = formatEntry(hasher, keyOf(hasher, 'a.txt'), built, [
      [1, from - 2, { lengthOf: [0], plus: built.length - from - 3 }],
      [from, 3, 0],
    ])
    const list = openBaseList(formatPlaces({ base: '', slots: [['A', []]] }, [line]), true, {})
    list.add('a.txt', built, [{ start: 1, end: from - 1, from, to: built.length, inString: false }])

    const { slots, named } = parsePlaces(hasher, list.format(), 'the list')
    const assets = assetUrl || base
    const values = { A: 'a new value', REP_GATEWAY_BASE_PATH: base, REP_GATEWAY_ASSET_URL: assets }
    const fill = createEditor(slots, new Map(Object.entries(values)))
    expect(fill(built, named('a.txt').edits()).text).toBe(rowOf(values.A, chosen, { base, assets }))
  })
  fc.assert(property, { seed: 1 })
})
