import { envNames, isInUse, isSystemName, splitName, type Variable } from 'rep-injector/internal'
import { computedName } from '../model/rules.ts'
import type { Project } from '../project/project.ts'
import { bareInput } from './frozen/derived.ts'
import { UNREAD } from './frozen/record.ts'

/**
 * Lists what a config that runs at start reads, so that the injector hands it to the server from any
 * source, and marks what that config computes.
 */
export function addConfigVariables(project: Project, variables: Map<string, Variable>): void {
  const { host, rules, sources } = project
  for (const name of rules.computed?.map(computedName) ?? []) {
    const variable = variables.get(name)
    if (variable && isInUse(variable)) variables.set(name, { ...variable, computed: true })
    else variables.delete(name)
  }
  for (const envName of host.atStart?.changes?.keys() ?? []) {
    if (isSystemName(envName, sources) || /^REP_|^_/.test(envName)) continue
    const owner = [...variables].find(([name, variable]) =>
      envNames(name, variable.tier, rules.prefixes, variable).includes(envName),
    )
    const name = owner?.[0] ?? splitName(envName, rules.prefixes)?.name
    const variable = owner?.[1] ?? UNREAD
    // An undeclared name may hold a secret.
    if (!name) variables.set(bareInput(envName).name, { tier: 'server', read_as: envName })
    else if (!isInUse(variable)) variables.set(name, { ...variable, on_server: true })
  }
}
