import type { Manifest } from '../manifest/model.ts'
import { inputsOf, type ValueFinder } from './derived.ts'
import type { Findings } from './report.ts'

/** Names each of the `declared` variables that is not set. `refuse` makes a default a problem. */
export function checkDefaults(
  declared: Manifest['variables'],
  { given, byDefault, envNameOf, fallsBack }: ValueFinder,
  refuse: boolean | undefined,
  { problems, notices }: Findings,
): void {
  const defaulted: string[] = []
  const valueless: string[] = []
  for (const [name, variable] of declared) {
    if (given(name) !== undefined) continue
    const value = byDefault(name)
    if (value === undefined) {
      if (!variable.required && !variable.computed) valueless.push(envNameOf(name))
    } else if (refuse && fallsBack(name)) {
      const inputs = inputsOf(variable.default_from ?? '').filter(
        (each) => given(each) === undefined,
      )
      const others = inputs.length > 0 ? `, or ${inputs.map(envNameOf).join(' and ')}` : ''
      const message = `would take the build's value, and --refuse-defaults is given. Set ${envNameOf(name)}${others}.`
      problems.push({ name, kind: 'default', message })
    } else if (value === variable.default) defaulted.push(name)
    else {
      const message = `${name} is not set, so its default is made again from the values that it refers to.`
      notices.push({ level: 'info', event: 'rep.config.derived', name, message })
    }
  }
  if (defaulted.length > 0) {
    const message = `Not set, so using the build-time default: ${defaulted.sort().join(', ')}.`
    notices.push({ level: 'info', event: 'rep.config.defaults', message })
  }
  if (valueless.length > 0) {
    const message = `Not set and with no default, so undefined: ${valueless.sort().join(', ')}.`
    notices.push({ level: 'info', event: 'rep.config.unset', message })
  }
}
