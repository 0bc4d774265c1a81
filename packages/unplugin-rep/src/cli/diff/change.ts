/** One difference between two files. */
export interface Change {
  name: string
  change: 'added' | 'removed' | 'changed'
  /** The text printed after the name. It quotes public values only. */
  message: string
  /** For manifests: whether a deployment that worked may now be refused. */
  breaking?: boolean
  /** For env files: the values, when they are public. */
  from?: string
  to?: string
}

/** Each name in either map, sorted, with what the two hold for it. */
export function pairs<T>(
  before: ReadonlyMap<string, T>,
  after: ReadonlyMap<string, T>,
): [name: string, before: T | undefined, after: T | undefined][] {
  const names = [...new Set([...before.keys(), ...after.keys()])].sort()
  return names.map((name) => [name, before.get(name), after.get(name)])
}

export function kindOf(before: unknown, after: unknown): Change['change'] {
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed'
}

/** `"a" -> "b"`, or the one side that there is. */
export function fromTo(...sides: unknown[]): string {
  return sides.flatMap((side) => JSON.stringify(side) ?? []).join(' -> ')
}
