import { type Named, scriptSafe } from 'rep-injector/internal'
import { tierOf } from '../model/rules.ts'
import { buildValue, defaultProblem } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'

// Without the plugin, a framework's env module works on any host, with the build's values. To keep
// that and still put no value in a script, a page carries them in a tag of the same id as the
// injector's, which every injector drops. The runtime's `builtValue` reads it.

const START = '<script id="__rep__" type="application/json">{"built":'

/** The build's value of a variable, if the manifest may have it as a default. */
export function keptValue(project: Project, { name, prefix }: Named): string | undefined {
  const { options, declared, rules } = project
  const value = buildValue(project, name, [prefix])
  const variable = declared.variables.get(name) ?? { tier: 'public' }
  const isWanted = options.fallback || (options.defaults !== false && !variable.required)
  if (value === undefined || !isWanted || tierOf(name, rules) !== 'public') return undefined
  return defaultProblem(project, name, variable, value) ? undefined : value
}

/** The tag for a page's head, or '' if none of the variables has a value to keep. */
export function builtTag(project: Project, variables: readonly Named[]): string {
  const entries = variables.flatMap((named) => {
    const value = keptValue(project, named)
    return value === undefined ? [] : [[named.name, value]]
  })
  if (entries.length === 0) return ''
  return `${START}${scriptSafe(JSON.stringify(Object.fromEntries(entries)))}}</script>`
}

/** Where a page has that tag. */
export function findBuiltTag(page: string): [at: number, length: number] | undefined {
  const at = page.indexOf(START)
  return at === -1 ? undefined : [at, page.indexOf('</script>', at) + '</script>'.length - at]
}
