import { defineConfig } from 'tsdown'
import { injectorPlugins } from '../../scripts/bundle-plugins.ts'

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
])
