import type { Compiler } from 'webpack'
import { CODE_FILE, freeServed } from '../../base/free-code.ts'
import { NAME } from '../../model/error.ts'
import { isOlder } from '../../model/host-versions.ts'
import type { HostBase } from '../../project/host.ts'
import { ASSETS_STAND_IN, BASE_STAND_IN, holdsBase } from '../../runtime/parts/base.ts'
import { isRspack, pluginsNamed } from './internals.ts'

/** Ahead of the build's end, so that content hashes, integrity hashes and compressed copies are of the result. */
function freeAssets(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack
  // Source maps have been taken out by then.
  const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING + 1
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    if (compiler.options.externalsPresets.node) return
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      for (const { name, source } of compilation.getAssets()) {
        const file = name.replace(/[?#].*/s, '')
        const text = CODE_FILE.test(file) ? source.source().toString() : ''
        if (holdsBase(text))
          compilation.updateAsset(name, new sources.RawSource(freeServed(file, text, {})))
      }
    })
  })
}

/** A loader or a page's plugin may have its own copy of the path, as the loader of Vue CLI's styles does. */
function replaceCopies(given: unknown, path: string): void {
  if (!Array.isArray(given) && given?.constructor !== Object) return
  const settings = given as Record<string, unknown>
  if (settings.publicPath === path) settings.publicPath = `${ASSETS_STAND_IN}/`
  const inner = ['rules', 'oneOf', 'use', 'options', 'generator'].map((key) => settings[key])
  for (const each of Array.isArray(given) ? given : inner) replaceCopies(each, path)
}

/** Puts the stand-ins in the config. Call it before the compiler applies its own plugins, which copy them. */
export function setBase(compiler: Compiler): HostBase {
  const { output } = compiler.options
  const { publicPath } = output
  freeAssets(compiler)
  if (typeof publicPath === 'function' || publicPath?.includes('//')) return { settings: [] }
  output.publicPath = `${ASSETS_STAND_IN}/`
  const pages = pluginsNamed(compiler, /^HtmlWebpackPlugin$/).map(({ options }) => options)
  replaceCopies([compiler.options.module, pages], publicPath?.startsWith('/') ? publicPath : '/')
  // A worker must come from the page's origin.
  const movesAssets = isRspack(compiler) || !isOlder(compiler.webpack.version, '5.77')
  if (movesAssets) output.workerPublicPath = `${BASE_STAND_IN}/`
  return {
    settings: ['publicPath'],
    configured: publicPath === 'auto' ? undefined : publicPath,
    movesAssets,
  }
}
