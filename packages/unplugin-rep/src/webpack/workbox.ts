import { relative, resolve } from 'node:path'
import type { Compiler } from 'webpack'
import { type Build, NAME } from '../bundling/build.ts'
import { patchServiceWorker } from '../vite/service-worker.ts'
import { pluginsNamed } from './config.ts'

/** Makes the service worker of workbox-webpack-plugin precache each page again when the values change. */
export function followValuesInWorkbox(compiler: Compiler, build: Build): void {
  const plugins = pluginsNamed(compiler, /^(?:GenerateSW|InjectManifest)$/)
  if (plugins.length === 0) return
  const { Compilation, sources } = compiler.webpack
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    // Workbox writes its list of files ten stages before this one.
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER - 1
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      const { outputPath } = compiler
      for (const { config } of plugins) {
        const file = resolve(outputPath, config?.swDest ?? 'service-worker.js')
        const name = relative(outputPath, file).replaceAll('\\', '/')
        const source = compilation.getAsset(name)?.source.source()
        if (source === undefined) continue
        const { prelude, code } = patchServiceWorker(String(source), name, build.project().rules)
        compilation.updateAsset(name, new sources.RawSource(prelude + code))
        const mapText = compilation.getAsset(`${name}.map`)?.source.source()
        if (mapText === undefined) continue
        const map = JSON.parse(String(mapText))
        map.mappings = ';'.repeat(prelude.split('\n').length - 1) + map.mappings
        compilation.updateAsset(`${name}.map`, new sources.RawSource(JSON.stringify(map)))
      }
    })
  })
}
