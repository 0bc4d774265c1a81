import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { parse } from 'yaml'
import { ROOT, tempApp } from '../support/files.ts'
import { run, runOk, start } from '../support/processes.ts'

export const FIVE = ['webpack', 'rspack', 'rollup', 'rolldown', 'esbuild'] as const
export type Bundler = (typeof FIVE)[number] | 'vite'
export const ALL = [...FIVE, 'vite'] as const

/** Each text is source for the config file. */
export interface Config {
  /** Paths under src/. Each is built as dist/<name>.js. */
  entries?: string[]
  /** The function that makes our plugin. Default: the bundler's own entry. */
  plugin?: string
  options?: string
  /** Plugins before and after ours. */
  before?: string
  after?: string
  head?: string
  /** More top-level keys. */
  more?: string
  define?: string
  node?: boolean
  maps?: boolean
  /** A page that loads the one entry, which Vite then starts from. */
  page?: string
}

export const bin = (name: string) => join(ROOT, 'test/node_modules/.bin', name)

/** The config that a user of each bundler would write, with what TypeScript, JSX and CommonJS need. */
function configFor(bundler: Bundler, config: Config): Record<string, string> {
  const { entries = ['main.js'], options = '', before = '', after = '', more = '' } = config
  const { head = '', define, node = false, maps = false } = config
  const input = JSON.stringify(
    Object.fromEntries(entries.map((file) => [file.replace(/\.\w+$/, ''), `./src/${file}`])),
  )
  const plugins = (...own: unknown[]) =>
    `plugins: [${[before, `${config.plugin ?? 'rep'}(${options})`, after, ...own].filter(Boolean).join(', ')}]`
  const imports = `import rep from 'unplugin-rep/${bundler}'\n${head}\n`
  const platform = `platform: '${node ? 'node' : 'browser'}'`
  const format = node ? 'cjs' : 'iife'
  const each = `Object.entries(${input}).map(([name, input]) =>`
  const output = `output: { file: \`dist/\${name}.js\`, format: '${format}', sourcemap: ${maps} }`

  if (bundler === 'webpack' || bundler === 'rspack') {
    const loader =
      bundler === 'webpack'
        ? `loader: 'babel-loader', options: { sourceType: 'unambiguous', presets: [['@babel/preset-react', { pragma: 'h' }], '@babel/preset-typescript'] }`
        : `loader: 'builtin:swc-loader', options: { isModule: 'unknown', jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx: true }, transform: { react: { pragma: 'h' } } } }`
    return {
      [`${bundler}.config.js`]: `const rep = require('unplugin-rep/${bundler}')
const bundler = require('${bundler === 'webpack' ? bundler : '@rspack/core'}')
${head}
module.exports = {
  mode: 'production', entry: ${input}, target: '${node ? 'node' : 'web'}', devtool: ${maps && "'source-map'"},
  optimization: { minimize: false },
  module: { rules: [{ test: /\\.(jsx|tsx?)$/, ${loader} }, { resourceQuery: /raw/, type: 'asset/source' }] },
  ${plugins(define && `new bundler.DefinePlugin(${define})`)},
  ${more}
}`,
    }
  }
  if (bundler === 'esbuild') {
    return {
      'esbuild.mjs': `${imports}import * as esbuild from 'esbuild'
const config = { entryPoints: ${input}, outdir: 'dist', bundle: true, ${platform}, sourcemap: ${maps},
  jsxFactory: 'h', define: ${define ?? '{}'}, ${plugins()}, ${more} }
if (process.argv.includes('--watch')) await (await esbuild.context(config)).watch()
else await esbuild.build(config).catch(() => process.exit(1))`,
    }
  }
  const text = {
    rollup: `import commonjs from '@rollup/plugin-commonjs'
import replace from '@rollup/plugin-replace'
import { transformSync } from 'esbuild'
const compile = { name: 'compile', transform: (code, id) => /\\.(jsx|tsx?)$/.test(id)
  ? transformSync(code, { loader: 'tsx', jsxFactory: 'h', sourcemap: true, sourcefile: id }) : null }
export default ${each} ({ input, ${output},
  ${plugins('compile', 'commonjs()', `replace({ preventAssignment: true, values: { 'process.env.NODE_ENV': '"production"', ...${define ?? '{}'} } })`)}, ${more} }))`,
    rolldown: `export default ${each} ({ input, ${platform}, ${output},
  transform: { jsx: { runtime: 'classic', pragma: 'h' }, define: ${define ?? '{}'} }, ${plugins()}, ${more} }))`,
    vite: `export default { ${plugins()}, oxc: { jsx: { runtime: 'classic', pragma: 'h' } },
  define: ${define ?? '{}'},
  build: { sourcemap: ${maps}, minify: false, ssr: ${node},
    rollupOptions: { input: ${config.page ? `{ main: '${config.page}' }` : input}, output: { format: '${format}', entryFileNames: '[name].js' } } }, ${more} }`,
  }
  return { [`${bundler}.config.mjs`]: imports + text[bundler] }
}

const COMMANDS: Record<Bundler, string[]> = {
  webpack: [bin('webpack')],
  rspack: [bin('rspack'), 'build'],
  rollup: [bin('rollup'), '-c'],
  rolldown: [bin('rolldown'), '-c'],
  esbuild: [process.execPath, 'esbuild.mjs'],
  vite: [bin('vite'), 'build'],
}

/** An app with one bundler's config, built by that bundler's own command. */
export function appFor(
  bundler: Bundler,
  files: Parameters<typeof tempApp>[0],
  config: Config = {},
) {
  const dir = tempApp({ 'package.json': '{}', ...configFor(bundler, config), ...files })
  const [command = '', ...args] = COMMANDS[bundler]
  const read = (file: string) => readFileSync(join(dir, file), 'utf8')
  return {
    dir,
    read,
    build: (env = {}) => runOk(command, args, { cwd: dir, env }),
    tryBuild: (env = {}) => run(command, args, { cwd: dir, env }),
    watch: () => start(command, [...args, '--watch'], { cwd: dir }),
    variables: (file = 'dist/.rep.yaml') => parse(read(file)).variables ?? {},
    /** Runs the bundle where there is no `process`, and gives what it put in `globalThis.result`. */
    execute(values?: Record<string, string>) {
      const scope = { __REP__: values && { public: values }, result: undefined as unknown }
      runInNewContext(read('dist/main.js'), scope, { filename: 'main.js' })
      return scope.result && JSON.parse(JSON.stringify(scope.result))
    },
  }
}
