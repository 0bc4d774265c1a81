import { checkGuardrails, digestOf, type Frozen, type Variable } from 'rep-injector/internal'
import { groupBy } from '../../model/group-by.ts'
import { formatPlace } from '../../model/places.ts'
import type { FrozenUse } from '../../model/reads.ts'
import { buildValue, CREDENTIAL, defaultProblem } from '../../project/build-values.ts'
import type { Project } from '../../project/project.ts'

/** A variable in a shared layout is frozen in every page, and the manifest is read at each start. */
const PLACES_IN_MANIFEST = 10
const PLACES_IN_SUMMARY = 3

/** The entry of a name that no read spells. A config may read a token, which no page must get. */
export const UNREAD: Variable = { tier: 'public', in_page: false }

function whereIs(use: FrozenUse, root: string): string {
  return formatPlace(use, root) + (use.page === undefined ? '' : ` (page ${use.page})`)
}

/** Each variable's uses, one for each place and page, in an order that is the same in every build. */
export function groupUses(uses: readonly FrozenUse[], root: string): Map<string, FrozenUse[]> {
  if (uses.length === 0) return new Map()
  // Of two reports of one place, a known use is the one that stays.
  const knownLast = [...uses.filter(({ known }) => !known), ...uses.filter(({ known }) => known)]
  const unique = new Map(
    knownLast.map((use) => [`${use.name} ${whereIs(use, root)}${use.when ? ' when' : ''}`, use]),
  )
  const { compare } = new Intl.Collator('en', { numeric: true })
  const ordered = [...unique].sort(([a], [b]) => compare(a, b)).map(([, use]) => use)
  return groupBy(ordered, ({ name }) => name)
}

/** A variable's `frozen` key. */
export function frozenRecord(project: Project, variable: Variable, uses: FrozenUse[]): Frozen {
  const known = uses.filter((use) => use.known)
  // Known uses come first, and a first use at each place before further pages of the same place.
  const firsts = [...groupBy([...known, ...uses], (use) => formatPlace(use, project.root)).values()]
  const listed = [...new Set([...firsts.flatMap((each) => each.slice(0, 1)), ...known, ...uses])]
  const places = listed.slice(0, PLACES_IN_MANIFEST).map((use) => whereIs(use, project.root))
  // Beside a known use that takes any value, the others' conditions tell nothing.
  const when = known.every((use) => use.when)
    ? [...new Set(known.flatMap((use) => use.when ?? []))]
    : []
  const record = {
    places,
    ...(uses.length > places.length && { more: uses.length - places.length }),
    ...(known.length >= (when.length > 0 ? uses.length : 1) && { known: true }),
    ...(when.length > 0 && { when }),
  }
  if (variable.tier !== 'public') return record
  const name = uses[0]?.name ?? ''
  // The config took an undeclared name from this process, perhaps after loading a file of its own.
  // Only a known use shows that it saw a `.env` file's value.
  const value = variable.read_as
    ? (process.env[variable.read_as] ?? (known[0] && buildValue(project, variable.read_as, [''])))
    : buildValue(project, name, [...new Set(uses.map(({ prefix }) => prefix))])
  if (value === undefined) return { ...record, unset: true }
  // With no type to fail, the only problem that a value can have is to hold a secret.
  const holdsSecret = defaultProblem(project, name, { tier: 'public' }, value)
  // A credential for a build tool has a public prefix only by accident.
  const isCredential =
    variable.in_page === false && (CREDENTIAL.test(name) || checkGuardrails(value))
  return holdsSecret || isCredential ? record : { ...record, digest: digestOf(value) }
}

/** A line for each of a variable's first places, with its way out. */
export function describeUses(frozen: ReadonlyMap<string, FrozenUse[]>, root: string): string[] {
  return [...frozen.values()].flatMap((uses) =>
    [...groupBy(uses, ({ envName, what, fix }) => `${envName} ${what}. ${fix}`)].map(
      ([text, alike]) => {
        const places = alike.slice(0, PLACES_IN_SUMMARY).map((use) => whereIs(use, root))
        const rest = alike.length - places.length
        return `  ${places.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}: ${text}`
      },
    ),
  )
}
