import license from 'rollup-plugin-license'
import { defineConfig, type Rolldown } from 'tsdown'

// prom-client requires this package. tsdown's Rolldown gives two things in its CommonJS build
// the same name, and the result throws on load.
const openTelemetryAsEsm: Rolldown.Plugin = {
  name: 'open-telemetry-as-esm',
  resolveId: {
    filter: { id: /^@opentelemetry\/api$/ },
    handler(id, importer) {
      return this.resolve(id, importer, { kind: 'import-statement' })
    },
  },
}

export default defineConfig([
  { entry: 'src/index.ts', fixedExtension: false, dts: true },
  // The command is one file that needs no node_modules, which also makes it start sooner.
  {
    entry: { 'rep-injector': 'src/cli.ts' },
    dts: false,
    minify: true,
    plugins: [
      openTelemetryAsEsm,
      license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } }),
    ],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    outputOptions: { codeSplitting: false },
  },
])
