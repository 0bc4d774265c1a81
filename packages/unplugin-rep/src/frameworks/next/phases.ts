import type { NextConfig } from 'next'
import type { Options } from '../../model/options.ts'
import { openApp } from './app.ts'
import { configureBuild } from './build.ts'
import { configureStart } from './start.ts'

/** The user's config, with what `next build`, `next start` or `next dev` needs added to it. */
export async function configurePhase(
  phase: string,
  root: string,
  config: NextConfig,
  options: Options,
  defaults: NextConfig,
): Promise<NextConfig> {
  const app = () => openApp(root, config, options, defaults)
  if (phase === 'phase-production-build') return configureBuild(app())
  if (phase === 'phase-production-server') return configureStart(app())
  if (phase !== 'phase-development-server') return config
  // Loaded here, so that a build never pays for the injector's server code.
  const { configureDev } = await import('./dev.ts')
  return configureDev(app())
}
