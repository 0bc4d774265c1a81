import { expect, test } from 'vitest'
import { convert } from './convert.ts'

const RULES = {
  prefixes: ['VITE_'],
  listedPrefixes: ['VITE_'],
  static: ['VITE_FLAG'],
  sensitive: ['KEY'],
  server: ['DB'],
  builtIns: {},
}
const A = 'import.meta.env.VITE_A'
const GET = "rep.get('A')"
const IMPORT = "import { rep } from '@unplugin-rep/sdk'"

test.each([
  ['a first import', `f( ${A} ) // why\n`, `${IMPORT}\n\nf( ${GET} ) // why\n`],
  [
    'double quotes, semicolons, CRLF and tabs',
    `import x from "x"; // x\r\nimport "./a";\r\n\r\nif (x)\r\n\tf(${A});\r\n`,
    `import x from "x"; // x\r\nimport { rep } from "@unplugin-rep/sdk";\r\nimport "./a";\r\n\r\nif (x)\r\n\tf(rep.get("A"));\r\n`,
  ],
  ['only relative imports', `import './a'\nf(${A})`, `${IMPORT}\nimport './a'\nf(${GET})`],
  [
    'a directive, and a comment that belongs to the first statement',
    `'use client' // c\n\n/** Doc. */\n// @ts-expect-error\nf(${A})`,
    `'use client' // c\n\n${IMPORT}\n\n/** Doc. */\n// @ts-expect-error\nf(${GET})`,
  ],
  [
    'a shebang and a comment about the file',
    `#!/usr/bin/env node\n// @ts-nocheck\nf(${A})`,
    `#!/usr/bin/env node\n// @ts-nocheck\n${IMPORT}\n\nf(${GET})`,
  ],
  [
    'destructuring',
    "export const { VITE_A: a = '//a', MODE } = import.meta.env;\nf(() => {\n  let {\n    VITE_A,\n    DEV,\n  } = import.meta.env;\n});",
    `${IMPORT};\n\nexport const a = rep.get('A', '//a');\nexport const MODE = import.meta.env.MODE;\nf(() => {\n  let VITE_A = ${GET};\n  let DEV = import.meta.env.DEV;\n});`,
  ],
  ...[
    'const { VITE_A /* why */ } = @',
    'const { VITE_A }: Env = @',
    'const { VITE_A } = @ as Env',
    'const { VITE_A = f() } = @',
    'if (a) var { VITE_A } = @',
    'const f = ({ VITE_A } = @) => 1',
  ].map((source) => [
    `a pattern that must stay: ${source}`,
    source.replace('@', 'import.meta.env'),
    `${IMPORT}\n\n${source.replace('@', `{ VITE_A: ${GET} }`)}`,
  ]),
  [
    'a sensitive read',
    'f(await import.meta.env.VITE_KEY)',
    `${IMPORT}\n\nf(await rep.getSecure('KEY', undefined))`,
  ],
  ['an import that is there', `${IMPORT}\nf(${A})`, `${IMPORT}\nf(${GET})`],
  [
    'a local named rep',
    `${IMPORT}\nconst f = (rep) => ${A}`,
    `${IMPORT}\nimport { rep as rep2 } from '@unplugin-rep/sdk'\nconst f = (rep) => rep2.get('A')`,
  ],
  [
    'CommonJS that opens with a bracket',
    '(exports.a = process.env.VITE_A)',
    `const { rep } = require('@unplugin-rep/sdk');\n\n(exports.a = ${GET})`,
  ],
  [
    'what is no run-time read',
    `f(${A}, '${A}', import.meta.env.VITE_FLAG) // ${A}`,
    `${IMPORT}\n\nf(${GET}, '${A}', import.meta.env.VITE_FLAG) // ${A}`,
  ],
  [
    'a component',
    `<script setup lang="ts">\n  const a: string = ${A}\n</script>\n<p class="a">😀</p>`,
    `<script setup lang="ts">\n  ${IMPORT}\n\n  const a: string = ${GET}\n</script>\n<p class="a">😀</p>`,
    'a.vue',
  ],
])('%s', (_, source, expected, file = 'a.ts') => {
  expect(convert(source, file, RULES)).toMatchObject({ text: expected, findings: [] })
  expect(convert(expected, file, RULES)).toMatchObject({ text: expected, calls: 0 })
})

test.each([
  ['the whole object', '\n  f(import.meta.env)', '2:5', 'whole env object'],
  ['a rest pattern', 'const { VITE_A, ...b } = import.meta.env', '1:26', 'whole env object'],
  ['a server variable', 'f(process.env.VITE_DB)', '1:3', 'server variable'],
  ['a sensitive read with no await', `f(${A}, import.meta.env.VITE_KEY)`, '1:43', 'await'],
  ['a file that does not parse', `f(${A}`, '1:25', 'could not be parsed'],
  ['markup', `<p>{${A}}</p>`, '1:5', 'in markup', 'a.svelte'],
  [
    'an existence check around both kinds of read',
    "typeof process !== 'undefined' && f(process.env.VITE_A, process.env)",
    '1:1',
    'the file is unchanged',
  ],
])('%s is left, and reported', (_, source, place, message, file = 'a.ts') => {
  const { text, findings } = convert(source, file, RULES)
  expect(text).toBe(source)
  const { line, column, message: said } = findings.at(-1)
  expect([`${line}:${column}`, said]).toEqual([place, expect.stringContaining(message)])
})
