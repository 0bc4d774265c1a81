import { ConfigError, checkGuardrails, type Manifest, type Variable } from 'rep-injector/internal'
import { buildValue, defaultProblem } from './build-values.ts'
import { formatPlace } from './format-finding.ts'
import { namesWithValues, type Project } from './project.ts'
import { isDependency, isRunTimeRead, type NamedRead, type Read, type WholeRead } from './reads.ts'
import { type Named, splitName, tierOf } from './rules.ts'

/** What the reads of a whole app add up to. */
export interface Collected {
  manifest: Manifest
  /** The full names that were read and left to the bundler. */
  static: string[]
  warnings: string[]
}

const sorted = (items: Iterable<string>) => [...new Set(items)].sort()

/** The variables that the app reads at run time, by name without prefix. */
function variablesRead(project: Project, reads: readonly Read[]): Map<string, Named> {
  const { rules, root } = project
  const found = new Map<string, NamedRead>()
  const collisions = new Map<string, string>()
  for (const read of reads) {
    if (!isRunTimeRead(read)) continue
    const first = found.get(read.name) ?? read
    found.set(read.name, first)
    if (first.envName === read.envName || isOneValue(project, first, read)) continue
    const [a, b] = sorted(
      [first, read].map((each) => `${each.envName} (${formatPlace(each, root)})`),
    )
    collisions.set(
      read.name,
      `${a} and ${b} both become ${read.name}. Rename one, or list one in the "static" option.`,
    )
  }
  if (collisions.size > 0) throw new ConfigError(sorted(collisions.values()).join('\n'))

  // A whole object can reach any name that the source mentions or the bundler's own would hold.
  const wholes = reads.filter((read): read is WholeRead => read.kind === 'whole')
  const mentions =
    wholes.length > 0 ? reads.filter((read): read is NamedRead => read.kind === 'mention') : []
  const reached = [
    ...namesWithValues(
      project,
      wholes.flatMap((read) => read.prefixes),
    ),
    ...mentions,
  ]
    .filter(({ envName }) => !rules.static.includes(envName))
    .sort((a, b) => (a.envName < b.envName ? 1 : -1))
  return new Map<string, Named>([...reached.map((named) => [named.name, named] as const), ...found])
}

/** A library that tries `VITE_X`, then `NEXT_PUBLIC_X`, means one variable, and is not the app's to rename. */
function isOneValue(project: Project, a: NamedRead, b: NamedRead): boolean {
  if (!isDependency(a.file) && !isDependency(b.file)) return false
  const values = [a, b].flatMap(({ name, prefix }) => buildValue(project, name, [prefix]) ?? [])
  return new Set(values).size <= 1
}

/** Adds a public variable's build-time value as its default, or says why not. */
function withDefault(
  project: Project,
  name: string,
  variable: Variable,
  prefixes: string[],
  warnings: string[],
): Variable {
  const value = buildValue(project, name, prefixes)
  // A required variable must be set at start, which a default would excuse.
  const wanted = project.options.defaults !== false && !variable.required
  if (value === undefined || !(wanted || project.options.fallback)) return variable
  const problem = defaultProblem(project, name, variable, value)
  if (problem) {
    warnings.push(`The build-time value of ${name} ${problem}, so it is not written to the output.`)
    return variable
  }
  if (variable.guardrails !== false && checkGuardrails(value)) {
    warnings.push(
      `The build-time value of ${name} looks like a secret, and is written to the output as its default. Declare it sensitive or server, or accept it with "guardrails: false".`,
    )
  }
  return wanted ? { ...variable, default: value } : variable
}

/** Joins reads, declarations and build-time values into a manifest. Throws `ConfigError` on a collision. */
export function collect(project: Project, reads: readonly Read[]): Collected {
  const { declared, rules } = project
  const read = variablesRead(project, reads)
  const named = reads.filter(isRunTimeRead)
  const wholes = reads.filter((each): each is WholeRead => each.kind === 'whole')
  const warnings = [...project.warnings]
  const variables = new Map<string, Variable>()
  for (const each of wholes.length > 0 ? reads : []) {
    if (each.kind !== 'mention' || tierOf(each.name, rules) !== 'sensitive') continue
    warnings.push(
      `${formatPlace(each, project.root)}: ${each.envName} is sensitive, so the whole env object never holds it. Read it as \`await ${wholes[0]?.object}.${each.envName}\`.`,
    )
  }

  for (const name of sorted([...declared.variables.keys(), ...read.keys()])) {
    const variable = declared.variables.get(name) ?? { tier: 'public' }
    const prefix = read.get(name)?.prefix
    if (prefix && tierOf(name, rules) === 'public') {
      const prefixes = [
        prefix,
        ...named.filter((each) => each.name === name).map((each) => each.prefix),
      ]
      variables.set(name, withDefault(project, name, variable, prefixes, warnings))
    } else if (variable.tier !== 'public' && variable.default !== undefined) {
      warnings.push(
        `${name} is ${variable.tier}, so its default is not written to the output. Set it when the container starts.`,
      )
      const { default: _, ...rest } = variable
      variables.set(name, rest)
    } else if (
      prefix ||
      !rules.static.some((each) => splitName(each, rules.prefixes)?.name === name)
    ) {
      variables.set(name, variable)
    }
  }

  const used = [
    ...[...read.values(), ...named].map(({ prefix }) => prefix),
    ...wholes.flatMap((each) => each.prefixes),
  ]
  return {
    manifest: { ...declared, variables, prefixes: sorted([...used, ...rules.listedPrefixes]) },
    static: sorted(reads.flatMap((each) => (each.kind === 'static' ? each.envName : []))),
    warnings,
  }
}
