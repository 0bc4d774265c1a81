import { createRequire } from 'node:module'
import { build } from 'esbuild'
import rep from 'unplugin-rep'
import { expect, test } from 'vitest'
import { tempApp } from '../support/files.ts'
import { runOk } from '../support/processes.ts'
import { ALL, appFor, bin, FIVE } from './bundlers.ts'

test.each(ALL)(
  "%s builds with the package's root export, and with guarded reads",
  async (bundler) => {
    const root = bundler.endsWith('pack')
      ? `const root = require('unplugin-rep')`
      : `import root from 'unplugin-rep'`
    const app = appFor(
      bundler,
      {
        'src/main.js': `globalThis.result = [import.meta.env ? import.meta.env.MODE : 'none',
  import.meta.env && import.meta.env.VITE_A]`,
      },
      { head: root, plugin: `root.${bundler}` },
    )
    await app.build()
    const [mode, value] = app.execute({ A: 'run' })
    // Where the bundler has no `import.meta.env`, the object is ours and has no MODE.
    expect(['production', 'none', null]).toContain(mode)
    expect(value).toBe('run')
    expect(Object.keys(createRequire(import.meta.url)('unplugin-rep'))).toContain(bundler)
  },
)

test.each(FIVE)('%s prints an error once, with no stack', async (bundler) => {
  const options = `{ variables: { TOKEN: { tier: 'sensitive' } } }`
  for (const [files, message] of [
    [{ 'src/main.js': 'console.log(process.env.VITE_TOKEN)' }, /VITE_TOKEN is sensitive/g],
    [{ 'src/main.js': '', '.rep.yaml': 'variables: 1' }, /\.rep\.yaml/g],
  ] as const) {
    const { code, output } = await appFor(bundler, files, { options }).tryBuild()
    expect(output.match(message), output).toHaveLength(1)
    expect(output).not.toMatch(/at .*unplugin-rep.dist/)
    expect(code).not.toBe(0)
  }
})

test.each([
  ['the option', (options: string) => ({ more: `dotenv: ${options}` })],
  ['the plugin', (options: string) => ({ before: `new bundler.DotenvPlugin(${options})` })],
])("webpack's own dotenv gives prefixes and values, as %s", async (_, using) => {
  const app = appFor(
    'webpack',
    {
      '.env': 'VITE_USUAL=built-usual\nAPP_UNSET=built-elsewhere',
      'config/base.env': 'APP_A=built-base\nAPP_B=built-${APP_A}\nAPP_TOKEN=built-secret',
      'config/production.env': 'APP_A=built-a',
      'node_modules/dep/index.js': 'globalThis.later = () => [import.meta.env, process.env]',
      'src/main.js': `import 'dep'
globalThis.result = [process.env.APP_A, import.meta.env.APP_B, process.env.APP_UNSET, process.env.VITE_USUAL]`,
    },
    {
      options: `{ variables: { TOKEN: { tier: 'sensitive' } } }`,
      ...using(
        `{ prefix: ['APP_'], dir: __dirname + '/config', template: ['base.env', '[mode].env'] }`,
      ),
    },
  )
  await app.build()
  expect(app.execute({ A: 'a', B: 'b', UNSET: 'c', USUAL: 'd' })).toEqual(['a', 'b', 'c', 'd'])
  expect(app.read('dist/main.js')).not.toContain('built-')
  expect(app.variables()).toEqual({
    A: { tier: 'public', default: 'built-a' },
    B: { tier: 'public', default: 'built-built-a', default_from: 'built-${A:-}' },
    TOKEN: { tier: 'sensitive' },
    UNSET: { tier: 'public' },
    USUAL: { tier: 'public', default: 'built-usual' },
  })
})

test("`dotenv: true` makes WEBPACK_ names run-time, except webpack's own", async () => {
  const app = appFor(
    'webpack',
    {
      '.env': 'WEBPACK_A=built',
      'src/main.js': 'globalThis.result = [process.env.WEBPACK_A, process.env.WEBPACK_SERVE]',
    },
    { more: 'dotenv: true' },
  )
  await app.build()
  expect(app.execute({ A: 'run', SERVE: 'run' })).toEqual(['run', null])
  expect(app.variables()).toEqual({ A: { tier: 'public', default: 'built' } })
})

