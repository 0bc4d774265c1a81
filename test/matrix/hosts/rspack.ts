import type { Host } from '../host.ts'
import { plainApp } from '../webpack-app.ts'

export default {
  name: 'Rspack',
  files: plainApp('rspack'),
  build: 'node build.cjs && cp index.html dist',
  rows: [
    {
      packages: { '@rspack/core': '0.7.5' },
      refusal: 'needs Rspack 1 or later, and this is 0.7.5',
    },
    { packages: { '@rspack/core': '1.0.0' } },
    { packages: { '@rspack/core': '2' } },
  ],
} satisfies Host
