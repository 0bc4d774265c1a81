import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import {
  defineStandIns,
  hasPlugin,
  patchLateWorker,
  tinyglobby,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import {
  aroundGenerate,
  BUILD_PLUGIN,
  giveStandIn,
  isModuleWorker,
  MAIN_PLUGIN,
  UNPLUGIN,
} from './internals.ts'

function scriptsIn(dir: string): Map<string, number> {
  const files = tinyglobby().globSync('**/*.{js,mjs}', { cwd: dir })
  return new Map(files.map((file) => [file, statSync(join(dir, file)).mtimeMs]))
}

/** Call before the service worker is made. The function that it returns patches what has been written since. */
function expectWorker(context: ViteContext, outDir: string): () => void {
  const before = scriptsIn(outDir)
  const restore = defineStandIns(context)
  return () => {
    restore()
    for (const [name, time] of scriptsIn(outDir))
      if (before.get(name) !== time)
        patchLateWorker(context, outDir, name, isModuleWorker(context.config))
  }
}

function pwaPlugin(context: ViteContext, isDetected: () => boolean): Plugin {
  let patch: (() => void) | undefined

  return {
    name: 'unplugin-rep:pwa',
    apply: 'build',
    enforce: 'post',
    config: ({ plugins }) => giveStandIn(plugins),
    configResolved() {
      if (!hasPlugin(context.config, UNPLUGIN)) return
      context.warn(
        'unplugin-pwa builds its service worker out of our reach, so a read there may keep its build-time value, and a precached page its old ones. Use vite-plugin-pwa.',
      )
    },
    applyToEnvironment: ({ config }) => config.consumer === 'client' && isDetected(),
    writeBundle({ dir }) {
      if (patch) return
      const outDir = resolve(context.config.root, dir ?? '.')
      if (hasPlugin(context.config, BUILD_PLUGIN)) patch = expectWorker(context, outDir)
      else if (!context.frameworks.some((each) => each.serviceWorker)) {
        aroundGenerate(context.config, async (generate) => {
          const patchNow = expectWorker(context, outDir)
          const result = await generate()
          patchNow()
          context.finishAgain()
          return result
        })
      }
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

/** Makes the service worker of vite-plugin-pwa or of Serwist follow the run-time values. */
export const pwa: ViteFramework = {
  detect: (config) => hasPlugin(config, MAIN_PLUGIN),
  plugins: (context, isDetected) => [pwaPlugin(context, isDetected)],
}
