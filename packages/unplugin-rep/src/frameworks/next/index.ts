import type { NextConfig } from 'next'
import { type Options, stepsAside } from '../../kit.ts'
import { openApp } from './app.ts'
import { configureAside } from './aside.ts'
import { withBaseOfStart, withBaseStandIns } from './base.ts'
import { configureBuild } from './build.ts'
import { configureStart } from './start.ts'

/** An image's build asks for a standalone server by a variable, so that `next start` still works elsewhere. */
function withOutput(config: NextConfig): NextConfig {
  const isAsked = process.env.REP_NEXT_STANDALONE === '1' && !config.output
  return isAsked ? { ...config, output: 'standalone' } : config
}

/** The user's config, with what `next build`, `next start` or `next dev` needs added to it. */
export async function configurePhase(
  phase: string,
  root: string,
  config: NextConfig,
  options: Options,
  defaults: NextConfig,
): Promise<NextConfig> {
  const app = (used = config) => openApp(root, used, options, defaults)
  if (stepsAside(options)) {
    if (phase === 'phase-development-server') return configureAside(app(), 'development')
    return phase === 'phase-production-build' ? configureAside(app(), 'production') : config
  }
  if (phase === 'phase-production-build')
    return configureBuild(withBaseStandIns(app(withOutput(config))))
  if (phase === 'phase-production-server') return configureStart(withBaseOfStart(app()))
  if (phase !== 'phase-development-server') return config
  // Loaded here, so that a build never pays for the injector's server code.
  const { configureDev } = await import('./dev.ts')
  return configureDev(app())
}