test('Rsbuild rewrites reads with the Rspack plugin, and reports one that it missed', async () => {
  const app = appFor('rspack', {
    '.env': 'VITE_A=built',
    'rsbuild.config.mjs': `import rep from 'unplugin-rep/rspack'
export default { source: { entry: { main: './src/main.js' } },
  output: { filenameHash: false, distPath: { js: '' } }, tools: { rspack: { plugins: [rep()] } } }`,
    'src/bare.js': 'globalThis.later = () => process.env.VITE_BARE',
    'src/main.js': `import '!!./bare.js'\nglobalThis.result = [import.meta.env.VITE_A]`,
  })
  const { output } = await runOk(bin('rsbuild'), ['build'], { cwd: app.dir })
  expect(app.execute({ A: 'run' })).toEqual(['run'])
  expect(app.variables()).toEqual({
    A: { tier: 'public', default: 'built' },
    BARE: { tier: 'public', in_page: false, frozen: { places: ['src/bare.js:1:38'], unset: true } },
  })
  expect(output).toContain('src/bare.js:1:38: VITE_BARE is not read at run time')
})

const WHOLE = `{ 'process.env': JSON.stringify({ VITE_A: 'built' }) }`
const NO_COPIES = `{ apply: (compiler) => { Object.defineProperty(compiler, '__internal__builtinPlugins', { value: undefined }) } }`
const without = (plugin: string, part: string) =>
  `((plugin) => (Object.defineProperty(plugin, '${part}', { value: undefined }), plugin))(${plugin})`

test.each([
  ['rspack', 'take run-time and secret values out', 'stops', { define: WHOLE, before: NO_COPIES }],
  [
    'rspack',
    'read the values of DefinePlugin',
    'stops',
    {
      head: `const define = new bundler.DefinePlugin(${WHOLE})`,
      before: 'define, { apply() { delete define._args } }',
    },
  ],
  [
    'rolldown',
    'read the values of replacePlugin',
    'stops',
    {
      head: `import { replacePlugin } from 'rolldown/plugins'`,
      after: without('replacePlugin({})', '_options'),
    },
  ],
  [
    'webpack',
    'keep the reads of a module',
    'stops',
    {
      before: `{ apply: (compiler) => compiler.hooks.compilation.tap('x', (compilation) => {
        compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap('x', (context) => { context._module = undefined }) }) }`,
    },
  ],
  ['webpack', 'read its values', 'warns', { before: 'new (class Dotenv { apply() {} })()' }],
  [
    'webpack',
    'find its service worker',
    'warns',
    { before: 'new (class GenerateSW { apply() {} })()' },
  ],
  [
    'webpack',
    'keep placeholders',
    'warns',
    { before: 'new (class HtmlWebpackPlugin { apply() {} })()' },
  ],
] as const)('%s that does not let us %s: the build %s', async (bundler, what, outcome, config) => {
  const app = appFor(bundler, { 'src/main.js': 'console.log(process.env.VITE_A)' }, config)
  const { code, output } = await app.tryBuild()
  expect(output.replace(/\s*│?\s+/g, ' ')).toContain(`does not let us ${what}`)
  expect(code === 0).toBe(outcome === 'warns')
})

test('Rspack without its list of plugins still builds an app with nothing to take out', async () => {
  const files = { 'src/main.js': 'globalThis.result = [process.env.VITE_A]' }
  const app = appFor('rspack', files, { before: NO_COPIES })
  await app.build()
  expect(app.execute({ A: 'run' })).toEqual(['run'])
})

test("esbuild stops if a later plugin's setup cannot be wrapped", async () => {
  const fixed = Object.defineProperty({ name: 'fixed', setup() {} }, 'setup', {
    get: () => () => {},
    set() {},
  })
  const building = build({
    absWorkingDir: tempApp({ 'main.js': '' }),
    entryPoints: ['main.js'],
    write: false,
    logLevel: 'silent',
    plugins: [rep.esbuild(), fixed],
  })
  await expect(building).rejects.toThrow('does not let us see what later plugins load')
})

// pnpm's commands set NODE_PATH, which would hide a dependency that the package does not declare.
test('every entry starts with only the declared dependencies', async () => {
  const script = `console.log(${JSON.stringify(ALL)}.filter((name) => require('unplugin-rep')[name]()).join())`
  const options = { cwd: tempApp({}), env: { NODE_PATH: '' } }
  const { stdout } = await runOk(process.execPath, ['-e', script], options)
  expect(stdout.trim()).toBe(ALL.join())
})
