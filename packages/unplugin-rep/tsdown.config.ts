import { basename } from 'node:path'
import { globSync } from 'tinyglobby'
import { defineConfig, type Rolldown } from 'tsdown'
import { injectorPlugins } from '../../scripts/bundle-plugins.ts'

function entries(...patterns: string[]): Record<string, string> {
  const files = globSync(patterns, { ignore: ['**/*.{test,fixture,d}.ts'] }).sort()
  return Object.fromEntries(files.map((file) => [file.slice('src/'.length, -'.ts'.length), file]))
}

/** Lets `require('unplugin-rep/webpack')` be called, with or without `.default`. */
const callableFromCommonJs: Rolldown.Plugin = {
  name: 'callable-from-commonjs',
  renderChunk(code, { isEntry, exports, fileName }) {
    if (!isEntry || !fileName.endsWith('.js') || !exports.includes('default')) return undefined
    return `${code}
import * as self$ from "./${basename(fileName)}";
const callable$ = Object.assign(self$.default, { ${exports.map((name) => `${name}: self$.${name}`).join(', ')} });
export { callable$ as "module.exports" };
`
  },
}

/** The runtime is exported for rewritten code to import. Its types say that it offers nothing else. */
const noPublicTypes: Rolldown.Plugin = {
  name: 'no-public-types',
  generateBundle({ format }) {
    const fileName = `runtime/index.d.${format === 'cjs' ? 'cts' : 'ts'}`
    this.emitFile({ type: 'asset', fileName, source: 'export {}\n' })
  },
}

const shared = { fixedExtension: false, deps: { onlyBundle: false } } as const

export default defineConfig([
  {
    ...shared,
    entry: entries('src/*.ts', 'src/loaders/*.ts'),
    platform: 'node',
    dts: true,
    plugins: [callableFromCommonJs, ...injectorPlugins()],
    // With this, an entry loads only the parts of the injector and of unplugin that it uses.
    treeshake: {
      moduleSideEffects: (id) =>
        !/[\\/](?:injector[\\/]src|unplugin[\\/]dist|@jridgewell)[\\/]/.test(id),
    },
  },
  // Each is built alone, so that it is one file which any bundler can take in.
  ...Object.entries(entries('src/runtime/*.ts')).map(([name, file]) => ({
    ...shared,
    entry: { [name]: file },
    format: ['esm' as const, 'cjs' as const],
    platform: 'neutral' as const,
    // webpack 5 and its loaders parse this as it is.
    target: 'es2020',
    dts: false,
    plugins: name === 'runtime/index' ? [noPublicTypes] : [],
  })),
])
