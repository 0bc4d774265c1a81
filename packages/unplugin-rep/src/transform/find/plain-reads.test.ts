import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseSource } from '../ast/parse.ts'
import { RULES } from '../run.fixture.ts'
import { findInTree } from './find-reads.ts'
import { findPlainReads } from './plain-reads.ts'

const spelt = (source, object) => `import a from 'a'\n${source.replace(/\bE\b/g, object)}`

describe.each(['import.meta.env', 'process.env'])('%s', (object) => {
  test.each([
    'export const url = E.VITE_A ?? "x"',
    'f({ url: E.VITE_A, list: [E.VITE_B.split(",")] }, `${E.VITE_A}/a`)',
    'function f(a: Map<string, number>) { if (E.VITE_A! !== "1") return a.size / 2 }',
    'const { VITE_A, VITE_B: b = "b", MODE } = E\nf(VITE_A)',
    '// process VITE_B\nconst r = /["`]/g /* E */; f(E.MODE, E.VITE_FLAG, import.meta.url)',
    "const a = E.VITE_A\nexport const page = <p>it's</p>",
  ])('needs no tree for %j', (source) => {
    const code = spelt(source, object)
    expect(findPlainReads(code, 'a.tsx', RULES, 'browser')).toEqual(
      findInTree(code, 'a.tsx', RULES, 'browser'),
    )
  })

  test.each([
    ['JSX text', 'const a = <p>= E.VITE_A;</p>'],
    ['a slash that may start a regex', 'if (a) /= E.VITE_A;/.test(b)'],
    ['a slash on a new line', 'let b\n/= E.VITE_A;/.test(a)'],
    ['a pattern target', '({ a: [E.VITE_A] } = a)'],
    ['a cast target', '(E.VITE_A as any) += 1'],
    ['a deletion', 'delete /* a */ (E.VITE_A)'],
    ['a type', 'let b: typeof E.VITE_A'],
    ['a local process', 'f(E.VITE_A); function process() {}'],
    ['a mention', 'f(E.VITE_A, a.VITE_B)'],
    ['a sensitive read', 'f(await E.VITE_TOKEN)'],
    ['a server read', 'f(E.VITE_DB)'],
    ['a rest element', 'const { VITE_A, ...b } = E'],
    ['an open bracket', 'f(E.VITE_A'],
  ])('leaves %s to the tree', (_, source) => {
    expect(findPlainReads(spelt(source, object), 'a.tsx', RULES, 'browser')).toBeUndefined()
  })
})

// biome-ignore format: a table
const PLACES = [
  'a = R', 'f(R, S)', 'a = { k: R, [S]: 1 }', 'a = [R, ...S]', 'a = `${R}}${`${S}`}`', 'a = R ? S : 0',
  'a = () => R', 'if (R) { f(S) }', 'a = R.length / 2 / S', 'a = 1 < R', 'a = R as string', 'a = R!', 'R',
  'function f(b = R) { return S }', 'class C { k = R; #process = 1; m() { return S } }', 'a = R\n++b',
  'a = (R) / 2', 'a = b /R/ 2', 'a = b.return /R/ 2', 'a = b!/R/ 2', 'a = b++ /R/ 2', 'a = {} /R/ 2',
  // Look-alikes.
  'a = "R"', "a = '\\'' + R", 'a = `R \\${S}`', '// R\n', '/* R */', 'a = /= R;/', 'a = /[/]= R;/', 'a = /\\/"/; f(R)',
  'if (a) /= R;/.test(b)', '{} /= R;/.test(b)', 'let c\n/(R)/.test(b)', 'a = typeof /(R)/', 'a = <p>(R) {S}</p>',
  'a = () => <p>\'</p>; f(R, "\'")', 'let t: typeof R', 'a.R', 'a?.R', 'a . R', 'a = R\n.b', 'a = "\\\n" + R',
  // Writes.
  'R = S', 'R ||= 1', 'R /= 2', 'R >>>= 1', 'R++', '--R', '++(R)', 'delete R', 'delete (R as any)', '(R) = 1', 'R! = 1',
  '[R] = a', '[...R] = a', ';({ k: R = S } = a)', 'for (R of a);', 'for ([R] in a);', 'R /* c */ = 1', 'delete // c\nR',
  // Other uses.
  'const { K } = O', 'let { K: k = "d", L, } = O', 'var { K, K: k } = O, z', 'const { K } = O.L', 'const { K } = O ?? {}',
  'const { K } = O as any', 'const { K } = O\n(f)()', 'const { K, ...z } = O', 'const { k: { K } } = O', 'const { K = R } = O',
  'const { K = L } = O', 'const { toString, K } = O', 'f(O)', 'a = O && R', 'O["K"]', 'O?.K', 'O.hasOwnProperty("K")', 'R.L',
  'a = K', 'a = { K }', 'a = { K: 1 }', 'a.K', 'f("K")', 'f(K.L)', 'f(process)', 'let process', 'typeof process', 'process.cwd()',
  'import.meta.url', 'import . meta . env . K', 'import/**/.meta.env.K', 'process.env$.K', 'module.exports = R', 'require("a")',
  'import { K } from "a"', 'import process from "a"', 'export default R', 'export type T = 1', 'await R',
]
// biome-ignore format: a table
const HEADS = [
  '', '#!/bin/é\n', '"use strict"\n', '"use client";', '"a".length;', '// é\n', '\ufeff', '@d class D {}\n', 'import b from "a"\n',
  'import "a";', 'import{z as y}from"a";', 'import type { Y } from "a"\n', 'import y = require("a")\n', 'export {};',
]

test('whatever is found without a tree is what the tree gives', () => {
  const key = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom('VITE_A', 'REACT_APP_B', 'VITE_FLAG', 'MODE') },
    {
      weight: 1,
      arbitrary: fc.constantFrom('VITE_TOKEN', 'VITE_DB', 'DB', 'VITE_', 'BASE_URL', 'VITE_é'),
    },
  )
  const statement = fc
    .tuple(fc.constantFrom(...PLACES), fc.constantFrom('import.meta.env', 'process.env'), key, key)
    .map(([place, O, K, L]) =>
      place.replace(/\b[RSOKL]\b/g, (hole) => ({ R: `${O}.${K}`, S: `${O}.${L}`, O, K, L })[hole]),
    )
  const program = fc
    .tuple(
      fc.array(fc.constantFrom(...HEADS), { maxLength: 2 }),
      fc.array(statement, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(';', '\n', ';\r\n'),
    )
    .map(([heads, statements, end]) => heads.join('') + statements.join(end))
  const side = fc.constantFrom('browser', 'server', undefined)
  let compared = 0
  fc.assert(
    fc.property(program, side, fc.boolean(), (code, where, runtimeBase) => {
      const rules = { ...RULES, runtimeBase }
      const found = findPlainReads(code, 'a.tsx', rules, where)
      // A broken file is the bundler's to report.
      if (!found || !('program' in parseSource(code, 'a.tsx'))) return
      if (found.sites.length > 0) compared++
      expect(found).toEqual(findInTree(code, 'a.tsx', rules, where))
    }),
    { seed: 20_261_221, numRuns: 40_000 },
  )
  expect(compared).toBeGreaterThan(1000)
})
