// What rewritten reads call. Only generated code imports this.
export { importMetaEnv, processEnv } from './parts/objects.ts'
export { baseUrl, builtValue, moveTagLast, workerPrelude } from './parts/page.ts'
export { get, getSecure, getServer } from './parts/variables.ts'
