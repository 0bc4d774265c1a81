import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, type UserConfig } from 'tsdown'
import { injectorPlugins, leanWeb, licences } from '../../scripts/bundle-plugins.ts'
import { oneFile } from '../../scripts/one-file.ts'

/** The shell's lines of the bin, so that `sh rep-injector.mjs` starts the single file the same way. */
const [launcher = ''] = readFileSync('bin/rep-injector.js', 'utf8').split(/\r?\n\r?\n/)

/** For one file that runs where there is no Node. */
const portable: UserConfig = {
  platform: 'neutral',
  // QuickJS 2024-01-13 has all of it.
  target: 'es2023',
  minify: true,
  deps: { alwaysBundle: () => true, onlyBundle: false },
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
}

export default defineConfig([
  { entry: 'src/index.ts', fixedExtension: false, dts: true },
  // The command is one file that needs no node_modules.
  {
    entry: { 'rep-injector': 'src/cli.ts' },
    format: 'cjs',
    dts: false,
    minify: true,
    plugins: [...injectorPlugins(), oneFile('rep-injector.mjs', launcher)],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    checks: { legacyCjs: false },
    outputOptions: { dynamicImportInCjs: false },
  },
  {
    ...portable,
    entry: { 'inject-quickjs': 'src/quickjs/main.ts' },
    fixedExtension: true,
    dts: false,
    alias: { tr46: fileURLToPath(new URL('src/quickjs/domain-names.ts', import.meta.url)) },
    plugins: [licences('THIRD-PARTY-LICENSES-quickjs.txt')],
  },
  {
    ...portable,
    entry: { web: 'src/web/index.ts' },
    fixedExtension: false,
    dts: true,
    plugins: [leanWeb, licences('THIRD-PARTY-LICENSES-web.txt')],
  },
])
