import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'
import { injectorPlugins, licences } from '../../scripts/bundle-plugins.ts'

export default defineConfig([
  { entry: 'src/index.ts', fixedExtension: false, dts: true },
  // The command is one file that needs no node_modules, which also makes it start sooner.
  {
    entry: { 'rep-injector': 'src/cli.ts' },
    dts: false,
    minify: true,
    plugins: injectorPlugins(),
    deps: { alwaysBundle: () => true, onlyBundle: false },
    // Otherwise V8 compiles every module at once, Express included.
    inputOptions: { optimization: { pifeForModuleWrappers: false } },
    outputOptions: { codeSplitting: false },
  },
  {
    entry: { 'inject-quickjs': 'src/quickjs/main.ts' },
    platform: 'neutral',
    // QuickJS 2024-01-13 has all of it.
    target: 'es2023',
    fixedExtension: true,
    dts: false,
    minify: true,
    alias: { tr46: fileURLToPath(new URL('src/quickjs/domain-names.ts', import.meta.url)) },
    plugins: [licences('THIRD-PARTY-LICENSES-quickjs.txt')],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  },
])
