import { fileURLToPath } from 'node:url'
import { defineConfig, type UserConfig } from 'tsdown'
import { injectorPlugins, leanWeb, licences } from '../../scripts/bundle-plugins.ts'
import { oneFile } from '../../scripts/one-file.ts'

/**
 * Makes the single file a shell script too. With `--`, Node leaves `--env-file` to the injector. As PID 1
 * the shell stays and passes signals on, because its `wait` reaps orphans and Node cannot.
 */
const launcher = `#!/usr/bin/env node
':' //; set -- node --max-semi-space-size=4 -- "$0" "$@"; [ $$ = 1 ] || exec "$@"
':' //; { "$@" <&3 3<&- & } 3<&0
':' //; for s in HUP INT QUIT TERM USR1 USR2; do trap "kill -$s $!; again=1" $s; done
':' //; while again=; wait $!; code=$?; [ "$again" ]; do :; done; exit $code`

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
