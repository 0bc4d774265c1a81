import { digestOf } from '../manifest/digest.ts'
import type { Frozen, Manifest, Variable } from '../manifest/model.ts'
import type { ValueFinder } from './derived.ts'
import type { Problem } from './report.ts'

/** How a value departs from the one that the build used, if it does. */
function departure(
  variable: Variable,
  { digest, unset }: Frozen,
  value: string | undefined,
): string | undefined {
  if (value === undefined) {
    // With no read in the app, only a value that someone sets can be let down.
    const isMissed = digest !== undefined && variable.in_page !== false
    return isMissed ? 'is not set, but had a value when the app was built' : undefined
  }
  if (variable.tier !== 'public' || (digest === undefined && !unset))
    return "is set, and may differ from the build's value, which is not recorded"
  if (unset)
    return value === variable.default ? undefined : 'is set, but was not when the app was built'
  return digestOf(value) === digest ? undefined : "differs from the build's value"
}

/** One problem for each variable whose frozen uses will not get the value that it has now. */
export function findFrozen(variables: Manifest['variables'], values: ValueFinder): Problem[] {
  return [...variables].flatMap(([name, variable]): Problem[] => {
    const { frozen } = variable
    const how = frozen && departure(variable, frozen, values.given(name) ?? values.byDefault(name))
    if (!how) return []
    const places = frozen.places.join(', ') + (frozen.more ? ` and ${frozen.more} more` : '')
    const message = `${how}. It is frozen at ${places}, where the build's value stays. Build again with this value, or change that code to read it at run time.`
    return [{ name, kind: 'frozen', message }]
  })
}
