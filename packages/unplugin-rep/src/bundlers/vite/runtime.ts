import type { Plugin } from 'vite'
import { RUNTIME_FILES, RUNTIME_ID } from '../../model/runtime-file.ts'

const FILE = RUNTIME_FILES.esm.replaceAll('\\', '/')

/** Resolves what rewritten code imports, also from a dependency that cannot see our package. */
export function runtimePlugins(): Plugin[] {
  return [
    {
      name: 'unplugin-rep:runtime-alias',
      apply: 'build',
      // Rolldown follows an alias natively, where a hook would be called for each module that reads.
      config: () => ({ resolve: { alias: [{ find: RUNTIME_ID, replacement: FILE }] } }),
    },
    {
      name: 'unplugin-rep:runtime',
      apply: 'serve',
      // Ahead of Vite's resolver and aliases, which would have the runtime pre-bundled.
      resolveId: {
        order: 'pre',
        filter: { id: new RegExp(`^${RUNTIME_ID}$`) },
        handler: (id) => (id === RUNTIME_ID ? { id: FILE, moduleSideEffects: false } : undefined),
      },
    },
  ]
}
