// Stands in for runtime-file.ts under `npm run test:unit`, where there is no built runtime to resolve.
import { fileURLToPath } from 'node:url'

const source = fileURLToPath(new URL('../runtime/index.ts', import.meta.url))

export const RUNTIME_ID = 'unplugin-rep/runtime'
export const RUNTIME_FILES = { esm: source, cjs: source }
