import { envNames, isInUse, isSystemName, splitName, type Variable } from 'rep-injector/internal'
import { computedName } from '../model/rules.ts'
import { bareInput } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { baseVariableOf } from './base-variable.ts'
import { UNREAD } from './frozen/record.ts'

/**
 * Lists what a config that runs at start reads, so that the injector hands it to the server from any
 * source, and marks what that config computes.
 */
export function addConfigVariables(project: Project, variables: Map<string, Variable>): void {
  const { host, options, rules, sources } = project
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
    // `withBaseVariable` lists this one.
    if (!name && envName === baseVariableOf(project)?.envName) continue
    // A start may leave a frozen variable unset. One that has a digest is no secret.
    const isKept = variable.frozen?.digest && !variable.read_as && options.defaults !== false
    const onServer = { on_server: true, ...(isKept && { default: process.env[envName] }) }
    // An undeclared name may hold a secret.
    if (!name) variables.set(bareInput(envName).name, { tier: 'server', read_as: envName })
    else if (!isInUse(variable)) variables.set(name, { ...variable, ...onServer })
  }
}
