import { readFileSync } from 'node:fs'
import { defineConfig, type Rolldown } from 'tsdown'

const stylesAsText: Rolldown.Plugin = {
  name: 'styles-as-text',
  load: {
    filter: { id: /\.css\?text$/ },
    handler: (id) => ({ code: readFileSync(id.replace('?text', ''), 'utf8'), moduleType: 'text' }),
  },
}

/** The finished file as a string, which unplugin-rep builds into itself and serves. */
const emitSource: Rolldown.Plugin = {
  name: 'emit-source',
  generateBundle(_, bundle) {
    const { code } = bundle['index.js'] as Rolldown.OutputChunk
    const files = {
      'source.js': `export const source = ${JSON.stringify(code)}\n`,
      'source.d.ts': 'export declare const source: string\n',
    }
    for (const [fileName, source] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source })
  },
}

export default defineConfig({
  entry: 'src/index.tsx',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  deps: { onlyBundle: ['preact'] },
  banner: `/*! Includes Preact.\n${readFileSync('node_modules/preact/LICENSE', 'utf8')}*/`,
  plugins: [stylesAsText, emitSource],
})
