import type { Plugin } from 'vite'
import { applyEdits } from '../core/edits.ts'
import { RUNTIME_ID } from '../core/rewrite.ts'
import { envScriptFrom, workerLoader } from '../core/worker-loader.ts'
import type { State } from './state.ts'

const ENV_SCRIPT = '/rep/env.js'
const DEV_WORKER = /[?&]worker_file&type=(\w+)/
const INLINE_WORKER = /[?&](?:shared)?worker&inline\b|[?&]inline&(?:shared)?worker\b/
/** Code that only a service worker would hold. */
const SERVICE_WORKER =
  /\bskipWaiting\b|\bclients\.claim\b|__WB_MANIFEST|\bon(?:install|fetch|push)\s*=|addEventListener\(\s*["'`](?:install|activate|fetch|push)["'`]/
/** The SDK's state, which any code that reads a value names. */
const READS_VALUES = '__REP__'

async function prepend(code: string, line: string) {
  // A directive counts only at the very top.
  const at = /^(?:\s*(["'])use strict\1;?)?/.exec(code)?.[0].length ?? 0
  const edited = applyEdits(code, [{ start: at, end: at, text: `${at > 0 ? ';' : ''}${line}\n` }])
  return { code: edited.code, map: await edited.map() }
}

/** What only a dev server needs. Each hook that a build is given costs it a little for every module. */
export function devWorkerPlugin(state: State): Plugin {
  const isEnvScript = { id: new RegExp(`^${ENV_SCRIPT}$`) }
  return {
    name: 'unplugin-rep:dev-workers',
    apply: 'serve',
    enforce: 'post',
    // The gateway answers the browser. These two only let Vite's import analysis pass the URL on.
    resolveId: {
      filter: isEnvScript,
      handler: (id) => (state.session && id === ENV_SCRIPT ? id : undefined),
    },
    load: {
      filter: isEnvScript,
      handler: (id) => (state.session && id === ENV_SCRIPT ? '' : undefined),
    },
    // vite-plugin-pwa serves the source of an `injectManifest` worker as any other module.
    transform(code, id) {
      if (!state.session || this.environment.mode !== 'dev') return undefined
      const url = this.environment.moduleGraph.getModuleById(id)?.url
      return url?.endsWith('?dev-sw') ? prepend(code, `import "${ENV_SCRIPT}";`) : undefined
    },
  }
}

/** Makes each worker load the public values before its own code runs. */
export function workerPlugin(state: State, inWorker: boolean): Plugin {
  return {
    name: 'unplugin-rep:workers',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'client' && !state.underVitest,
    transform: {
      filter: { id: [DEV_WORKER, INLINE_WORKER] },
      handler(code, id) {
        const type = DEV_WORKER.exec(id)?.[1]
        if (type === 'module') return prepend(code, `import "${ENV_SCRIPT}";`)
        if (type)
          return prepend(
            code,
            workerLoader(JSON.stringify(state.config.base + ENV_SCRIPT.slice(1))),
          )
        if (!INLINE_WORKER.test(id) || !code.includes(READS_VALUES)) return undefined
        const passed = code.replace(/\bconst jsContent = /, '$&__rep_workerPrelude() + ')
        if (passed === code)
          this.warn(
            `${id} cannot be given run-time values by this version of Vite. Remove "inline".`,
          )
        return {
          code: `import { workerPrelude as __rep_workerPrelude } from "${RUNTIME_ID}";${passed}`,
          map: { mappings: '' },
        }
      },
    },

    renderChunk: {
      filter: { code: inWorker ? undefined : SERVICE_WORKER },
      handler(code, chunk, { format }, { chunks }) {
        const isPage = chunk.facadeModuleId?.endsWith('.html') || !!state.config.build.lib
        const isServiceWorker = chunk.isEntry && !isPage && SERVICE_WORKER.test(code)
        if (!inWorker && !isServiceWorker) return undefined
        const imported = chunk.imports.flatMap((name) => Object.values(chunks[name]?.modules ?? {}))
        const readsValues = code.includes(READS_VALUES)
        const mayRead =
          readsValues || imported.some((module) => module.code?.includes(READS_VALUES))
        // A module service worker can load a script in no other way. One with no imports may be classic.
        if (
          isServiceWorker &&
          mayRead &&
          format === 'es' &&
          (inWorker || chunk.imports.length > 0) &&
          !state.options.fallback
        ) {
          return prepend(code, `import "${envScriptFrom(chunk.fileName)}";`)
        }
        return readsValues
          ? prepend(code, workerLoader(JSON.stringify(envScriptFrom(chunk.fileName))))
          : undefined
      },
    },
  }
}
