import type { Named, Variable } from 'rep-injector/internal'
import { describeCondition } from 'rep-injector/internal'
import { type FrozenUse, frozenUse, type Read } from '../model/reads.ts'
import { buildValue, defaultProblem, isBare } from '../project/build-values.ts'
import { ADDRESS, addressOf } from '../project/followed-settings.ts'
import type { Followed } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { UNREAD } from './frozen/record.ts'

/** The reads that a host makes for the site's address, and for the names that it reads with no prefix. */
export function followedReads(project: Project): Read[] {
  const address = addressOf(project)
  const { file = project.root } = project.followed?.[0]?.place ?? {
    file: project.host.configFiles?.[0],
  }
  const bare = (project.bareNames ?? []).map((name) => ({ name, envName: name, prefix: '' }))
  return [
    ...bare.map((named) => ({ ...named, file, line: 1, column: 1 })),
    ...(address ? [{ ...namedOf(address), ...address.place }] : []),
  ].map((read) => ({ kind: 'member', ...read }))
}

const namedOf = ({ name, envName, prefix }: Named): Named => ({ name, envName, prefix })

function usesOf(setting: Followed, isLive: boolean, reads: readonly Read[]): FrozenUse[] {
  const key = setting.keys.join('.')
  return setting.inputs.flatMap(({ when, ...input }) => {
    const use = (why: Parameters<typeof frozenUse>[1]) =>
      frozenUse({ ...input, ...setting.place }, { ...why, known: true })
    if (!isLive) {
      const what = `gives "${key}" no URL in this build, so the site is built with no address`
      return use({ what, fix: 'Build with any URL, or give it a fallback in the config.' })
    }
    if (reads.some((read) => read.kind === 'static' && read.envName === input.envName)) {
      const what = `sets "${key}", and is also built into the app's code`
      return use({ what, fix: `Have that code read "${key}", or a public variable.` })
    }
    const what = `is made into another "${key}" by the config if it ${when.map(describeCondition).join(' or ')}`
    const fix = 'A start with such a value is refused, and any other is shown.'
    return when.length > 0 ? use({ what, fix, when }) : []
  })
}

/** Lets a start make each followed setting from its inputs, which it adds to `variables`. */
export function addFollowed(
  project: Project,
  variables: Map<string, Variable>,
  reads: readonly Read[],
): { inputs: Named[]; frozen: FrozenUse[] } {
  const inputs: Named[] = []
  const frozen = (project.followed ?? []).flatMap((setting) => {
    const own = variables.get(setting.name)
    const isLive = setting.name !== ADDRESS || !!addressOf(project)
    if (own && isLive) {
      variables.set(setting.name, { ...own, default_from: setting.template })
      inputs.push(...setting.inputs.map(namedOf))
    }
    return usesOf(setting, isLive, reads)
  })
  for (const input of inputs) {
    const { name, envName, prefix } = input
    const variable = variables.get(name) ?? {
      ...UNREAD,
      ...(isBare(input) && { read_as: envName }),
    }
    const value = buildValue(project, envName.slice(prefix.length), [prefix])
    const isWanted = project.options.defaults !== false && !variable.required
    const fits = isWanted && value !== undefined && !defaultProblem(project, name, variable, value)
    variables.set(name, fits ? { ...variable, default: value } : variable)
  }
  return { inputs, frozen }
}

/** A use of the site's address is told under the name that an operator sets. */
export function asOperators(project: Project, use: FrozenUse): FrozenUse {
  const [input] = (use.name === ADDRESS && addressOf(project)?.inputs) || []
  return input ? { ...use, envName: input.envName } : use
}
