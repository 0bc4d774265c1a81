/** One place that values come from, by their environment names. */
export interface Source {
  label: string
  values: ReadonlyMap<string, string>
  /** About lines that were skipped. */
  warnings?: readonly string[]
  /** Why a value may not be what was meant, by its name. Told only if the value is used. */
  hints?: ReadonlyMap<string, string>
}

/** Whether the injector reads this environment name. Files are often shared with other programs. */
export type IsOurs = (envName: string) => boolean

export function sourceFrom(label: string, record: Record<string, string | undefined>): Source {
  const entries = Object.entries(record)
  const set = entries.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return { label, values: new Map(set) }
}
