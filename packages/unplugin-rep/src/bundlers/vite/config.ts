import type { Plugin, ResolvedConfig } from 'vite'
import { openFrameworkBuild } from '../../build/framework.ts'
import type { ViteFramework } from '../../build/vite-framework.ts'
import { orStop } from '../../model/error.ts'
import { secretNames } from '../../project/build-values.ts'
import type { Defines } from '../../project/defines.ts'
import type { Host } from '../../project/host.ts'
import { holdsBase } from '../../runtime/parts/base.ts'
import { adaptPlugins, joinOldWorkers, renewOldDefine, requireVite, scopesOf } from './compat.ts'
import { envOf, importLoadEnv } from './env.ts'
import { insertRewritePlugin } from './rewrite.ts'
import type { State } from './state.ts'

/** Vite takes a string for code, and any other value for its JSON. */
function asCode(define: Defines = {}): Defines {
  const entries = Object.entries(define).map(([path, value]) => [
    path,
    typeof value === 'string' ? value : JSON.stringify(value),
  ])
  return Object.fromEntries(entries)
}

function hostOf(config: ResolvedConfig, { options, configuredBase, followsBase }: State): Host {
  const prefixes = [config.envPrefix ?? 'VITE_'].flat()
  return {
    root: config.root,
    mode: config.mode,
    prefixes,
    withdrawnPrefix: prefixes.some((each) => 'VITE_'.startsWith(each)) ? undefined : 'VITE_',
    ...envOf(config),
    defines: scopesOf(config).map(({ define }) => asCode(define)),
    environmentWins: config.command === 'serve',
    builtIns: {
      'import.meta.env': ['BASE_URL', 'DEV', 'MODE', 'PROD', 'SSR'],
      'process.env': ['NODE_ENV'],
    },
    metaEnv: { ...config.env },
    // Vite sets this from a `.env` file's NODE_ENV.
    static: ['VITE_USER_NODE_ENV'],
    inlines: 'excluded',
    findsWorkers: true,
    globs: 'templates',
    configFiles: [config.configFile ?? []].flat(),
    basePath: config.base.startsWith('/') ? config.base.replace(/\/$/, '') : '',
    runtimeBase: followsBase,
    base: followsBase
      ? {
          settings: ['base'],
          configured: configuredBase,
          // A widget's scripts find their workers by their own URL.
          movesAssets: options.scope !== 'own',
          url: holdsBase(config.base) ? config.base : undefined,
        }
      : undefined,
  }
}

/** Takes from Vite the values that it would otherwise put in code that we do not rewrite. Tells if there were any. */
function withholdValues({ config, build }: State): boolean {
  const secrets = secretNames(build.project).filter((name) => name in config.env)
  for (const name of secrets) delete config.env[name]
  // Before Vite 8, `config.env` has been copied by now, and only a define outranks the copy.
  const blanked = config.command === 'build' ? secrets : []
  let withheld = secrets.length > 0
  for (const scope of scopesOf(config)) {
    const given = asCode(scope.define)
    const changed = Object.entries(build.withhold(given)).filter(
      ([path, code]) => code !== given[path],
    )
    if (scope !== config) {
      for (const name of blanked) changed.push([`import.meta.env.${name}`, 'undefined'])
    }
    // A new object, since this one may be the user's own.
    const define = { ...scope.define, ...Object.fromEntries(changed) }
    if (changed.length > 0) Object.assign(scope, { define })
    withheld ||= changed.length > 0
  }
  return withheld
}

export function configPlugins(
  state: State,
  frameworks: readonly ViteFramework[],
  workerPlugins: () => Plugin[],
): Plugin[] {
  const detect: Plugin = {
    name: 'unplugin-rep:detect',
    config: process.versions.pnp ? importLoadEnv : undefined,
    configResolved: {
      order: 'pre',
      handler(config) {
        requireVite(config)
        state.config = config
        state.frameworks = frameworks.filter((each) => each.detect(config))
      },
    },
  }
  const open: Plugin = {
    name: 'unplugin-rep:config',
    enforce: 'pre',
    config() {
      const repWorkers = { plugins: workerPlugins }
      // Vite 2 calls `flat` on `worker.plugins`, and would throw before we can say that it is too old.
      const plugins = Object.assign(() => repWorkers.plugins(), { flat: () => [] })
      return { worker: { plugins }, repWorkers }
    },
    configResolved(config) {
      // Under `builder.sharedPlugins`, the `config` hook was that of a copy which Vite has dropped.
      Object.assign(Reflect.get(config, 'repWorkers') ?? {}, { plugins: workerPlugins })
      // Check the version here too: Vite 2 ignores a hook's `order`, and so runs this hook first.
      requireVite(config)
      const host = hostOf(config, state)
      state.build = orStop(() => openFrameworkBuild(state.frameworks, config, state.options, host))
      const withheld = !state.build.project.host.runsTests && withholdValues(state)
      insertRewritePlugin(state)
      adaptPlugins(state, config.plugins, false)
      joinOldWorkers(config, workerPlugins)
      return withheld ? renewOldDefine(config) : undefined
    },
  }
  return [detect, open]
}
