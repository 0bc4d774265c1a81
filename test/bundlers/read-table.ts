// Each row is one module, which exports what it read. `ENV` stands for `import.meta.env` in one copy
// and `process.env` in another, `HOLDER` for `import.meta` or `process`, and `P_` for the prefix.

export const VALUES = { A: `run "a" $& \\ 😀`, B: 'run-b', ZEROS: '007', YES: 'true', EMPTY: '' }
export const SECRET = 'run-secret'
const { A, B } = VALUES

interface Row {
  code: string
  expected: unknown
  extension?: string
  only?: 'process.env'
}

const value = (expression: string, expected: unknown, extension?: string): Row => ({
  code: `export default ${expression}`,
  expected,
  extension,
})
const after = (statements: string, ...rest: Parameters<typeof value>): Row => {
  const row = value(...rest)
  return { ...row, code: `${statements}\n${row.code}` }
}
const commonJs = (code: string, expected: unknown, extension?: string): Row => ({
  code,
  expected,
  extension,
  only: 'process.env',
})

const ROWS: Record<string, Row> = {
  'a member': value('ENV.P_A', A),
  brackets: value(`ENV['P_A']`, A),
  'a template key': value('ENV[`P_A`]', A),
  'brackets round env': value(`HOLDER['env'].P_A`, A),
  'an optional chain': value('ENV?.P_A', A),
  'two optional links and brackets': value(`HOLDER?.env?.['P_A']`, A),
  'a chain over lines, with a comment': value('HOLDER\n  .env /* here */\n  .P_A', A),
  'a method of the value': value('ENV.P_B.toUpperCase()', 'RUN-B'),
  'a template literal': value('`<${ENV.P_B}>`', `<${B}>`),
  'a branch': after(`let x = 'no'; if (ENV.P_B === '${B}') x = 'yes'`, 'x', 'yes'),
  typeof: value('typeof ENV.P_A', 'string'),
  'a guard': value(`typeof ENV !== 'undefined' && ENV.P_A`, A),
  'a class field': value('new (class { x = ENV.P_A })().x', A),
  'a cast of the value': value('ENV.P_A as string', A, 'ts'),
  'a cast of the object': value('(ENV as Record<string, string>).P_A', A, 'ts'),
  'a cast of the holder': value('(HOLDER as any).env.P_A', A, 'ts'),
  'non-null marks': value('ENV!.P_A!', A, 'ts'),
  'a JSX attribute': after('const h = (_, props) => props.href', '<a href={ENV.P_A} />', A, 'tsx'),
  destructuring: after('const { P_A, P_B } = ENV', '[P_A, P_B]', [A, B]),
  'a rename': after('const { P_A: a } = ENV', 'a', A),
  defaults: after(`const { P_A = 'x', P_UNSET: u = 'y' } = ENV`, '[P_A, u]', [A, 'y']),
  'a rest': after('const { P_A, ...rest } = ENV', `[P_A, rest.P_B, 'P_A' in rest]`, [A, B, false]),
  'a built-in mixed in': after('const { P_A, BUILT_IN: m } = ENV', '[P_A, m]', [A, 'production']),
  'a destructuring assignment': after('let a; ({ P_A: a } = ENV)', 'a', A),
  'a parameter default': value('(({ P_A } = ENV) => P_A)()', A),
  'env taken from its holder': after('const { env } = HOLDER', 'env.P_A', A),
  'nested destructuring': after('const { env: { P_A } } = HOLDER', 'P_A', A),
  'an alias': after('const env = ENV', '[env.P_A, env.BUILT_IN]', [A, 'production']),
  'a spread': value('({ ...ENV }).P_A', A),
  enumeration: value(`Object.entries(ENV).find(([key]) => key === 'P_B')[1]`, B),
  'a computed key': value(`['A', 'B'].map((name) => ENV['P_' + name])`, [A, B]),
  'the in operator': value(`['P_A' in ENV, 'P_UNSET' in ENV]`, [true, false]),
  serializing: value('JSON.parse(JSON.stringify(ENV)).P_A', A),
  'a validator': after(
    'const parse = (shape, from) => Object.keys(shape).map((key) => shape[key](from[key]))',
    'parse({ P_ZEROS: Number }, ENV)',
    [7],
  ),
  'an awaited sensitive value': value('(async () => await ENV.P_TOKEN)()', SECRET),
  'no sensitive value in the object': value(
    `Object.values(ENV).includes('run-' + 'secret')`,
    false,
  ),
  'text in a string': value(`'ENV.P_TEXT'.split('.').pop().slice(-4)`, 'TEXT'),
  'text in a regex': value(`/ENV.P_TEXT/.source.slice(-5)`, '_TEXT'),
  'text in a comment': after('// ENV.P_TEXT', '1', 1),
  'JSX text': after(
    'const h = (_, __, text) => text.slice(-5)',
    '<p>ENV.P_TEXT</p>',
    '_TEXT',
    'jsx',
  ),
  // webpack itself cannot compile a write to `import.meta.env`.
  'an assignment and a delete': {
    only: 'process.env',
    ...after(
      'globalThis.write = () => { ENV.P_WRITTEN = 1; delete ENV.P_WRITTEN }',
      `String(globalThis.write).match(/\\bWRITTEN/)`,
      null,
    ),
  },
  'a local named process': {
    ...after(`const process = { env: { P_A: 'local' } }`, 'process.env.P_A', 'local'),
    only: 'process.env',
  },
  'a local with the name of our import': after(
    `const __rep_get = '!'`,
    'ENV.P_B + __rep_get',
    `${B}!`,
  ),
  'no semicolons': after(
    'const all = []\nconst one = all\nENV.P_B.split("-").forEach((x) => one.push(x))',
    'all',
    ['run', 'b'],
  ),
  'wide characters before': after(`const wide = '😀界é'`, 'wide + ENV.P_B', `😀界é${B}`),
  'a byte-order mark and CRLF': after('\uFEFFconst a = ENV.P_A\r', 'a', A),
  'an unset variable': value('ENV.P_UNSET === undefined', true),
  'strings stay strings': value('[ENV.P_ZEROS, ENV.P_YES, ENV.P_EMPTY]', ['007', 'true', '']),
  'a variable named constructor': value('ENV.P_constructor === undefined', true),
  'a static name': value('[ENV.P_FLAG, ({ ...ENV }).P_FLAG]', ['built-flag', 'built-flag']),
  'a static name, destructured': after('const { P_FLAG, P_B } = ENV', '[P_FLAG, P_B]', [
    'built-flag',
    B,
  ]),
  CommonJS: commonJs('module.exports = ENV.P_A', A),
  'CommonJS in a .cjs file': commonJs('const { P_A } = ENV\nmodule.exports = P_A', A, 'cjs'),
  'CommonJS after "use strict"': commonJs(`'use strict'\nmodule.exports = ENV.P_B`, B),
  'globalThis.process': { ...value('globalThis.ENV.P_A', A), only: 'process.env' },
  'a check for process': {
    ...value(`typeof process !== 'undefined' ? ENV.P_A : 'no'`, A),
    only: 'process.env',
  },
}

