import type { Plugin, ResolvedConfig } from 'vite'
import { assertHost } from '../../model/error.ts'

/** The parts of SvelteKit's adapter API that are used here. */
export interface Builder {
  prerendered: { paths: string[] }
  writeClient(dest: string): unknown
  writePrerendered(dest: string): unknown
  generateFallback(dest: string): Promise<unknown>
}

/** The parts of SvelteKit's config that are used here. */
export interface Kit {
  adapter?: { adapt(builder: Builder): unknown } | null
  appDir: string
  /** Version 3 has no prefix. */
  env: { dir: string; publicPrefix?: string }
  experimental?: { explicitEnvironmentVariables?: boolean }
  files: { appTemplate: string; assets: string; routes: string; serviceWorker: string }
  outDir: string
  paths: { base: string; origin?: string }
  prerender: { origin?: string }
  router?: { type?: string }
  serviceWorker: { register: boolean }
}

export const setupPluginIn = ({ plugins }: ResolvedConfig): Plugin | undefined =>
  plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')

export function kitIn(config: ResolvedConfig): Kit {
  const options = setupPluginIn(config)?.api?.options
  // Version 2 nests what version 3 has at the top.
  const kit: Kit | undefined = options && 'files' in options ? options : options?.kit
  assertHost(kit?.files && kit.outDir, 'SvelteKit', 'read its config')
  return kit
}
