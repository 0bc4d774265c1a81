import { defineConfig } from 'tsdown'

export default defineConfig([
  { entry: 'src/index.ts', fixedExtension: false, dts: true },
  // The command is one file that needs no node_modules, which also makes it start sooner.
  {
    entry: { 'rep-injector': 'src/cli.ts' },
    dts: false,
    minify: true,
    deps: { alwaysBundle: () => true, onlyBundle: false },
    outputOptions: { codeSplitting: false },
  },
])
