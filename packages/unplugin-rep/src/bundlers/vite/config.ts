import type { Plugin, ResolvedConfig } from 'vite'
import { splitName } from '../../model/rules.ts'
import { buildValue, secretNames } from '../../project/build-values.ts'
import { envFilesFor } from '../../project/env-files.ts'
import { type Host, loadProject } from '../../project/project.ts'
import { orStop, type State } from './state.ts'

type Define = Record<string, unknown>

function definesOf(config: ResolvedConfig): Define[] {
  return [config, ...Object.values(config.environments)].flatMap(({ define }) => define ?? [])
}

/** The object in `define: { 'process.env': … }`, which may be given as JSON. */
function definedProcessEnv(define: Define): Define | undefined {
  const given = define['process.env']
  try {
    const value: unknown = typeof given === 'string' ? JSON.parse(given) : given
    return typeof value === 'object' && value ? (value as Define) : undefined
  } catch {
    return undefined // An expression, such as `window.env`, holds no values.
  }
}

function hostOf(config: ResolvedConfig): Host {
  const keys = definesOf(config).flatMap((define) => Object.keys(define))
  const under = (object: string) =>
    keys.flatMap((key) => (key.startsWith(`${object}.`) ? key.slice(object.length + 1) : []))
  return {
    root: config.root,
    mode: config.mode,
    envFiles: config.envDir === false ? [] : envFilesFor(config.envDir, config.mode),
    prefixes: [config.envPrefix ?? 'VITE_'].flat(),
    // Vite itself sets VITE_USER_NODE_ENV from a `.env` file's NODE_ENV.
    defined: [...under('import.meta.env'), ...under('process.env'), 'VITE_USER_NODE_ENV'],
    builtIns: {
      'import.meta.env': [
        ...new Set(['BASE_URL', 'DEV', 'MODE', 'PROD', 'SSR', ...under('import.meta.env')]),
      ],
      'process.env': [...new Set(['NODE_ENV', ...under('process.env')])],
    },
  }
}

/** Vite supplies a static name only on `import.meta.env`, and only under its own prefixes. */
function staticCode({ config, host, project }: State): Record<string, string> {
  const entries = project.rules.static.flatMap((key) => {
    const named = splitName(key, project.rules.prefixes)
    if (!named || host.defined?.includes(key)) return []
    const value = config.env[key] ?? buildValue(project, named.name, [named.prefix])
    return [[key, JSON.stringify(value) ?? 'void 0']]
  })
  return Object.fromEntries(entries)
}

/** Loads the project. A watching build does so again before each rebuild. */
export function reloadProject(state: State): void {
  const { config, options, underVitest } = state
  state.project = orStop(() => loadProject(options, state.host))
  const { rules } = state.project
  rules.runtimeBase = options.runtimeBase && config.command === 'build'
  // Tests have no injector and need no reminder of it.
  if (underVitest) rules.fallbacks ??= {}
  else rules.staticCode = staticCode(state)
}

/** Takes from Vite the values that it would otherwise put in code that we do not rewrite. */
function withholdValues({ config, project }: State): void {
  const { rules } = project
  const secrets = secretNames(project)
  for (const name of secrets.filter((each) => each in config.env)) {
    delete config.env[name]
    // Before Vite 8, the values have been copied by now, and only a define outranks the copy.
    for (const environment of config.command === 'build'
      ? Object.values(config.environments)
      : []) {
      environment.define = { ...environment.define, [`import.meta.env.${name}`]: 'undefined' }
    }
  }
  // What is left with no run-time name, such as a key that a plugin added, belongs in a whole object too.
  const others = Object.keys(config.env).filter((key) => !splitName(key, rules.prefixes))
  rules.builtIns['import.meta.env']?.push(...others.sort())
  for (const define of definesOf(config)) {
    const entries = Object.entries(definedProcessEnv(define) ?? {})
    const kept = entries.filter(
      ([key]) =>
        rules.static.includes(key) || !(splitName(key, rules.prefixes) || secrets.includes(key)),
    )
    if (kept.length < entries.length)
      define['process.env'] = JSON.stringify(Object.fromEntries(kept))
    rules.builtIns['process.env']?.push(...kept.map(([key]) => key))
  }
}

export function configPlugin(state: State, workerPlugins: () => Plugin[]): Plugin {
  return {
    name: 'unplugin-rep:config',
    enforce: 'pre',
    config: () => ({ worker: { plugins: workerPlugins } }),
    configResolved(config) {
      state.config = config
      state.host = hostOf(config)
      state.underVitest = config.plugins.some(({ name }) => name.startsWith('vitest'))
      reloadProject(state)
      if (!state.underVitest) withholdValues(state)
    },
  }
}
