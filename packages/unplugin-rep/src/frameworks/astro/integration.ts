import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import {
  type Host,
  NAME,
  type Options,
  requireHost,
  stepsAside,
  stop,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import { configModulesPlugin } from './address.ts'
import { editManifest, standInBase } from './base.ts'
import { OLDEST } from './compat.ts'
import { type AstroConfig, astroIn, type Manifest, type Setup } from './config.ts'
import { contentPlugin } from './content.ts'
import { mountAfterAstro, passAstrosChecks } from './dev.ts'
import { CLIENT_MODULE, clientModule, envPlugin, hostOf } from './env.ts'
import { followBuild } from './finish.ts'

function refuseSecondCopy({ vite }: AstroConfig): void {
  const plugins = (vite.plugins ?? []).flat(Number.POSITIVE_INFINITY) as (Plugin | undefined)[]
  if (plugins.some((plugin) => plugin?.name === `${NAME}:config`))
    stop(
      'rep() is listed twice. Keep it once under "integrations", and take it out of "vite.plugins".',
    )
}

export function astroIntegration(
  options: Options,
  vitePlugins: (framework: ViteFramework) => Plugin[],
) {
  let config: AstroConfig
  let context: ViteContext
  let build: ReturnType<typeof followBuild> | undefined
  let base: Host['base']
  const modulesOf = () => [clientModule(config.env.schema, context.build.project)]

  const hooksPlugin: Plugin = {
    name: 'unplugin-rep:astro',
    enforce: 'post',
    configureServer: (server) => () => passAstrosChecks(server),
    writeBundle({ dir = '' }, bundle) {
      build?.noteBundle(dir, Object.keys(bundle), this.environment.config.consumer === 'server')
    },
  }

  const frameworkFor = (command: Setup['command']): ViteFramework => ({
    detect: () => true,
    configs: ['astro'],
    rendersOwnPages: true,
    finishesBuild: () => true,
    base: { plugin: /^astro:/ },
    host: (_, bundler) => ({
      ...hostOf(config.env.schema, options, bundler),
      base: bundler.base && base,
      settings:
        command === 'build'
          ? [{ keys: ['site'], value: config.site ?? '', alias: 'import.meta.env.SITE' }]
          : undefined,
    }),
    envModules: { ids: [CLIENT_MODULE], describe: modulesOf },
    mount: mountAfterAstro,
    plugins(given) {
      context = given
      const inBuild =
        command === 'build' ? [contentPlugin(context, modulesOf), configModulesPlugin(context)] : []
      return [envPlugin(context, () => config.env.schema), hooksPlugin, ...inBuild]
    },
  })

  // An integration that is added during the setup comes after all of the user's.
  const last = {
    name: `${NAME}:output`,
    hooks: { 'astro:build:done': ({ dir }: { dir: URL }) => build?.done(fileURLToPath(dir)) },
  }

  const hooks = {
    'astro:config:setup'(setup: Setup) {
      requireHost(OLDEST, astroIn(setup.config).version)
      refuseSecondCopy(setup.config)
      const plugins = vitePlugins(frameworkFor(setup.command))
      setup.updateConfig({ vite: { plugins }, integrations: [last] })
      if (options.runtimeBase && setup.command === 'build' && !stepsAside(options))
        base = standInBase(setup)
    },
    'astro:config:done'(done: { config: AstroConfig }) {
      config = done.config
    },
    'astro:build:start'() {
      if (!stepsAside(options)) build = followBuild(config, context)
    },
    'astro:build:setup': ({ pages }: { pages: Map<string, { styles: unknown }> }) =>
      build?.notePages(pages),
    'astro:build:ssr': ({ manifest }: { manifest: Manifest }) => editManifest(manifest, base),
    'astro:build:generated': ({ dir }: { dir: URL }) => build?.generated(fileURLToPath(dir)),
  }
  return { name: NAME, hooks }
}
