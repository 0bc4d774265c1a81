import { envNames } from '../base/names.ts'
import { describeCondition, meets } from '../manifest/conditions.ts'
import { digestOf } from '../manifest/digest.ts'
import { type Frozen, isInUse, type Manifest, type Variable } from '../manifest/model.ts'
import type { Options } from '../options/options.ts'
import type { ValueFinder } from './derived.ts'
import type { Findings } from './report.ts'

export type FrozenOptions = Partial<Pick<Options, 'refuseFrozen' | 'allowFrozen'>>

/** How a value departs from the one that the build used, if it does, and whether that is certain. */
function departure(
  variable: Variable,
  { digest, unset }: Frozen,
  value: string | undefined,
): { how: string; isCertain: boolean } | undefined {
  // Most code treats an empty value and no value alike, so a change between those is only suspected.
  if (value === undefined) {
    // With no read in the app, only a value that someone sets can be let down.
    if (digest === undefined || !isInUse(variable) || variable.read_as) return undefined
    const how = 'is not set, but had a value when the app was built'
    return { how, isCertain: digest !== digestOf('') }
  }
  if (variable.tier !== 'public' || (digest === undefined && !unset)) {
    const how = "is set, and may differ from the build's value, which is not recorded"
    return { how, isCertain: false }
  }
  if (unset ? value === variable.default : digestOf(value) === digest) return undefined
  return unset
    ? { how: 'is set, but was not when the app was built', isCertain: value !== '' }
    : { how: "differs from the build's value", isCertain: true }
}

/** Reports each variable whose frozen uses will not get the value that it has now. */
export function checkFrozen(
  { variables, prefixes }: Manifest,
  values: ValueFinder,
  { refuseFrozen, allowFrozen = [] }: FrozenOptions,
  { problems, notices }: Findings,
): void {
  for (const [name, variable] of variables) {
    const { frozen, tier } = variable
    const value = values.given(name) ?? values.byDefault(name)
    const departed = frozen && departure(variable, frozen, value)
    const met = frozen?.when?.find((condition) => meets(value ?? '', condition))
    if (!departed || (frozen.when && frozen.known && met === undefined)) continue
    const places = frozen.places.join(', ') + (frozen.more ? ` and ${frozen.more} more` : '')
    const message =
      met === undefined
        ? `${departed.how}. It is frozen at ${places}, where the build's value stays. Build again with this value, or change that code to read it at run time.`
        : `${describeCondition(met)}. The code at ${places} treats such a value in another way, and ran only at build. Give another value, or build again with this one.`
    const isCertain = met !== undefined || (frozen.known && departed.isCertain)
    const names = envNames(name, tier, prefixes, { ...variable, unprefixed: true })
    const isAllowed = names.some((each) => allowFrozen.includes(each))
    if (!isAllowed && (refuseFrozen || isCertain)) {
      const wayOut = `To go ahead as it is, give --allow-frozen ${values.envNameOf(name)}.`
      problems.push({
        name: variable.read_as ?? name,
        kind: 'frozen',
        message: `${message}\n${wayOut}`,
      })
    } else {
      notices.push({
        level: 'warn',
        event: 'rep.config.frozen',
        name,
        message: `${variable.read_as ?? name} ${message}`,
      })
    }
  }
}
