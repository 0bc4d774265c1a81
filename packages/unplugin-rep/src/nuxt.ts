import { vitePlugins } from './bundlers/vite/index.ts'
import { setUpAside } from './frameworks/nuxt/aside.ts'
import { replaceBase } from './frameworks/nuxt/base.ts'
import { requireNuxt } from './frameworks/nuxt/compat.ts'
import type { Nuxt } from './frameworks/nuxt/config.ts'
import { setUpNuxt } from './frameworks/nuxt/index.ts'
import { pwa } from './frameworks/pwa/index.ts'
import { vitest } from './frameworks/vitest/index.ts'
import { NAME } from './model/error.ts'
import { checkOptions, type Options } from './model/options.ts'
import { stepsAside } from './model/platforms.ts'

export type { Options }
export type ModuleOptions = Options

/** Checks the options, and replaces the base if they ask for it. */
function prepare(nuxt: Nuxt, inline?: Options): Options {
  const options = checkOptions({ ...checkOptions(nuxt.options.rep), ...inline })
  if (options.runtimeBase && !stepsAside(options)) replaceBase(nuxt)
  return options
}

/**
 * Makes `runtimeConfig.public` and `import.meta.env.VITE_*` follow the values of the start, in
 * prerendered pages too, and emits `.rep.yaml` for `rep-injector`.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['unplugin-rep/nuxt'] })
 */
export default function rep(inline: Options, nuxt: unknown): void {
  requireNuxt(nuxt)
  const options = prepare(nuxt, inline)
  const setUp = stepsAside(options) ? setUpAside : setUpNuxt
  setUp(nuxt, (framework) => vitePlugins(options, [framework, pwa, vitest]))
}

// Nuxt installs a module once by this name, and types its options under this key.
rep.getMeta = async () => ({ name: NAME, configKey: 'rep' })

// From 3.19 and 4.1, Nuxt asks this before it installs any module, so none sees the config's base.
rep.getModuleDependencies = (nuxt: unknown): undefined => void prepare(nuxt as Nuxt)
