import type { Host } from '../host.ts'
import { PLAIN_APP } from '../plain-app.ts'

export default {
  name: 'Rolldown',
  files: {
    ...PLAIN_APP,
    'rolldown.config.mjs': `import rep from 'unplugin-rep/rolldown'
export default { input: 'main.js', output: { dir: 'dist' }, plugins: [rep()] }`,
  },
  build: 'rolldown -c rolldown.config.mjs && cp index.html dist',
  rows: [{ packages: { rolldown: '1.0.0' } }, { packages: { rolldown: '1' } }],
} satisfies Host
