import { defineConfig } from 'tsdown'

export default defineConfig({ entry: 'src/internal.ts', fixedExtension: false, dts: false })
