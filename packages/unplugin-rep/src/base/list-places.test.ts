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

/** A file with a value, and the pieces in a variant and after it. */
function fileOf(value: string, pieces: typeof PIECES, paths: Paths): string {
  const body = pieces.map((piece) => piece(paths)).join('')
  return `${value} <i>${value === 'old' ? '' : body}</i>${body}`
}

test('a listed file, once filled, is the one that a build for that base would write', () => {
  const pieces = fc.array(fc.constantFrom(...PIECES))
  const starts = [
    fc.constantFrom('', '/a', '/shop/e.u'),
    fc.constantFrom('', 'https://cdn.example:8/x'),
  ] as const
  const property = fc.property(pieces, ...starts, (chosen, base, assetUrl) => {
    const standIns = { base: BASE_STAND_IN, assets: ASSETS_STAND_IN }
    const built = fileOf('old', chosen, standIns)
    const variant = { by: ['A', []], cases: [[['old'], []]], otherwise: [built.slice(11)] }
    const line = formatEntry(hasher, keyOf(hasher, 'a.txt'), built, [
      [0, 3, 0],
      [7, 0, { shared: 0 }],
    ])
    const header = { base: '', slots: [['A', []]], shared: [[variant]] }
    const list = openBaseList(formatPlaces(header, [line]), true, {})
    list.add('a.txt', built)

    const { slots, shared, named } = parsePlaces(hasher, list.format(), 'the list')
    const assets = assetUrl || base
    const values = { A: 'a new value', REP_GATEWAY_BASE_PATH: base, REP_GATEWAY_ASSET_URL: assets }
    const fill = createEditor(slots, new Map(Object.entries(values)), shared)
    expect(fill(built, named('a.txt').edits()).text).toBe(
      fileOf(values.A, chosen, { base, assets }),
    )
  })
  fc.assert(property, { seed: 1 })
})
