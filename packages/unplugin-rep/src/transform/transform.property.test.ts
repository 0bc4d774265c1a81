import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { parseAst as rolldownParse } from 'rolldown/parseAst'
import { parseAst as rollupParse } from 'rollup/parseAst'
import { expect, test } from 'vitest'
import { evaluate, inPage, RULES, rewritten } from './run.fixture.ts'
import { transform } from './transform.ts'

const NAMES = ['A', 'B', 'constructor', '__proto__', '2FA']

const owner = fc.constantFrom(
  'import.meta',
  'process',
  'globalThis.process',
  '(process as any)',
  '(import.meta)',
)
const access = (key: string) =>
  fc.constantFrom(
    `.${key}`,
    `?.${key}`,
    `['${key}']`,
    `?.["${key}"]`,
    `[\`${key}\`]`,
    `!.${key}`,
    ` /* c */ . ${key}`,
  )
const object = fc.tuple(owner, access('env')).map((parts) => parts.join(''))
const key = fc.constantFrom(...NAMES.map((name) => `VITE_${name}`), 'VITE_FLAG', 'MODE', 'OTHER')

const read = fc.tuple(owner, object, key, key).chain(([H, O, K, L]) =>
  fc.oneof(
    access(K).map((member) => O + member),
    fc.constantFrom(
      `(({ ${K}: a = 'default', ${L}: b } = ${O}) => [a, b])()`,
      `(() => { const { ${K}: a, ...rest } = ${O}; return [a, rest] })()`,
      `(() => { let a; ({ ${K}: a } = ${O}); return a })()`,
      `(() => { const { env } = ${H}; return env.${K} })()`,
      `(() => { const { env: { ${K}: a } } = ${H}; return a })()`,
      `((k) => ${O}[k])('${K.slice(0, 2)}' + '${K.slice(2)}')`,
      `({ ...${O} })`,
      `Object.entries(${O}).sort()`,
      `('${K}' in ${O})`,
      `(${O} && ${O}.${K})`,
      `(typeof ${O} === 'undefined' ? 0 : ${O}.${K})`,
      `(${H} != null && typeof ${H} === 'object' && ${O}?.${K}?.length)`,
      `Object.keys({ [${O}.${K}](process) { return process } })`,
      // Look-alikes.
      JSON.stringify(`${O}.${K}`),
      `/process.env.${K}/.source`,
      `(<p>process.env.${K}</p>)`,
      `(/* import.meta.env.${K} */ '😀')`,
      `({ process: { env: { ${K}: 'own' } } }).process.env.${K}`,
    ),
  ),
)

const LOCAL = `{ env: { VITE_A: 'local', MODE: 'local' } }`
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    read,
    fc
      .tuple(tie('expression'), tie('expression'))
      .chain(([a, b]) =>
        fc.constantFrom(
          `[${a}, ${b}]`,
          `((${a}) ?? (${b}))`,
          `((${a}) ? ${b} : 0)`,
          `\`\${typeof (${a})} process.env.VITE_A\``,
          `((process) => ${a})(${LOCAL})`,
          `((__rep_get) => ${a})(0)`,
          `(function (a = ${a}) { { var process = ${LOCAL} } return [a, ${b}] })()`,
          `(() => { { let process } return ${a} })()`,
          `(() => { try { throw ${LOCAL} } catch (process) { return ${a} } })()`,
          `(() => { switch (typeof (${a})) { default: const process = ${LOCAL}; return ${b} } })()`,
          `new (class { field = ${a} })().field`,
        ),
      ),
  ),
}))

const program = fc
  .tuple(
    fc.constantFrom('', '"use strict"\n', '// é\n'),
    fc.array(expression, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('\n', '\r\n', ';'),
  )
  .map(([head, expressions, end]) => head + expressions.map((each) => `out(${each})`).join(end))

test('a rewritten program gives what the original gives with a real env object, whichever parser read it', () => {
  const rules = { ...RULES, builtIns: { 'import.meta.env': ['MODE'], 'process.env': ['MODE'] } }
  const entries = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.string()))
  fc.assert(
    fc.property(program, entries, (source, values) => {
      const built = { MODE: 'production', VITE_FLAG: 'built' }
      const real = {
        ...built,
        ...Object.fromEntries(values.map(([name, value]) => [`VITE_${name}`, value])),
      }
      const frozen = { ...built, VITE_A: 'frozen', VITE_B: 'frozen' }
      const output = rewritten(source, 'app.tsx', rules)
      const actual = inPage(Object.fromEntries(values), () => evaluate(output, frozen, frozen))
      expect(actual).toEqual(evaluate(source, real, real))
      expect(rewritten(output, 'app.tsx', rules)).toBe(output)

      const compiled = transformSync(source, {
        loader: 'tsx',
        jsxFactory: 'Array',
        charset: 'utf8',
      }).code
      const { output: byBabel, ...found } = transform(compiled, 'app.js', rules)
      for (const parse of [rolldownParse, rollupParse]) {
        // Parsed here, since a throw inside would fall back to Babel unseen.
        const tree = parse(compiled)
        const { output: byBundler, ...same } = transform(compiled, 'app.js', rules, {
          parse: () => tree,
        })
        expect([byBundler?.code, same]).toEqual([byBabel?.code, found])
      }
    }),
    { seed: 20_260_101, numRuns: 400 },
  )
})
