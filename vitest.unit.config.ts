import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import all from './vitest.config.ts'

const sdkSource = fileURLToPath(new URL('packages/sdk/src/index.ts', import.meta.url))

/** The tests beside the source. They need no build, so workspace packages resolve to their source. */
export default defineConfig({
  resolve: { alias: [{ find: /^@unplugin-rep\/sdk$/, replacement: sdkSource }] },
  test: { ...all.test, include: ['packages/*/src/**/*.test.{ts,tsx}'] },
})
