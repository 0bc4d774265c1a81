import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** What rewritten code imports, unless told otherwise. Each bundler resolves it to `RUNTIME_FILES`. */
export const RUNTIME_ID = 'unplugin-rep/runtime'

// Resolved through our own package's exports, so it holds wherever this module is bundled to.
const cjs = createRequire(import.meta.url).resolve(RUNTIME_ID)

/** The real files behind `RUNTIME_ID`, for a bundler that cannot resolve it from a dependency. */
export const RUNTIME_FILES = { esm: cjs.replace(/\.cjs$/, '.js'), cjs }

/** The runtime as one expression, for a script that can import nothing. */
export function inlineRuntime(): string {
  return `(function (exports) {\n${readFileSync(cjs, 'utf8')}\nreturn exports })({})`
}
