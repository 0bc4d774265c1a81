import { ConfigError, type Variable } from 'rep-injector/internal'
import { formatPlace } from '../model/places.ts'
import type { NamedRead, Read } from '../model/reads.ts'
import { buildValue } from '../project/build-values.ts'
import { merge } from '../project/declarations.ts'
import type { Project } from '../project/project.ts'

/** What else the build knows of names: the prefixes that code reads each under, and those that it asks for as sensitive. */
interface Known {
  read: ReadonlyMap<string, string[]>
  sensitive: ReadonlySet<string>
}

/** Why a literal cannot be the variable of its name. `first` is the first literal of that name. */
function clashOf(project: Project, setting: NamedRead, first: NamedRead, known: Known) {
  const { name, declares } = setting
  const own = project.declared.variables.get(name)
  const tier = own?.tier ?? (known.sensitive.has(name) ? 'sensitive' : 'public')
  if (tier !== 'public')
    return `is ${tier}, and every visitor gets this file. Rename one of the two.`
  if (first.declares?.default !== declares?.default || first.declares?.type !== declares?.type)
    return `has another value at ${formatPlace(first, project.root)}. Give both one value, or rename one.`
  const prefixes = known.read.get(name)
  // An empty literal leaves the default to the code's own read.
  if (!prefixes || !declares?.default || own?.required || project.options.defaults === false)
    return undefined
  // A value in the build's environment is set for both, as at a start. One in `.env` is a rival default.
  const isSet = buildValue({ ...project, sources: project.sources.slice(-1) }, name, prefixes)
  const built = buildValue(project, name, prefixes)
  if (isSet === undefined && built !== undefined && built !== declares.default)
    return `the code reads as ${prefixes[0]}${name}, with another value in .env. Give both one value, empty this one, or rename one.`
  return undefined
}

/** The project as if it had declared the literals of the files in `settingsIn`. Throws `ConfigError`. */
export function withSettings(project: Project, reads: readonly Read[], known: Known): Project {
  const settings = reads.filter((read): read is NamedRead => read.kind === 'setting')
  if (settings.length === 0) return project
  const variables = new Map<string, Variable>(project.declared.variables)
  const firsts = new Map<string, NamedRead>()
  const errors: string[] = []
  for (const setting of settings) {
    const { name, declares } = setting
    const first = firsts.get(name) ?? setting
    firsts.set(name, first)
    const clash = clashOf(project, setting, first, known)
    if (clash)
      errors.push(
        `${formatPlace(setting, project.root)}: This setting becomes ${name}, which ${clash}`,
      )
    const own = variables.get(name)
    const from = [...new Set([...(own?.from ?? []), ...(declares?.from ?? [])])]
    variables.set(name, merge(declares, { ...own, from: from.length > 0 ? from : undefined }))
  }
  if (errors.length > 0) throw new ConfigError(errors.join('\n'))
  return { ...project, declared: { ...project.declared, variables } }
}
