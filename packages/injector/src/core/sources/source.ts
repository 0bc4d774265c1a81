/** One place that values come from, by their environment names. */
export interface Source {
  label: string
  values: ReadonlyMap<string, string>
}

export function sourceFrom(label: string, record: Record<string, string | undefined>): Source {
  const entries = Object.entries(record)
  const set = entries.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return { label, values: new Map(set) }
}
