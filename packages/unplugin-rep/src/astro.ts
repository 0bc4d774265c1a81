import { vitePlugins } from './bundlers/vite/index.ts'
import { astroIntegration } from './frameworks/astro/integration.ts'
import { pwa } from './frameworks/pwa/index.ts'
import { vitest } from './frameworks/vitest/index.ts'
import { checkOptions, type Options } from './model/options.ts'

export type { Options }

/** What `integrations` in Astro's config takes. */
interface AstroIntegration {
  name: string
  hooks: Record<never, never>
}

/**
 * Makes the app's `PUBLIC_*` and `astro:env/client` variables run-time ones, in prerendered pages
 * too, and emits `.rep.yaml` for `rep-injector`.
 *
 * @example
 * import rep from 'unplugin-rep/astro'
 * export default defineConfig({ integrations: [rep()] })
 */
export default function rep(given?: Options): AstroIntegration {
  const options = checkOptions(given)
  return astroIntegration(options, (astro) => vitePlugins(options, [astro, pwa, vitest]))
}
