import { defineConfig } from 'tsdown'

const shared = { platform: 'neutral', target: 'es2022', dts: true } as const

export default defineConfig([
  { ...shared, entry: 'src/index.ts' },
  {
    ...shared,
    entry: {
      testing: 'src/testing.ts',
      react: 'src/adapters/react.ts',
      vue: 'src/adapters/vue.ts',
      svelte: 'src/adapters/svelte.ts',
    },
    // The main entry stays one file, and the one home of the `Register` that apps augment.
    plugins: [
      {
        name: 'keep-main-entry-apart',
        resolveId: {
          order: 'pre',
          filter: { id: /^\.\.?\/index\.ts$/ },
          handler: () => ({ id: './index.js', external: 'absolute' }),
        },
      },
    ],
    outputOptions: { banner: (chunk) => (chunk.fileName === 'react.js' ? "'use client'" : '') },
  },
])
