import { envNames, parseRepName, STANDARD_PREFIXES } from '../base/names.ts'
import type { Manifest, Variable } from '../manifest/model.ts'
import type { Source } from '../sources/source.ts'
import type { Problem } from './report.ts'

/** The names of a variable that do not follow from its own. */
export const chosenNames = ({ from = [], read_as }: Variable): string[] =>
  read_as ? [read_as] : from

/**
 * A problem for each public variable that `from` would give the value of a sensitive or server one.
 * That one is declared, or is set under its `REP_` name in `sources`.
 */
export function findSharedNames(
  { variables, prefixes }: Pick<Manifest, 'variables' | 'prefixes'>,
  sources: readonly Source[] = [],
): Problem[] {
  const all = [...variables]
  const chosen = new Set(all.flatMap(([, variable]) => chosenNames(variable)))
  if (chosen.size === 0) return []
  const given = sources
    .flatMap(({ values }) => [...values.keys()])
    .flatMap((envName) => parseRepName(envName) ?? [])
  const secrets: (Variable & { name: string })[] = [
    ...given,
    ...all.map(([name, variable]) => ({ ...variable, name })),
  ].filter(({ tier }) => tier !== 'public')
  const owners = new Map(
    secrets.flatMap((secret) => {
      const names = envNames(secret.name, secret.tier, [...prefixes, ...STANDARD_PREFIXES], secret)
      return [secret.name, ...names].map((envName) => [envName, secret] as const)
    }),
  )
  return all.flatMap(([name, variable]): Problem[] => {
    if (variable.tier !== 'public') return []
    const names = envNames(name, 'public', prefixes, variable)
    const shared = names.find((each) => chosen.has(each) && owners.has(each))
    const owner = shared && owners.get(shared)
    if (!owner) return []
    const role = variable.read_as ? 'is part of a public default' : 'is public'
    const message = `${role}, and would be read from ${shared}, which is a name of the ${owner.tier} variable ${owner.name}. Give each a name of its own.`
    return [{ name, kind: 'tier', message }]
  })
}
