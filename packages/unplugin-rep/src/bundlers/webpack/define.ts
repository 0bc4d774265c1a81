import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import type { Compiler } from 'webpack'
import { pagesAt } from '../../html/pages.ts'
import { NAME } from '../../model/error.ts'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import { isWithheld } from '../../project/build-values.ts'
import { type Defines, keyIn } from '../../project/defines.ts'
import { isRspack, originalOf, pluginsNamed } from './config.ts'
import type { Plugged } from './state.ts'
import { templateReads } from './template-reads.ts'

/** Takes run-time and secret values out of each `DefinePlugin`, wherever it stands in the list. */
export function withholdValues(compiler: Compiler, plugged: Plugged): void {
  // Rspack copies a plugin's definitions as it is applied, which may have been before us.
  const copies = (compiler as { __internal__builtinPlugins?: { name: string; options: object }[] })
    .__internal__builtinPlugins
  const all = copies
    ? copies.flatMap(({ name, options }) => (name === 'DefinePlugin' ? options : []))
    : pluginsNamed(compiler, /^DefinePlugin$/).flatMap(({ definitions }) => definitions ?? [])
  for (const definitions of all as Defines[]) {
    Object.assign(definitions, plugged.build.withhold(originalOf(definitions)))
  }

  // Newer versions of webpack also gather the names defined one by one, as dotenv-webpack does it,
  // into any bare `process.env` or `import.meta`.
  const { DefinePlugin } = compiler.webpack
  if (!DefinePlugin.getCompilationHooks) return
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const { definitions } = DefinePlugin.getCompilationHooks(compilation)
    definitions?.tap({ name: NAME, stage: 1000 }, (gathered) => {
      const { build } = plugged
      const entries = Object.entries(build.withhold(gathered) as typeof gathered)
      return Object.fromEntries(
        entries.filter(([path]) => !isWithheld(build.project, keyIn(path) ?? '')),
      )
    })
  })
}

/**
 * A cached module is made again when the names in a `DefinePlugin` change. This name changes with
 * all that decides how a module is rewritten, and comes and goes with the plugin.
 */
function cacheKey({ build }: Plugged): string {
  const { rules, options } = build.project
  const version = statSync(RUNTIME_FILES.esm).size
  const files = `${options.include} ${options.exclude}`
  const text = JSON.stringify([rules, build.excludedValues, files, version])
  return `__rep_rules_${createHash('sha256').update(text).digest('hex').slice(0, 16)}`
}

/** Adds our own `DefinePlugin`. Returns a function that brings it up to date and gives what to report. */
export function addDefinitions(compiler: Compiler, plugged: Plugged, templates: string[]) {
  const definitions: Defines = {}
  /** Rspack takes them once and for all. */
  let taken: string | undefined

  function update() {
    const found = templateReads(plugged.build, pagesAt(templates))
    for (const key of Object.keys(definitions)) delete definitions[key]
    Object.assign(definitions, found.definitions, { [cacheKey(plugged)]: 'true' })
    taken ??= JSON.stringify(found.definitions)
    if (isRspack(compiler) && taken !== JSON.stringify(found.definitions)) {
      found.warnings.push('What an HTML template reads has changed. Restart Rspack to see it.')
    }
    return found
  }

  update()
  new compiler.webpack.DefinePlugin(definitions as Record<string, string>).apply(compiler)
  return update
}
