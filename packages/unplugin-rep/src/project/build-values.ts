import {
  checkValue,
  envNames,
  type Named,
  PUBLIC_PREFIX,
  SECRET_PREFIX,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import type { Project } from './host.ts'

/** Shorter values, such as `true` or a port, turn up inside others by chance. */
export const SHORTEST_SECRET = 8
/** Shorter public values turn up in a page by chance. */
export const SHORTEST_TELLING = 8

export const CREDENTIAL = /TOKEN|SECRET|PASSW|(?:^|_)(?:KEY|PASS)(?:_|$)/

/** A name with no prefix, as an input. `API_URL` is not `VITE_API_URL`, so its entry has another name. */
export const bareInput = (envName: string): Named => ({
  name: `env_${envName}`,
  envName,
  prefix: '',
})
export const isBare = ({ name, envName }: Named): boolean => name === bareInput(envName).name

/** A public variable's build-time value, found as the injector would find it. */
export function buildValue(
  { sources }: Project,
  name: string,
  prefixes: readonly string[],
): string | undefined {
  const names = envNames(name, 'public', prefixes)
  return sources
    .toReversed()
    .flatMap(({ values }) => names.flatMap((each) => values.get(each) ?? []))[0]
}

/** A cache for `secretNames`, which is called for each variable and reads the whole environment. */
const secretsOf = new WeakMap<Project, readonly string[]>()

/** The environment names that hold a sensitive or server value. */
export function secretNames(project: Project): readonly string[] {
  const { sources, rules, host, declared } = project
  const names = secretsOf.get(project) ?? [
    ...(host.secrets ?? []),
    ...rules.sensitive.flatMap((name) => envNames(name, 'sensitive', rules.prefixes)),
    ...rules.server.flatMap((name) => [name, ...rules.prefixes.map((prefix) => prefix + name)]),
    ...[...declared.variables.values()].flatMap(({ tier, from = [] }) =>
      tier === 'public' ? [] : from,
    ),
    ...sources.flatMap(({ values }) => [...values.keys()].filter((key) => SECRET_PREFIX.test(key))),
  ]
  secretsOf.set(project, names)
  return names
}

/** Whether a name's value must reach no `define`: it is secret, or is read at run time. */
export function isWithheld(project: Project, key: string): boolean {
  const { prefixes, static: statics } = project.rules
  if (secretNames(project).includes(key)) return true
  return !!splitName(key, [...prefixes, PUBLIC_PREFIX]) && !statics.includes(key)
}

/** Why a build-time value must not be written to the output, if it must not. */
export function defaultProblem(
  project: Project,
  name: string,
  variable: Variable,
  value: string,
): string | undefined {
  for (const key of secretNames(project)) {
    const secrets = project.sources.flatMap(({ values }) => values.get(key) ?? [])
    const isAnother = project.host.secrets?.includes(key)
    if (secrets.length > 0 && !isAnother && key.replace(SECRET_PREFIX, '') === name) {
      return `is also set as ${key} (declare its tier)`
    }
    if (secrets.some((secret) => secret.length >= SHORTEST_SECRET && value.includes(secret))) {
      return `contains the value of ${key}`
    }
  }
  return value === '' ? undefined : checkValue(variable, value)?.replace(/\.$/, '')
}
