import { envNames, readEnvFile, type Variable } from 'rep-injector/internal'
import { orUndefined } from '../../model/error.ts'
import { buildValue, secretNames } from '../../project/build-values.ts'
import { loadProject, type Project } from '../../project/project.ts'

/** A value that must not be in a build. */
export interface Secret {
  /** The environment name that holds it. */
  name: string
  /** Such as "the value of DATABASE_URL". */
  what: string
  value: string
}

export interface Secrets {
  secrets: Secret[]
  /** Public values that the manifest accepts although they look like secrets. */
  accepted: string[]
  /** Variables that cannot be searched for: with no value here, or with one that any build may hold. */
  unset: string[]
  common: string[]
}

const SHORTEST = 8
const COMMON_WORDS =
  /^(?:production|development|localhost|127\.0\.0\.1|password|postgres|undefined|disabled|required|standard|redirect|internal|database|(?:https?:\/\/)?localhost(?::\d+)?\/?)$/i

const isCommon = (value: string): boolean => value.length < SHORTEST || COMMON_WORDS.test(value)

export function passwordIn(value: string): string {
  const password = URL.canParse(value) ? new URL(value).password : ''
  return orUndefined(() => decodeURIComponent(password)) ?? password
}

/** The sensitive and server values known here: from the manifests, the env files and the environment. */
export function findSecrets(manifests: string[], envFiles: string[] | undefined): Secrets {
  const host = { root: process.cwd(), mode: 'production', envFiles }
  const projects = [false, ...manifests].map((manifest) => loadProject({ manifest }, host))
  const declared = projects.flatMap((project) => [...project.declared.variables])
  // A bundler expands `$NAME` in these files and the injector does not, so both readings count.
  const sources = [...(projects[0]?.sources ?? []), ...(envFiles ?? []).map(readEnvFile)]
  const valuesOf = (name: string): string[] =>
    sources.flatMap(({ values }) => values.get(name) ?? [])

  const hidden = declared.filter(([, { tier }]) => tier !== 'public')
  const choices = new Set(hidden.flatMap(([, { values }]) => values ?? []))
  const known = [
    ...projects
      .flatMap(secretNames)
      .flatMap((name) => valuesOf(name).map((value) => [name, value])),
    ...hidden.map(([name, variable]) => [name, variable.default]),
  ].filter((entry): entry is [string, string] => !!entry[1])

  const secrets = new Map<string, Secret>()
  const common = new Set<string>()
  function add(name: string, part: string, text: string): boolean {
    const value = text.trim()
    if (isCommon(value) || choices.has(value)) return false
    const what = `the ${part} ${name}`
    if (!secrets.has(value)) secrets.set(value, { name, what, value })
    return true
  }
  for (const [name, value] of known) {
    if (!add(name, 'value of', value)) common.add(name)
    add(name, 'password in', passwordIn(value))
  }

  const prefixes = projects.flatMap(({ rules }) => rules.prefixes)
  const isUnset = ([name, variable]: [string, Variable]): boolean =>
    !known.some(([key]) =>
      [name, ...envNames(name, variable.tier, prefixes, variable)].includes(key),
    )
  return {
    secrets: [...secrets.values()],
    accepted: projects.flatMap(acceptedValues),
    unset: [...new Set(hidden.filter(isUnset).map(([name]) => name))],
    common: [...common],
  }
}

function acceptedValues(project: Project): string[] {
  return [...project.declared.variables].flatMap(([name, variable]) => {
    if (variable.tier !== 'public' || variable.guardrails !== false) return []
    return [variable.default ?? [], buildValue(project, name, project.rules.prefixes) ?? []].flat()
  })
}
