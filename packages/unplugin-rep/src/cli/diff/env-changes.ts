import {
  checkGuardrails,
  envNames,
  type Manifest,
  PUBLIC_PREFIX,
  repName,
  SECRET_PREFIX,
  type Source,
} from 'rep-injector/internal'
import { SHORTEST_SECRET } from '../../project/build-values.ts'
import { type Change, fromTo, kindOf, pairs } from './change.ts'

/** The differences between two env files. A value is shown only when it is known to be public. */
export function envChanges(before: Source, after: Source, manifest?: Manifest): Change[] {
  const entries = [...before.values, ...after.values]
  const declared = [...(manifest?.variables ?? [])]
  const namesOf = (isPublic: boolean): string[] =>
    declared.flatMap(([name, variable]) =>
      (variable.tier === 'public') === isPublic
        ? envNames(name, variable.tier, manifest?.prefixes, variable)
        : [],
    )
  const published = new Set(namesOf(true))
  const hidden = new Set([
    ...namesOf(false),
    ...entries.map(([key]) => key).filter((key) => SECRET_PREFIX.test(key)),
  ])
  const secrets = entries.flatMap(([key, value]) =>
    hidden.has(key) && value.length >= SHORTEST_SECRET ? value : [],
  )

  function isPublic(key: string): boolean {
    if (hidden.has(key) || !(key.startsWith(PUBLIC_PREFIX) || published.has(key))) return false
    // A variable that moves between tiers is public on neither side.
    const name = declared.find(([each, variable]) =>
      envNames(each, 'public', manifest?.prefixes, variable).includes(key),
    )
    const bare = name?.[0] ?? key.slice(PUBLIC_PREFIX.length)
    return !hidden.has(repName(bare, 'sensitive')) && !hidden.has(repName(bare, 'server'))
  }
  const isHarmless = (value = ''): boolean =>
    !checkGuardrails(value) && !secrets.some((secret) => value.includes(secret))

  return pairs(before.values, after.values).flatMap(([name, from, to]): Change[] => {
    if (from === to) return []
    const change = kindOf(from, to)
    return isPublic(name) && isHarmless(from) && isHarmless(to)
      ? [{ name, change, message: fromTo(from, to), from, to }]
      : [{ name, change, message: '(value not shown)' }]
  })
}
