import { checkValue, envNames, sourceFrom, type Variable } from 'rep-injector/internal'
import { groupBy } from '../../../model/group-by.ts'
import { merge } from '../../../project/declarations.ts'
import type { Project } from '../../../project/project.ts'
import type { Literal } from './evaluate.ts'
import { PREFIX, type Setting } from './read-environment.ts'

function typeOf(value: Literal): Variable['type'] {
  if (Array.isArray(value)) return 'csv'
  return typeof value === 'string' ? undefined : (typeof value as 'number' | 'boolean')
}

/** Each setting's type and default. Two files that disagree on one give none, and keep their own. */
function variablesOf(settings: readonly Setting[]): Map<string, Variable> {
  const entries = [...groupBy(settings, ({ name }) => name)].map(([name, own]) => {
    const agreed = <Value>(all: Value[]) => (new Set(all).size === 1 ? all[0] : undefined)
    const type = agreed(own.map(({ value }) => typeOf(value)))
    const text = agreed(own.map(({ value }) => String(value)))
    return [name, merge(undefined, { type, default: text })] as const
  })
  return new Map(entries)
}

/** The project with the settings declared, under what the developer declared. */
export function withDeclarations(project: Project, settings: readonly Setting[]): Project {
  const variables = new Map(project.declared.variables)
  for (const [name, { default: text, ...literal }] of variablesOf(settings)) {
    const declared = variables.get(name) ?? {}
    const isValid = text !== undefined && !checkValue(merge(literal, declared), text)
    variables.set(name, merge(isValid ? { ...literal, default: text } : literal, declared))
  }
  return { ...project, declared: { ...project.declared, variables } }
}

/**
 * The same for a build, where a setting's build-time value is its literal. A `.env` file that was
 * written for `ng serve` must not become the default of a release.
 */
export function withBuildValues(app: Project, settings: readonly Setting[]): Project {
  const project = withDeclarations(app, settings)
  const keys = new Set(settings.flatMap(({ name }) => envNames(name, 'public', [PREFIX])))
  const others = project.sources.map((source) => ({
    ...source,
    values: new Map([...source.values].filter(([key]) => !keys.has(key))),
  }))
  const values = [...variablesOf(settings)].map(([name, literal]) => [
    PREFIX + name,
    project.declared.variables.get(name)?.default ?? literal.default,
  ])
  // The last source is taken for the environment.
  const literals = sourceFrom('the environment file', Object.fromEntries(values))
  return { ...project, sources: [literals, ...others] }
}
