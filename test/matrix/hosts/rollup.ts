import type { Host } from '../host.ts'
import { PLAIN_APP } from '../plain-app.ts'

export default {
  name: 'Rollup',
  files: {
    ...PLAIN_APP,
    'rollup.config.mjs': `import rep from 'unplugin-rep/rollup'
export default { input: 'main.js', output: { dir: 'dist' }, plugins: [rep()] }`,
  },
  build: 'rollup -c rollup.config.mjs && cp index.html dist',
  rows: [
    { packages: { rollup: '2' }, refusal: 'needs Rollup 3.25 or later, and this is 2.' },
    { packages: { rollup: '3.24' }, refusal: 'needs Rollup 3.25 or later, and this is 3.24.' },
    ...['3.25.0', '4.0.0', '4'].map((rollup) => ({ packages: { rollup } })),
    { packages: { rollup: '5' }, node: 22 },
  ],
} satisfies Host
