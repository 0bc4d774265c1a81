import type { NextConfig } from 'next'
import { findRoot, openApp } from './frameworks/next/app.ts'
import { configureBuild } from './frameworks/next/build.ts'
import { configureStart } from './frameworks/next/start.ts'
import { orStop } from './frameworks/next/stop.ts'
import { checkOptions, type Options } from './model/options.ts'

export type { Options }

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result

/**
 * Makes `process.env.NEXT_PUBLIC_*` run-time values. Apply it last, round any other wrapper:
 * `export default withRep(withOther(config))`.
 */
export function withRep(
  nextConfig:
    | NextConfig
    | Promise<NextConfig>
    | ConfigFunction<NextConfig | Promise<NextConfig>> = {},
  options?: Options,
): ConfigFunction<Promise<NextConfig>> {
  const checked = checkOptions(options)
  const root = findRoot()

  const configure: ConfigFunction<Promise<NextConfig>> = async (phase, context) => {
    const config = await (typeof nextConfig === 'function'
      ? nextConfig(phase, context)
      : nextConfig)
    const app = () => openApp(root, config, checked, context.defaultConfig)
    if (phase === 'phase-production-build') return orStop(() => configureBuild(app()))
    if (phase === 'phase-production-server') return orStop(() => configureStart(app()))
    if (phase !== 'phase-development-server') return config
    // Loaded here, so that a build never pays for the injector's server code.
    const { configureDev } = await import('./frameworks/next/dev.ts')
    return orStop(() => configureDev(app()))
  }

  // A wrapper that takes only objects would spread this function into an empty config.
  return Object.defineProperty(configure, 'webpack', {
    enumerable: true,
    get() {
      throw new Error(
        '[unplugin-rep] Another wrapper took the result of withRep for an object, and would have dropped it. Apply withRep last: withRep(withOther(config)).',
      )
    },
  })
}