const OBJECTS = { 'import.meta.env': 'MODE', 'process.env': 'NODE_ENV' }

/** The table as an app whose entry leaves a promise of every row's result in `globalThis.result`. */
export function tableApp(prefix: string) {
  const files: Record<string, string> = {}
  const expected: Record<string, unknown> = {}
  const modules: [label: string, path: string][] = []
  for (const [object, builtIn] of Object.entries(OBJECTS)) {
    const spell = (code: string) =>
      code
        .replaceAll(/\bENV\b/g, object)
        .replaceAll('HOLDER', object.slice(0, -'.env'.length))
        .replaceAll('BUILT_IN', builtIn)
        .replaceAll(/\bP_/g, prefix)
    const add = (name: string, path: string, row: Row) => {
      files[path] = spell(row.code)
      expected[`${name}, on ${object}`] = row.expected
      modules.push([`${name}, on ${object}`, path])
    }
    for (const [name, row] of Object.entries(ROWS)) {
      if ((row.only ?? object) === object)
        add(name, `src/row${modules.length}.${row.extension ?? 'js'}`, row)
    }
    add('a dependency', `node_modules/dep/${builtIn}.mjs`, value('ENV.P_A', A))
    if (object === 'process.env')
      add(
        'a CommonJS dependency',
        'node_modules/dep/index.js',
        commonJs('module.exports = ENV.P_A', A),
      )
  }
  files['node_modules/dep/package.json'] = '{ "name": "dep" }'
  files['src/main.js'] =
    `${modules.map(([, path], at) => `import r${at} from '../${path}'`).join('\n')}
const rows = [${modules.map(([label], at) => `[${JSON.stringify(label)}, r${at}]`).join(',\n')}]
globalThis.result = Promise.all(rows.map(async ([label, row]) => [label, await row])).then(Object.fromEntries)
`
  return { files, expected }
}
