import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { type State, warn } from '../../bundlers/vite/state.ts'
import { tinyglobby } from '../../model/on-demand.ts'
import { defineMarkers, patchLateWorker } from '../../workers/late-workers.ts'

interface PwaApi {
  generateSW(): Promise<unknown>
}

function scriptsIn(dir: string): Map<string, number> {
  const files = tinyglobby().globSync('**/*.{js,mjs}', { cwd: dir })
  return new Map(files.map((file) => [file, statSync(join(dir, file)).mtimeMs]))
}

/** Call before the service worker is made. The function that it returns patches what has been written since. */
function expectWorker(state: State, outDir: string): () => void {
  const before = scriptsIn(outDir)
  const restore = defineMarkers(state)
  return () => {
    restore()
    for (const [name, time] of scriptsIn(outDir))
      if (before.get(name) !== time) patchLateWorker(state, outDir, name)
  }
}

/** Makes the service worker of vite-plugin-pwa follow the run-time values. */
export function pwaPlugin(state: State): Plugin {
  const pwa = (name = 'vite-plugin-pwa') => state.config.plugins.find((each) => each.name === name)
  let patch: (() => void) | undefined

  /** An integration such as Astro's asks for the worker itself, once it has rendered the pages. */
  function followApi(api: PwaApi, outDir: string): void {
    const { generateSW } = api
    api.generateSW = async () => {
      api.generateSW = generateSW
      const patchNow = expectWorker(state, outDir)
      const result = await api.generateSW()
      patchNow()
      state.writeManifest?.()
      return result
    }
  }

  return {
    name: 'unplugin-rep:pwa',
    apply: 'build',
    enforce: 'post',
    configResolved() {
      if (!pwa('unplugin-pwa:main')) return
      warn(
        state,
        'unplugin-pwa builds its service worker out of our reach, so a read there may keep its build-time value, and a precached page its old ones. Use vite-plugin-pwa.',
      )
    },
    applyToEnvironment: ({ config }) => config.consumer === 'client' && !!pwa(),
    writeBundle({ dir }) {
      if (patch) return
      const outDir = resolve(state.config.root, dir ?? '.')
      if (state.options.runtimeBase) {
        warn(
          state,
          'vite-plugin-pwa registers its service worker by a relative URL, which runtimeBase cannot correct on a deep link. Set its "injectRegister" to false, and register import.meta.env.BASE_URL + "sw.js" yourself.',
        )
      }
      if (pwa('vite-plugin-pwa:build')) patch = expectWorker(state, outDir)
      else if (!state.kit) followApi(pwa()?.api, outDir)
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        const pending = patch
        patch = undefined
        pending?.()
      },
    },
  }
}
