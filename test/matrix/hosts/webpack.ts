import type { Host } from '../host.ts'
import { plainApp } from '../webpack-app.ts'

export default {
  name: 'webpack',
  files: plainApp('webpack'),
  // Before 5.61, webpack hashes with an MD4 that Node 17 withdrew.
  build: 'node --openssl-legacy-provider build.cjs && cp index.html dist',
  rows: [
    { packages: { webpack: '4' }, refusal: 'needs webpack 5.27 or later' },
    { packages: { webpack: '5.26.3' }, refusal: 'needs webpack 5.27 or later, and this is 5.26.3' },
    { packages: { webpack: '5.27.0' } },
    { packages: { webpack: '5' } },
  ],
} satisfies Host
