import type { Host } from '../host.ts'
import { PLAIN_APP } from '../plain-app.ts'

export default {
  name: 'esbuild',
  files: {
    ...PLAIN_APP,
    'build.mjs': `import { build } from 'esbuild'
import rep from 'unplugin-rep/esbuild'
await build({ entryPoints: ['main.js'], bundle: true, outdir: 'dist', plugins: [rep()] })`,
  },
  build: 'node build.mjs && cp index.html dist',
  rows: [
    { packages: { esbuild: '0.16' }, refusal: 'needs esbuild 0.17 or later, and this is 0.16.' },
    { packages: { esbuild: '0.17.0' } },
    { packages: { esbuild: '0' } },
  ],
} satisfies Host
