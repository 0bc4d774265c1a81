import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { runOk } from '../support/processes.ts'
import { ALL, appFor } from './bundlers.ts'

const THROWER = `const a: string = import.meta.env.VITE_A; globalThis.fail = () => { throw new RangeError(a) }`

describe.each(ALL)('a build by %s', (bundler) => {
  test('emits the manifest, the types, a summary and true source maps', async () => {
    const page = bundler === 'vite' ? 'index.html' : 'public/index.html'
    const app = appFor(
      bundler,
      {
        '.env':
          'VITE_A=1\nVITE_B=1\nVITE_C=1\nVITE_D=1\nVITE_E=1\nVITE_UNREAD=1\nVITE_TOKEN=hush-hush',
        '.env.local': 'VITE_B=2\nVITE_C=2\nVITE_D=2\nVITE_E=2',
        '.env.production': 'VITE_C=3\nVITE_D=3\nVITE_E=3',
        '.env.production.local': 'VITE_D=4-${VITE_A}\nVITE_E=4',
        '.env.development': 'VITE_A=development',
        '.rep.yaml': 'version: "0.1.0"\nvariables:\n  TOKEN:\n    tier: sensitive\n',
        [page]: '<title>%VITE_TITLE%</title><script type="module" src="/src/main.js"></script>',
        'src/thrower.ts': `// one\n${THROWER}`,
        'src/main.js': `import './thrower.ts'
const { VITE_B, VITE_C, VITE_D, VITE_E, VITE_VERSION, VITE_PASSED } = process.env
const [meta] = [import.meta]
globalThis.later = () => meta.env.VITE_LOST
globalThis.result = [VITE_B, VITE_C, VITE_D, VITE_E, VITE_VERSION, VITE_PASSED]`,
      },
      {
        maps: true,
        page,
        define: `{ 'process.env.VITE_VERSION': '"1.2"', 'process.env.VITE_PASSED': JSON.stringify(process.env.VITE_PASSED) }`,
        ...(bundler.endsWith('pack') && {
          before: `new (require('html-webpack-plugin'))({ template: 'public/index.html' })`,
        }),
      },
    )
    const { output } = await app.build({ VITE_E: '5', VITE_PASSED: 'passed' })

    const withDefault = (value: string) => ({ tier: 'public', default: value })
    expect(app.variables()).toMatchObject({
      A: withDefault('1'),
      B: withDefault('2'),
      C: withDefault('3'),
      D: withDefault('4-1'),
      E: withDefault('5'),
      TITLE: { tier: 'public' },
      TOKEN: { tier: 'sensitive' },
    })
    expect(app.read('dist/.rep.yaml')).not.toMatch(/UNREAD|hush/)
    expect(app.read('src/rep-env.d.ts')).toContain('VITE_A')
    expect(output).toContain(
      'Run-time: VITE_A, VITE_B, VITE_C, VITE_D, VITE_E, VITE_TITLE, VITE_TOKEN (sensitive)',
    )
    expect(output).toContain('Static: VITE_PASSED, VITE_VERSION')
    expect(output).toMatch(/src\/main\.js:4:35: VITE_LOST is read through/)
    expect(output).toMatch(/src\/main\.js:2:55: VITE_PASSED keeps its build-time value/)
    expect(output).not.toContain('VITE_VERSION keeps')

    const lines = app.read('dist/main.js').split('\n')
    const line = lines.findIndex((text) => text.includes('new RangeError'))
    const column = lines[line]?.indexOf('new RangeError') ?? -1
    const map = new TraceMap(app.read('dist/main.js.map'))
    expect(originalPositionFor(map, { line: line + 1, column })).toMatchObject({
      source: expect.stringContaining('thrower.ts'),
      line: 2,
      column: THROWER.indexOf('new RangeError'),
    })
  })

  test('honours the options', async () => {
    // A file that is left out is Vite's own, and there Vite knows only this object.
    const env = bundler === 'vite' ? 'import.meta.env' : 'process.env'
    const app = appFor(
      bundler,
      {
        '.env': 'APP_A=built-a\nAPP_B=built-b\nAPP_FLAG=off\nAPP_LEFT=built-left',
        'config/rep.yaml':
          'version: "0.1.0"\nvariables:\n  A:\n    tier: public\n    description: From the file\n',
        'outside.js': `export default ${env}.APP_LEFT`,
        'src/legacy.js': `const { APP_LEFT } = ${env}\nexport default APP_LEFT`,
        'src/main.js': `import outside from '../outside.js'
import legacy from './legacy.js'
if (import.meta.env.APP_FLAG === 'on') globalThis.dead = 'dead code'
globalThis.result = [import.meta.env.APP_A, process.env.APP_B, outside, legacy]`,
      },
      {
        head: bundler.endsWith('pack') ? `const { z } = require('zod')` : `import { z } from 'zod'`,
        options: `{ prefix: 'APP_', static: ['APP_FLAG'], include: 'src', exclude: /legacy/, defaults: false,
          fallback: true, dts: 'types/env.d.ts', manifest: 'config/rep.yaml',
          variables: { B: { description: 'From the option' } }, schema: { APP_PORT: z.coerce.number().optional() } }`,
        ...(bundler === 'esbuild' && { more: 'minifySyntax: true' }),
        ...(bundler === 'vite' && { more: `envPrefix: 'APP_'` }),
      },
    )
    await app.build()
    expect(app.execute()).toEqual(['built-a', 'built-b', 'built-left', 'built-left'])
    expect(app.execute({ A: 'run-a', LEFT: 'run' })).toEqual([
      'run-a',
      'built-b',
      'built-left',
      'built-left',
    ])
    expect(app.read('dist/main.js')).not.toContain('dead code')
    expect(app.variables()).toEqual({
      A: { tier: 'public', description: 'From the file' },
      B: { tier: 'public', description: 'From the option' },
      PORT: expect.objectContaining({ type: 'number' }),
    })
    expect(app.read('types/env.d.ts')).toContain('APP_A')
  })

  test('for Node reads process.env, and can write no manifest and no types', async () => {
    const external = {
      webpack: `externals: [({ request }, done) => done(null, /^\\w/.test(request) ? 'commonjs ' + request : undefined)]`,
      rollup: 'external: [/^\\w/, /packages/]',
      esbuild: `packages: 'external'`,
    }
    const app = appFor(
      bundler,
      {
        '.env': 'VITE_A=built',
        'src/main.js': `const { VITE_B } = process.env
console.log(JSON.stringify([import.meta.env.VITE_A, VITE_B, process.env.DATABASE_URL, { ...process.env }.OTHER]))`,
      },
      {
        node: true,
        options: `{ manifest: false, dts: false, variables: { DATABASE_URL: { tier: 'server' } } }`,
        more: { ...external, rspack: external.webpack, rolldown: external.rollup }[bundler],
      },
    )
    await app.build({ DATABASE_URL: 'built' })
    const env = {
      REP_PUBLIC_A: 'a',
      VITE_A: 'weaker',
      VITE_B: 'b',
      DATABASE_URL: 'db',
      OTHER: 'other',
    }
    const { stdout } = await runOk(process.execPath, [join(app.dir, 'dist/main.js')], { env })
    expect(JSON.parse(stdout)).toEqual(['a', 'b', 'db', 'other'])
    expect(app.read('dist/main.js')).not.toMatch(/require\(.*runtime/)
    expect(readdirSync(join(app.dir, 'dist'))).toEqual(['main.js'])
    expect(readdirSync(join(app.dir, 'src'))).toEqual(['main.js'])
  })

  test.each([
    [
      'a sensitive read without await',
      { 'src/main.js': '\nconsole.log(process.env.VITE_TOKEN)' },
      'src/main.js:2:25: VITE_TOKEN is sensitive',
    ],
    [
      'two names that collide',
      { 'src/main.js': 'console.log(process.env.VITE_A,\nprocess.env.REACT_APP_A)' },
      'REACT_APP_A (src/main.js:2:13) and VITE_A (src/main.js:1:25) both become A',
    ],
  ])('stops on %s', async (_, files, message) => {
    const app = appFor(bundler, files, {
      options: `{ variables: { TOKEN: { tier: 'sensitive' } } }`,
    })
    const { code, output } = await app.tryBuild()
    expect(output).toContain(message)
    expect(output).toMatch(/> 2 \| .*process\.env.*\n.*\| +\^/)
    expect(code).toBe(1)
    expect(existsSync(join(app.dir, 'dist/.rep.yaml'))).toBe(false)
  })

  test('refuses an option that it lacks, and a misspelt one', async () => {
    const rep = createRequire(import.meta.url)(`unplugin-rep/${bundler}`)
    if (!['vite', 'webpack', 'rspack'].includes(bundler))
      expect(() => rep({ runtimeBase: true })).toThrow('"runtimeBase" does not work in')
    expect(() => rep({ prefixes: ['A_'] })).toThrow('Did you mean "prefix"?')
  })
})

test.each(['webpack', 'rspack', 'rolldown', 'esbuild', 'vite'] as const)(
  'a whole process.env that %s defines gives defaults, and no value to a dependency',
  async (bundler) => {
    const env = `{ NODE_ENV: 'production', TEAM: 'kept', VITE_A: 'defined-a', DATABASE_URL: 'defined-db' }`
    const app = appFor(
      bundler,
      {
        'node_modules/dep/index.js': 'module.exports = process.env',
        'src/main.js': `import all from 'dep'
globalThis.result = [all, process.env.VITE_A, { ...process.env }]`,
      },
      {
        options: `{ variables: { DATABASE_URL: { tier: 'server' } } }`,
        define: `{ 'process.env': JSON.stringify(${env}) }`,
        maps: true,
      },
    )
    await app.build({ NODE_ENV: 'production' })
    const kept = { NODE_ENV: expect.any(String), TEAM: 'kept' }
    expect(app.execute({ A: 'run' })).toEqual([kept, 'run', { ...kept, VITE_A: 'run' }])
    expect(app.read('dist/main.js') + app.read('dist/main.js.map')).not.toContain('defined-')
    expect(app.variables().A.default).toBe('defined-a')
  },
)

test.each([
  ['rollup', (define) => ({ define })],
  [
    'rolldown',
    (define) => ({
      head: `import { replacePlugin } from 'rolldown/plugins'`,
      after: `replacePlugin(${define})`,
    }),
  ],
] as const)(
  '%s stops before a replace plugin gives a dependency a server value',
  async (bundler, using) => {
    const withEnv = (env: string) =>
      appFor(
        bundler,
        {
          'src/node_modules/dep/index.js': 'export default process.env',
          'src/main.js': `import all from './node_modules/dep/index.js'\nglobalThis.result = all`,
        },
        {
          options: `{ variables: { DATABASE_URL: { tier: 'server' } } }`,
          ...using(`{ 'process.env': JSON.stringify(${env}) }`),
        },
      )
    const { code, output } = await withEnv(`{ DATABASE_URL: 'defined-db' }`).tryBuild()
    expect(output).toContain('holds DATABASE_URL, which must not be built into the bundle')
    expect(output).not.toContain('defined-db')
    expect(code).toBe(1)

    const harmless = withEnv(`{ TEAM: 'kept' }`)
    await harmless.build()
    expect(harmless.execute()).toEqual({ TEAM: 'kept' })
  },
)

test.each(['rollup', 'rolldown', 'esbuild'] as const)(
  '%s rewrites a file that only a later plugin can compile',
  async (bundler) => {
    const compile = `(text) => 'export default ' + text.slice(2, -2)`
    const app = appFor(
      bundler,
      {
        'src/a.tpl': '{{import.meta.env.VITE_A}}',
        'src/main.js': `import a from './a.tpl'\nglobalThis.result = [a]`,
      },
      {
        head: `import { readFileSync } from 'node:fs'\nconst toCode = ${compile}`,
        after:
          bundler === 'esbuild'
            ? `{ name: 'tpl', setup: ({ onLoad }) => onLoad({ filter: /tpl$/ }, ({ path }) => ({ contents: toCode(readFileSync(path, 'utf8')) })) }`
            : `{ name: 'tpl', transform: (text, id) => id.endsWith('.tpl') ? toCode(text) : null }`,
      },
    )
    await app.build()
    expect(app.execute({ A: 'run' })).toEqual(['run'])
    expect(app.variables()).toEqual({ A: { tier: 'public' } })
  },
)

test('a Vite build loads Babel and the YAML parser only when the app needs it', async () => {
  const head = `import { createRequire } from 'node:module'
process.on('exit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n')))`
  const loadedBy = async (files) => {
    const source = { 'src/main.js': 'globalThis.result = import.meta.env.VITE_A' }
    const { stdout } = await appFor('vite', { ...source, ...files }, { head }).build()
    return [...new Set(stdout.match(/@babel.parser(?=.lib)|yaml\.cjs/g))].sort()
  }
  expect(await loadedBy({})).toEqual([])
  expect(
    await loadedBy({
      '.rep.yaml': 'variables: {}',
      'src/env.d.ts': 'interface ImportMetaEnv { VITE_A: string }',
    }),
  ).toEqual(['@babel/parser', 'yaml.cjs'])
})
